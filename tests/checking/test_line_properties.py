"""What must hold for any beam of several spans."""

import copy
import math
import random
from collections import Counter

import pytest
from helpers import report_of
from random_beams import random_beams, with_eurocode
from random_lines import mirrored, random_lines

from checker.analysis import diagram_points
from checker.results import by_beam
from checker.run.runner import run
from checker.run.settings import Settings

# Rules that ask bars for a force or a length. Others, such as a ratio of top to bottom steel, may
# well be eased by a shorter bar.
OF_LENGTH = ("flexure.strength", "working_stress.steel", "anchorage.")


def results(beams):
    report = report_of(*beams)
    assert not report.errors, report.errors[:3]
    return by_beam(report.beams)


def worst(span):
    return {check.rule: span.check(check.rule) for check in span.checks}


def test_no_valid_beam_raises_or_gives_nan():
    report = run([{"beams": with_eurocode(random_lines(2, 35))}], Settings(working="failing"))
    assert not report.errors
    assert {span.verdict for span in report.beams} == {"pass", "fail", "incomplete"}
    for check in (check for span in report.beams for check in span.checks):
        numbers = (check.value, check.limit, check.ratio, check.at, *check.values.values())
        assert all(math.isfinite(x) for x in numbers if x is not None), check
        assert "could not be worked out" not in (check.reason or ""), check


def test_a_mirrored_beam_gives_mirrored_results():
    lines = with_eurocode(random_lines(3, 50, sized=True))
    for spans, others in zip(results(lines), results(map(mirrored, lines)), strict=True):
        for one, other in zip(spans, others[::-1], strict=True):
            assert one.verdict == other.verdict, one.id
            for rule, check in worst(one).items():
                found = other.check(rule)
                assert found.status == check.status, (one.id, rule)
                assert (found.ratio or 0) == pytest.approx(check.ratio or 0, rel=1e-5, abs=1e-9), (
                    one.id,
                    rule,
                )
            reactions = [[R.greatest for R in span.analysis.reactions] for span in (one, other)]
            assert reactions[0] == pytest.approx(reactions[1][::-1])


def shortened(rng, beam):
    """Returns it with one end of one entry of bars cut back, or None if no bars stop."""
    beam = copy.deepcopy(beam)
    holders = (beam, *beam.get("spans", ()))
    entries = [
        e
        for h in holders
        for side in ("top", "bottom")
        for e in h.get(side, ())
        if isinstance(e, dict)
    ]
    ends = [
        (e, key) for e in entries for key in ("left", "right", "ends", "from", "to") if key in e
    ]
    if not ends:
        return None
    entry, key = rng.choice(ends)
    if key in ("from", "to"):
        entry[key] += (
            rng.uniform(0.02, 0.4) * (entry["to"] - entry["from"]) * (1 if key == "from" else -1)
        )
    else:
        entry[key] *= rng.uniform(0.4, 0.98)
    return beam


def failures(spans):
    failed = (check.rule for span in spans for check in span.checks if check.status == "fail")
    return {rule for rule in failed if rule.startswith(OF_LENGTH)}


def test_a_shorter_bar_never_turns_a_failure_into_a_pass():
    rng = random.Random(4)
    beams = with_eurocode(random_lines(4, 70, sized=True)) + with_eurocode(random_beams(4, 150))
    pairs = [(one, short) for one in beams if (short := shortened(rng, one))]
    before, after = (results([pair[side] for pair in pairs]) for side in (0, 1))
    failing = [pair for pair in zip(before, after, strict=True) if failures(pair[0])]
    assert len(failing) > 45
    for long, short in failing:
        assert failures(short), long[0].id
        for rule in failures(long) & {"flexure.strength", "working_stress.steel"}:
            assert rule in failures(short), long[0].id


def test_taking_the_envelope_first_changes_no_result(monkeypatch):
    """Against rows for every pattern of every combination at every position."""
    beams = [one for one in with_eurocode(random_beams(15, 80)) if "loads" in one] + with_eurocode(
        random_lines(15, 20)
    )
    enveloped, points, rows = results(beams), diagram_points._points, Counter()

    def every_pattern(*given):
        rows["envelope"] += len(points(*given))
        rows["all"] += len(found := points(*given[:-1], True))
        return found

    monkeypatch.setattr(diagram_points, "_points", every_pattern)
    for spans, others in zip(enveloped, results(beams), strict=True):
        for one, other in zip(spans, others, strict=True):
            assert (one.verdict, one.governing) == (other.verdict, other.governing), one.id
            for rule, check in worst(one).items():
                # Ties are asked for only while compression bars save a section, so on one that
                # fails a lighter pattern can bring their rules in.
                if one.verdict != "fail" or not rule.startswith("ties."):
                    expected = other.check(rule).status, pytest.approx(other.check(rule).ratio)
                    assert (check.status, check.ratio) == expected, (one.id, rule)
    assert rows["all"] > 2 * rows["envelope"]
