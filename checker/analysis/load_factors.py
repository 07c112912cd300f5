"""A ruleset's load factors as plain numbers, once a beam's inputs have settled them."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple

from checker.rules import schema
from checker.rules.ruleset import LoadRules

ByCase = Mapping[str, float]


class Combination(NamedTuple):
    factors: ByCase
    one_of: ByCase
    favourable: ByCase
    needs: Sequence[str]


class InService(NamedTuple):
    steady: ByCase
    variable: ByCase
    heaviest_of: ByCase


@dataclass(frozen=True, slots=True, eq=False)
class LoadFactors:
    clause: str
    combinations: Sequence[Combination]
    overturning: Sequence[Combination]
    reversible: frozenset[str]
    patterned: frozenset[str]
    may_be_absent: frozenset[str]
    service: InService
    named_service: Mapping[str, Sequence[Combination]]
    gravity: ByCase
    caveat: str


@lru_cache(maxsize=256)
def load_factors(rules: LoadRules, values: frozenset[tuple[str, float]]) -> LoadFactors:
    """Returns them with these values of quantities. A case whose factor has none is left out."""
    named = dict(values)

    def numbers(factors: schema.Factors | None) -> ByCase:
        found = {k: named.get(f) if isinstance(f, str) else f for k, f in (factors or {}).items()}
        return {case: factor for case, factor in found.items() if factor is not None}

    def used(listed: Sequence[schema.Combination]) -> list[Combination]:
        return [
            Combination(
                numbers(one.factors), numbers(one.one_of), numbers(one.favourable), one.needs or ()
            )
            for one in listed
            if one.when is None or named[one.when]
        ]

    service = rules.service
    return LoadFactors(
        rules.clause,
        used(rules.combinations),
        used(rules.overturning),
        rules.reversible,
        rules.patterned,
        rules.may_be_absent,
        InService(*map(numbers, (service.steady, service.variable, service.heaviest_of))),
        {name: used(listed) for name, listed in rules.named_service.items()},
        numbers(rules.gravity),
        rules.caveat,
    )
