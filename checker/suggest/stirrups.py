"""Stirrup zones at round spacings."""

import math
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from checker.design.line import spans_of
from checker.design.model import Beam
from checker.design.reinforcement import Stirrups
from checker.design.sizes import Bar
from checker.rules.ruleset import Rule
from checker.suggest.stock import Stock
from checker.suggest.trial import RuleTest, Trial, first_that
from checker.suggest.variants import in_span, span_designs

Reaches = tuple[float, float]


def stirrups_of(bar: Bar, legs: int, spacing: float, stock: Stock, **extent: float) -> Stirrups:
    step = stock.size(5, 0.5)
    first = min(stock.size(50, 2), math.floor(spacing / 2 / step) * step)
    return _stirrups(bar=bar, legs=legs, spacing=spacing, first=first, **extent)


@lru_cache(maxsize=4096)
def _stirrups(**keys: Any) -> Stirrups:
    return Stirrups.model_construct(**keys)


def _of_the_web(rule: Rule) -> bool:
    return rule.field == "stirrups" and rule.place_kind in ("zone", "row", "station")


class Zoning:
    """The stirrups of one span. Reaches run from its left face and from its right."""

    def __init__(
        self,
        trial: Trial,
        design: Beam,
        index: int,
        stock: Stock,
        bar: Bar,
        legs: int,
        rules: RuleTest,
    ) -> None:
        self.trial, self.design, self.stock, self.bar, self.legs = trial, design, stock, bar, legs
        self.index, span = index, spans_of(design)[index]
        self.clear = span.design.span.clear or 0.0
        self.held = not span.left.free, not span.right.free
        self.cantilever = not all(self.held)
        self.rules = rules

    def holds(self, variant: Beam, strict: bool = True) -> bool:
        return self.trial.clear(variant, strict=strict, spans=[self.index], rules=self.rules)

    def _from_supports(self, length: float) -> Reaches:
        left, right = self.held
        return length if left else 0.0, length if right else 0.0

    def _entries(self, spacing: float, reaches: Reaches | None) -> list[Stirrups]:
        extents: list[dict[str, float]] = [{}]
        if reaches:
            left, right = reaches
            one_sided = ([{"to": left}] if left else []) + (
                [{"start": self.clear - right}] if right else []
            )
            extents = [{"ends": left}] if left == right else one_sided
        return [
            stirrups_of(self.bar, self.legs, spacing, self.stock, **extent) for extent in extents
        ]

    def variant(self, *zones: tuple[float, Reaches | None]) -> Beam:
        entries = [entry for zone in zones for entry in self._entries(*zone)]
        # Only stirrups that start at a support have a first one.
        at_support = len(self._entries(*zones[0])) + (
            0 in (zones[0][1] or ()) and not self.cantilever
        )
        inner = [entry.model_copy(update={"first": None}) for entry in entries[at_support:]]
        return in_span(self.design, self.index, "stirrups", (*entries[:at_support], *inner))

    def widest(self, least: float) -> float | None:
        """Returns the widest spacing that serves the whole span, if it is not below `least`."""
        spacings = [spacing for spacing in self.stock.spacings if spacing >= least]
        index = first_that(lambda s: self.holds(self.variant((s, None))), spacings)
        return spacings[index] if index < len(spacings) else None

    def _lengths(self) -> list[float]:
        step = self.stock.size(50, 2)
        half = self.clear / (1 if self.cantilever else 2)
        return [step * n for n in range(6, math.ceil(half / step) - 1)]

    def _reaches(self, holds: Callable[[Reaches], bool]) -> Reaches | None:
        """The shortest end zones that hold."""
        lengths = self._lengths()
        index = first_that(lambda x: holds(self._from_supports(x)), lengths)
        if index == len(lengths):
            return None
        left = right = lengths[index]
        if self.cantilever:
            return self._from_supports(left)
        # One end may need much less than the other.
        shorter = lengths[: max(0, index - 4)]
        if (index := first_that(lambda x: holds((x, right)), shorter)) < len(shorter):
            left = shorter[index]
        elif (index := first_that(lambda x: holds((left, x)), shorter)) < len(shorter):
            right = shorter[index]
        return left, right

    def _count(self, close: float, reaches: Reaches, wide: float) -> float:
        return sum(reaches) / close + (self.clear - sum(reaches)) / wide

    def zoned(self, close: float) -> Beam:
        zones: list[tuple[float, Reaches | None]] = [(close, None)]
        if lengths := self._lengths():
            wider = [s for s in self.stock.spacings if s >= 1.15 * close]
            longest = self._from_supports(lengths[-1])
            top = first_that(lambda s: self.holds(self.variant((close, longest), (s, None))), wider)
            options = []
            # The widest spacing may serve only a short length, so one between is tried too.
            for wide in dict.fromkeys(wider[top:][:1] + wider[top:][len(wider[top:]) // 2 :][:1]):
                reaches = self._reaches(
                    lambda r, s=wide: self.holds(self.variant((close, r), (s, None)))  # type: ignore[misc]
                )
                if reaches:
                    options.append((self._count(close, reaches, wide), reaches, wide))
            if (
                options
                and (best := min(options, key=lambda o: o[0] * (1 if o is options[0] else 1.1)))[0]
                < self.clear / close - 1
            ):
                zones = [(close, best[1]), (best[2], None)]
        if self.stock.omit_stirrups:
            if self.holds(bare := in_span(self.design, self.index, "stirrups", ()), False):
                return bare
            if reaches := self._reaches(
                lambda r: self.holds(self.variant(*zones[:-1], (zones[-1][0], r)), False)
            ):
                zones[-1] = zones[-1][0], reaches
        return self.variant(*zones)


def with_stirrups(
    trial: Trial, design: Beam, index: int, stock: Stock, bar: Bar, least: float
) -> Beam | None:
    """Returns it with one span's stirrups, of the fewest legs that allow a spacing of `least`."""
    most = max(2, int(span_designs(design)[index].section.b / stock.size(75, 3)))
    for legs in (n for n in (2, 3, 4, 5, 6, 8) if n <= most):
        # Stirrups seldom decide any other rule, so the others join the search only where they do.
        for rules in (_of_the_web, bool):
            zoning = Zoning(trial, design, index, stock, bar, legs, rules)
            if not (close := zoning.widest(least)):
                break
            zoned = zoning.zoned(close)
            if rules is bool or trial.clear(zoned, spans=[index]):
                return zoned
    return None
