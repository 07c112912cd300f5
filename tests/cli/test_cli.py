"""The command line, as a person or a script meets it."""

import json
import os
from pathlib import Path

import pytest
from helpers import ACI, EXAMPLES, IS, beam, cli, process, said, write

import checker

FLOOR = EXAMPLES / "is456-floor.yaml"
FAILING = beam(IS, id="F", stirrups="10@340")
INCOMPLETE = beam(id="I", exposure=None)


@pytest.mark.parametrize(
    ("listed", "flags", "status", "verdict"),
    [
        ([ACI], [], 0, "pass"),
        ([ACI, INCOMPLETE], [], 3, "incomplete"),
        ([ACI, INCOMPLETE], ["--allow-incomplete"], 0, "incomplete"),
        ([FAILING, INCOMPLETE], ["--allow-incomplete"], 1, "fail"),
        ([FAILING, beam(cover=-1)], [], 2, "invalid"),
        ([FAILING], ["--ignore", "shear.max_spacing"], 0, "pass"),
        ([FAILING], ["--select", "flexure,cover"], 0, "pass"),
        ([FAILING], ["--select", "flexur.x"], 2, "invalid"),
        ([FAILING], ["--select", "cover", "--ignore", "cover"], 2, "invalid"),
        ([FAILING, ACI], ["--select", "shear.leg_spacing"], 3, "incomplete"),
        ([ACI], ["--max-ratio", "0.5"], 1, "fail"),
        ([ACI], ["--code", "eurocode"], 2, "invalid"),
    ],
)
def test_exit_statuses(listed, flags, status, verdict):
    file = write("a.yaml", *listed)
    run = cli("check", file, "--format", "json", *flags)
    assert (run.exit_code, json.loads(run.stdout)["verdict"]) == (status, verdict)
    assert cli("check", file, *flags).exit_code == status


@pytest.mark.parametrize(
    "arguments", [["."], ["absent.yaml"], [], [FLOOR, "--format", "doc"], [FLOOR, "-o", "a.b"]]
)
def test_nothing_to_check_or_a_bad_command_line_is_status_2(arguments):
    assert cli("check", *arguments).exit_code == 2


def test_the_terminal_report():
    run = cli("check", write("a.yaml", ACI, FAILING, INCOMPLETE))
    line = Path("a.yaml").read_text().splitlines().index("  stirrups: 10@340") + 1
    assert "FAIL F 1.13 26.5.1.5 Stirrup spacing" in said(run)
    assert f"a.yaml:{line}: 26.5.1.5 Stirrup spacing [shear.max_spacing] 340 mm > 300 mm" in said(
        run
    )
    assert "not checked: needs exposure cover.min" in said(run)
    assert run.output.endswith("FAIL  3 beams: 1 pass, 1 incomplete, 1 fail\n")
    assert "\x1b" not in run.output
    verbose = cli("check", "a.yaml", "-v").output
    assert all(check.rule in verbose for check in checker.check("a.yaml").beams[0].checks)
    assert max(map(len, (run.output + verbose).splitlines())) <= 80


def test_rounding_never_hides_a_failure():
    run = cli("check", write("a.yaml", beam(IS, stirrups="10@300.004")))
    assert "300.004 mm > 300 mm (ratio 1.00001)" in run.output


@pytest.mark.parametrize("encoding", ["ascii", "cp437", "cp1252"])
def test_a_console_that_is_not_utf8(encoding):
    file = write("a.yaml", beam(id="梁\x1b[31m"))
    run = process("check", file, "-v", env=os.environ | {"PYTHONIOENCODING": encoding})
    assert (run.returncode, run.stderr) == (0, b"")
    assert b"150 kN" in run.stdout and b"\x1b" not in run.stdout


def test_several_formats_in_one_run():
    run = cli("check", FLOOR, "-o", "r.json", "-o", "r.sarif", "--format", "junit=r.txt")
    assert run.exit_code == 1 and "7 beams" in run.output
    assert json.loads(Path("r.json").read_text("utf-8"))["verdict"] == "fail"
    assert Path("r.txt").read_text("utf-8").startswith("<?xml")
    assert "2.1.0" in Path("r.sarif").read_text("utf-8")


def test_a_format_takes_the_file_with_its_ending():
    cli("check", FLOOR, "--format", "json", "--format", "junit", "-o", "r.xml", "-o", "r.json")
    assert [Path(name).read_text("utf-8")[0] for name in ("r.xml", "r.json")] == ["<", "{"]
    assert cli("check", FLOOR, "--format", "github", "-o", "r.md").output.startswith("::error")


def test_an_input_is_never_written_over():
    Path("a.json").write_text(before := json.dumps({"beams": [ACI]}))
    for path in ("a.json", "."):
        assert cli("check", path, "-o", "a.json").exit_code == 2
    assert Path("a.json").read_text() == before
    # A report in the checked folder is no input, the second time either.
    assert [
        cli("check", ".", "-o", name).exit_code for name in ("r.json", "r.csv", "r.xlsx") * 2
    ] == [0] * 6


def test_a_failed_write_leaves_the_old_file_whole(monkeypatch):
    def full(*_):
        raise OSError(28, "No space left on device")

    Path("r.json").write_text("old")
    monkeypatch.setattr(os, "replace", full)
    run = cli("check", FLOOR, "-o", "r.json")
    assert (run.exit_code, "No space" in run.output) == (2, True)
    assert [(path.name, path.read_text()) for path in Path().iterdir()] == [("r.json", "old")]


@pytest.mark.parametrize("ending", ["yaml", "csv", "xlsx"])
@pytest.mark.parametrize(
    "code",
    [["aci318-19"], ["aci318-14", "--units", "US"], ["is456"], ["is456-wsm"], ["aci318-99-wsd"]],
)
def test_a_starter_file_passes(ending, code):
    assert cli("init", f"new.{ending}", "--code", *code).exit_code == 0
    assert cli("check", f"new.{ending}").exit_code == 0
    assert cli("init", f"new.{ending}").exit_code == 2


def test_rules_and_explain():
    assert "is456-wsm" in cli("rules").output
    listing = said(cli("rules", "IS 456:2000"))
    assert "shear.max_spacing 26.5.1.5" in listing and "Bundled bars (26.1.1)" in listing
    assert (
        "4 * sqrt(fc) * bw * d"
        in cli("explain", "shear.max_spacing", "--code", "aci318-19", "--units", "US").output
    )
    assert "did you mean 'shear.strength'" in said(
        cli("explain", "shear.strenght", "--code", "is456")
    )
    assert cli("--version").output == f"beamcheck {checker.__version__}\n"


def test_explain_shows_the_working():
    text = said(cli("explain", "shear.strength", write("a.yaml", IS), "--beam", "B1"))
    # pt = 100 × 942.5 / (300 × 540) = 0.5818, between the rows 0.5 and 0.75.
    assert "= 100 × 942.5 mm²/(300 mm × 540 mm) = 0.5818 %" in text
    assert "Table 19, row 0.5, column 25: 0.49 (weight 0.673)" in text
    assert "300 mm (governs)" in said(cli("explain", "shear.max_spacing", "a.yaml"))
