"""`checker.answer`: JSON in and JSON out."""

import base64
import json
from pathlib import Path

import pytest
import yaml
from helpers import EXAMPLES, IS, beam, checked, cli, report_of
from random_lines import random_lines

import checker

FLOOR = {"name": "floor.yaml", "text": (EXAMPLES / "is456-floor.yaml").read_text("utf-8")}
SCHEDULE = "Beam,Size,Conc,Steel,Cover,Reo,Mu\nB1,300x500,M25,Fe500,30,3-16,100\n"
OFFICE = """
extends: is456
name: Office
rules:
  office.width: {clause: Manual 1, title: Least width, value: bw, at_least: 350 * mm}
"""


def ask(action, **request):
    return json.loads(checker.answer(json.dumps({"action": action, **request})))


def holding(*beams):
    return [{"name": "a.yaml", "data": {"beams": list(beams)}}]


def faults(answer):
    return " ".join(f"{error['field']}: {error['message']}" for error in answer["errors"])


def test_a_check_gives_the_report_of_the_command_line():
    Path("floor.yaml").write_text(FLOOR["text"], "utf-8")
    answer = ask("check", files=[FLOOR])
    assert answer["report"]["beams"] == checked("floor.yaml")["beams"]
    verdicts = {row["id"]: row["verdict"] for row in answer["rows"] if row["verdict"] != "pass"}
    assert verdicts == {"B4": "fail", "B5": "fail", "B6": "incomplete"}


@pytest.mark.parametrize("name", ["html", "sarif", "markdown"])
def test_a_report_is_the_file_that_the_command_line_writes(name):
    Path("floor.yaml").write_text(FLOOR["text"], "utf-8")
    cli("check", "floor.yaml", "--format", name, "-o", "out", "--date", "2026-01-02")
    answer = ask("report", files=[FLOOR], format=name, date="2026-01-02")
    assert answer["file"]["text"] == Path("out").read_bytes().decode()


def test_the_comment_sheet_is_a_workbook():
    file = ask("report", files=[FLOOR], format="comments")["file"]
    assert file["name"] == "floor.comments.xlsx"
    assert base64.b64decode(file["base64"]).startswith(b"PK")


def test_drawings_and_working_are_of_the_beam_that_is_named():
    answer = ask("drawings", files=[FLOOR], beam="B4")
    worst = answer["spans"][0]["checks"][0]
    assert (worst["rule"], worst["comparison"]) == ("shear.max_spacing", "340 mm > 300 mm")
    assert answer["pictures"][0]["title"] == "Elevation"
    working = ask("working", files=[FLOOR], beam="B4", rule=worst["rule"])["working"]
    [rows] = [one["rows"] for one in working if one["index"] == worst["index"]]
    assert "340\xa0mm" in "".join(words for row in rows for words, _ in row["runs"])


def test_each_mend_takes_a_failure_away():
    def failures(keys, mend, rule):
        [span] = [one for one in report_of(keys).beams if one.id == mend["span"]]
        return sum(check.rule == rule and check.status == "fail" for check in span.checks)

    applied = 0
    for keys in random_lines(18, 4):
        spans = {span.id: span for span in report_of(keys).beams}
        for mend in ask("mends", files=holding(keys))["mends"]:
            rule = spans[mend["span"]].checks[mend["check"]].rule
            assert failures(mend["beam"], mend, rule) < failures(keys, mend, rule)
            applied += 1
    assert applied > 3


def test_one_check_can_be_mended_alone():
    files = holding(beam(IS, stirrups="10@340", cover=15))
    every = ask("mends", files=files)["mends"]
    assert len(every) > 1
    assert ask("mends", files=files, check=every[-1]["check"])["mends"] == every[-1:]


def test_suggest_returns_a_beam_that_passes():
    [one] = ask("suggest", files=holding(beam(IS, bottom="2-10")))["suggestions"]
    assert one["changes"] and report_of(one["beam"]).verdict == "pass"


def test_a_schedule_is_inspected_mapped_and_read():
    files = [{"name": "s.csv", "text": SCHEDULE}]
    [sheet] = ask("inspect", files=files)["sheets"]
    assert [(c["heading"], c["cells"]) for c in sheet["columns"] if not c["meaning"]] == [
        ("Reo", ["3-16"])
    ]
    assert not ask("read", files=files, options={"code": "is456"})["ok"]
    answer = ask("read", files=files, options={"code": "is456", "columns": {"Reo": "bottom"}})
    design = yaml.safe_load(answer["file"]["text"])
    assert design == answer["design"] and design["code"] == "is456"
    assert design["beams"][0]["bottom"][0]["bars"] == "3-16"


def test_every_meaning_in_the_list_can_be_mapped():
    for meaning, _ in ask("about")["meanings"]:
        options = {"code": "is456", "columns": {"Reo": meaning}}
        answer = ask(
            "inspect",
            files=[{"name": "s.csv", "text": "Beam,Size,Reo\nB1,300x500,\n"}],
            options=options,
        )
        assert answer["ok"] and answer["sheets"][0]["columns"][2]["meaning"], meaning


def test_a_ruleset_is_known_by_its_content():
    files = [*holding(beam(IS)), {"name": "office.yaml", "text": OFFICE}]
    [row] = ask("check", files=files)["rows"]
    assert (row["verdict"], row["governing"]) == ("fail", "Manual 1 Least width")


@pytest.mark.parametrize("folder", ["", "{here}/"])
@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("mine.yaml", "extends: '{file}'\nname: Mine\n"),
        ("beamcheck.toml", "rulesets = ['{file}']\n"),
    ],
)
def test_no_file_on_the_disk_is_read(name, text, folder):
    Path("office.yaml").write_text(OFFICE, "utf-8")
    file = folder.format(here=Path.cwd()) + "office.yaml"
    answer = ask(
        "check", files=[*holding(beam(IS)), {"name": name, "text": text.format(file=file)}]
    )
    assert not answer["ok"] and "Least width" not in json.dumps(answer)


def test_settings_in_the_working_folder_are_not_read_and_nothing_is_written():
    Path("beamcheck.toml").write_text("max_ratio = 0.1\n", "utf-8")
    assert ask("report", files=holding(beam(IS)), format="xlsx")["verdict"] == "pass"
    assert [path.name for path in Path().iterdir()] == ["beamcheck.toml"]


@pytest.mark.parametrize(
    ("request_", "words"),
    [
        ({"action": "chek"}, "request.action: unknown action; did you mean 'check'"),
        ({"action": "check"}, "design"),
        ({"action": "check", "file": []}, "request.file"),
        ({"action": "check", "files": [{"name": "../a.yaml", "text": ""}]}, "without any folder"),
        ({"action": "check", "files": [{"name": "a.yaml"}]}, "one of text, base64 and data"),
        ({"action": "check", "files": [{"name": "a.csv", "base64": "?"}]}, "base64"),
        ({"action": "check", "files": [FLOOR, FLOOR]}, "the same name"),
        ({"action": "drawings", "files": [FLOOR], "beam": "B9"}, "no beam has the id"),
        ({"action": "working", "files": [FLOOR], "beam": "B1", "rule": "x"}, "no rule has the id"),
        ({"action": "report", "files": [FLOOR], "format": "doc"}, "unknown format"),
        ({"action": "write", "files": [FLOOR]}, "request.design"),
        ({"action": "starter", "options": {"code": "x"}}, "request.options.code"),
        ([], "request"),
    ],
)
def test_a_bad_request_is_answered_with_its_fault(request_, words):
    answer = json.loads(checker.answer(json.dumps(request_)))
    assert not answer["ok"] and words in faults(answer)


@pytest.mark.parametrize("text", ["", "{", b"\xff", "[" * 100_000])
def test_so_is_what_is_not_json(text):
    assert "JSON" in faults(json.loads(checker.answer(text)))


def forces(Mu):
    return {"name": "f.csv", "text": f"Beam,at,Mu,Vu\nB1,left,0,40\nB1,mid,{Mu},0\nB1,right,0,40\n"}


def test_a_table_replaces_the_forces_of_the_beams_that_it_names():
    design = {"name": "d.yaml", "text": yaml.safe_dump({"beams": [beam(IS), beam(IS, id="B2")]})}
    files = [design, forces(400)]
    inspected = ask("inspect", files=files)
    assert (inspected["roles"]["f.csv"], inspected["errors"]) == ("forces", [])
    first, second = ask("read", files=files)["design"]["beams"]
    assert [row["Mu"] for row in first["forces"]] == [0, 400, 0]
    assert second["forces"] == IS["forces"]


def test_a_table_is_never_dropped_for_a_beam_that_has_loads():
    loaded = beam(IS, forces=None, loads=[{"case": "dead", "w": 1}])
    answer = ask(
        "read", files=[{"name": "d.yaml", "text": yaml.safe_dump({"beams": [loaded]})}, forces(400)]
    )
    assert not answer["ok"] or report_of(*answer["design"]["beams"]).verdict != "pass"


@pytest.mark.parametrize("line", ["defaults = 'office/more.yaml'", "forces = ['more.csv']"])
def test_files_that_the_settings_name_are_asked_for(line):
    files = [{"name": "s.csv", "text": SCHEDULE}, {"name": "beamcheck.toml", "text": line}]
    for action in ("inspect", "read"):
        assert "it names more." in faults(ask(action, files=files))


def test_a_design_with_a_repeated_key_is_not_opened():
    text = "code: is456\nbeams:\n  - id: B1\n    bottom: 2-12\n    bottom: 4-25\n"
    answer = ask("read", files=[{"name": "d.yaml", "text": text}])
    assert not answer["ok"] and answer["errors"][0]["line"] == 5
