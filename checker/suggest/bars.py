"""The least longitudinal bars that pass."""

from bisect import bisect_left
from collections.abc import Callable, Iterable
from itertools import chain
from operator import attrgetter

from checker.checking.places.details import AtRow
from checker.design.model import Beam
from checker.layout.bars import OPPOSITE, SIDES
from checker.rules.ruleset import Rule
from checker.suggest.stock import Arrangement, Stock
from checker.suggest.trial import Breach, Trial
from checker.suggest.variants import changed, everywhere, in_span, span_designs

# How many arrangements are tried above the least that is strong enough.
_SCAN = 45
# Other bars of the same area may lie a little deeper, and so be a little stronger.
_DEEPER = 0.97
_AREA = attrgetter("area")


def _of(side: str) -> Callable[[Breach], bool]:
    return lambda breach: breach.part == side


def _of_bars(rule: Rule) -> bool:
    return rule.field not in ("stirrups", "side_bars")


def _of_strength(rule: Rule) -> bool:
    return rule.utilisation and _of_bars(rule) and rule.field != "section"


def _area_needed(breaches: Iterable[Breach], area: float) -> float:
    """Returns an area below which no bars will do, or zero where the breaches do not tell."""
    needed = 0.0
    for rule, (_, place, reading, *_), _ in breaches:
        if not (reading and reading.limit and reading.value is not None) or isinstance(
            place, AtRow
        ):
            continue
        if reading.comparison.kind == "area" and reading.value < reading.limit:
            needed = max(needed, area + _DEEPER * reading.limit - reading.value)
        elif rule.utilisation and rule.field != "section" and not place.beam.has.axial:
            # Strength grows more slowly than the steel does.
            needed = max(needed, _DEEPER * area * (reading.ratio or 0.0))
    return needed


def strong_enough(trial: Trial, design: Beam, side: str, choices: list[Arrangement]) -> int:
    """Returns the index from which arrangements are worth trying."""
    index, first, needed = 0, 0, 0.0
    while index < len(choices):
        area, variant = choices[index].area, everywhere(design, side, choices[index].layers)
        breaches = trial.first_breaches(variant, _of(side), rules=_of_strength)
        if breaches is None:
            return first
        needed = _area_needed(breaches, area)
        first = bisect_left(choices, max(needed, 0.93 * area), key=_AREA)
        if area * _DEEPER < needed < 1.15 * area:
            return first
        index = max(index + 1, bisect_left(choices, needed or 1.15 * area, key=_AREA))
    return first if needed else index


def _lightest(
    trial: Trial, design: Beam, side: str, choices: list[Arrangement], floor: float
) -> Beam | None:
    choices = choices[bisect_left(choices, floor, key=_AREA) :]
    start = strong_enough(trial, design, side, choices) if choices else 0
    # Past the scan only a coarse ladder is left, for steel that stiffness or a minimum asks for.
    near = sorted(choices[start : start + _SCAN], key=lambda choice: choice.effort)
    too_weak: dict[int, float] = {}  # by the number of layers
    for choice in (*near, *choices[start + _SCAN :: 6]):
        layers = len(choice.layers)
        if any(choice.area < area for fewer, area in too_weak.items() if fewer <= layers):
            continue
        variant = everywhere(design, side, choice.layers)
        breaches = trial.first_breaches(variant, _of(side), rules=_of_bars)
        if breaches is None:
            return variant
        too_weak[layers] = max(too_weak.get(layers, 0.0), _area_needed(breaches, choice.area))
    return None


def _area(design: Beam, side: str) -> float:
    return max(sum(x.steel_area for x in getattr(own, side) or ()) for own in span_designs(design))


def _without_ties(trial: Trial, design: Beam, side: str, choices: list[Arrangement]) -> Beam | None:
    """A little more steel, where that spares the beam from leaning on its hanger bars."""
    area, ties, trial.singly = _area(design, side), trial.program.ruleset.search.ties, True
    try:
        if trial.clear(design, _of(side), rules=lambda rule: rule.id.startswith(ties)):
            return design
        near = sorted((c for c in choices if area < c.area < 1.2 * area), key=lambda c: c.effort)
        variants = (everywhere(design, side, choice.layers) for choice in near[:15])
        return next((one for one in variants if trial.clear(one, _of(side))), None)
    finally:
        trial.singly = False


def with_bars(trial: Trial, design: Beam, stock: Stock, stirrup: float) -> Beam | None:
    """A face that has no breach keeps its bars. One that cannot pass gets help from the other."""
    choices = stock.arrangements(design, stirrup)
    if not choices:
        return None
    for side in SIDES:
        if any(getattr(own, side) is None for own in span_designs(design)):
            design = changed(design, side, choices[0].layers)
    floors = dict.fromkeys(SIDES, 0.0)
    for _ in range(16):
        breaches = trial.first_breaches(design, lambda one: one.part in SIDES, rules=_of_bars)
        if breaches is None:
            return design
        side = next((breach.part for breach in breaches), SIDES[0])
        other = OPPOSITE[side]
        if found := _lightest(trial, design, side, choices, floors[side]):
            design = _without_ties(trial, found, side, choices) or found
            continue
        floors[other] = 1.3 * max(_area(design, other), choices[0].area)
        # Compression bars work best near the face, and large ones need the fewest ties.
        helpers = [c for c in choices if floors[other] <= c.area <= 1.3 * floors[other]]
        if not helpers:
            return None
        best = min(
            helpers,
            key=lambda c: (len(c.layers), sum(x.bars.number for x in c.layers if x.bars), c.area),
        )
        design = everywhere(design, other, best.layers)
    return None


def with_side_bars(trial: Trial, design: Beam, stock: Stock) -> Beam | None:
    for index in range(len(design.spans) or 1):
        more = (in_span(design, index, "side_bars", (side,)) for side in stock.side_bars)
        for variant in chain([design], more):
            if trial.clear(variant, spans=[index], rules=lambda rule: rule.field == "side_bars"):
                design = variant
                break
        else:
            return None
    return design
