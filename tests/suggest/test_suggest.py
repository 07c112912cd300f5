"""Mends and `suggest`."""

import json
from collections import Counter
from pathlib import Path

import pytest
import yaml
from all_cases import cases_of
from helpers import ACI, EXAMPLES, IS, beam, cli, failing, report_of, result, said, write
from random_beams import random_beams
from random_lines import random_lines

import checker
from checker.checking import stages
from checker.checking.programs import program_for
from checker.design.model import Beam
from checker.readers.rewrite import typed
from checker.suggest import staged


def mends(base=ACI, **keys):
    checks = report_of(beam(base, **keys), mends=True).beams[0].checks
    return {check.rule: check.mend for check in checks if check.status == "fail"}


@pytest.mark.parametrize(
    ("base", "keys", "rule", "mend", "mended"),
    [
        (
            IS,
            {"stirrups": "10@340"},
            "shear.max_spacing",
            "10@300 or closer",
            {"stirrups": "10@300"},
        ),
        (ACI, {"bottom": "3-16"}, "flexure.strength", "4-16 in place of 3-16", {"bottom": "4-16"}),
        (IS, {"exposure": "severe", "concrete": "M30"}, "cover.min", "cover 45", {"cover": 45}),
        (
            IS,
            {"exposure": "moderate", "concrete": "M20"},
            "material.concrete",
            "fck 25",
            {"concrete": "M25"},
        ),
        (
            ACI,
            {"section": {"b": 240, "h": 600}, "bottom": "5-22"},
            "spacing.min_clear",
            "two layers: 3-22 and 2-22 in place of 5-22",
            {"bottom": ["3-22", "2-22"]},
        ),
        (
            IS,
            {"section": {"b": 300, "h": 850}},
            "skin.steel",
            "side bars 2-10 on each face",
            {"side_bars": "2-10"},
        ),
    ],
)
def test_a_mend_clears_its_rule(base, keys, rule, mend, mended):
    assert mends(base, **keys)[rule] == mend
    assert failing(result(base, **(keys | mended))) == []


def test_bars_that_stop_too_soon_are_run_on():
    bottom = ["2-20", {"bars": "2-20", "layer": 1, "from": 2200, "to": 3800}]
    found = mends(bottom=bottom, loads=[{"case": "dead", "w": 25}])
    assert found["flexure.strength"].startswith("run the bottom 2-20 on by")


def test_where_no_reinforcement_passes_the_mend_is_a_section():
    found = mends(section={"b": 250, "h": 400}, forces=[{"Mu": 600, "Vu": 100}])
    assert "the section needs h ≥" in found["flexure.strength"]


def suggested(*beams, flags=()):
    run = cli("suggest", write("in.yaml", *beams), "-o", "out.yaml", *flags)
    return run, yaml.safe_load(Path("out.yaml").read_text("utf-8"))["beams"]


def published(name, bar):
    [case] = [case for case in cases_of("published.yaml") if case.keys.name == name]
    keys = {
        k: v for k, v in typed(case.keys.beam).items() if k not in ("bottom", "top", "stirrups")
    }
    return keys | {"id": name} | ({"stirrups": {"bar": bar}} if bar else {})


def test_it_reaches_the_worked_answers():
    doubly = published("doubly-bars-rounded-up", None) | {"cover": 40}
    doubly["section"]["h"] = 600
    sizes = {
        "stirrup-zones": 10,
        "us-stirrups": "#3",
        "is-stirrups-at-340": 8,
        "is-complete-beam-passes": 8,
    }
    run, (zones, us, at_340, _, _) = suggested(
        *(published(*pair) for pair in sizes.items()), doubly
    )
    assert [(entry["spacing"], entry.get("ends")) for entry in zones["stirrups"]] == [
        (130, 1100),
        (250, None),
    ]
    assert (
        "(10@132.8)" in run.output and "10 of 10@130, the first 50 mm from the face" in run.output
    )
    assert us["stirrups"][0]["spacing"] == 5
    assert [entry["spacing"] for entry in at_340["stirrups"]] == [300]
    assert "As, bottom bars: 656.2 required" in run.output
    report = checker.check("out.yaml")
    assert report.count("fail") == 0
    assert report.beam("is-stirrups-at-340").check("flexure.strength").limit > 139
    found = report.beam("doubly-bars-rounded-up")
    assert found.check("flexure.ductility").value >= 0.004
    assert found.check("ties.spacing").status == "pass"


@pytest.mark.parametrize("seed", [1, 2])
def test_whatever_it_writes_passes(seed):
    beams = random_beams(seed, 30, plain=True)
    for one in beams[::2]:
        del one["bottom"], one["top"], one["stirrups"]
    run, after = suggested(*beams)
    states = [
        line.split()[0] for line in run.output.splitlines() if line[:4] in ("KEPT", "CHAN", "BLOC")
    ]
    for old, new, state, found in zip(
        beams, after, states, checker.check("out.yaml").beams, strict=True
    ):
        assert new["section"] == old["section"]
        if state == "CHANGED":
            gaps = {check.rule for check in found.checks if check.status in ("fail", "not_checked")}
            assert gaps <= {"geometry.deep_beam"}, found.id
        else:
            assert new == old
    assert states.count("CHANGED") >= 18


def test_a_blocked_beam_names_the_clause_and_resize_frees_it():
    small = beam(section={"b": 250, "h": 400}, forces=[{"Mu": 50, "Vu": 400}])
    run, [same] = suggested(small)
    assert (run.exit_code, same, "in the way: 22.5.1.2" in run.output) == (1, small, True)
    run, [larger] = suggested(small, flags=["--resize"])
    # 400 kN ≤ 0.75 × (0.17 + 0.66) √30 × 250 d needs d ≥ 469 mm.
    assert (run.exit_code, larger["section"]) == (0, {"b": 250, "h": 550})
    assert checker.check("out.yaml").verdict == "pass"


def test_the_office_sets_the_sizes_and_its_rules_hold():
    Path("beamcheck.toml").write_text(
        f"rulesets = [{json.dumps(str(EXAMPLES / 'office/office.yaml'))}]\n[suggest]\nbars = [25]\n"
    )
    _, [new] = suggested(beam(IS, bottom=None, top=None, stirrups=None))
    assert (new["bottom"], new["stirrups"][0]["spacing"]) == ("2-25", 250)


def test_stirrups_are_left_out_only_where_allowed():
    bare = beam(stirrups=None, loads=[{"case": "dead", "w": 20}])
    assert "no stirrups" not in suggested(bare)[0].output
    run, _ = suggested(bare, flags=["--omit-stirrups"])
    assert "no stirrups" in run.output and checker.check("out.yaml").verdict == "pass"


COMMENTED = """\
# Level 2
code: is456   # as agreed
defaults: {concrete: M25, steel: Fe415, cover: 30, exposure: mild, stirrups: 10@340}
beams:
- &first
    id:   A     # the corner
    section: {b: 300, h: 600}
    span: {clear: 6 m, support: simple, support_width: 400}
    bottom: &light
      # to be confirmed
      - 2-12
    forces: [{Mu: 150, Vu: 80}]   # from the model

- {<<: *first, id: B, stirrups: 8@200, bottom: 3-20, top: *light}
- {<<: *first, id: C, bottom: 3-20}
"""


def test_comments_layout_and_other_beams_survive():
    Path("in.yaml").write_bytes(COMMENTED.replace("\n", "\r\n").encode("utf-8-sig"))
    before = checker.check("in.yaml").beam("B")
    assert cli("suggest", "in.yaml", "-o", "out.yaml").exit_code == 0
    raw = Path("out.yaml").read_bytes()
    assert raw.count(b"\n") == raw.count(b"\r\n")
    lines = raw.decode("utf-8-sig").splitlines()
    assert [line for line in COMMENTED.splitlines() if line not in lines and "#" in line] == []
    report = checker.check("out.yaml")
    assert (report.verdict, report.beam("B").ratio) == ("pass", before.ratio)
    assert cli("suggest", "in.yaml", "-o", "in.yaml").exit_code == 2


def test_json_and_schedules():
    Path("in.json").write_text(json.dumps({"beams": [beam(bottom="2-12")]}))
    run = cli("suggest", "in.json")
    assert checker.check(json.loads(run.stdout)).verdict == "pass"
    assert "steel:" in run.stderr
    folder = EXAMPLES / "schedule"
    run = cli(
        "suggest", folder / "schedule.csv", "--forces", folder / "forces.csv", "-o", "out.yaml"
    )
    assert (run.exit_code, "1 kept, 1 changed" in said(run)) == (0, True)
    assert checker.check("out.yaml", forces=folder / "forces.csv").verdict == "pass"


@pytest.mark.parametrize("command", ["suggest", "convert"])
def test_a_code_that_only_the_flag_names_is_written(command):
    Path("in.csv").write_text(
        "Beam,Size,Concrete,Steel,Cover,Span,Support,Support width,Bottom,Top,Links,Dead,Exposure\n"
        "B1,300x550,C30/37,B500B,30,6000,simple,400,3B20,2H12,H8@200,15,XC1\n"
    )
    assert cli(command, "in.csv", "--code", "EC2", "-o", "out.yaml").exit_code == 0
    [found] = checker.check("out.yaml").beams
    assert (found.code, found.verdict) == ("en1992", "pass")


def bare_line(**keys):
    wall = {"type": "wall", "width": 300}
    line = {"supports": [wall] * 4, "spans": [{"clear": x} for x in (6000, 5500, 6000)]}
    loads = [{"case": "dead", "w": 22}, {"case": "live", "w": 12}]
    return beam(IS, span=None, bottom=None, top=None, stirrups=None, loads=loads, **line | keys)


def steel_of(run):
    return float(said(run).partition("steel: ")[2].split()[0])


def test_it_gives_continuous_bars_and_extras_over_the_supports():
    uniform, [plain] = suggested(bare_line(), flags=["--no-curtail"])
    run, [line] = suggested(bare_line())
    assert (uniform.exit_code, run.exit_code, checker.check("out.yaml").verdict) == (0, 0, "pass")
    assert "over" not in str(plain["top"])
    through, *extras = line["top"]
    assert isinstance(through, str)
    assert {extra["over"] for extra in extras} >= {2, 3}
    assert all(extra["left"] < 3000 > extra["right"] for extra in extras if extra["over"] == 2)
    assert any("to" in entry for entry in line["spans"][0]["bottom"] if isinstance(entry, dict))
    assert steel_of(run) < 0.85 * steel_of(uniform)


def test_whatever_it_writes_for_several_spans_passes():
    lines = random_lines(5, 5)
    for one in lines[::2]:
        del one["bottom"], one["top"], one["stirrups"]
    run, _ = suggested(*lines)
    changed = [line.split()[1] for line in run.output.splitlines() if line.startswith("CHANGED")]
    assert len(changed) >= 4
    report = checker.check("out.yaml")
    for span in (span for name in changed for span in report.spans(name)):
        gaps = {check.rule for check in span.checks if check.status in ("fail", "not_checked")}
        assert gaps <= {"geometry.deep_beam", "support.uplift"}, span.id


def test_spans_that_stand_in_the_defaults_are_written_out():
    line = bare_line()
    design = {"defaults": {"spans": line.pop("spans")}}
    assert cli("suggest", write("in.yaml", line, **design), "-o", "out.yaml").exit_code == 0
    assert checker.check("out.yaml").verdict == "pass"


def test_a_search_analyses_once_and_starts_near_the_required_steel(monkeypatch):
    calls = Counter()
    for module, name in ((stages, "analyse"), (staged, "build_places")):
        own = getattr(module, name)
        monkeypatch.setattr(module, name, lambda *a, own=own, n=name: calls.update([n]) or own(*a))
    found = mends(bottom="2-12", loads=[{"case": "dead", "w": 33}])
    assert found["flexure.strength"].endswith("in place of 2-12")
    assert calls["analyse"] == 3  # for the check, the search, and the required steel
    assert calls["build_places"] < 40


def test_an_effective_span_that_follows_the_bars_is_analysed_again():
    """IS 456 22.2(a): the clear span plus d, where that is less than the centres."""
    span = {"clear": 6000, "support": "simple", "support_width": 900}
    program, earlier, lengths = program_for("is456", "SI"), None, []
    for bottom in ("3-20", ["3-20", "3-20"]):
        keys = beam(IS, span=span, bottom=bottom, loads=[{"case": "dead", "w": 20}])
        earlier = staged.Staged(Beam.model_validate(keys, context="SI"), program, None, earlier)
        lengths.append(earlier.span(0).forces.length)
    assert lengths == [6000 + 540, pytest.approx(6000 + 540 - (20 + 25) / 2)]


@pytest.mark.parametrize(
    ("code", "fc", "forces"),
    [
        ("aci318-99", {"fc": 25}, {"Mu": 420}),
        ("aci318-14", {"fc": 25}, {"Mu": 400, "Nu": -200}),
        ("is456", "M25", {"Mu": 411, "Nu": -200}),
    ],
)
def test_a_section_with_the_required_steel_passes(code, fc, forces):
    section = {"b": 300, "h": 500, "d": 440, "d_prime": 56}
    keys = {"id": "B", "code": code, "units": "SI", "section": section, "concrete": fc}
    keys |= {"steel": {"fy": 415}, "cover": 40, "stirrups": "10@100", "forces": [forces]}
    bare = keys | {"bottom": {"area": 900}, "top": {"area": 200}}
    tension, compression = report_of(bare, mends=True).beams[0].required
    steel = {"bottom": {"area": tension.required + 1}, "top": {"area": compression.required + 3}}
    checks = {one.rule: one.status for one in report_of(keys | steel).beams[0].checks}
    assert checks["flexure.strength"] == checks["flexure.ductility"] == "pass"
