"""A ruleset with its types checked: no name is unknown, taken or unused."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from types import MappingProxyType

from checker.design.problems import suggestion
from checker.rules import dimensions as dim
from checker.rules.ruleset import Quantity, Rule, Ruleset
from checker.rules.type_checker import TypeChecker
from checker.rules.vocabulary import Asked, Vocabulary
from checker.rules.written import error_at, position_of


def type_checked(ruleset: Ruleset, vocabulary: Vocabulary) -> Ruleset:
    """Returns the ruleset with the kind, the place and the sources of each quantity and rule."""
    for name in ruleset.terms.inputs.keys() & vocabulary.names:
        raise error_at(name, f"inputs.{name}", "this name is already taken; choose another")
    vocabulary = vocabulary.with_terms(ruleset.terms, ruleset.system)
    _refuse_taken_names(ruleset, vocabulary)
    checker = TypeChecker(ruleset, vocabulary)
    quantities = {name: checker.quantity(name) for name in ruleset.quantities}
    asked = _asked_of(ruleset, vocabulary)
    for name, wanted in asked.items():
        _expect(quantities.get(name), name, wanted, vocabulary)
    rules = {id: checker.rule(rule) for id, rule in ruleset.rules.items()}
    checked = replace(ruleset, quantities=MappingProxyType(quantities))
    if ruleset.office.files:
        _refuse_unused(checked, rules.values(), asked)
        rules = _marked_by_way_of_names(checked, rules, asked, vocabulary)
    return replace(checked, rules=MappingProxyType(rules))


def _asked_of(ruleset: Ruleset, vocabulary: Vocabulary) -> dict[str, Asked]:
    """Returns the quantities that the analysis reads, and what each must be."""
    conditions, loads = ruleset.coefficients.conditions.values(), ruleset.loads
    return {
        **dict.fromkeys((*conditions, *loads.switches), Asked("beam", "flag", "")),
        **{name: Asked("beam", "number", "") for _, name in sorted(loads.named_factors)},
        **{
            name: one
            for name, one in vocabulary.asked.items()
            if ruleset.coefficients.title or not one.for_coefficients
        },
    }


def _refuse_taken_names(ruleset: Ruleset, vocabulary: Vocabulary) -> None:
    reserved = vocabulary.reserved
    for name in (*ruleset.quantities, *ruleset.tables):
        fact = vocabulary.facts.get(name)
        twice = name in ruleset.tables and (fact or name in ruleset.quantities)
        if name in reserved or twice or (fact and (not fact.key or fact.place_kind != "beam")):
            raise error_at(name, name, "this name is already taken; choose another")


def _expect(quantity: Quantity | None, name: str, wanted: Asked, vocabulary: Vocabulary) -> None:
    if quantity is None or quantity.parameters:
        raise error_at(name, "quantities", f"the analysis needs a quantity {name}")
    around = (wanted.place_kind, *vocabulary.place_kinds[wanted.place_kind].within)
    if quantity.place_kind not in around or dim.type_of(quantity.kind) != dim.type_of(wanted.kind):
        message = f"must be a {wanted.kind} of the {wanted.place_kind}"
        raise error_at(quantity.name, f"quantities.{name}", message)


def _refuse_unused(ruleset: Ruleset, rules: Iterable[Rule], asked: Iterable[str]) -> None:
    """A misspelt name would otherwise change nothing, and say nothing."""
    wanted, used = set(asked), set[str]()
    for rule in rules:
        wanted.update(rule.values.values())
        used |= rule.depends_on
    used = used.union(
        *(ruleset.quantities[n].depends_on for n in wanted & ruleset.quantities.keys())
    )
    for name in (*ruleset.quantities, *ruleset.tables):
        if name not in used and position_of(name)[0] in ruleset.office.files:
            hint = suggestion(name, sorted(used - {name}), list_all=False)
            raise error_at(name, name, f"no rule uses this{hint}")


def _marked_by_way_of_names(
    ruleset: Ruleset, rules: dict[str, Rule], asked: Mapping[str, Asked], vocabulary: Vocabulary
) -> dict[str, Rule]:
    """Returns the rules, with those marked that rest on something which an office changed."""
    touched = ruleset.office.touched
    shaping = {"loads", "coefficients", "given_rows"}.union(
        *(ruleset.quantities[name].depends_on for name, one in asked.items() if one.shapes_forces)
    )
    marked = dict(rules)
    for id, rule in rules.items():
        under_forces = "face" in (rule.place_kind, *vocabulary.place_kinds[rule.place_kind].within)
        if not rule.office and (touched & rule.depends_on or (under_forces and touched & shaping)):
            marked[id] = replace(rule, office="changed")
    return marked
