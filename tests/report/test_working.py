"""The working reads as a hand calculation, and can be redone from what is printed."""

import re

import pytest
from all_cases import all_cases
from beams_to_read import SEISMIC, TEE, TWISTED
from calculator import lines_of, miscalculated
from helpers import EXAMPLES, IS, beam, cli, said, write
from random_beams import random_beams
from random_lines import random_lines

from checker.report import assumptions
from checker.report.calculation import sheet_rows
from checker.report.notation import as_text
from checker.run.runner import run
from checker.run.settings import Settings


def audited(one, working="failing"):
    return run([{"beams": [one]}], Settings(working=working)).beams[0]


def sheet(check):
    return [as_text(row.words) for row in sheet_rows(check, check.working)]


@pytest.fixture(scope="module")
def worked():
    beams = [{**case.keys.beam, "id": "B"} for case in all_cases()[::46]]
    beams += [*random_beams(16, 25), *random_lines(16, 12), TEE, TWISTED, SEISMIC]
    sources = [*({"beams": [one]} for one in beams), EXAMPLES / "is456-continuous.yaml"]
    report = run(sources, Settings(working="all"))
    assert not [error for error in report.errors if "beamcheck" in error.message]
    return [check for span in report.beams for check in span.checks if check.working]


def test_each_printed_line_can_be_redone_on_a_calculator(worked):
    assert sum(len(list(lines_of(check.working))) for check in worked) > 5000
    assert [wrong for check in worked for wrong in miscalculated(check.working)] == []


def test_no_name_of_the_program_and_no_idle_step_is_printed(worked):
    odd = re.compile(r"_|outline|steel law|all bars|unbalance|since|root of|[+−] 0 \w|= (yes|no)\b")
    lines = {line for check in worked for line in sheet(check)}
    assert [line for line in lines if odd.search(line)] == []


def test_a_t_beam_goes_from_its_loads_to_its_strength():
    # wu = 1.2 × 1.15 + 1.6 × 0.8;  ℓ = 302 in;  a = 180/(3.4 × 60) = 0.8824 in
    # φMn = 0.9 × 180 × (21.56 − 0.4412)/12 = 285.1 kip·ft without the hangers
    found = audited(TEE)
    lines = sheet(found.check("flexure.strength"))
    wanted = [
        "As a singly reinforced section",
        "wu = 1.2 D + 1.6 L = 1.2 (0.3 kip/ft + 0.85 kip/ft) + 1.6 × 0.8 kip/ft = 2.66 kip/ft",
        "Mu = wu ℓ²/8 = 2.66 kip/ft × (25.17 ft)²/8 = 210.6 kip·ft",
        "d = h − cover − stirrup − bar/2 = 24 in − 1.5 in − 0.375 in − 1.128 in/2 = 21.56 in",
        "c = 1.038 in",
        "Mu = 210.6 kip·ft ≤ φMn = 285.1 kip·ft, ratio 0.74",
        "With the top 2#4 counted too",
    ]
    places = [next(i for i, line in enumerate(lines) if line.startswith(one)) for one in wanted]
    assert places == sorted(places)
    [table] = [step.table for step in found.check("flexure.strength").working.steps if step.table]
    assert [row[-1] for row in table[1:]] == ["180", "−180"]
    assert [check.rule for check in found.checks if check.working] == ["flexure.strength"]


def test_a_beam_that_needs_its_compression_bars_is_not_shown_without_them():
    # Mu,lim = 0.133 × 25 × 300 × 550² is about 302 kN·m
    one = beam(
        IS, section={"b": 300, "h": 600}, concrete="M25", steel="Fe500", bottom="4-25", top="3-20"
    )
    check = audited(one | {"forces": [{"Mu": 350, "Vu": 50}]}, "all").check("flexure.strength")
    assert check.status == "pass" and not check.working.left_out


def test_the_concrete_that_a_hinge_loses_is_shown():
    lines = sheet(audited(SEISMIC).check("seismic.shear"))
    assert any(line.endswith("Vc = 0 kip") for line in lines)
    assert any("1.25 fy" in line for line in lines)
    assert any(line.endswith("3.3 kip/ft × 20 ft/2 = 33 kip") for line in lines)


def test_the_table_of_steel():
    # a = 21.56 − √(21.56² − 2 × 210.6 × 12/0.9/204) = 0.648 in, so As = 204 × 0.648/60 = 2.204 in²
    # Least steel 200 × 12 × 21.56/60000 = 0.862 in²;  least stirrups 50 × 12/60000 = 0.01 in²/in
    bottom, stirrups = audited(TEE).drawing.steel
    assert [cell.required for cell in bottom.cells] == pytest.approx([0.862, 2.204, 0.862], 2e-3)
    assert [cell.required for cell in stirrups.cells] == pytest.approx([0.01, 0, 0.01], 2e-3)
    # (55/0.75 − 47.56)/(60 × 23.5) + 2 × 420/(0.75 × 1.7 × 281.25 × 60) = 0.0573 in²/in
    assert audited(TWISTED).drawing.steel[-1].cells[0].required == pytest.approx(0.0573, 2e-3)


def test_the_table_is_short_only_where_a_rule_is_broken():
    report = run([{"beams": random_beams(17, 40)}], Settings(working="failing"))
    short = [
        span
        for span in report.beams
        for row in span.drawing.steel
        for cell in filter(None, row.cells)
        if cell.required is None or cell.required > cell.provided * 1.001
    ]
    assert short
    assert [span.id for span in short if span.verdict == "pass"] == []


def test_assumptions_are_in_words_and_idle_defaults_wait_for_verbose():
    file = write("a.yaml", TEE)
    brief, verbose = said(cli("check", file)), said(cli("check", file, "-v"))
    assert "self-weight is added to dead" in brief and "uncoated" not in brief
    assert "the bars are uncoated" in verbose and "steel.coating" not in verbose
    tight = audited(TEE | {"bottom": "5#9"})
    assert assumptions.bearing(tight)[0] == "the aggregate is 0.75 in"


def test_lengths_along_a_us_span_are_in_feet_and_inches():
    found = said(cli("check", write("a.yaml", SEISMIC), "--no-mends"))
    assert """stirrups from 16'-0" to 20'-0\"""" in found
    assert ("Span", """24'-0" clear, simply supported, supports 14 in long""") in audited(
        TEE
    ).drawing.inputs


def test_a_section_is_not_called_singly_reinforced_if_it_would_be_too_heavy():
    # Alone, xu = 435 × 1963/(0.36 × 25 × 300) = 316 mm, beyond 0.46 × 547 = 252 mm
    one = beam(IS, section={"b": 300, "h": 600}, concrete="M25", steel="Fe500", bottom="4-25")
    check = audited(one | {"top": "3-20"}, "all").check("flexure.strength")
    assert check.status == "pass" and not check.working.left_out


def test_the_capacity_is_drawn_under_the_axial_force():
    found = audited(beam(forces=[{"at": "mid", "Mu": 170, "Vu": 10, "Nu": -200}]))
    [line] = found.drawing.envelopes[0].capacity
    assert max(M for _, M in line) == pytest.approx(found.check("flexure.strength").limit)
