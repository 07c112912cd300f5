"""A fault in beamcheck is an error that says so. It is never a verdict."""

import pytest
from helpers import ACI, beam, cli, said, write

import checker
from checker.checking.facts import mechanics
from checker.mechanics import section


@pytest.fixture(autouse=True)
def no_section_is_solved_yet():
    mechanics.neutral_axis.cache_clear()


def broken(*_, **__):
    raise TypeError("made on purpose")


@pytest.mark.parametrize("error", [TypeError, ZeroDivisionError, ValueError, KeyError])
def test_a_fault_in_the_mechanics_is_no_missing_input(monkeypatch, error):
    def raises(*_):
        raise error("made on purpose")

    monkeypatch.setattr(section, "neutral_axis", raises)
    run = cli("check", write("a.yaml", ACI), "--allow-incomplete")
    assert run.exit_code == 2
    assert f"({error.__name__}: " in said(run)
    assert "fault in beamcheck" in said(run) and "--traceback" in said(run)
    assert "Traceback" not in run.output


def test_it_spoils_one_beam_only(monkeypatch):
    solve = section.neutral_axis
    monkeypatch.setattr(
        section, "neutral_axis", lambda o, *r: broken() if o.bw == 350 else solve(o, *r)
    )
    report = checker.check({"beams": [beam(id="F", section={"b": 350, "h": 600}), ACI]})
    assert [found.verdict for found in report.beams] == ["invalid", "pass"]
    assert report.exit_status == 2


def test_the_traceback_has_the_lines_of_the_compiled_formula(monkeypatch):
    monkeypatch.setattr(section, "neutral_axis", broken)
    run = cli("--traceback", "check", write("a.yaml", ACI))
    assert run.exit_code == 2
    assert "v = mechanics_neutral_axis(" in run.output
    assert "Traceback" not in cli("check", "a.yaml").output
    monkeypatch.setenv("BEAMCHECK_TRACEBACK", "1")
    with pytest.raises(TypeError):
        checker.check("a.yaml")


@pytest.mark.parametrize(
    ("target", "arguments"),
    [
        ("checker.readers.files.read_design", ["check", "a.yaml"]),
        ("checker.run.mends.requirements", ["check", "a.yaml"]),
        ("checker.cli.reports.blocks", ["check", "a.yaml", "-o", "a.json"]),
        ("checker.cli.check.run", ["check", "a.yaml"]),
        ("checker.cli.rules.listing", ["rules", "is456"]),
    ],
)
def test_a_crash_anywhere_does_not_pass_for_a_failing_beam(monkeypatch, target, arguments):
    write("a.yaml", beam(stirrups="10@400"))
    monkeypatch.setattr(target, broken)
    run = cli(*arguments)
    assert (run.exit_code, "fault in beamcheck" in said(run)) == (2, True)
