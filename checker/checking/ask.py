"""Puts the analysis's questions to the ruleset, and returns the answers as plain numbers."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.analysis.combinations import combinations
from checker.analysis.load_factors import LoadFactors, load_factors
from checker.analysis.loaded import LoadedSpan
from checker.analysis.terms import (
    AnalysisTerms,
    Coefficients,
    CriticalSection,
    PerLoad,
    PointTerms,
    SpanTerms,
)
from checker.checking.bar_ends import developing
from checker.checking.places.core import BeamPlace, Place
from checker.checking.places.parts import bearings_of
from checker.design.model import Beam
from checker.design.units import show
from checker.layout.bars import OPPOSITE, SIDES
from checker.layout.span import Segment
from checker.results import ConditionResult
from checker.rules.vocabulary import Asked, Undecided, lacking

ASKED = {
    "L": Asked("beam", "length", "The effective span."),
    "L_coefficients": Asked(
        "beam", "length", "The span that moment coefficients refer to.", True, True
    ),
    "ld": Asked("face", "length", "The development length of the largest tension bar."),
    "ld_hooked": Asked("face", "length", "The same, from a hook's end, before its credit."),
    "hook_credit": Asked("face", "length", "The straight length that a hook is worth."),
    "ldc": Asked("face", "length", "The development length of those bars in compression."),
    "shift": Asked("face", "length", "Bars must carry the moment of a section this far away."),
    "I_analysis": Asked("beam", "inertia", "The inertia of a span in an analysis."),
    "M_capacity": Asked("section", "moment", "The moment that the section may carry.", False),
    "V_capacity": Asked("row", "force", "The shear that the section may carry.", False),
    "shear_reach": Asked(
        "face", "length", "From a support's face to the critical section for shear."
    ),
    "shear_clear": Asked("face", "length", "A point load within this of the face forbids that."),
    "bent_share": Asked("beam", "number", "The share of a bent-up bar's slope that counts."),
    "end_fixity": Asked("beam", "number", "The most fixity that `span.end` may give, from 0 to 1."),
    **{
        f"{effect}_{case}": Asked(
            place_kind, kind, f"{meaning} per unit of {case} line load.", True, True
        )
        for effect, place_kind, kind, meaning in (
            ("M_span", "beam", "area", "The span moment by coefficients,"),
            ("M_support", "bearing", "area", "The hogging moment by coefficients,"),
            ("V_support", "bearing", "length", "The end shear by coefficients,"),
        )
        for case in ("dead", "live")
    },
}


class Method(NamedTuple):
    terms: AnalysisTerms
    conditions: list[ConditionResult]  # for the code's coefficients


def self_weight(beam: BeamPlace) -> float:
    """Returns the line load, or zero where the design's loads include it."""
    section, number = beam.design.section, beam.program.number
    if beam.design.self_weight is False:
        return 0.0
    area = section.b * number("h", beam)
    if section.isolated:
        area += (number("bf_available", beam) - section.b) * number("hf", beam)
    w = area * number("unit_weight", beam)
    part = "" if section.isolated or section.shape == "rectangular" else " (the web, not the slab)"
    beam.assume(f"self-weight{part} of {show(w, 'line_load', beam.system)} is added to dead")
    return w


def analysis_terms(design: Beam, spans: Sequence[BeamPlace]) -> Method:
    """Returns the first round's answers. Raises `Undecided` if the design lacks an input."""
    first, program = spans[0], spans[0].program
    if absent := _absent(design):
        raise lacking(*absent)
    terms = [SpanTerms(self_weight(span)) for span in spans]
    cases = {load.case for span in spans for load in span.design.loads}
    cases |= {"dead"} if terms[0].self_weight else set()
    rules = _load_factors(first, cases)
    if not combinations(rules, frozenset(cases)):
        raise Undecided("none of the ruleset's load combinations holds these loads")
    fixity = 0.0
    if not design.spans:
        terms = [terms[0]._replace(span=program.number("L", first))]
        if design.span.continuous or (design.span.restrained and design.span.support == "simple"):
            fixity = program.number("end_fixity", first)
    elif not _stiffness_alike(design, spans):
        inertias = [program.number("I_analysis", span) for span in spans]
        terms = [
            own._replace(inertia=inertia) for own, inertia in zip(terms, inertias, strict=True)
        ]
    conditions = _conditions(design, spans)
    if conditions and all(condition.holds for condition in conditions):
        terms = [
            own._replace(coefficients=_coefficients(span))
            for own, span in zip(terms, spans, strict=True)
        ]
    return Method(AnalysisTerms(rules, terms, fixity), conditions)


def _load_factors(beam: BeamPlace, cases: set[str]) -> LoadFactors:
    """Only the factors of these cases are asked for, so that no other's input is needed."""
    rules, number = beam.program.ruleset.loads, beam.program.number
    names = rules.switches.union(name for case, name in rules.named_factors if case in cases)
    return load_factors(rules, frozenset((name, number(name, beam)) for name in names))


def _absent(design: Beam) -> list[str]:
    span = design.span
    if design.spans:
        unloaded = "loads" not in design.model_fields_set and any(
            s.loads is None for s in design.spans
        )
        return ["spans.loads"] if unloaded else []
    absent = [f"span.{key}" for key in ("clear", "support") if getattr(span, key) is None]
    one_bay = span.support == "continuous" and span.restrained
    if span.continuous and not (span.before or span.after or one_bay):
        absent += ["span.before", "span.after"]
    return absent


def _stiffness_alike(design: Beam, spans: Sequence[BeamPlace]) -> bool:
    """Then only the lengths matter, and the depth need not be known."""
    sections = {span.design.section for span in spans}
    columns = any(support.above or support.below for support in design.supports)
    return len(sections) == 1 and design.section.shape == "rectangular" and not columns


def _conditions(design: Beam, spans: Sequence[BeamPlace]) -> list[ConditionResult]:
    """Returns those for the code's coefficients, or none where they are not in question."""
    program, asked = spans[0].program, design.options.analysis
    if not (asked == "coefficients" if design.spans else design.span.before or design.span.after):
        return []
    if not program.ruleset.coefficients.title:
        return [ConditionResult("the code has coefficients", False)] * (asked == "coefficients")
    named, rules = program.ruleset.coefficients.conditions, program.ruleset.loads
    found = [
        ConditionResult(words, all(program.value(name, span) for span in spans))
        for words, name in named.items()
    ]
    loads = [load for span in spans for load in span.design.loads]
    lifting = any(
        load.case in rules.reversible or (load.uniform or load.P or 0.0) < 0 for load in loads
    )
    found.append(ConditionResult("gravity loads only", not lifting))
    if design.spans:
        plain = len(spans) > 1 and not {one.type for one in design.supports} & {"free", "fixed"}
        alike = len({(span.design.section, span.design.loads) for span in spans}) == 1
        found.append(ConditionResult("several spans, with no overhang or fixed end", plain))
        found.append(ConditionResult("every span has the same section and loads", alike))
    elif asked == "elastic":
        found.append(ConditionResult("elastic analysis is not requested", False))
    if any(load.uniform is None for load in loads) and all(one.holds for one in found):
        found.append(ConditionResult("no load is other than uniform", False))
    return found


def _coefficients(beam: BeamPlace) -> Coefficients:
    number, (left, right) = beam.program.number, bearings_of(beam)

    def per_load(name: str, place: Place) -> PerLoad:
        return PerLoad(number(f"{name}_dead", place), number(f"{name}_live", place))

    return Coefficients(
        span=number("L_coefficients", beam),
        M_span=per_load("M_span", beam),
        M_left=per_load("M_support", left),
        M_right=per_load("M_support", right),
        V_left=per_load("V_support", left),
        V_right=per_load("V_support", right),
    )


def point_terms(beam: BeamPlace) -> PointTerms:
    """Returns the second round's answers. A rule says later what kept any from being known."""
    if beam.forces is None or not beam.design.span.clear:
        return PointTerms()
    placed = beam.has.estimated or isinstance(beam.forces, LoadedSpan)
    bars = {side: found for side in SIDES if (found := developing(beam, side))}
    return PointTerms(_critical(beam) if placed and beam.has.shears else {}, bars)


def _critical(beam: BeamPlace) -> dict[tuple[Segment, str], CriticalSection]:
    section, layout, known = beam.design.section, beam.layout, beam.program.number_if_known
    depth, found = section.d or section.h or 0.0, {}
    steep = beam.program.ruleset.given_rows.steep_shear
    for segment in layout.segments:
        if min(segment.start, layout.clear - segment.end) > depth:
            continue
        for side in SIDES:
            face = beam.face_of(segment.bars[side], segment.bars[OPPOSITE[side]])
            reach, clear = known("shear_reach", face), known("shear_clear", face)
            if reach is not None and clear is not None:
                found[segment, side] = CriticalSection(reach, clear, steep)
    return found
