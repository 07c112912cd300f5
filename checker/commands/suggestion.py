"""`suggest`: reinforcement for each beam of a design that fails or has none."""

import json
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from checker.checking.programs import Plan
from checker.checking.stages import places_of
from checker.checking.to_result import to_check
from checker.commands.conversion import written
from checker.design.model import Beam
from checker.design.problems import InputError, Problem
from checker.design.reinforcement import stirrup_text
from checker.design.sizes import Bar, read_stirrup_bar
from checker.faults import own_fault
from checker.readers.entries import Entry
from checker.readers.inputs import DOCUMENTS, Inputs, name_of, parse_document, read_input
from checker.readers.rewrite import Edits, dump_yaml, edited, rewrite_yaml, typed
from checker.readers.text import decode, encoding_of
from checker.results import BeamResult, Suggestion, Zone, as_one_result, by_beam
from checker.run.beams import ReadBeam, invalid, read_beam
from checker.run.mends import stock_of, trial_of
from checker.run.progress import Progress, counted
from checker.run.runner import Watch, entries_of, report_on
from checker.run.settings import Settings
from checker.run.workers import each
from checker.suggest import describe
from checker.suggest.curtail import curtailed
from checker.suggest.reinforce import obstacles, reinforced, resized, unknown_forces
from checker.suggest.required import requirements
from checker.suggest.variants import span_designs

# An entry, its result unless it is bare, and any size of stirrup that it names.
Task = tuple[Entry, BeamResult | None, Any]
Done = tuple[Suggestion, Sequence[Problem]]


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
    entry: Entry, result: BeamResult | None, size: Any, settings: Settings, resize: bool
) -> Suggestion:
    beam = read_beam(entry, settings)
    design, code, system = beam.design, beam.program.ruleset.id, beam.program.ruleset.system
    result = result or BeamResult(entry.id, entry.file, entry.line, code, "incomplete", system)
    suggestion = Suggestion(result)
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


def _is_bare(entry: Entry) -> bool:
    """Such a beam needs reinforcement, so a check of it would tell the search nothing."""
    keys = ("bottom", "top", "stirrups", "spans", "waivers", "stated")
    return all(entry.setting(key) is None for key in keys)


def _lost(task: Task, why: str) -> Done:
    entry = task[0]
    return Suggestion(invalid(entry).results[0]), [entry.problem((), why)]


def _attempted(task: Task, settings: Settings, resize: bool) -> Done:
    entry, result, size = task
    if result and result.verdict == "invalid":
        return Suggestion(result), ()
    try:
        return _suggest(entry, result, size, settings, resize), ()
    except InputError as error:
        return Suggestion(invalid(entry).results[0]), error.problems
    except Exception as error:
        return _lost(task, own_fault(error, "looking for reinforcement"))


def suggest_for(
    entries: list[Entry],
    inputs: Inputs,
    settings: Settings,
    resize: bool = False,
    progress: Progress | None = None,
) -> tuple[list[Suggestion], list[Problem]]:
    """Returns what is to be done to each beam, and the faults of those that are invalid."""
    settings, sizes = replace(settings, every_check=False), list(map(_size_alone, entries))
    waivers = settings.waivers or any(design.heading.waivers for design in inputs.designs)
    given = [entry for entry in entries if waivers or not _is_bare(entry)]
    report = report_on(given, inputs, settings, Watch(progress))
    if inputs.errors or (report.errors and not report.count("invalid")):
        raise InputError(*report.errors)
    results = dict(zip(map(id, given), map(as_one_result, by_beam(report.beams)), strict=True))
    tasks = [(e, results.get(id(e)), size) for e, size in zip(entries, sizes, strict=True)]
    found = each(partial(_attempted, settings=settings, resize=resize), tasks, settings.jobs, _lost)
    done = list(counted(found, len(tasks), "Reinforcing", progress))
    faults = list(dict.fromkeys((*report.errors, *(one for _, own in done for one in own))))
    if faults and all(one.result.verdict == "invalid" for one, _ in done):
        raise InputError(*faults)
    return [one for one, _ in done], faults


def suggest(
    file: str, settings: Settings, resize: bool, as_json: bool, progress: Progress | None = None
) -> tuple[list[Suggestion], bytes, list[Problem]]:
    """Returns what was done to each beam, the new design file, and the faults of invalid beams."""
    file = name_of(file)
    entries, inputs = entries_of([file], settings)
    suggestions, faults = suggest_for(entries, inputs, settings, resize, progress)
    edits = {index: one.edits for index, one in enumerate(suggestions) if one.edits}
    return suggestions, _content(file, entries, edits, as_json, settings), faults
