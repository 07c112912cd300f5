"""National annexes, the inputs that a ruleset declares, and the rest that a new code needs."""

import re
from pathlib import Path

import pytest
from helpers import (
    ACI,
    EN,
    EXAMPLES,
    IS,
    ROOT,
    beam,
    checked,
    cli,
    files,
    report_of,
    result,
    said,
    write,
)

ANNEX = EXAMPLES / "annex/annex.yaml"
LOADS = {
    "forces": None,
    "self_weight": False,
    "loads": [{"case": "dead", "w": 20}, {"case": "live", "w": 5}],
}


def test_an_annex_is_named_in_the_report_and_is_no_change_of_an_office():
    assert cli("test", ANNEX.with_name("cases.yaml"), "--ruleset", ANNEX).exit_code == 0
    file = write("a.yaml", beam(EN))
    report = checked(file, "--ruleset", ANNEX)
    [ruleset] = report["rulesets"]
    assert ruleset["name"] == "EN 1992-1-1:2004 with Example National Annex"
    assert (ruleset["offices"], ruleset["differences"], report["notices"]) == ([], {}, [])
    assert not any(check.get("office") for check in report["beams"][0]["checks"])
    assert "Example National Annex sets: alpha_cc = 0.85" in said(
        cli("check", file, "--ruleset", ANNEX)
    )
    cli("check", file, "--ruleset", ANNEX, "-o", "r.json")
    assert cli("verify", "r.json").exit_code == 0


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("extends: en1992\nquantities: {fctm: 9 * MPa}", "a.yaml:3: fctm: this is no nationally"),
        ("extends: en1992\nquantities: {alfa_cc: 1}", "did you mean 'alpha_cc'"),
        ("extends: en1992\nquantities: {gamma_s: 0.115}", "0.115 is implausible"),
        ("extends: en1992\nquantities: {expression: \"'6.10a/b'\"}", "write one of"),
        ("extends: en1992\nrules: {cover.min: {switched_off: x}}", "only quantities and tables"),
        ("extends: en1992-uk", "UK National Annex is in force already"),
        ("extends: is456", "this code has no annexes"),
    ],
)
def test_an_annex_sets_national_parameters_only(text, words):
    files({"a.yaml": f"annex: Mine\n{text}\n"})
    run = cli("validate", "a.yaml")
    assert run.exit_code == 2 and words in said(run)


def test_an_office_is_compared_with_its_annex_and_not_with_the_recommended_values():
    office = "name: Ours\nextends: annex.yaml\nquantities: {cot_theta_greatest: 2.2}\n"
    files({"annex.yaml": ANNEX.read_text("utf-8"), "office.yaml": office})
    report = report_of(beam(EN), rulesets="office.yaml")
    assert report.rulesets[0].offices == ["Ours"] and "shear.strength" in report.beams[0].looser


@pytest.mark.parametrize("name", ["EC2", "Eurocode 2", "EN 1992-1-1", "BS EN 1992-1-1"])
def test_the_code_by_the_names_that_people_write(name):
    assert result(EN, code=name).code == ("en1992-uk" if name.startswith("BS") else "en1992")


@pytest.mark.parametrize("concrete", ["C30/37", "C30", {"fck": 30}, {"fc": 30}, {"fck": "C30/37"}])
def test_the_strength_is_of_a_cylinder(concrete):
    assert result(EN, concrete=concrete).check("material.exposure").value == 30


@pytest.mark.parametrize("concrete", ["M30", {"fck": "M30"}])
def test_a_cube_grade_is_refused(concrete):
    [error] = report_of(beam(EN, concrete=concrete)).errors
    assert "is a cube strength" in error.message


@pytest.mark.parametrize(
    ("steel", "status"), [("B500A", "fail"), ("B500C", "pass"), ("B500", "not_checked")]
)
def test_a_grade_gives_the_ductility_class(steel, status):
    assert (
        result(EN, steel=steel, redistribution=-25).check("flexure.redistribution").status == status
    )


@pytest.mark.parametrize(
    ("inputs", "combinations"),
    [
        ({}, ["1.35D + 1.5L", "1.0D + 1.5L"]),
        ({"expression": 6.1}, ["1.35D + 1.5L", "1.0D + 1.5L"]),
        (
            {"expression": "6.10ab", "category": "e"},
            ["1.249D + 1.5L", "1.35D + 1.5L", "1.0D + 1.5L"],
        ),
    ],
)
def test_factors_follow_the_inputs(inputs, combinations):
    assert (
        result(EN, **LOADS, code="en1992-uk", inputs=inputs).analysis.combinations == combinations
    )


@pytest.mark.parametrize(
    ("base", "inputs", "words"),
    [
        (EN, {"design_live": 100}, "did you mean 'design_life'"),
        (EN, {"design_life": 500}, "implausible"),
        (EN, {"category": "Z"}, "not known here"),
        (EN, {"quality_control": "perhaps"}, "not known here"),
        (ACI, {"design_life": 100}, "has no such input"),
    ],
)
def test_a_wrong_input_is_an_error_at_its_field(base, inputs, words):
    [error] = report_of(beam(base, inputs=inputs)).errors
    assert error.field == f"inputs.{next(iter(inputs))}" and words in error.message


def test_an_office_may_declare_an_input_and_it_is_asked_for():
    office = """
extends: is456
inputs: {crane: {title: Crane, flag: true}}
rules:
  office.crane: {title: Width, clause: O1, when: crane, value: bw, at_least: 400 * mm}
"""
    files({"o.yaml": office})
    beams = [
        beam(IS, id=str(n), inputs=own)
        for n, own in enumerate(({}, {"crane": True}, {"crane": False}))
    ]
    found = [one.check("office.crane") for one in report_of(*beams, rulesets="o.yaml").beams]
    assert [one.status for one in found] == ["not_checked", "fail", "not_applicable"]
    assert found[0].missing == ("inputs.crane",)


SCHEDULE = """\
Beam,Code,Size,Concrete,Steel,Cover,Exposure,Span,Support,Support width,Bottom,Top,Links,Dead,Live
B1,EC2,300x600,C30/37,B500B,30,XC1,6000,simple,400,3B20,2H12,H8@200,10,6
B2,EC2,300x600,C30/37,B500B,30,XC1,6000,simple,400,2H16,2H12,H8-450,20,12
"""


@pytest.mark.parametrize(
    ("old", "new"), [("H8@200", "R8@200"), ("H8@200", "R8-200"), ("3B20", "3R20")]
)
def test_steel_that_is_written_with_r_does_not_pass_as_ribbed(old, new):
    files({"s.csv": SCHEDULE.replace(old, new)})
    assert checked("s.csv")["beams"][0]["verdict"] == "incomplete"
    cli("convert", "s.csv", "-o", "s.yaml")
    assert checked("s.yaml")["beams"][0]["verdict"] == "incomplete"


def test_a_class_with_its_strengths_transposed_is_refused():
    assert "C30/37" in report_of(beam(EN, concrete="C37/30")).errors[0].message


def test_a_service_moment_speaks_for_other_rows_only_in_proportion():
    rows = [
        {"at": "left", "Mu": -50, "Ms": -35},
        {"at": "mid", "Mu": 0},
        {"at": "right", "Mu": -200},
    ]
    span = EN["span"] | {"support": "continuous"}
    found = result(EN, span=span, top="3-20", forces=rows, options={"crack_width": "calculate"})
    assert found.check("crack.width").values["Ms"] == pytest.approx(0.7 * 200)
    assert any("in proportion" in sentence for sentence in found.assumptions)


def test_bars_that_stop_near_a_support_are_not_given_the_service_moment_of_midspan():
    rows = [{"at": x, "Mu": M, "Vu": 50} for x, M in ((0, 0), (300, 40), (5700, 40), (6000, 0))]
    bottom = ["2-20", {"bars": "2-20", "layer": 1, "from": 300, "to": 5700}]
    rows.append({"at": "mid", "Mu": 210, "Ms": 130})
    assert result(EN, bottom=bottom, forces=rows).check("spacing.max").status == "pass"


def test_a_schedule_is_read_mended_reinforced_and_reported():
    files({"s.csv": SCHEDULE})
    assert [one["verdict"] for one in checked("s.csv")["beams"]] == ["pass", "fail"]
    assert "mend:" in cli("check", "s.csv").output
    cli("suggest", "s.csv", "-o", "out.yaml")
    assert cli("check", "out.yaml", "-o", "r.html").exit_code == 0
    assert "EN 1992-1-1:2004" in Path("r.html").read_text("utf-8")


@pytest.mark.parametrize("name", ["a.yaml", "a.csv"])
def test_what_init_writes_passes(name):
    cli("init", name, "--code", "en1992-uk")
    assert cli("check", name).exit_code == 0


def test_the_example_passes():
    assert cli("check", EXAMPLES / "en1992-continuous.yaml").exit_code == 0


def test_no_python_names_the_code():
    texts = {path: path.read_text("utf-8") for path in (ROOT / "checker").rglob("*.py")}
    assert [
        p.name for p, text in texts.items() if re.search(r"(?i)eurocode|en ?199\d|\bEC2", text)
    ] == []
