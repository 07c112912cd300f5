"""`suggest`: reinforcement for each beam of a design that fails or has none."""

import json
from dataclasses import replace
from typing import Any

from checker.checking.programs import Plan
from checker.checking.stages import places_of
from checker.checking.to_result import to_check
from checker.commands.conversion import written
from checker.design.model import Beam
from checker.design.problems import InputError, Problem
from checker.design.reinforcement import stirrup_text
from checker.design.sizes import Bar, read_stirrup_bar
from checker.readers.entries import Entry
from checker.readers.inputs import DOCUMENTS, name_of, parse_document, read_input
from checker.readers.rewrite import Edits, dump_yaml, edited, rewrite_yaml, typed
from checker.readers.text import decode, encoding_of
from checker.results import BeamResult, Suggestion, Zone, as_one_result, by_beam
from checker.run.beams import ReadBeam, read_beam
from checker.run.mends import stock_of, trial_of
from checker.run.runner import Progress, entries_of, report_on
from checker.run.settings import Settings
from checker.suggest import describe
from checker.suggest.curtail import curtailed
from checker.suggest.reinforce import obstacles, reinforced, resized, unknown_forces
from checker.suggest.required import requirements
from checker.suggest.variants import span_designs


def _size_alone(entry: Entry) -> Any:
    """`stirrups: {bar: 10}` names a size and leaves the spacing to us."""
    given = entry.merged().get("stirrups") if isinstance(entry.data, dict) else None
    items: list[Any] = given if isinstance(given, list) else [given]
    if items and all(
        isinstance(item, dict) and "bar" in item and "spacing" not in item for item in items
    ):
        entry.data = {**entry.data, "stirrups": None}
        return items[0]["bar"]
    return None


def _lacks_reinforcement(result: BeamResult, design: Beam) -> bool:
    missing = {
        key for check in result.checks if check.status == "not_checked" for key in check.missing
    }
    return any(own.stirrups is None for own in span_designs(design)) or bool(
        missing & {"bottom", "top", "side_bars", "stirrups.first"}
    )


def _suggest(
    entry: Entry, result: BeamResult, size: Any, settings: Settings, resize: bool
) -> Suggestion:
    beam = read_beam(entry, settings)
    design, system, suggestion = beam.design, beam.program.ruleset.system, Suggestion(result)
    if result.verdict != "fail" and not _lacks_reinforcement(result, design):
        return suggestion
    trial, stock = trial_of(beam, settings), stock_of(system, settings)
    if gaps := unknown_forces(trial, design, stock):
        suggestion.outcome = "blocked"
        suggestion.obstacles = [to_check(rule, outcome, entry) for rule, outcome in gaps]
        return suggestion
    try:
        stirrup: Bar | None = None if size is None else read_stirrup_bar(size, system)
    except ValueError as error:
        raise InputError(entry.problem(("stirrups",), str(error))) from None
    # What has been waived is no reason to change anything else.
    if waived := {check.rule for check in result.checks if check.status == "waived"}:
        trial.plan = Plan([r for r in trial.plan.running if r.id not in waived or r.utilisation])
    found = reinforced(trial, design, stock, stirrup) or (
        resized(trial, design, stock, stirrup) if resize else None
    )
    if found is None:
        suggestion.outcome = "blocked"
        for rule, outcome, _ in obstacles(trial, design, stock):
            suggestion.obstacles.append(to_check(rule, outcome, entry))
        return suggestion
    if stock.curtail:
        found = curtailed(trial, design, found, stock)
    return _changed(entry, result, beam, found)


def _changed(entry: Entry, result: BeamResult, beam: ReadBeam, found: Beam) -> Suggestion:
    design, system = beam.design, beam.program.ruleset.system
    suggestion = Suggestion(result, "changed")
    differences = list(describe.differences(design, found, system))
    if any(one.path[0] == "spans" for one in differences) and not entry.locator.find(("spans",))[0]:
        suggestion.edits["spans",] = typed(entry.merged()["spans"])  # They stood in the defaults.
    suggestion.edits |= {path: value for path, value, _ in differences}
    suggestion.changes = [one.words for one in differences if one.words]
    old_spans = span_designs(design)
    for old, span in zip(old_spans, places_of(found, beam.program, beam.rows), strict=True):
        own, number = span.design, span.layout.span.number
        for a, b, stirrups, count in describe.stirrup_counts(own):
            first = stirrups.first if stirrups and {a, b} & set(span.layout.span.faces) else None
            if own.stirrups != old.stirrups:
                suggestion.zones.append(Zone(a, b, stirrup_text(stirrups), count, first, number))
        for need in requirements(span):
            where = f"span {number}, {need.where}" if number else need.where
            suggestion.required.append(replace(need, where=where))
    had_bars = all((old.bottom or old.top) and old.stirrups is not None for old in old_spans)
    suggestion.mass = (
        describe.mass(design, system) if had_bars else None,
        describe.mass(found, system),
    )
    return suggestion


def _content(
    file: str, entries: list[Entry], edits: Edits, as_json: bool, settings: Settings
) -> bytes:
    encoding = settings.encoding
    if not file.lower().endswith(DOCUMENTS):
        # Forces that came with --forces stay in their file.
        data: Any = {"beams": [written(entry, settings, not settings.forces) for entry in entries]}
    else:
        raw = read_input(file)
        if not as_json and not file.lower().endswith(".json"):
            text = rewrite_yaml(decode(raw, file, encoding), file, edits)
            crlf = b"\r\n" in raw.replace(b"\0", b"")
            return (text.replace("\n", "\r\n") if crlf else text).encode(
                encoding_of(raw, file, encoding)
            )
        data = parse_document(raw, file, encoding).data
    data = edited(data if file.lower().endswith(".json") else typed(data), edits)
    return (
        json.dumps(data, indent=2, ensure_ascii=False) + "\n" if as_json else dump_yaml(data)
    ).encode()


def suggest(
    file: str, settings: Settings, resize: bool, as_json: bool, progress: Progress | None = None
) -> tuple[list[Suggestion], bytes, list[Problem]]:
    """Returns what was done to each beam, the new design file, and the faults of invalid beams."""
    settings, file = replace(settings, every_check=False), name_of(file)
    entries, inputs = entries_of([file], settings)
    sizes = [_size_alone(entry) for entry in entries]
    report = report_on(entries, inputs, settings)
    if inputs.errors or (report.errors and report.count("invalid") in (0, len(report.beams))):
        raise InputError(*report.errors)
    results, suggestions = map(as_one_result, by_beam(report.beams)), []
    for entry, result, size in zip(entries, results, sizes, strict=True):
        sound = result.verdict != "invalid"
        suggestions.append(
            _suggest(entry, result, size, settings, resize) if sound else Suggestion(result)
        )
        if progress:
            progress(len(suggestions), len(entries))
    edits = {index: one.edits for index, one in enumerate(suggestions) if one.edits}
    return suggestions, _content(file, entries, edits, as_json, settings), report.errors
