"""A row with its steel scaled, to find the least that its rules accept."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

from checker.checking.check_rule import BUILT_IN, check_rule
from checker.checking.places.core import Row, Section, Zone
from checker.design.reinforcement import Stirrups
from checker.mechanics.roots import root
from checker.rules.ruleset import Rule
from checker.rules.vocabulary import Undecided

# Figures are shown to four digits.
_PRECISION = 1e-5


def with_bars(row: Row, tension: float, compression: float) -> Row:
    """Returns the row with this many times the steel of each face."""
    return row.within(row.zone, Section(row.face, row.section.N, tension, compression))


def with_stirrups(row: Row, pattern: Stirrups, Av_s: float) -> Row:
    """Returns the row with stirrups like the pattern, of this area per length."""
    bar = pattern.bar._replace(area=Av_s * pattern.spacing / pattern.legs)
    scaled = row.zone.stirrup_zone._replace(stirrups=pattern.model_copy(update={"bar": bar}))
    return row.within(Zone(row.face, replace(row.zone.segment, stirrup_zone=scaled)), row.section)


def worst_ratio(rules: Sequence[Rule], row: Row) -> float:
    """Returns the highest, which is above 1 only where a limit is broken."""
    worst = 0.0
    for rule in rules:
        outcome = check_rule(row.beam.program, BUILT_IN, rule, row)
        if outcome.reading:
            ratio = outcome.reading.ratio
            worst = max(worst, ratio or (0.0 if outcome.reading.holds else math.inf))
        elif outcome.status == "not_checked":
            raise Undecided("the required steel is not known")
    return worst


def least(ratio: Callable[[float], float], start: float, most: float) -> float | None:
    """Returns the least amount whose ratio is at most 1, or None if none up to `most` is."""
    reserves = {0.0: -1.0}

    def reserve(amount: float) -> float:
        if amount not in reserves:
            reserves[amount] = 1 / max(ratio(amount), 0.1) - 1
        return reserves[amount]

    low, high = 0.0, start
    while reserve(high) < 0:
        if high >= most:
            return None
        # Strength grows about as the steel does, and too much steel can be weaker again.
        low, high = high, min(most, high * min(max(1.1 / (reserve(high) + 1.001), 1.25), 4))
    found = root(reserve, low, high, _PRECISION)
    if reserve(found) >= -100 * _PRECISION:
        return found
    return min(amount for amount, left in reserves.items() if left >= 0)  # past a step in a rule
