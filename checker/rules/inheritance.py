"""`extends`: an edition or an office states only what differs."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from typing import TypeVar, cast

from checker.design.fields import Model
from checker.readers.held import holding
from checker.rules import schema
from checker.rules.catalog import FOLDER, editions
from checker.rules.schema import RulesetFile, parse_ruleset
from checker.rules.written import document_of, read_text_of

K = TypeVar("K")
V = TypeVar("V")
M = TypeVar("M", bound=Model)

# Sections whose entries are merged one by one, and those whose keys replace the inherited ones.
_ENTRIES = ("inputs", "tables", "quantities", "rules", "stated", "undecided")
_SETTINGS = ("design", "loads", "coefficients")
_NOT_INHERITED = ("extends", "include", "renumber", "remove")
_MERGED_BY_NAME = ("least", "greatest", "at_most", "at_least", "or_", "doubt", "rows", "si", "us")
_BODY = ("formula", "si", "us", "least", "greatest", "cases", "assumes", "empirical")


@dataclass(frozen=True, slots=True)
class RulesFile:
    """One file of a ruleset. An edited file is another one."""

    file: str
    text: str
    keys: RulesetFile = field(compare=False)


def read_file(file: str) -> RulesFile:
    text = read_text_of(file)
    return RulesFile(file, text, parse_ruleset(document_of(text, file)))


@cache
def read_built_in(path: Path) -> RulesFile:
    with holding(None):
        return read_file(str(path))


def files_of(code: str) -> list[RulesFile]:
    """Returns a built-in edition's files, in the order in which they apply."""
    path = (FOLDER / editions()[code].file).resolve()
    own = read_built_in(path)
    inherited = files_of(own.keys.extends) if own.keys.extends else []
    included = [read_built_in((path.parent / name).resolve()) for name in own.keys.include or ()]
    return [*inherited, *included, own]


@cache
def published(code: str) -> RulesetFile:
    """Returns a built-in edition as if it were written in one file."""
    whole = RulesetFile.model_construct()
    for one in files_of(code):
        whole = overlaid(whole, one.keys)
    return whole


def present(entries: Mapping[K, V | None] | None) -> dict[K, V]:
    """Returns the entries without those that are null."""
    return {key: value for key, value in (entries or {}).items() if value is not None}


def overlaid(base: RulesetFile, own: RulesetFile) -> RulesetFile:
    if own.renumber:
        base = _renumbered(base, own.renumber)
    if own.remove:
        kept = {
            id: rule for id, rule in present(base.rules).items() if not id.startswith(own.remove)
        }
        base = base.model_copy(update={"rules": kept})
    changes: dict[str, object] = {}
    for key in own.model_fields_set.difference(_NOT_INHERITED):
        inherited, value = getattr(base, key), getattr(own, key)
        if key in _ENTRIES:
            changes[key] = _entries(inherited or {}, value or {})
        elif key in _SETTINGS:
            changes[key] = _entry(inherited, value) if value else inherited
        elif key == "symbols":
            changes[key] = present((inherited or {}) | (value or {}))
        elif key == "minor_steps" or (key == "notes" and own.annex):
            changes[key] = (*(inherited or ()), *(value or ()))
        else:
            changes[key] = value
    return base.model_copy(update=changes)


def _entries(base: dict[str, M], own: dict[str, M | None]) -> dict[str, M]:
    entries = dict(base)
    for name, entry in own.items():
        if entry is None:
            entries.pop(name, None)
        else:
            entries[name] = _entry(entries.get(name), entry)
    return entries


def _entry(base: M | None, own: M) -> M:
    if base is None:
        return own
    changes = _replaced_body(own) if isinstance(own, schema.Quantity) else {}
    for key in own.model_fields_set:
        value = getattr(own, key)
        if key in _MERGED_BY_NAME and isinstance(value, dict) and not is_lone(value):
            # A key keeps its place, but takes the file and line of its last writer.
            merged, latest = (getattr(base, key) or {}) | value, {name: name for name in value}
            value = present({latest.get(name, name): entry for name, entry in merged.items()})
        changes[key] = value
    return base.model_copy(update=changes)


def is_lone(limits: Mapping[str, object]) -> bool:
    """Whether a limit was written as one expression, which replaces all that is inherited."""
    return any(isinstance(limit, schema.LoneLimit) for limit in limits.values())


def _replaced_body(own: schema.Quantity) -> dict[str, object]:
    """A new body clears the inherited one. `si` or `us` alone leaves it for the other system."""
    if own.model_fields_set.isdisjoint(("formula", "least", "greatest", "cases")):
        return {}
    return {key: schema.Quantity.model_fields[key].default for key in _BODY}


def transformed(data: V, change: Callable[[object], object]) -> V:
    """Returns a copy in which `change` has been applied to each part, the innermost first."""
    result: object = data
    if isinstance(data, dict):
        result = {change(key): transformed(value, change) for key, value in data.items()}
    elif isinstance(data, Model):
        given = {key: value for key, value in vars(data).items() if value is not None}
        result = data.model_copy(
            update={k: transformed(given[k], change) for k in data.model_fields_set & given.keys()}
        )
    return cast(V, change(result))


def _renumbered(whole: RulesetFile, numbers: Mapping[str, str | None]) -> RulesetFile:
    def renumber(part: object) -> object:
        if isinstance(part, Model) and (clause := vars(part).get("clause", "")) in numbers:
            return part.model_copy(update={"clause": numbers[clause]})
        return part

    return transformed(whole, renumber)
