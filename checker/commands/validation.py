"""Finds errors in designs and rulesets without judging any beam."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from checker.checking.programs import Selection, program_for
from checker.design.problems import InputError, Problem, first_few
from checker.readers.document import Document
from checker.readers.inputs import DOCUMENTS, name_of
from checker.rules.catalog import FOLDER, editions
from checker.rules.office import Overlay, read_overlay
from checker.rules.schema import RulesetFile, parse_ruleset
from checker.rules.written import read_document
from checker.run.beams import check_entry
from checker.run.offices import questions_on, vet_overlay
from checker.run.runner import entries_of
from checker.run.settings import Settings

_RULESET_KEYS = {"extends", "rules", "quantities", "tables", "coefficients", "checked_against"}


def _as_ruleset(file: str) -> Document | None:
    try:
        document = read_document(file) if file.lower().endswith(DOCUMENTS) else None
    except InputError:
        return None  # The design reader says what is wrong with it.
    keys = document.data.keys() if document else set()
    return document if keys & _RULESET_KEYS and "beams" not in keys else None


def _typed(data: Any) -> Any:
    """Our reader keeps scalars as text; a schema wants the numbers and booleans that they are."""
    if isinstance(data, dict):
        return {key: _typed(value) for key, value in data.items()}
    if isinstance(data, list):
        return list(map(_typed, data))
    try:
        return float(data) if isinstance(data, str) else data
    except ValueError:
        return yaml.SafeLoader.bool_values.get(data.lower(), data)


def _ruleset(document: Document) -> tuple[str, list[Problem]]:
    """Returns what it is, and what in it is probably not meant."""
    import jsonschema

    parse_ruleset(document)
    validator = jsonschema.Draft202012Validator(RulesetFile.model_json_schema())
    if error := jsonschema.exceptions.best_match(validator.iter_errors(_typed(document.data))):
        raise InputError(document.problem(tuple(error.absolute_path), error.message[:200]))
    path = Path(document.file).resolve()
    if path.is_relative_to(FOLDER.resolve()):
        for edition in editions().values():
            if (FOLDER / edition.file).resolve() == path:
                vet_overlay(Overlay(edition.id, ()), ())
        return "a valid part of the built-in rulesets", []
    overlay = read_overlay(document.file)
    systems = vet_overlay(overlay, (overlay,))
    if unknown := program_for(overlay.code, systems[-1], (overlay,)).ruleset.office.unknown_words:
        raise InputError(*unknown)
    kind = "national annex" if overlay.chain[-1].keys.annex else "ruleset"
    what = f"a valid {kind} that extends {overlay.code}, in {' and '.join(systems)} units"
    return what, questions_on(overlay.code, systems[-1], (overlay,))


class Validated(NamedTuple):
    valid: dict[str, str]  # what each valid file holds
    problems: list[Problem]
    notices: list[Problem]


def validate(paths: Sequence[str], settings: Settings) -> Validated:
    notices: list[Problem] = []
    valid: dict[str, str] = {}
    problems: list[Problem] = []
    designs, rulesets = [], 0
    for path in paths:
        files = sorted(Path(path).rglob("*.*")) if os.path.isdir(path) else [Path(path)]
        documents = [d for file in files if (d := _as_ruleset(name_of(file)))]
        designs += [path] if os.path.isdir(path) or not documents else []
        for document in documents:
            rulesets += 1
            try:
                valid[document.file], doubts = _ruleset(document)
                notices += doubts
            except InputError as error:
                problems += error.problems
    entries, inputs = entries_of(designs, settings)
    problems += inputs.errors
    notices += inputs.notices
    if inputs.skipped and (others := [name for name in inputs.skipped if name not in valid]):
        notices.append(Problem(None, None, None, f"passed over: {first_few(others, 20)}"))
    # No rule is run, but the bars are laid out and any stated figures are read.
    no_rules = replace(settings, selection=Selection(ignore=("",)), max_ratio=None)
    for entry in entries:
        problems += check_entry(entry, no_rules).problems
    spoilt = {problem.file for problem in problems}
    for design in inputs.designs:
        if design.file not in spoilt:
            count = len(design.entries)
            valid[design.file] = f"a valid design of {count} {'beam' if count == 1 else 'beams'}"
    if not (entries or rulesets or problems):
        problems.append(Problem(None, None, None, "no design or ruleset was found"))
    return Validated(valid, list(dict.fromkeys(problems)), list(dict.fromkeys(notices)))
