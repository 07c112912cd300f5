"""The stages before any rule is checked: Beam → BarLayout → SpanForces → places."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.analysis.forces import SpanForces
from checker.analysis.given import GivenForces, balanced, design_forces
from checker.analysis.loaded import analyse
from checker.analysis.terms import AnalysisTerms
from checker.checking.ask import analysis_terms
from checker.checking.build_places import build_places, unloaded
from checker.checking.places.core import BeamPlace
from checker.design.actions import Forces
from checker.design.model import Beam
from checker.layout.span import BarLayout, lay_out, with_bent_up
from checker.results import ConditionResult
from checker.rules.program import Program
from checker.rules.vocabulary import Undecided, lacking

# Forces from a table, by the index of their span.
TableRows = Mapping[int, Sequence[Forces]]


class Analysed(NamedTuple):
    forces: Sequence[SpanForces | Undecided]  # of each span
    conditions: Sequence[ConditionResult] = ()  # for the code's coefficients
    asked: Sequence[BeamPlace] = ()  # each span as the first round saw it, with what that assumed
    terms: AnalysisTerms | None = None


def layouts_of(design: Beam, program: Program) -> list[BarLayout]:
    """Returns each span's. Raises `Misplaced` where the bars do not fit."""
    ruleset = program.ruleset
    layouts = lay_out(design, ruleset.terms.layer_gap, ruleset.system)
    for index, layout in enumerate(layouts):
        if layout.span.design.bent_up:
            layouts[index] = with_bent_up(
                layout, program.number("bent_share", unloaded(layout, program))
            )
    return layouts


def forces_of(
    design: Beam,
    layouts: Sequence[BarLayout],
    program: Program,
    rows: TableRows | None = None,
    earlier: Analysed | None = None,
) -> Analysed:
    """Returns each span's forces, or what it lacks for them. `rows` take the place of its own.

    `earlier` is of the same beam with other reinforcement. It serves again where it can.
    """
    spans = [layout.span for layout in layouts]
    if not any(span.design.loads for span in spans):
        if earlier:
            return earlier
        own = [(rows and rows.get(i)) or design_forces(span.design) for i, span in enumerate(spans)]
        rules = program.ruleset.given_rows
        given = [
            GivenForces(*pair, rules) if pair[1] else None for pair in zip(spans, own, strict=True)
        ]
        return Analysed([one or lacking("forces") for one in balanced(given)])
    asked = [unloaded(layout, program) for layout in layouts]
    try:
        terms, conditions = analysis_terms(design, asked)
    except Undecided as gap:
        return Analysed([gap] * len(spans), (), asked)
    if earlier and earlier.terms == terms:  # An effective span may depend on the bars.
        return earlier
    beam = analyse(spans, terms)
    return Analysed([beam.span(index) for index in range(len(spans))], conditions, asked, terms)


def places_of(design: Beam, program: Program, rows: TableRows | None = None) -> list[BeamPlace]:
    """Returns each span with all its places."""
    layouts = layouts_of(design, program)
    forces = forces_of(design, layouts, program, rows).forces
    return [build_places(*pair, program) for pair in zip(layouts, forces, strict=True)]
