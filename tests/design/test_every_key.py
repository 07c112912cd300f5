"""Every key of a design can change some result, or draws a notice."""

import copy
import dataclasses
from pathlib import Path

import pytest
import yaml
from helpers import IS, beam, report_of

import checker
from checker.design.model import Beam
from checker.design.validation import keys_of

DEAD = {"case": "dead", "w": 14}
BASES = {
    name: beam(IS, **keys) if name.split()[0] == "is" else beam(**keys)
    for name, keys in yaml.safe_load(
        (Path(__file__).parent / "keyed_beams.yaml").read_text()
    ).items()
}
WAIVER = {"rule": "flexure.strength", "reason": "tested", "approved_by": "QA", "ratio": 9}
# The beam, the path within it, and a value that differs from what is there.
CHANGES = {
    "code": ("given", "aci318-14"), "section.b": ("given", 350), "section.h": ("given", 650),
    "section.d": ("given", 500), "section.d_prime": ("given", 70), "section.shape": ("tee", "L"),
    "section.hf": ("tee", 40), "section.bf": ("tee", 400), "section.web_gap": ("tee", 200),
    "section.isolated": ("tee", True), "concrete.fc": ("given", 35), "concrete.fck": ("is", 30),
    "concrete.aggregate": ("given", 40), "concrete.lambda": ("given", 0.8),
    "concrete.Ec": ("loaded", 20000), "concrete.unit_weight": ("loaded", 26),
    "steel.fy": ("given", 500), "steel.fyt": ("given", 280), "steel.coating": ("given", "epoxy"),
    "steel.ductility": ("eurocode", "B"), "inputs": ("eurocode", {"design_life": 100}),
    "steel.plain": ("is", True), "exposure": ("given", "cast_against_earth"),
    "cover": ("given", 50), "exposure_classes": ("given", ["S2"]), "fire": ("is", 2),
    "span.clear": ("loaded", 5000), "span.support": ("loaded", "cantilever"),
    "span.support_width": ("given", 300), "span.before": ("inner", [7000]),
    "span.after": ("inner", [7000]), "span.end": ("loaded", "column"),
    "span.unbraced": ("given", 2000), "span.monolithic": ("inner", False),
    "span.indirect_support": ("loaded", True), "span.hung_loads": ("loaded", True),
    "layer_gap": ("layers", 40), "self_weight": ("loaded", False),
    "redistribution": ("given", -10), "torsion": ("twisted", "compatibility"),
    "minor": ("given", True), "integrity": ("given", "perimeter"), "stated": ("given", {"Vc": 9}),
    "waivers": ("given", [WAIVER], {}, {"forces": [{"Mu": 300, "Vu": 90}]}),
    "top": ("given", "2-16"),
    "bottom.1.bars": ("layers", "2-16"), "bottom.area": ("area", 800),
    "bottom.1.layer": ("layers", 1), "bottom.1.from": ("layers", 2500),
    "bottom.1.to": ("layers", 3500), "top.1.over": ("is line", 1, {"left": None}),
    "top.1.left": ("is line", 500), "top.1.right": ("is line", 500), "top.1.hook": ("is line", 90),
    "top.1.tail": ("is line", 300, {"hook": 90, "left": 200, "right": 200}),
    "stirrups.bar": ("twisted", 12), "stirrups.spacing": ("twisted", 150),
    "stirrups.legs": ("twisted", 4), "stirrups.angle": ("twisted", 60),
    "stirrups.closed": ("twisted", False), "stirrups.first": ("is frame", 90),
    "stirrups.0.ends": ("zones", 200), "stirrups.0.counted": ("tip zones", True),
    "bent_up.bars": ("bent", "2-12"), "bent_up.angle": ("bent", 60),
    "bent_up.spacing": ("bent", 300),
    "side_bars.bars": ("sides", "5-12"), "side_bars.spacing": ("sides", 150),
    "laps.face": ("lapped", "top"), "laps.length": ("lapped", 700), "laps.bar": ("lapped", 16),
    "laps.percent": ("lapped", 50), "laps.from": ("lapped", 2500),
    "anchorage.hook": ("bracket", "none"), "anchorage.embedment": ("bracket", 900),
    "anchorage.tail": ("is bracket", 400), "anchorage.confined": ("bracket", False),
    "anchorage.ties": ("bracket", True), "anchorage.tip": ("is bracket", {"hook": 180}),
    "anchorage.top": ("is frame", {"hook": "none"}),
    "anchorage.bottom": ("is frame", {"hook": "none"}),
    "anchorage.left": ("is frame", {"hook": "none"}),
    "anchorage.right": ("is frame", {"hook": "none"}),
    "forces.0.Mu": ("given", 90), "forces.0.Vu": ("given", 90), "forces.0.Tu": ("given", 40),
    "forces.0.Nu": ("given", 90), "forces.0.M": ("service", 50), "forces.0.V": ("service", 50),
    "forces.0.T": ("service", 9), "forces.0.N": ("service", 90), "forces.0.at": ("given", "mid"),
    "forces.0.Ms": ("is", 90, {}, {"options": {"crack_width": "calculate"}}),
    "forces.0.combination": ("given", "U1"), "forces.0.envelope": ("twisted", True),
    "loads.0.case": ("loaded", "live"), "loads.0.w": ("loaded", 20), "loads.0.P": ("point", 50),
    "loads.0.at": ("point", 3000), "loads.0.M": ("point", 40), "loads.0.T": ("point", 40),
    "loads.0.t": ("loaded", 9), "loads.0.q": ("slab", 9), "loads.0.width": ("slab", 2000),
    "loads.0.panel": ("panel", 2000), "loads.0.end_moments": ("sway", 60),
    "loads.0.hung": ("point", True),
    "seismic.frame": ("given", "special"), "seismic.Vg": ("is frame", 90),
    "seismic.column_breadth": ("is frame", 250), "service.partitions": ("loaded", "fragile"),
    "service.roof": ("loaded", True), "service.sustained_live": ("loaded", 0.8),
    "service.loaded_at_days": ("is loaded", 7),
    "options.vc": ("given", "simple", {}, {"bottom": ["4-28", "4-28"]}),
    "options.displaced_concrete": ("given", "ignore", {}, {"bottom": "5-25"}),
    "options.deflection": ("point", "calculate"), "options.crack_width": ("is", "calculate"),
    "options.analysis": ("even", "elastic"),
    "supports.1.type": ("is line", "beam"), "supports.1.width": ("is line", 500),
    "supports.0.above": ("is line", {"b": 300, "height": 3000}),
    "supports.0.below.b": ("is line", 600),
    "supports.0.below.height": ("is line", 6000),
    "supports.0.anchorage": ("is line", {"hook": "none"}),
    "supports.0.held_down": ("is line", True),
    "spans.0.clear": ("is line", 4000), "spans.0.section": ("is line", {"h": 500}),
    "spans.0.bottom": ("is line", "2-16"), "spans.0.top": ("is line", "2-12"),
    "spans.0.stirrups": ("is line", "8@100"), "spans.0.side_bars": ("line given", "2-12"),
    "spans.0.bent_up": ("is line", {"bars": "2-16", "from": 100, "to": 500}),
    "spans.0.laps": ("is line", {"face": "top", "from": 500, "length": 500}),
    "spans.0.loads": ("is line", [DEAD]), "spans.0.forces": ("line given", [{"Mu": 9}]),
    "spans.0.unbraced": ("is line", 1000), "spans.0.hung_loads": ("is line", True),
    "spans.0.torsion": ("line given", "compatibility"), "spans.0.stated": ("is line", {"Vc": 9}),
    "spans.0.service": ("line given", {"partitions": "fragile"}),
    "span.measured": ("loaded", "centres"), "open_points": ("given", "no torque yet"),
    "bar_marks": ("given", "mm", {}, {"bottom": "3#10"}),
    "plus": ("given", "next_layer", {}, {"bottom": "2-20+2-16"}),
    "side_bars.repeated": ("sides", True, {"spacing": 100, "bars": "1-12"}),
    **{
        f"required_steel.{key}": ("given", value, {"at": "mid"})
        for key, value in {"top": 900, "bottom": 900, "Av_s": 1, "At_s": 1, "Al": 900}.items()
    },
}  # fmt: skip
# These name a beam, say how to read its numbers, or spell another key.
NAMES = {"id", "units", "storey", "label", "unique_name", "notes", "D", "grade"}
NAMES |= {"centres", "length", "assumptions"}


def with_key(design, path, value):
    *parents, key = (int(step) if step.isdigit() else step for step in path.split("."))
    holder = design
    for step in parents:
        holder = holder[step] if isinstance(step, int) else holder.setdefault(step, {})
    holder[key] = value


def outcome(design):
    report = report_of(design)
    assert not report.errors, report.errors
    return [
        (span.stated, [dataclasses.astuple(c) for c in span.checks]) for span in report.beams
    ], report.notices


@pytest.mark.parametrize("path", CHANGES)
def test_a_key_changes_a_result_or_draws_a_notice(path):
    name, value, beside, others = (*CHANGES[path], {}, {})[:4]
    before = copy.deepcopy(BASES[name] | others)
    for key, inner in beside.items():
        if inner is not None:
            with_key(before, f"{path.rpartition('.')[0]}.{key}", inner)
    after = copy.deepcopy(before)
    for key, inner in {**beside, path.rpartition(".")[2]: value}.items():
        with_key(after, ".".join((*path.split(".")[:-1], key)), inner)
    assert outcome(after) != outcome(before)


def test_no_key_is_left_out():
    tried = {step for path in CHANGES for step in path.split(".")} | NAMES
    models, keys = [Beam], set()
    for model in models:
        keys |= keys_of(model).keys()
        models += [
            m for key, m in keys_of(model).items() if m and m not in models and key != "waivers"
        ]
    assert keys - tried == {"side"}  # of cover, which is tried as a whole


@pytest.mark.parametrize(
    ("name", "key", "value"),
    [
        ("is", "integrity", "perimeter"),
        ("given", "minor", True),
        ("given", "self_weight", False),
        ("given", "torsion", "compatibility"),
        ("inner", "anchorage.hook", 90),
        ("bracket", "anchorage.tail", 300),
        ("bracket", "span.end", "column"),
        ("tee", "span.unbraced", 2000),
    ],
)
def test_a_key_that_nothing_reads_draws_a_notice_unless_it_is_a_default(name, key, value):
    design, default = copy.deepcopy(BASES[name]), {}
    with_key(default, key, value)
    assert checker.check({"defaults": default, "beams": [design]}).notices == []
    with_key(design, key, value)
    [notice] = report_of(design).notices
    assert (notice.field, notice.message) == (key, "nothing reads this for B1")
