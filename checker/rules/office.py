"""An office's ruleset: its chain of files, and what it may not do."""

import ast
import copy
import json
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from checker.design.fields import Model
from checker.design.problems import refusal, suggestion
from checker.rules import schema
from checker.rules.catalog import find_edition
from checker.rules.expression import Expression, names_in
from checker.rules.inheritance import RulesFile, present, read_file, transformed
from checker.rules.schema import RulesetFile
from checker.rules.written import error_at, position_of, read_document, written

_LONGEST_CHAIN = 10
_BUILT_IN_ONLY = (
    "design",
    "checked_against",
    "notes",
    "chart",
    "section_diagram",
    "stated",
    "search",
)


@dataclass(frozen=True, slots=True)
class Overlay:
    """An office's ruleset: its files in the order in which they apply."""

    code: str
    chain: tuple[RulesFile, ...]

    @property
    def files(self) -> tuple[str, ...]:
        return tuple(one.file for one in self.chain)


def read_overlay(file: str) -> Overlay:
    chain: list[RulesFile] = []
    while True:
        chain.insert(0, read_file(file))
        _refuse_built_in_keys(chain[0])
        parent = chain[0].keys.extends
        if not parent:
            raise refusal("name the code that this extends, such as is456", file, 1, "extends")
        if not parent.lower().endswith((".yaml", ".yml", ".json")):
            try:
                return Overlay(find_edition(str(parent))[0].id, tuple(chain))
            except ValueError as error:
                raise error_at(parent, "extends", str(error)) from None
        if any(mark in parent for mark in "/\\:\0"):
            message = "name a built-in code, or a ruleset in the same folder"
            raise error_at(parent, "extends", message)
        file = str(Path(file).with_name(str(parent)))
        paths = [Path(one.file) for one in reversed(chain)]
        if Path(file) in paths or len(chain) >= _LONGEST_CHAIN:
            names = " -> ".join(path.name for path in (*paths, Path(file)))
            raise error_at(parent, "extends", f"a loop, or too long a chain: {names}")


def _refuse_built_in_keys(one: RulesFile) -> None:
    def refuse(key: str, message: str) -> None:
        raise refusal(message, one.file, read_document(one.file).locator.find((key,))[1], key)

    if one.keys.include:
        refuse("include", "only built-in rulesets include files")
    for key in _BUILT_IN_ONLY:
        if key in one.keys.model_fields_set and not one.keys.annex:  # An annex has its own limits.
            refuse(key, "only a built-in ruleset can set this")
    # A rule that vanished would leave no trace in the report.
    gone = [id for id, rule in (one.keys.rules or {}).items() if rule is None]
    for id in (*gone, *(one.keys.remove or ())):
        raise error_at(id, f"rules.{id}", "to drop a rule, give it `switched_off: <the reason>`")


def refuse_unknown_rules(base: RulesetFile, own: RulesetFile) -> None:
    known = present(base.rules)
    for id, rule in present(own.rules).items():
        if id not in known and not (rule.title and rule.clause):
            hint = suggestion(id, known, list_all=False)
            message = f"no such rule, and a new one needs a title and a clause{hint}"
            raise error_at(id, f"rules.{id}", message)


@cache
def _first_names() -> dict[str, list[str]]:
    """The names that each edition had when version 1 of the format was released."""
    names: dict[str, list[str]] = json.loads(
        Path(__file__).with_name("first_names.json").read_text("utf-8")
    )
    return names


def own_names(code: str, files: Sequence[RulesetFile], taken: Iterable[str]) -> list[str]:
    """Returns the names that an office defines and uses, and that a later release took too.

    Its ruleset may be older than that release, so these must stay the office's own.
    """
    first = _first_names()
    later = set(taken).difference(first["vocabulary"], first[code]) if code in first else set()
    entries = [
        pair
        for keys in files
        for pair in (*present(keys.quantities).items(), *present(keys.tables).items())
    ]
    replacing = {name for name, entry in entries if getattr(entry, "replaces", False)}
    used: set[str] = set()

    def note_use(part: object) -> object:
        if isinstance(part, Expression):
            used.update(names_in(part.tree))
        elif isinstance(part, schema.Rule):
            used.update(shown.rpartition("=")[2] for shown in part.values or ())
        elif isinstance(part, schema.Coefficients):
            used.update((part.conditions or {}).values())
        return part

    for keys in files:
        transformed(keys, note_use)
    return list(dict.fromkeys(name for name, _ in entries if name in (later & used) - replacing))


def with_own_names(keys: RulesetFile, names: Sequence[str]) -> RulesetFile:
    """Returns the file with these names changed, so that they meet none of the code's."""

    def own(name: str) -> str:
        return written(f"{name}_office", *position_of(name)) if name in names else name

    def own_keys(part: Model, *sections: str) -> object:
        filled = {key: getattr(part, key) for key in sections if getattr(part, key)}
        update = {key: {own(k): v for k, v in entries.items()} for key, entries in filled.items()}
        return part.model_copy(update=update)

    def shown(text: str) -> str:
        label, _, name = text.partition("=")
        return written(f"{label}={own(name or label)}", *position_of(text))

    def rename(part: object) -> object:
        if isinstance(part, Expression):
            tree = copy.deepcopy(part.tree)
            for node in ast.walk(tree):
                if isinstance(node, ast.Name):
                    node.id = str(own(node.id))
            return Expression(part.text, tree)
        if isinstance(part, schema.Quantity):
            return own_keys(part, "of")
        if isinstance(part, schema.Rule) and part.values:
            return part.model_copy(update={"values": tuple(map(shown, part.values))})
        if isinstance(part, schema.Coefficients) and part.conditions:
            conditions = {words: own(name) for words, name in part.conditions.items()}
            return part.model_copy(update={"conditions": conditions})
        if isinstance(part, RulesetFile):
            return own_keys(part, "quantities", "tables", "symbols")
        return part

    return transformed(keys, rename)
