"""One rule at one place."""

import math
from collections.abc import Iterator, Mapping
from typing import NamedTuple, Protocol

from checker.checking.missing import all_missing
from checker.checking.places.core import Place
from checker.design.units import show
from checker.results import Status
from checker.rules.compiler import NOISE
from checker.rules.program import Program
from checker.rules.ruleset import Comparison, Formula, Option, Rule
from checker.rules.vocabulary import Undecided

ESTIMATE = "broken under forces interpolated between the given rows; give a row here"


class Engine(Protocol):
    """Decides whether a rule applies."""

    # Whether its answers are those of the compiled conditions, so that fast passes may stand in.
    compiled: bool

    def first_unmet(self, program: Program, rule: Rule, place: Place) -> int | None:
        """The index of the first of the rule's conditions that does not hold here."""


class BuiltIn:
    compiled = True

    def first_unmet(self, program: Program, rule: Rule, place: Place) -> int | None:
        for index, condition in enumerate(rule.conditions):
            if not program.evaluate(condition.test.tree, place):
                return index
        return None


BUILT_IN = BuiltIn()


class Reading(NamedTuple):
    """A comparison, evaluated."""

    comparison: Comparison
    holds: bool
    value: float | None = None
    limit: float | None = None
    option: Option | None = None
    ratio: float | None = None


class Outcome(NamedTuple):
    status: Status
    place: Place
    reading: Reading | None = None
    reason: str | None = None
    missing: tuple[str, ...] = ()
    unmet: int = -1

    @property
    def rank(self) -> float:
        """Orders the outcomes of one rule, the worst last."""
        if self.reading and self.reading.ratio is not None:
            return self.reading.ratio
        return 0.0 if self.status == "pass" else math.inf


def options(
    program: Program, formula: Formula, place: Place, bound: Mapping[str, object] | None = None
) -> Iterator[tuple[Option, float]]:
    """Yields each option that applies, with its value. Of cases, only the first."""
    for option in formula.options:
        if option.when is None or program.evaluate(option.when.tree, place, bound):
            if option.assumes:
                place.beam.assume(option.assumes)
            # Only numbers compete. A case may be text or a flag, which nothing here compares.
            yield option, program.evaluate(option.value.tree, place, bound)
            if formula.mode == "cases":
                return


def governing(formula: Formula, values: list[tuple[Option, float]]) -> tuple[Option, float]:
    if not values:
        raise Undecided("none of its cases applies")
    pick = {"least": min, "greatest": max}.get(formula.mode)
    return pick(values, key=lambda pair: pair[1]) if pick else values[0]


def read(program: Program, comparison: Comparison, place: Place) -> Reading:
    value = program.evaluate(comparison.value.tree, place)
    if comparison.limit is None:
        return Reading(comparison, bool(value))
    limits = list(options(program, comparison.limit, place))
    if not math.isfinite(value + sum(limit for _, limit in limits)):
        raise Undecided("a formula has no finite value")
    option, limit = governing(comparison.limit, limits)
    low, high = (value, limit) if comparison.relation == "<=" else (limit, value)
    holds = low - high <= NOISE * max(abs(low), abs(high))
    ratio = _ratio(low, high)
    if ratio is not None and holds:
        ratio = min(ratio, 1.0)
    return Reading(comparison, holds, value, limit, option, None if ratio == math.inf else ratio)


def _ratio(low: float, high: float) -> float | None:
    if high > 0:
        return max(low, 0.0) / high
    return 0.0 if low == high == 0 else None


def check_rule(program: Program, engine: Engine, rule: Rule, place: Place) -> Outcome:
    """Returns the rule's status at this place, with the comparison that decided it."""
    try:
        unmet = engine.first_unmet(program, rule, place)
    except Undecided as error:
        return _undecided(error, place)
    if unmet is not None:
        return Outcome("not_applicable", place, None, rule.conditions[unmet].reason, (), unmet)
    try:
        reading = read(program, rule.comparison, place)
        if reading.holds:
            return Outcome("pass", place, reading)
        return _broken(program, rule, place, reading)
    except Undecided as error:
        return _undecided(error, place, all_missing(rule.comparison, place))


def _undecided(error: Undecided, place: Place, more: tuple[str, ...] = ()) -> Outcome:
    missing = tuple(dict.fromkeys(error.missing + more)) if error.missing else ()
    return Outcome(
        "not_checked", place, None, error.reason or f"needs {', '.join(missing)}", missing
    )


def _breaks_office_limit(program: Program, rule: Rule, place: Place, reading: Reading) -> bool:
    limit, value = rule.comparison.limit, reading.value
    if not rule.office_limits or limit is None or value is None:
        return False
    sense = 1 if limit.mode == "least" else -1
    return any(
        option.name in rule.office_limits and sense * (value - bound) > NOISE * abs(bound)
        for option, bound in options(program, limit, place)
    )


def _rests_on_forces(program: Program, rule: Rule) -> bool:
    """Forces decide which faces are in tension, but not where bars stop."""
    tables = program.vocabulary.facts, program.vocabulary.functions
    kinds = {known[name].kind for known in tables for name in rule.depends_on if name in known}
    return rule.place_kind != "cut" or not kinds.isdisjoint(("force", "moment"))


def _broken(program: Program, rule: Rule, place: Place, reading: Reading) -> Outcome:
    notes = [rule.explanation] if rule.explanation else []
    alternatives = () if _breaks_office_limit(program, rule, place, reading) else rule.alternatives
    for other in alternatives:
        try:
            if other.when and not program.evaluate(other.when.tree, place):
                continue
            second = read(program, other, place)
        except Undecided as error:
            notes.append(f"the alternative ({other.name}) {_undecided(error, place).reason}")
            continue
        if second.holds:
            return Outcome("pass", place, second)
        # A relaxed limit on the same value is the one that the design has to reach.
        relaxed = other.value is rule.comparison.value and second.ratio and reading.ratio
        if relaxed and (second.ratio or 0) < (reading.ratio or 0):
            reading = second
        elif (
            second.value is not None
            and second.limit is not None
            and other.value is not rule.comparison.value
        ):
            value, limit = (
                show(x, other.kind, program.ruleset.system) for x in (second.value, second.limit)
            )
            notes.append(f"the alternative ({other.name}) gives {value} against {limit}")
    if place.estimated and _rests_on_forces(program, rule):
        return Outcome("not_checked", place, reading, ESTIMATE, ("forces",))
    for doubt in rule.doubts:
        if program.evaluate(doubt.test.tree, place):
            missing = (doubt.missing,) if doubt.missing else ()
            return Outcome("not_checked", place, reading, doubt.reason, missing)
    advice = rule.advisory and program.evaluate(rule.advisory.tree, place)
    return Outcome("warning" if advice else "fail", place, reading, "; ".join(notes) or None)
