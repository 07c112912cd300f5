"""A national annex: a file that sets the parameters which the code leaves to each country."""

import ast

from checker.design.problems import InputError, refusal, suggestion
from checker.rules.expression import Expression, constant, names_in
from checker.rules.inheritance import RulesFile, present, transformed
from checker.rules.ruleset import Annex
from checker.rules.schema import RulesetFile
from checker.rules.written import error_at, read_document

_ALLOWED = {"annex", "edition", "extends", "format", "schema_", "notes", "checked_against"}
_ALLOWED |= {"quantities", "tables", "symbols"}


def _refused(one: RulesFile, key: str, message: str) -> InputError:
    return refusal(message, one.file, read_document(one.file).locator.find((key,))[1], key)


def _names_used(keys: RulesetFile) -> set[str]:
    used: set[str] = set()

    def note(part: object) -> object:
        if isinstance(part, Expression):
            used.update(names_in(part.tree))
        return part

    transformed(keys, note)
    return used


def _refuse_implausible(name: str, formula: Expression, code: RulesetFile) -> None:
    tree, declared = formula.tree, present(code.inputs).get(name)
    within, number = present(code.quantities)[name].within, constant(tree)
    if within and number is not None and not within[0] <= number <= within[1]:
        message = "{:g} is implausible; expected {:g} to {:g}".format(number, *within)
        raise error_at(name, name, message)
    words = declared.words if declared else ()
    if words and isinstance(tree, ast.Constant) and tree.value not in words:
        raise error_at(name, name, f"write one of {', '.join(map(repr, words))}")


def annex_of(one: RulesFile, code: RulesetFile, built_in: bool = False) -> Annex:
    """Returns the annex. Raises if it changes anything else: that is for an office's ruleset."""
    keys, theirs = one.keys, present(code.quantities) | present(code.tables)
    national = [name for name, entry in theirs.items() if entry.national]
    if code.annex or not national:
        why = f"{code.annex} is in force already" if code.annex else "this code has no annexes"
        raise _refused(one, "annex", why)
    for key in sorted(keys.model_fields_set - _ALLOWED):
        raise _refused(one, key, "an annex sets only quantities and tables")
    own, used = [*(keys.quantities or ()), *(keys.tables or ())], _names_used(keys)
    for name in own:
        if name not in national and (name in theirs or name not in used):
            hint = suggestion(name, national, list_all=False)
            raise error_at(name, name, f"this is no nationally determined parameter{hint}")
    for name, entry in present(keys.quantities).items():
        if name in national and entry.formula:
            _refuse_implausible(name, entry.formula, code)
    formulas = {name: entry.formula for name, entry in present(keys.quantities).items()}
    parameters = tuple(
        f"{name} = {formula.text}" if (formula := formulas.get(name)) else str(name)
        for name in own
        if name in national
    )
    return Annex(keys.annex or "", "" if built_in else one.file, parameters)
