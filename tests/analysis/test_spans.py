"""Along the span: zones, cut-offs, critical sections and given rows. Figures are model-labelled."""

import math

import pytest
from helpers import ACI, EN, IS, beam, failing, report_of, result

from checker.rules.catalog import editions

CLEAR = {"clear": 6000, "support": "simple"}
FACTORED = {"span": CLEAR, "self_weight": False, "loads": [{"case": "factored", "w": 40}]}
ZONES = [{"bar": 10, "spacing": 100, "ends": 1000}, {"bar": 10, "spacing": 270}]


@pytest.mark.parametrize("code", editions())
@pytest.mark.parametrize("support", ["simple", "cantilever", "one_end_continuous", "continuous"])
def test_the_core_inputs_are_enough_to_pass(code, support):
    span = {
        "clear": 2000 if support == "cantilever" else 6000,
        "support": support,
        "support_width": 450,
    }
    span |= {"after": [6000, 6000]} if "continuous" in support else {}
    span |= {"before": [6000]} if support == "continuous" else {}
    loads = [{"case": "dead", "w": 5}, {"case": "live", "w": 4}]
    # Nothing that holds up a cantilever is assumed.
    anchorage = {"hook": 90, "tail": 300, "ties": True} if support == "cantilever" else None
    base = {"is": IS, "ac": ACI, "en": EN}[code[:2]]
    found = result(base, code=code, span=span, top="3-20", loads=loads, anchorage=anchorage)
    assert found.verdict == "pass", [c for c in found.checks if c.status in ("fail", "not_checked")]


@pytest.mark.parametrize(
    ("keys", "V"),
    [
        ({}, 40 * (3 - 0.54)),
        ({"span": CLEAR | {"hung_loads": True}}, 120),
        ({"span": CLEAR | {"indirect_support": True}}, 120),
        ({"loads": [{"case": "factored", "w": 40}, {"case": "factored", "P": 60, "at": 500}]}, 175),
        ({"loads": [{"case": "factored", "w": -40}]}, 120),
    ],
)
def test_shear_is_taken_at_d_only_where_that_is_allowed(keys, V):
    assert result(**(FACTORED | keys)).check("shear.section").value == pytest.approx(V)


@pytest.mark.parametrize(
    ("shears", "V"),
    [
        ({0: 120, 540: 98.4, 3000: 0}, 98.4),
        ({0: 120, 1000: 80, 2000: 40, 3000: 0}, 98.4),
        ({0: 180, 1000: 80, 2000: 40, 3000: 0}, 180),
        ({0: 120, 3000: 0}, 120),
        ({0: 400, 400: 100, 500: 97, 3000: 0}, 400),
        ({0: 400, 500: 97}, 400),
    ],
)
def test_given_rows_are_read_at_d_unless_they_hide_a_point_load(shears, V):
    found = result(forces=[{"at": x, "Mu": 10, "Vu": value} for x, value in shears.items()])
    assert found.check("shear.section").value == pytest.approx(V)


def test_the_peak_moment_is_found_exactly():
    loads = [{"case": "factored", "w": 30, "from": 1000, "to": 3000}]
    check = result(**(FACTORED | {"loads": loads})).check("flexure.strength")
    # R = 60 × 4/6 = 40, so the shear is zero 40/30 m into the load.
    assert (check.at, check.value) == pytest.approx((1000 + 4000 / 3, 40 + 40**2 / 60))


def test_each_failing_zone_is_reported_with_its_line():
    stirrups = [{"bar": 10, "spacing": 400, "ends": 1000}, {"bar": 10, "spacing": 200}]
    found = [c for c in result(IS, stirrups=stirrups).checks if c.rule == "shear.max_spacing"]
    assert [(c.status, c.at, c.key) for c in found] == [
        ("fail", 0, "stirrups[0].spacing"),
        ("fail", 5000, "stirrups[0].spacing"),
    ]


def test_a_length_without_stirrups_must_need_none():
    def ends(length):
        return result(stirrups={"bar": 10, "spacing": 200, "ends": length}, **FACTORED)

    # φ 0.083 √30 × 300 × 540 = 55.2 kN, which the shear passes 1620 mm from the face.
    assert failing(ends(1650)) == []
    assert "shear.min_steel" in failing(ends(1600))


def test_a_row_without_a_position_is_checked_in_every_zone():
    assert "shear.strength" in failing(result(stirrups=ZONES, forces=[{"Mu": 100, "Vu": 240}]))


def test_a_change_between_given_rows_raises_a_doubt_and_never_a_failure():
    def rows(V):
        return [{"at": at, "Mu": 0, "Vu": V} for at in ("left", "right")] + [
            {"at": "mid", "Mu": 100, "Vu": 0}
        ]

    assert result(stirrups=ZONES, forces=rows(200)).verdict == "pass"
    doubtful = result(stirrups=ZONES, forces=rows(330))
    check = doubtful.check("shear.strength")
    assert (doubtful.verdict, check.at, check.value, check.ratio) == (
        "incomplete",
        1000,
        pytest.approx(220),
        None,
    )


def test_a_bar_counts_only_as_far_as_it_is_developed():
    def strength(start, end):
        bottom = ["2-16", {"bars": "2-20", "layer": 1, "from": start, "to": end}]
        return result(IS, bottom=bottom, top="none", **FACTORED).check("flexure.strength")

    # At midspan a 600 mm bar has run 300 mm of its Ld of 20 × 361.05 / (4 × 2.24) = 806 mm.
    short = strength(2700, 3300)
    assert short.status == "fail"
    assert strength(300, 5700).values["Ast"] == pytest.approx(2 * math.pi * (64 + 100))


def test_bars_that_meet_end_to_end_are_continuous():
    thirds = [{"bars": "3-20", "layer": 1, "from": a, "to": a + 2000} for a in (0, 2000, 4000)]
    assert result(bottom=thirds, **FACTORED).ratio == pytest.approx(result(**FACTORED).ratio)


def test_a_cantilever_bar_may_stop_at_the_cover():
    span = {"clear": 2500, "support": "cantilever", "support_width": 900}
    found = result(span=span, top={"bars": "3-20", "to": 2460}, loads=[{"case": "dead", "w": 14}])
    assert found.verdict == "pass"


def test_side_bars_with_a_spacing_serve_one_face():
    keys = {
        "section": {"b": 300, "h": 1400},
        "side_bars": {"bars": "2-12", "spacing": 220},
        "top": "3-20",
    }
    assert result(**keys).check("skin.steel").status == "pass"
    assert result(forces=[{"Mu": -100, "Vu": 10}], **keys).check("skin.steel").status == "fail"


def test_the_analysis_and_its_conditions_are_reported():
    def analysed(after, **keys):
        span = {
            "clear": 6000,
            "support": "one_end_continuous",
            "after": [after],
            "support_width": 400,
        }
        loads = [{"case": "dead", "w": 8}, {"case": "live", "w": 6}]
        return result(
            span=span, top="3-20", loads=loads, options={"deflection": "calculate"} | keys
        )

    assert analysed(6000).analysis.method == "moment and shear coefficients"
    uneven = analysed(7500).analysis
    assert uneven.method == "elastic analysis"
    assert [c.condition for c in uneven.conditions if not c.holds] == [
        "neighbouring spans differ by at most 20 %"
    ]
    sags = [
        analysed(6000, **keys).check("deflection.live").value
        for keys in ({}, {"analysis": "elastic"})
    ]
    assert sags[0] == sags[1]


def test_missing_inputs_are_all_named():
    found = result(cover=None, steel=None, concrete=None)
    assert set(found.check("flexure.strength").missing) == {"cover", "steel.fy", "concrete.fc"}
    assert result(top=None, forces=[{"Mu": -50, "Vu": 10}]).check("flexure.strength").missing == (
        "top",
    )
    no_steel = result(top="none", forces=[{"Mu": -50, "Vu": 10}]).check("flexure.strength")
    assert (no_steel.status, no_steel.limit, no_steel.ratio) == ("fail", 0, None)


def test_a_solver_that_finds_no_answer_says_so():
    check = result(forces=[{"Mu": 50, "Vu": 10, "Nu": 20000}]).check("flexure.strength")
    assert (check.status, "no neutral axis" in check.reason) == ("not_checked", True)


def test_only_defaults_that_were_used_are_listed():
    assert "concrete.aggregate = 20 mm" in result().assumptions
    assert not [text for text in result().assumptions if "layer_gap" in text or "Ec" in text]
    assert "layer_gap = 25 mm" in result(bottom=["3-20", "2-20"]).assumptions


def test_another_edition_of_the_same_code_only():
    assert (
        report_of(beam(), code="aci318-11").beams[0].check("flexure.ductility").clause == "10.3.5"
    )
    assert "not an edition" in report_of(beam(), code="is456").errors[0].message


def test_the_first_stirrup_may_stand_half_a_spacing_from_the_face():
    def drawn(gap):
        return result(stirrups={"bars": "10@200", "from": gap, "to": 6000 - gap}, **FACTORED)

    assert "shear.min_steel" not in failing(drawn(100))
    assert "shear.min_steel" in failing(drawn(101))
    assert report_of(beam(stirrups={"bars": "10@200", "first": 1400})).verdict == "invalid"
