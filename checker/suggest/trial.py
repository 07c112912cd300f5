"""Tries a variant of a beam against its rules. The search knows nothing else of any code."""

from collections.abc import Callable, Collection, Container, Iterator, Sequence
from itertools import chain
from typing import NamedTuple, TypeVar

from checker.checking.check_rule import BUILT_IN, Outcome, check_rule
from checker.checking.places.core import BeamPlace, Face, WithinFace
from checker.checking.places.parts import Layer
from checker.checking.programs import Plan
from checker.checking.stages import TableRows
from checker.checking.worst_cases import FastPass, fast_pass, past_guards
from checker.design.model import Beam
from checker.layout.bars import OPPOSITE, Misplaced
from checker.rules.program import Program
from checker.rules.ruleset import Rule
from checker.suggest.staged import Staged

T = TypeVar("T")
# Inputs that the search supplies, so that a rule left unchecked for want of one counts against it.
_SUPPLIED = ("bottom", "top", "stirrups", "side_bars")


class Exhausted(Exception):
    """The search has used its attempts."""


class Breach(NamedTuple):
    """A rule that a variant does not meet."""

    rule: Rule
    outcome: Outcome
    side: str | None = None

    @property
    def part(self) -> str:
        """What is most likely to mend it: stirrups, side_bars, bottom or top."""
        field, place = self.rule.field, self.outcome.place
        if self.side or field in ("stirrups", "side_bars", "bottom", "top"):
            return self.side or field
        if isinstance(place, Layer):
            return place.bars.side
        face = getattr(place, "face", None)
        side: str = face.tension.side if face else place.beam.layout.natural_side
        return OPPOSITE[side] if field == "compression_bars" else side

    @property
    def span(self) -> int:
        """The index of its span."""
        return (self.outcome.place.beam.layout.span.number or 1) - 1

    @property
    def site(self) -> tuple[int, str, str | None]:
        """The same in every variant of a beam that keeps its zones."""
        return self.span, self.rule.id, self.outcome.place.where(self.rule.field)


RuleTest = Callable[[Rule], bool]
Turn = tuple[BeamPlace, list[Rule]]


class Trial:
    def __init__(
        self,
        program: Program,
        plan: Plan,
        forces: TableRows | None,
        max_ratio: float | None = None,
    ) -> None:
        self.program = program
        self.system = program.ruleset.system
        self.plan = plan
        self.forces = forces
        self.max_ratio = max_ratio
        self.attempts_left = 0
        # While set, leaning on compression bars counts as a breach: it brings close ties with it.
        self.singly = False
        # While set, any other rule that cannot be checked counts as a breach.
        self.tolerated: Collection[Rule] | None = None
        # What stopped one variant is the likeliest to stop the next: these rules, and this span.
        self._stoppers: list[Rule] = []
        self._likeliest = 0
        self._last: Staged | None = None

    def _staged(self, design: Beam) -> Staged | None:
        """Returns None where the bars do not fit. It costs an attempt."""
        if self.attempts_left <= 0:
            raise Exhausted
        self.attempts_left -= 1
        if self._last is None or vars(self._last.design) != vars(design):
            try:
                self._last = Staged(design, self.program, self.forces, self._last)
            except Misplaced:
                return None
        return self._last

    def places(self, design: Beam) -> list[BeamPlace] | None:
        """Returns the spans; None where the bars do not even lie within the section."""
        staged = self._staged(design)
        return [staged.span(index) for index in range(len(staged.layouts))] if staged else None

    def _breaches(self, rule: Rule, passed: FastPass, strict: bool) -> Iterator[Breach]:
        """With `strict`, stirrups may not pass on the ground that none are needed."""
        ratio, worst, needs_full_check = passed
        doubts_count = self.tolerated is not None and rule not in self.tolerated
        for place in needs_full_check:
            outcome = check_rule(self.program, BUILT_IN, rule, place)
            if _counts(rule, outcome, strict) or (doubts_count and outcome.status == "not_checked"):
                yield Breach(rule, outcome)
        if worst and self.max_ratio and rule.utilisation and ratio > self.max_ratio:
            yield Breach(rule, check_rule(self.program, BUILT_IN, rule, worst))
        ties = self.program.ruleset.search.ties
        if self.singly and isinstance(worst, Face | WithinFace) and rule.id.startswith(ties):
            yield Breach(rule, Outcome("fail", worst), worst.face.tension.side)

    def breaches(self, design: Beam, rules: RuleTest = bool) -> list[Breach] | None:
        """Returns all those of these rules; None where the bars do not fit."""
        beams = self.places(design)
        if beams is None:
            return None
        return [
            breach
            for beam in beams
            for rule in filter(rules, past_guards(beam, self.plan))
            if (passed := fast_pass(beam, rule))
            for breach in self._breaches(rule, passed, False)
        ]

    def _in_turn(self, staged: Staged, order: list[int], rules: RuleTest) -> Iterator[Turn]:
        """Yields spans with rules to run, those first that are cheapest and likeliest to fail."""
        stoppers = list(filter(rules, self._stoppers))
        if of_layers := [rule for rule in stoppers if rule.place_kind == "layer"]:
            yield from ((staged.bare(index), of_layers) for index in order)
        for beam in map(staged.span, order):
            yield beam, stoppers
            yield beam, [r for r in past_guards(beam, self.plan) if rules(r) and r not in stoppers]

    def first_breaches(
        self,
        design: Beam,
        among: Callable[[Breach], bool] = bool,
        strict: bool = False,
        spans: Container[int] | None = None,
        rules: RuleTest = bool,
    ) -> Iterator[Breach] | None:
        """Returns those of the first rule that has any, or None if there is none.

        Bars that do not fit give no breach to name, and so an iterator that is empty.
        """
        staged = self._staged(design)
        if staged is None:
            return iter(())
        order = [index for index in range(len(staged.layouts)) if spans is None or index in spans]
        order.sort(key=lambda index: index != self._likeliest)
        every_pass = self.max_ratio or self.singly
        for beam, own in self._in_turn(staged, order, rules):
            for rule in own:
                if (passed := fast_pass(beam, rule)) and (passed[2] or every_pass):
                    found = filter(among, self._breaches(rule, passed, strict))
                    if first := next(found, None):
                        self._stoppers = list(dict.fromkeys((rule, *self._stoppers)))
                        self._likeliest = first.span
                        return chain([first], found)
        return None

    def clear(
        self,
        design: Beam,
        among: Callable[[Breach], bool] = bool,
        strict: bool = False,
        spans: Container[int] | None = None,
        rules: RuleTest = bool,
    ) -> bool:
        return self.first_breaches(design, among, strict, spans, rules) is None


def _counts(rule: Rule, outcome: Outcome, strict: bool) -> bool:
    if outcome.status == "not_checked":
        if outcome.reading is None:
            return any(key.startswith(_SUPPLIED) for key in outcome.missing)
        # A doubt that names no input says that the beam is outside the rules, whatever its bars.
        return bool(outcome.missing) or rule.field in ("bars", "stirrups")
    if strict and rule.field == "stirrups" and outcome.status == "pass" and outcome.reading:
        return outcome.reading.comparison is not rule.comparison
    return outcome.status == "fail"


def first_that(holds: Callable[[T], bool], items: Sequence[T]) -> int:
    """By bisection, the index of the first item that holds; the length if the last does not."""
    if not items or not holds(items[-1]):
        return len(items)
    low, high = -1, len(items) - 1
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(items[middle]) else (middle, high)
    return high
