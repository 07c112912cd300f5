"""The CI gate: its formats, its settings, waivers and diff."""

import csv
import io
import json
import sys
import zipfile
from pathlib import Path
from xml.etree import ElementTree

import pytest
from all_cases import all_cases
from helpers import ACI, EXAMPLES, IS, beam, cli, report_of, said, write
from random_beams import random_beams

import checker
from checker.report import sarif
from checker.rules.catalog import find_edition
from checker.rules.office import read_overlay
from checker.run.runner import run
from checker.run.settings import Settings

FAILING = beam(IS, id="F", stirrups="10@340")
HOSTILE = "=1+1\n::error::x ##[y] <b>&|[a](b) %0A\x07"
WAIVER = {"rule": "shear.max_spacing", "reason": "tested", "approved_by": "the lead", "ratio": 1.13}


@pytest.fixture
def mixed():
    listed = [ACI, FAILING | {"id": HOSTILE}, beam(id="I", cover=None), beam(id="X", cover=-1)]
    return write("a.yaml", *listed)


def output(form, *arguments):
    return cli("check", *arguments, "--format", form).stdout


@pytest.mark.parametrize(
    "form", ["text", "json", "html", "sarif", "junit", "github", "markdown", "csv"]
)
def test_invalid_and_incomplete_beams_show_in_every_format(mixed, form):
    text = " ".join(output(form, mixed).split())
    assert "must be above zero" in text and "needs cover" in text and "26.5.1.5" in text
    assert "\x07" not in text


def test_github_annotations_cannot_be_forged(mixed):
    lines = output("github", mixed).splitlines()
    assert all(line.startswith(("::error file=a.yaml,line=", "::notice title=")) for line in lines)
    assert not [line for line in lines if "##[" in line or "%0A" in line.replace("%250A", "")]


def test_markdown_keeps_text_as_text(mixed):
    text = output("markdown", mixed)
    assert "<b>" not in text and "[a](b)" not in text and r"&amp;\|" in text


def test_junit_counts(mixed):
    root = ElementTree.fromstring(output("junit", mixed))
    assert [root.get(key) for key in ("tests", "failures", "errors", "skipped")] == [
        "4",
        "2",
        "1",
        "0",
    ]
    assert (
        ElementTree.fromstring(output("junit", mixed, "--allow-incomplete")).get("skipped") == "1"
    )


def test_no_cell_is_a_formula(mixed):
    cells = [cell for row in csv.reader(io.StringIO(output("csv", mixed))) for cell in row]
    assert not [cell for cell in cells if cell.startswith(("=", "+", "@"))]
    cli("check", mixed, "-o", "r.xlsx")
    with zipfile.ZipFile("r.xlsx") as book:
        assert b"=1+1" in book.read("xl/sharedStrings.xml")
        assert not [name for name in book.namelist() if b"<f>" in book.read(name)]


def test_sarif_points_into_the_repository_and_keeps_its_fingerprints(monkeypatch):
    Path(".git").mkdir()
    Path("floor 1").mkdir()
    monkeypatch.chdir("floor 1")
    first = json.loads(output("sarif", write("a.yaml", FAILING)))["runs"][0]["results"][0]
    location = first["locations"][0]["physicalLocation"]
    assert location["artifactLocation"]["uri"] == "floor%201/a.yaml"
    assert (
        "stirrups" in Path("a.yaml").read_text().splitlines()[location["region"]["startLine"] - 1]
    )
    write("a.yaml", ACI, FAILING | {"stirrups": "10@350"})
    second = json.loads(output("sarif", "a.yaml"))["runs"][0]["results"][0]
    assert second["partialFingerprints"] == first["partialFingerprints"]


def test_sarif_keeps_within_the_limit(monkeypatch):
    monkeypatch.setattr(sarif, "MOST_RESULTS", 2)
    [log] = json.loads(sarif.render(report_of(*(FAILING | {"id": str(n)} for n in range(5)))))[
        "runs"
    ]
    assert len(log["results"]) == 2
    assert "3 further" in log["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"]


def test_settings_are_found_upward_overridden_and_recorded(monkeypatch):
    Path("designs/old").mkdir(parents=True)
    write("designs/a.yaml", beam(exposure=None))
    write("designs/old/b.yaml", FAILING)
    Path("beamcheck.toml").write_text(
        'include = ["designs"]\nexclude = ["designs/old"]\n'
        "allow_incomplete = true\nmax_ratio = 0.95\n"
    )
    monkeypatch.chdir("designs")
    assert [
        cli("check", *flags).exit_code
        for flags in ([], ["--no-allow-incomplete"], ["--max-ratio", 0.5])
    ] == [0, 3, 1]
    settings = json.loads(output("json"))["settings"]
    assert (settings["config"], settings["max_ratio"], settings["exclude"]) == (
        "../beamcheck.toml",
        0.95,
        ["designs/old"],
    )
    assert cli("check", ".", "--no-config").exit_code == 1


@pytest.mark.parametrize(
    ("text", "where"),
    [
        ("\nmax_ration = 1", "beamcheck.toml:2: max_ration: unknown key; did you mean 'max_ratio'"),
        ("select = [\n", "not valid TOML"),
        (
            '[[waivers]]\nrule = "a"\nreason = "b"\napproved_by = "c"\n[[waivers]]\nrule = "a"',
            "toml:5: waivers[1].reason",
        ),
    ],
)
def test_bad_settings(text, where):
    Path("beamcheck.toml").write_text(text)
    found = cli("check", write("a.yaml", ACI))
    assert (found.exit_code, where in said(found)) == (2, True)


@pytest.mark.parametrize(
    ("keys", "stirrups", "status", "state"),
    [
        ({}, "10@340", "waived", "holds"),
        ({"expires": "2999-01-01"}, "10@320", "waived", "holds"),
        ({}, "10@345", "fail", "worse"),
        ({"ratio": None}, "10@340", "fail", "worse"),
        ({"expires": "2020-01-01"}, "10@340", "fail", "expired"),
        ({}, "10@300", "pass", "unused"),
    ],
)
def test_waivers(keys, stirrups, status, state):
    report = report_of(FAILING | {"stirrups": stirrups, "waivers": [WAIVER | keys]})
    assert (report.beams[0].check("shear.max_spacing").status, report.waivers[0].state) == (
        status,
        state,
    )
    assert report.verdict == ("fail" if status == "fail" else "pass")


def test_a_waiver_in_the_settings_names_its_beam_and_stays_visible():
    write("a.yaml", FAILING)
    write("b.yaml", FAILING)
    keys = "".join(f"{key} = {json.dumps(value)}\n" for key, value in WAIVER.items())
    Path("beamcheck.toml").write_text(
        f'[[waivers]]\nbeam = "F"\nfile = "a.yaml"\nexpires = 2999-01-01\n{keys}'
    )
    waived, other = cli("check", "a.yaml"), cli("check", "b.yaml")
    assert (waived.exit_code, other.exit_code) == (0, 1)
    assert "waived: tested (approved by the lead" in said(waived)
    assert "beamcheck.toml:1: the waiver of shear.max_spacing for F matches no failure" in said(
        other
    )
    assert "suppressions" in output("sarif", "a.yaml")


def test_diff():
    write("old.yaml", ACI, FAILING, beam(id="gone"))
    write("new.yaml", beam(cover=30), FAILING | {"stirrups": "10@300"}, beam(id="new"))
    cli("check", "old.yaml", "-o", "old.json")
    for old in ("old.yaml", "old.json"):
        found = cli("diff", old, "new.yaml", "--format", "json")
        changes = [(c["kind"], c["beam"], c["rule"]) for c in json.loads(found.output)["changes"]]
        assert found.exit_code == 4
        assert changes == [
            ("broke", "B1", "cover.min"),
            ("mended", "F", "shear.max_spacing"),
            ("added", "new", None),
            ("removed", "gone", None),
        ]
    assert cli("diff", "old.yaml", "old.json").output == "NO WORSE  no change\n"
    assert (
        cli("diff", "old.yaml", write("worse.yaml", FAILING | {"stirrups": "10@360"})).exit_code
        == 4
    )
    assert cli("diff", "old.yaml", "absent.yaml").exit_code == 2


def a_beam_for_each_outcome():
    """Of the worked cases, the first that gives each rule each status in each edition."""
    seen = set()
    for case in all_cases():
        edition, _ = find_edition(case.keys.beam["code"])
        outcomes = {
            (edition.id, rule, str(one["status"]))
            for rule, one in case.keys.expect.items()
            if isinstance(one, dict) and "status" in one
        }
        if not outcomes <= seen:
            seen |= outcomes
            yield case.keys.beam


def test_both_engines_give_identical_reports():
    pytest.importorskip("durable.engine", reason="needs the extra `durable`")
    cases = [one | {"id": str(n)} for n, one in enumerate(a_beam_for_each_outcome())]
    office = (read_overlay(str(EXAMPLES / "office/office.yaml")),)
    for listed, overlays in ((cases, ()), (random_beams(10, 60), office)):
        built_in, durable = (
            run([{"beams": listed}], Settings(engine=engine, overlays=overlays))
            for engine in ("builtin", "durable")
        )
        assert not [e for e in durable.errors if "could not check" in e.message]
        for ours, theirs in zip(built_in.beams, durable.beams, strict=True):
            assert ours == theirs
    assert checker.to_json(built_in) == checker.to_json(durable)


def test_durable_says_why_it_cannot_be_imported(monkeypatch):
    from checker.checking.durable import engine

    engine.cache_clear()
    monkeypatch.setitem(sys.modules, "durable.engine", None)
    found = cli("check", write("a.yaml", ACI), "--engine", "durable")
    assert (found.exit_code, "durable-rules cannot be imported" in said(found)) == (2, True)


def test_a_waiver_of_a_failure_without_a_ratio_names_its_place():
    def gap(ends, where):
        waiver = WAIVER | {"rule": "shear.min_steel", "ratio": None, "where": where}
        one = beam(IS, stirrups={"bars": "10@200", "ends": ends}, waivers=waiver)
        return report_of(one).beams[0].check("shear.min_steel").status

    place = "no stirrups from 2900 to 3100 mm"
    assert [gap(2900, place), gap(2000, place), gap(2900, None)] == ["waived", "fail", "fail"]


def test_diff_takes_a_lost_check_for_no_mend():
    write("old.yaml", beam(bottom="2-12"))
    assert (
        cli("diff", "old.yaml", write("new.yaml", beam(bottom="2-12", forces=None))).exit_code == 4
    )
    cli("check", "old.yaml", "--ignore", "flexure", "-o", "part.json")
    assert cli("diff", "old.yaml", "part.json").exit_code == 2
