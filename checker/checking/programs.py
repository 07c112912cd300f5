"""Compiled rulesets, and the rules of one that a run has selected."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import compress
from typing import NamedTuple

from checker.checking.vocabulary import VOCABULARY
from checker.design.units import System
from checker.rules.cache import cached
from checker.rules.expression import Expression
from checker.rules.office import Overlay
from checker.rules.program import Program
from checker.rules.ruleset import Rule, Ruleset


@lru_cache(maxsize=64)
def program_for(code: str, system: System, overlays: tuple[Overlay, ...] = ()) -> Program:
    """Returns an edition ready to run, with any offices' rulesets over it."""

    def resolved() -> Ruleset:
        from checker.rules.resolve import resolve

        return resolve(code, system, VOCABULARY, overlays)

    return Program(resolved() if overlays else cached(f"{code}-{system}", resolved), VOCABULARY)


@lru_cache(maxsize=64)
def without_office(program: Program) -> Program:
    """Returns the code as it is published, with any national annex."""
    ruleset = program.ruleset
    if ruleset.without_office:
        return Program(ruleset.without_office, VOCABULARY)
    return program_for(ruleset.id, ruleset.system)


class Selection(NamedTuple):
    """Rules to run and to leave out, each by the start of its id."""

    select: tuple[str, ...] = ()
    ignore: tuple[str, ...] = ()

    def includes(self, rule: str) -> bool:
        return (not self.select or rule.startswith(self.select)) and not rule.startswith(
            self.ignore
        )


class Plan:
    """The selected rules, in order."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        self.rules = rules
        self.running = [rule for rule in rules if not rule.switched_off]
        # Most rules start with one of a few conditions of the whole beam, each tested once.
        self.guards = list(dict.fromkeys(filter(None, map(_guard, self.running))))
        self._past: dict[tuple[bool, ...], list[Rule]] = {}

    def past_guards(self, answers: tuple[bool, ...]) -> list[Rule]:
        """Returns the rules that are left, given whether each guard may hold."""
        if answers not in self._past:
            passed = {None, *compress(self.guards, answers)}
            self._past[answers] = [rule for rule in self.running if _guard(rule) in passed]
        return self._past[answers]


def _guard(rule: Rule) -> Expression | None:
    return rule.conditions[0].test if rule.conditions and rule.conditions[0].whole_beam else None


@lru_cache(maxsize=64)
def plan_for(program: Program, selection: Selection) -> Plan:
    return Plan([rule for rule in program.ruleset.rules.values() if selection.includes(rule.id)])
