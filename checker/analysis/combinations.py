"""The ruleset's combinations of the load cases that a beam has."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from checker.analysis.load_factors import LoadFactors
from checker.design.units import figure

LETTERS = {
    "dead": "D",
    "live": "L",
    "roof": "Lr",
    "snow": "S",
    "rain": "R",
    "wind": "W",
    "earthquake": "E",
}


class Factors(NamedTuple):
    name: str
    by_case: Mapping[str, float]
    transient: bool  # it holds wind or earthquake
    favourable: Mapping[str, float]  # the lower factor of a case, on any span where it helps


@lru_cache(maxsize=256)
def combinations(
    rules: LoadFactors,
    cases: frozenset[str],
    lifting: frozenset[str] = frozenset(),
    overturning: bool = False,
    service: str = "",
) -> Sequence[Factors]:
    """Returns each that these cases can form. `lifting` are those that can relieve the others."""
    listed = rules.overturning if overturning else rules.combinations
    listed = rules.named_service[service] if service else listed
    reversible = rules.reversible
    relieving = rules.may_be_absent.intersection(lifting) - rules.patterned
    found: dict[str, Factors] = {}
    for combination in listed:
        choices = [{k: f} for k, f in combination.one_of.items() if k in cases] or [{}]
        if combination.needs and not any(case in cases for case in combination.needs):
            continue
        for choice in choices:
            present = {
                k: f for k, f in {**combination.factors, **choice}.items() if f and k in cases
            }
            for factors in _variants(present, reversible, relieving):
                factors |= {"factored": 1.0} if "factored" in cases else {}
                if factors:
                    name, transient = _name(factors), not reversible.isdisjoint(factors)
                    found[name] = Factors(name, factors, transient, combination.favourable)
    return tuple(found.values())


def without(combination: Factors, cases: Collection[str]) -> Factors:
    """Returns the combination as it is named when these cases are absent."""
    factors = {case: f for case, f in combination.by_case.items() if case not in cases}
    return combination._replace(name=_name(factors) or "no load", by_case=factors)


def _variants(
    factors: dict[str, float], reversible: frozenset[str], relieving: frozenset[str]
) -> Iterator[dict[str, float]]:
    """Wind and earthquake in both senses; a load that lifts, both present and absent."""
    senses = [(1, -1) if k in reversible else (1, 0) if k in relieving else (1,) for k in factors]
    for signs in product(*senses):
        yield {k: sign * f for (k, f), sign in zip(factors.items(), signs, strict=True) if sign}


def _name(factors: dict[str, float]) -> str:
    terms = (
        ("- " if factor < 0 else "+ ")
        + (f"{_factor(abs(factor))}{LETTERS[case]}" if case in LETTERS else "factored loads")
        for case, factor in factors.items()
    )
    return " ".join(terms).removeprefix("+ ")


def _factor(factor: float) -> str:
    return figure(factor) if factor % 1 else f"{factor:.1f}"
