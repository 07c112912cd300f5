"""Each stage can be run alone, and no result depends on an earlier call."""

import pytest
from helpers import ACI, IS, beam, report_of
from random_beams import random_beams

from checker.analysis.load_factors import load_factors
from checker.analysis.loaded import analyse
from checker.analysis.terms import AnalysisTerms, SpanTerms
from checker.checking.check_beam import check_beam
from checker.checking.programs import program_for
from checker.design.line import spans_of
from checker.design.model import Beam
from checker.layout.span import lay_out


def design(base=IS, **keys):
    return Beam.model_validate(beam(base, **keys), context="SI")


def test_the_layout_needs_no_ruleset():
    [bars] = lay_out(design(), 25, "SI")[0].bar_sets["bottom"]
    assert bars.offset == 40 + 10 + 20 / 2


def test_the_analysis_needs_only_numbers():
    rules = load_factors(program_for("is456", "SI").ruleset.loads, frozenset())
    loaded = design(loads=[{"case": "dead", "w": 10}])
    forces = analyse(spans_of(loaded), AnalysisTerms(rules, [SpanTerms(0, 6000)])).span(0)
    assert forces.moment("bottom", 0, 6000) == pytest.approx(1.5 * 10 * 6000**2 / 8)


def test_one_call_takes_a_beam_to_its_result():
    [result] = check_beam(design(ACI), program_for("aci318-19", "SI"))
    assert (result.id, result.verdict) == ("B1", "pass")
    assert result.check("shear.max_spacing").limit == pytest.approx(540 / 2)


def test_true_is_no_cover_after_a_cover_of_1():
    us = {"code": "aci318-19", "units": "US", "section": {"b": 12, "h": 24}}
    report = report_of(us | {"id": "A", "cover": 1}, us | {"id": "B", "cover": True})
    assert [found.verdict == "invalid" for found in report.beams] == [False, True]


def test_the_order_of_beams_changes_no_result():
    beams = random_beams(21, 40)
    assert report_of(*beams).beams == report_of(*beams[::-1]).beams[::-1]
