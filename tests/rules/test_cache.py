"""Parsed rulesets on disk. A stale or damaged one must never be used."""

import os
import shutil
from pathlib import Path

import pytest
from helpers import IS, ROOT, beam, process, write
from random_beams import random_beams

from checker.checking.programs import program_for
from checker.rules import cache


def test_a_kept_ruleset_gives_the_same_report():
    file = write(
        "in.yaml",
        *(one | {"code": "is456"} for one in random_beams(41, 60) if "fck" in one["concrete"]),
    )
    reports = [
        process("check", file, "--format", "json", env=os.environ | {"BEAMCHECK_CACHE": folder})
        for folder in ("", "kept", "kept")
    ]
    assert len(list(Path("kept").iterdir())) == 1
    assert b'"flexure.strength"' in reports[0].stdout
    assert reports[0].stdout == reports[1].stdout == reports[2].stdout


def test_an_edited_ruleset_is_read_again():
    for folder in ("checker", "rulesets"):
        shutil.copytree(ROOT / folder, folder)
    file = write("in.yaml", beam(IS, stirrups="10@290"))
    assert process("check", file).returncode == 0
    shear = Path("rulesets/is456/shear.yaml")
    shear.write_text(shear.read_text("utf-8").replace("300 mm: 300", "300 mm: 280"), "utf-8")
    assert process("check", file, "--no-mends").returncode == 1


@pytest.mark.parametrize(
    "damage", [lambda raw: raw[:-9], lambda raw: raw.replace(b"26.5", b"27.5")]
)
def test_a_damaged_entry_is_made_again(monkeypatch, damage):
    monkeypatch.setenv("BEAMCHECK_CACHE", "kept")
    made = []

    def make():
        made.append(program_for("is456", "SI").ruleset)
        return made[-1]

    for _ in range(2):
        assert cache.cached("own", make).rules.keys() == made[0].rules.keys()
    assert len(made) == 1
    [entry] = Path("kept").glob("own*")
    entry.write_bytes(damage(entry.read_bytes()))
    cache.cached("own", make)
    assert len(made) == 2


def test_a_folder_that_cannot_be_written_is_no_error():
    Path("taken").write_text("a file")
    run = process("check", write("in.yaml", IS), env=os.environ | {"BEAMCHECK_CACHE": "taken/x"})
    assert (run.returncode, run.stderr) == (0, b"")
