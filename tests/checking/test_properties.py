"""What must hold for any beam."""

import copy
import math

import pytest
from helpers import report_of
from random_beams import random_beams, with_eurocode

from checker.checking.check_rule import BuiltIn
from checker.checking.programs import Selection, plan_for
from checker.checking.stages import places_of
from checker.checking.worst_cases import worst_cases
from checker.report import audit
from checker.report.pictures import small_pictures, wide_pictures
from checker.run.beams import read_beam
from checker.run.runner import entries_of, run
from checker.run.settings import Settings

STRENGTH = ("flexure.strength", "shear.strength", "shear.section", "working_stress.steel")


def results(beams):
    report = report_of(*beams)
    assert not report.errors, report.errors[:3]
    return report.beams


def summary(found):
    rules = dict.fromkeys(check.rule for check in found.checks)
    return {rule: (found.check(rule).status, found.check(rule).ratio) for rule in rules}


def assert_same(first, second, tolerance=1e-6):
    for one, other in zip(results(first), results(second), strict=True):
        expected = {
            rule: (status, None if ratio is None else pytest.approx(ratio, rel=tolerance, abs=1e-9))
            for rule, (status, ratio) in summary(one).items()
        }
        assert summary(other) == expected, one.id


def test_no_valid_design_raises_or_gives_nan():
    seen = set()
    for found in results(with_eurocode(random_beams(1, 300))):
        for check in found.checks:
            seen.add(check.status)
            numbers = (check.value, check.limit, check.ratio, check.at, *check.values.values())
            assert all(math.isfinite(x) for x in numbers if x is not None), (found.id, check)
            assert "could not be worked out" not in (check.reason or ""), (found.id, check)
            if check.ratio is not None:
                assert (check.ratio > 1) == (check.status != "pass"), (found.id, check)
    assert seen == {"pass", "fail", "not_checked", "not_applicable", "warning"}


def test_more_load_never_turns_a_strength_failure_into_a_pass():
    light, failures = with_eurocode(random_beams(2, 150)), 0
    heavy = copy.deepcopy(light)
    for item in (item for one in heavy for item in one.get("loads") or one["forces"]):
        item |= {key: 1.3 * item[key] for key in ("w", "P", "M", "V", "Mu", "Vu") if key in item}
    for before, after in zip(results(light), results(heavy), strict=True):
        for rule, (status, _) in summary(before).items():
            if rule in STRENGTH and status == "fail":
                failures += 1
                assert after.check(rule).status == "fail", (before.id, rule)
    assert failures > 30


def test_closer_stirrups_never_lower_the_shear_strength():
    wide = with_eurocode(random_beams(3, 120))
    close = copy.deepcopy(wide)
    for entry in (entry for one in close for entry in one["stirrups"]):
        entry["spacing"] *= 0.8
    for before, after in zip(results(wide), results(close), strict=True):
        ratios = (
            max(c.ratio or 0 for c in found.checks if c.rule == "shear.strength")
            for found in (after, before)
        )
        assert next(ratios) <= next(ratios) + 1e-12, before.id


def mirrored(one):
    one, clear = copy.deepcopy(one), one["span"]["clear"]
    span = one["span"]
    sides = {
        new: span.pop(old)[::-1]
        for old, new in (("before", "after"), ("after", "before"))
        if old in span
    }
    span |= sides
    listed = [one.get(key, []) for key in ("bottom", "top", "loads", "forces", "laps")]
    for item in (
        x for items in (*listed, [one.get("bent_up")]) for x in items if isinstance(x, dict)
    ):
        if "length" in item:
            item["from"] = clear - item["from"] - item["length"]
        elif "from" in item:
            item["from"], item["to"] = clear - item["to"], clear - item["from"]
        if "at" in item:
            named = {"left": "right", "right": "left", "mid": "mid"}
            item["at"] = named.get(item["at"]) or clear - item["at"]
    return one


def test_a_mirrored_beam_gives_the_same_result():
    beams = [
        one for one in with_eurocode(random_beams(4, 150)) if one["span"]["support"] != "cantilever"
    ]
    assert_same(beams, list(map(mirrored, beams)))


def retyped(data, key=None):
    units = {
        "in": (25.4, "b h hf bf cover spacing support_width first"),
        "ft": (304.8, "clear before after from to ends at length"),
        "psi": (0.006894757293168, "fc fck fy"),
        "kip": (4.4482216152605, "P V Vu N Nu"),
        "kip-ft": (1.3558179483314, "M Mu T Tu"),
        "plf": (0.014593902937206, "w"),
    }
    if isinstance(data, dict):
        return {name: retyped(value, name) for name, value in data.items()}
    if isinstance(data, list):
        return [retyped(item, key) for item in data]
    for unit, (size, keys) in units.items():
        if key in keys.split() and not isinstance(data, str):
            return f"{data / size!r} {unit}"
    return data


def test_the_same_beam_typed_in_other_units_gives_the_same_result():
    beams = with_eurocode(random_beams(5, 120))
    assert_same(beams, retyped(beams))


REQUIRED = (
    "cover",
    "exposure",
    "concrete",
    "steel",
    "bottom",
    "top",
    "stirrups",
    "loads",
    "forces",
)
REQUIRED += ("span.support", "span.support_width", "section.hf")


def test_removing_a_required_input_never_turns_a_failure_into_a_pass():
    beams = with_eurocode(random_beams(6, 120, plain=True))
    stripped = []
    for one, found in zip(beams, results(beams), strict=True):
        for name in REQUIRED if found.verdict == "fail" else ():
            less, (part, _, key) = copy.deepcopy(one), name.rpartition(".")
            # Without `top` there are no top bars, which is another design.
            idle = key in ("top", "bottom") and not any(
                key in (c.where or "")
                for c in found.checks
                if c.rule == "flexure.min_steel" and c.status == "fail"
            )
            if (less[part] if part else less).pop(key, None) and not idle:
                stripped.append(less | {"id": f"{one['id']} without {name}"})
    found = report_of(*stripped).beams
    assert len(found) > 300
    # A continuous beam's bars run on through its supports, whatever their width.
    widths = {
        s["id"]
        for s in stripped
        if s["id"].endswith("width") and s["span"]["support"] == "continuous"
    }
    assert [one.id for one in found if one.verdict == "pass" and one.id not in widths] == []


class EveryPlace(BuiltIn):
    compiled = False


def test_fast_passes_find_what_checking_every_place_finds():
    entries, _ = entries_of([{"beams": with_eurocode(random_beams(7, 120))}], Settings())
    for entry in entries:
        [beam] = places_of(*read_beam(entry, Settings()))
        plan = plan_for(beam.program, Selection())
        assert worst_cases(beam, plan) == worst_cases(beam, plan, EveryPlace()), entry.id


def test_the_quick_run_agrees_with_the_full_one():
    design = {"beams": with_eurocode(random_beams(8, 200))}
    full, quick = (run([design], Settings(every_check=every)) for every in (True, False))
    for one, other in zip(full.beams, quick.beams, strict=True):
        assert (one.verdict, one.governing, one.ratio) == (
            other.verdict,
            other.governing,
            other.ratio,
        )
        broken = (
            [(c.rule, c.status, c.ratio) for c in x.checks if c.key or c.status == "fail"]
            for x in (one, other)
        )
        assert next(broken) == next(broken)


def test_every_check_has_its_working_and_every_beam_its_drawings():
    report = run([{"beams": with_eurocode(random_beams(9, 60))}], Settings(working="all"))
    assert not report.errors, report.errors[:3]
    for found in report.beams:
        assert not [c for c in found.checks if c.status in ("pass", "fail") and not c.working]
        assert "nan" not in "".join(small_pictures(found.drawing) + wide_pictures(found.drawing))
    assert all(page["checks"] for page in audit.span_pages(report))
