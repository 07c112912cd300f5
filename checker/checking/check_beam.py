"""The one way from a beam to its results."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.checking.build_places import build_places, with_details
from checker.checking.check_rule import BUILT_IN, Engine
from checker.checking.looser import looser_rules
from checker.checking.origin import Origin, SpanOrigin, Unwritten
from checker.checking.places.core import BeamPlace
from checker.checking.programs import Plan, Selection, plan_for
from checker.checking.readings import settled
from checker.checking.stages import TableRows, forces_of, layouts_of
from checker.checking.stated import compare_stated
from checker.checking.to_result import analysis_of, assumptions_of, bearing_defaults, to_check
from checker.checking.unread import unread_keys
from checker.checking.verdict import (
    OPEN_POINTS,
    governing_check,
    nothing_selected,
    open_points,
    ratio_checks,
    verdict_of,
)
from checker.checking.worst_cases import Finding, main_cases, worst_cases
from checker.design.model import Beam
from checker.design.problems import InputError, field_name
from checker.layout.bars import Misplaced
from checker.results import BeamResult
from checker.rules.program import Program


class CheckedSpan(NamedTuple):
    result: BeamResult
    beam: BeamPlace
    findings: Sequence[Finding]  # those of the result's first checks


# Returns the results of a beam's spans with their working and drawings.
Illustrator = Callable[[Sequence[CheckedSpan]], list[BeamResult]]


@dataclass(frozen=True, slots=True)
class Request:
    """What is wanted of a check. The same request serves every beam of a run."""

    selection: Selection = field(default_factory=Selection)
    # Without `every_check`, a beam lists only what did not pass and what governs, with no values.
    every_check: bool = True
    max_ratio: float | None = None
    stated_tolerance: float = 0.02
    engine: Engine = BUILT_IN
    illustrate: Illustrator | None = None


_EVERYTHING, _UNWRITTEN = Request(), Unwritten()


def check_beam(
    design: Beam,
    code: Program,
    request: Request = _EVERYTHING,
    origin: Origin = _UNWRITTEN,
    rows: TableRows | None = None,
) -> list[BeamResult]:
    """Analyses the beam once, and returns a result for each span.

    Raises `InputError` where the bars cannot lie as the design says.
    """
    try:
        layouts = layouts_of(design, code)
    except Misplaced as error:
        raise InputError(origin.problem(error.path, error.message)) from None
    forces, conditions, asked, _ = forces_of(design, layouts, code, rows)
    spans = [with_details(build_places(*pair, code)) for pair in zip(layouts, forces, strict=True)]
    plan = plan_for(code, request.selection)
    findings = [_findings(span, plan, request) for span in spans]
    # Before anything that is only shown can add to them.
    assumed = [assumptions_of(span) for span in spans]
    for own, span in zip(assumed, asked, strict=False):
        own |= assumptions_of(span)
    looser = looser_rules(design, spans, plan, rows)
    unread = [] if request.selection != Selection() else unread_keys(design, spans, plan)
    checked = []
    for index, span in enumerate(spans):
        source = SpanOrigin(origin, design, index + 1) if design.spans else origin
        result = _result(span, findings[index], looser[index], request, source)
        result.assumptions = [*sorted(assumed[index]), *design.assumptions, *origin.notes]
        result.analysis = analysis_of(span, conditions)
        result.storey = design.storey
        result.bearing = bearing_defaults(span, findings[index], result)
        result.member = design.id if design.spans else None
        result.unread = [field_name(path) for path in unread if origin.states(path)]
        checked.append(CheckedSpan(result, span, findings[index]))
    return request.illustrate(checked) if request.illustrate else [one.result for one in checked]


def _findings(span: BeamPlace, plan: Plan, request: Request) -> list[Finding]:
    if request.every_check or not request.engine.compiled:
        return settled(span, worst_cases(span, plan, request.engine), plan, request.engine)
    return settled(span, main_cases(span, plan), plan, request.engine)


def _result(
    span: BeamPlace,
    findings: Sequence[Finding],
    looser: dict[str, str],
    request: Request,
    origin: Origin,
) -> BeamResult:
    code = span.program
    checks = [to_check(rule, outcome, origin, request.every_check) for rule, outcome in findings]
    for check in checks:
        if check.rule in looser:
            check.caveat = f"{looser[check.rule]} {check.caveat or ''}".strip()
    strengths = {rule.id for rule, _ in findings if rule.utilisation}
    if not plan_for(code, request.selection).rules:
        checks.append(nothing_selected())
    if span.design.open_points and not OPEN_POINTS.startswith(request.selection.ignore):
        checks.append(open_points(span.design.open_points, origin.line))
    if request.max_ratio is not None:
        checks += ratio_checks(checks, strengths, request.max_ratio, origin.line)
    verdict, governing = verdict_of(checks), governing_check(checks, strengths)
    # Where no strength could be checked, the ratio of some detail would only mislead.
    if governing and verdict == "incomplete" and governing.rule not in strengths:
        governing = None
    return BeamResult(
        span.design.id,
        origin.file,
        origin.line,
        code.ruleset.id,
        verdict,
        code.ruleset.system,
        governing=governing.rule if governing else None,
        ratio=governing.ratio if governing else None,
        checks=checks,
        stated=compare_stated(span, origin, request.stated_tolerance),
        looser=looser,
    )
