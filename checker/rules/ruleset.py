"""A ruleset for one system of units, as the engine runs it. Nothing in it can be changed."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Literal

from checker.design.consistency import CodeTerms
from checker.design.problems import Problem
from checker.design.units import System
from checker.rules.expression import Expression
from checker.rules.schema import (
    Chart,
    Combination,
    Factors,
    GivenRows,
    Search,
    SectionDiagram,
    ServiceCombination,
    Stated,
)
from checker.rules.tables import Table

Mode = Literal["plain", "least", "greatest", "cases"]


@dataclass(frozen=True, slots=True)
class Option:
    name: str
    value: Expression
    when: Expression | None = None
    clause: str = ""
    assumes: str = ""


@dataclass(frozen=True, slots=True, eq=False)
class Formula:
    """One expression, or named ones of which the least, the greatest or the first that holds."""

    mode: Mode
    options: tuple[Option, ...]

    def expressions(self) -> Iterator[Expression]:
        for option in self.options:
            yield from (option.when, option.value) if option.when else (option.value,)


@dataclass(frozen=True, slots=True, eq=False)
class Quantity:
    name: str
    title: str
    clause: str
    formula: Formula
    parameters: Mapping[str, str]  # the kind of each
    empirical: bool
    caveat: str
    # The type check returns a copy with these three.
    kind: str
    place_kind: str = "beam"
    depends_on: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True, eq=False)
class Comparison:
    """A value against its limit, or a condition that must hold."""

    name: str
    clause: str
    value: Expression
    limit: Formula | None
    when: Expression | None
    kind: str

    @property
    def relation(self) -> str | None:
        if self.limit is None:
            return None
        return "<=" if self.limit.mode == "least" else ">="

    def expressions(self) -> Iterator[Expression]:
        yield from (self.when, self.value) if self.when else (self.value,)
        if self.limit:
            yield from self.limit.expressions()


@dataclass(frozen=True, slots=True)
class Condition:
    test: Expression
    reason: str
    missing: str = ""
    # Whether it, and each condition before it, is the same all over the beam.
    whole_beam: bool = False


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    id: str
    title: str
    clause: str
    conditions: tuple[Condition, ...]
    comparison: Comparison
    alternatives: tuple[Comparison, ...]
    doubts: tuple[Condition, ...]
    advisory: Expression | None
    explanation: str
    values: Mapping[str, str]  # label: name
    field: str
    utilisation: bool
    caveat: str
    switched_off: str
    place_kind: str
    confirm: str = ""
    depends_on: frozenset[str] = frozenset()
    office: Literal["", "added", "changed", "switched off"] = ""
    # The names of an office's own limits, which none of the code's alternatives relaxes.
    office_limits: frozenset[str] = frozenset()
    office_entry: str = ""  # its id as an office wrote it, which knows its file and line

    def expressions(self) -> Iterator[Expression]:
        """All that decides its status."""
        yield from (condition.test for condition in self.conditions)
        for comparison in (self.comparison, *self.alternatives):
            yield from comparison.expressions()
        yield from (doubt.test for doubt in self.doubts)
        if self.advisory:
            yield self.advisory


@dataclass(frozen=True, slots=True, eq=False)
class LoadRules:
    clause: str
    combinations: tuple[Combination, ...]
    overturning: tuple[Combination, ...]
    reversible: frozenset[str]
    patterned: frozenset[str]
    may_be_absent: frozenset[str]
    service: ServiceCombination
    named_service: Mapping[str, tuple[Combination, ...]]
    gravity: Factors
    caveat: str
    named_factors: frozenset[tuple[str, str]]  # each case with a quantity that gives it a factor
    switches: frozenset[str]  # the quantities that say whether a combination is used


@dataclass(frozen=True, slots=True)
class CoefficientRules:
    title: str
    clause: str
    conditions: Mapping[str, str]  # each in words, with the quantity that tests it


@dataclass(frozen=True, slots=True)
class Gap:
    """A clause that the ruleset leaves to the engineer."""

    topic: str
    clause: str
    reason: str


@dataclass(frozen=True, slots=True)
class Annex:
    """A country's values of the parameters that the code leaves to it."""

    name: str
    file: str  # empty for a built-in one
    parameters: tuple[str, ...]  # each as `name = value`, or its name alone


@dataclass(frozen=True, slots=True)
class Office:
    """What offices' files have done to the published code."""

    names: tuple[str, ...] = ()
    files: tuple[str, ...] = ()
    touched: frozenset[str] = frozenset()  # the names that they define or change
    unknown_words: tuple[Problem, ...] = ()


@dataclass(frozen=True, slots=True, eq=False)
class Ruleset:
    id: str
    name: str
    system: System
    digest: str
    terms: CodeTerms
    tables: Mapping[str, Table]
    quantities: Mapping[str, Quantity]
    rules: Mapping[str, Rule]
    symbols: Mapping[str, str]
    minor_steps: frozenset[str]
    loads: LoadRules
    coefficients: CoefficientRules
    given_rows: GivenRows
    search: Search
    stated: Mapping[str, Stated]
    chart: Chart | None
    section_diagram: SectionDiagram | None
    starter: Mapping[str, str]
    checked_against: str
    notes: tuple[str, ...]
    undecided: tuple[Gap, ...]
    office: Office
    annex: Annex | None = None
    without_office: "Ruleset | None" = None  # the code with its annex, where an office changed it

    @property
    def differences(self) -> dict[str, str]:
        """How each rule that an office has touched differs from the published code."""
        return {
            str(rule.id): f"{rule.office}: {rule.switched_off}"
            if rule.switched_off
            else rule.office
            for rule in self.rules.values()
            if rule.office
        }
