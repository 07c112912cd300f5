"""Outcomes as checks, in the report's units."""

import re
from collections.abc import Sequence
from functools import lru_cache

from checker.analysis.loaded import LoadedSpan
from checker.checking.check_rule import Outcome, Reading, governing, options
from checker.checking.origin import Origin
from checker.checking.places.core import BeamPlace, Row
from checker.checking.worst_cases import Finding
from checker.design.problems import field_name
from checker.design.units import KINDS, System, show
from checker.results import Analysis, BeamResult, Check, ConditionResult, ReactionResult
from checker.rules.ruleset import Rule
from checker.rules.vocabulary import Undecided

_LONE_WIDTH, _WIDTH = "span.support_width", "supports.width"


def to_check(rule: Rule, outcome: Outcome, origin: Origin, with_values: bool = False) -> Check:
    """Returns the check. One that did not pass has the key and the line to change."""
    check = _compared(rule, outcome)
    if outcome.status not in ("pass", "not_applicable"):
        check.key, check.line = _key_and_line(rule, outcome, origin)
    if outcome.place.beam.layout.span.number is not None and _LONE_WIDTH in check.missing:
        check.missing = tuple(key.replace(_LONE_WIDTH, _WIDTH) for key in check.missing)
        check.reason = (check.reason or "").replace(_LONE_WIDTH, _WIDTH)
    if outcome.status == "warning" and rule.confirm:
        check.confirm = re.sub(
            r"\{(\w+)\}", lambda name: _shown(rule, outcome, name[1]), rule.confirm
        )
    if with_values and outcome.reading:
        check.values, check.basis = _values(rule, outcome)
    return check


def _shown(rule: Rule, outcome: Outcome, label: str) -> str:
    """Returns one of the rule's values with its unit; its label, where it cannot be had."""
    program, name = outcome.place.beam.program, rule.values.get(label)
    value = program.number_if_known(name, outcome.place) if name else None
    if name is None or value is None:
        return label
    return show(value, program.named[name].kind, outcome.place.beam.system)


def _compared(rule: Rule, outcome: Outcome) -> Check:
    check = Check(str(rule.id), rule.clause, rule.title, outcome.status)
    check.reason, check.missing, check.office = outcome.reason, outcome.missing, rule.office or None
    if outcome.status == "not_applicable":
        return check
    check.caveat = rule.caveat or None
    place, reading = outcome.place, outcome.reading
    if reading is None:
        return check
    _compare(check, rule, reading, place.beam.system)
    if outcome.status == "not_checked":
        check.ratio = None  # The limit may be broken, but that is not known.
    check.where = place.where(rule.field)
    check.combination = place.combination if isinstance(place, Row) else None
    if place.beam.design.span.clear:
        check.at = place.position(rule.field)
    return check


def _compare(check: Check, rule: Rule, reading: Reading, system: System) -> None:
    comparison, option = reading.comparison, reading.option
    check.clause = (option.clause if option else "") or comparison.clause
    if comparison is not rule.comparison:
        check.governed_by = comparison.name
    elif option and (option.name != option.value.text or _competes(rule)):
        check.governed_by = option.name
    if reading.value is not None and reading.limit is not None:
        kind = KINDS[comparison.kind]
        scale = kind.scale(system)
        check.value, check.limit = reading.value / scale, reading.limit / scale
        check.relation, check.ratio = comparison.relation, reading.ratio
        check.unit = kind.label(system)


def _competes(rule: Rule) -> bool:
    return bool(rule.comparison.limit and len(rule.comparison.limit.options) > 1)


def _key_and_line(rule: Rule, outcome: Outcome, origin: Origin) -> tuple[str | None, int | None]:
    """For a missing input, the nearest key that exists."""
    path = outcome.place.path(rule.field) if outcome.reading else ()
    if outcome.missing and not outcome.reading:
        path = tuple(outcome.missing[0].split("."))
    path, depth, line = origin.locate(path)
    return field_name(path[:depth] or path[:1]) or None, line


def _values(rule: Rule, outcome: Outcome) -> tuple[dict[str, float], dict[str, str]]:
    """Returns the values that the rule shows, and which of its options gave each."""
    place, values, basis = outcome.place, {}, {}
    program, system = place.beam.program, place.beam.system
    for label, name in rule.values.items():
        quantity = program.ruleset.quantities.get(name)
        try:
            value = program.number(name, place)
            if quantity and quantity.formula.mode != "plain":
                competing = list(options(program, quantity.formula, place))
                basis[label] = governing(quantity.formula, competing)[0].name
        except Undecided:
            continue  # It is only shown, so the check stands without it.
        values[label] = value / KINDS[program.named[name].kind].scale(system)
    return values, basis


@lru_cache(maxsize=20_000, typed=True)
def _default(key: str | None, value: object, kind: str, system: System) -> str:
    if kind in KINDS and isinstance(value, float):
        return f"{key} = {show(value, kind, system)}"
    return f"{key} = {str(value).lower() if kind == 'flag' else value}"


def assumptions_of(beam: BeamPlace) -> set[str]:
    """Returns all that formulas have relied on at this beam so far."""
    facts = beam.program.vocabulary.facts
    return beam.assumed.union(
        [
            _default(facts[name].key, value, facts[name].kind, beam.system)
            for name, value in beam.defaults.items()
        ]
    )


def bearing_defaults(beam: BeamPlace, findings: Sequence[Finding], result: BeamResult) -> list[str]:
    """Returns the keys whose defaults could change the verdict. A plain "no" or "none" cannot."""
    rules = [
        rule
        for rule, outcome in findings
        if outcome.status not in ("pass", "not_applicable") or rule.id == result.governing
    ]
    facts = beam.program.vocabulary.facts
    keys = [
        str(facts[name].key)
        for rule in rules
        for name in beam.defaults.keys() & rule.depends_on
        if beam.defaults[name] not in (0, 1, "none")
    ]
    return sorted(set(keys))


def analysis_of(beam: BeamPlace, conditions: Sequence[ConditionResult]) -> Analysis | None:
    """Returns how the span's forces were found from loads, with the reactions."""
    forces, coefficients = beam.forces, beam.program.ruleset.coefficients
    if not isinstance(forces, LoadedSpan):
        return None
    frame, span, scale = forces.beam.frame, forces.design, KINDS["force"].scale(beam.system)
    held = [spring for spring in frame.springs if spring.most]
    determinate = len(frame.spans) == 1 and len(held) == abs(forces.member.tip)
    method = "statics" if determinate else "elastic analysis"
    reactions = []
    for x in span.faces:
        greatest, least, by_case = forces.reaction(x)
        cases = {case: R / scale for case, R in by_case.items()}
        reactions.append(
            ReactionResult(span.end_at(x).number, greatest / scale, least / scale, cases)
        )
    return Analysis(
        coefficients.title if forces.coefficients else method,
        coefficients.clause if conditions else None,
        forces.length,
        [combination.name for combination in forces.beam.combinations],
        list(conditions),
        reactions,
    )
