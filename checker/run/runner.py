"""Checks every beam of a run, and assembles the report."""

import datetime
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import asdict, replace
from pathlib import Path
from typing import NamedTuple

from checker import results as r
from checker.checking.programs import program_for
from checker.design import limits
from checker.design.problems import InputError, Problem, first_few, quoted, refusal, suggestion
from checker.readers.entries import Entry
from checker.readers.files import Source, gather
from checker.readers.held import held
from checker.readers.inputs import Inputs, name_of
from checker.readers.text import read_bytes, vet_encoding
from checker.rules.catalog import find_edition
from checker.run import waivers
from checker.run.beams import request_of
from checker.run.checking import check_entries
from checker.run.offices import office_notices, vet_overlay
from checker.run.progress import Progress
from checker.run.seal import seal_of
from checker.run.settings import PlacedWaiver, Settings
from checker.run.shelf import Shelf
from checker.version import __version__


class Watch(NamedTuple):
    """What a caller wants of a run while it is under way."""

    progress: Progress | None = None
    # Given the report without its mends, before the search for them starts.
    verdicts: Callable[[r.Report], None] | None = None
    # With one, the report keeps only the checks that did not pass, and those that govern.
    shelf: Shelf | None = None


_UNWATCHED = Watch()


def run(
    sources: Sequence[Source],
    settings: Settings,
    watch: Watch = _UNWATCHED,
    skip_others: bool = False,
) -> r.Report:
    try:
        entries, inputs = entries_of(sources, settings, skip_others)
        report = report_on(entries, inputs, settings, watch)
    except InputError as error:
        return refused(error, settings)
    report.settings.paths = [name_of(one) for one in sources if not isinstance(one, Mapping)]
    if not report.beams and not report.errors and not skip_others:
        report.errors.append(
            Problem(None, None, None, "there is nothing to check: no design found")
        )
        report.verdict = "invalid"
    report.settings.skip_others = skip_others
    report.seal = seal_of(report)
    return report


def report_on(
    entries: list[Entry], inputs: Inputs, settings: Settings, watch: Watch = _UNWATCHED
) -> r.Report:
    checked = check_entries(entries, settings, watch.progress, watch.shelf)
    general, today = _general_waivers(inputs, settings), settings.today or datetime.date.today()
    unclear = waivers.ambiguous(general, _ids_in_reach(entries, settings))
    beams, records = waivers.apply_all(checked, general, unclear, today)
    report = _report(inputs, beams, [error for one in checked for error in one.problems], settings)
    report.waivers = records
    if any(record.expires for record in records):
        report.settings.waivers_on = today.isoformat()
    for (waiver, file, line), _ in general:
        if waiver.beam is None:
            report.errors.append(Problem(file, line, "waivers", "name the beam"))
    for index, files in unclear.items():
        waiver, file, line = general[index][0]
        message = (
            f"{quoted(waiver.beam)} is an id in {first_few(files, 5)}; give this waiver a `file`"
        )
        report.errors.append(Problem(file, line, "waivers", message))
    if records:
        report.notices += waivers.too_wide(beams)
    _note_settings_files(inputs, settings)
    report.errors += _unmatched_selection(report, settings)
    report.verdict = _verdict(report)
    if not (settings.mends and report.count("fail")):
        return report
    from checker.run.mends import with_mends

    if watch.verdicts:
        watch.verdicts(report)
    sources = [entry for entry, one in zip(entries, checked, strict=True) for _ in one.results]
    beams, errors, notices = with_mends(sources, beams, settings, watch.progress)
    report = replace(
        report, beams=beams, errors=report.errors + errors, notices=report.notices + notices
    )
    report.verdict = _verdict(report)
    return report


def _verdict(report: r.Report) -> r.Verdict:
    verdicts = {beam.verdict for beam in report.beams} | ({"invalid"} if report.errors else set())
    return next((verdict for verdict in r.VERDICTS if verdict in verdicts), "pass")


def entries_of(
    sources: Sequence[Source], settings: Settings, skip_others: bool = False
) -> tuple[list[Entry], Inputs]:
    """Raises only where the run cannot start. Faults of single files are in `Inputs.errors`."""
    _vet(settings)
    inputs = gather(sources, settings.reading, skip_others)
    entries = [entry for design in inputs.designs for entry in design.entries]
    if len(entries) > limits.BEAMS:
        raise refusal(f"a run may hold {limits.BEAMS:,} beams; split it")
    if settings.forces:
        from checker.readers.joining import join_forces

        join_forces(entries, settings.reading, inputs)
    return entries, inputs


def refused(error: InputError, settings: Settings) -> r.Report:
    """The report of a run that could not start."""
    report = _report(Inputs(errors=list(error.problems)), [], [], settings)
    report.verdict = "invalid"
    return report


def _vet(settings: Settings) -> None:
    if settings.code:
        try:
            find_edition(settings.code)
        except ValueError as error:
            raise refusal(str(error), field="--code") from None
    ratio = settings.max_ratio
    if ratio is not None and (type(ratio) not in (int, float) or not 0.01 <= ratio <= 1):
        raise refusal(f"give a ratio from 0.01 to 1, not {quoted(ratio)}", field="max_ratio")
    if settings.encoding:
        vet_encoding(settings.encoding)
    request_of(settings)
    for overlay in settings.overlays:
        vet_overlay(overlay, settings.overlays)


def _report(
    inputs: Inputs, beams: list[r.BeamResult], problems: list[Problem], settings: Settings
) -> r.Report:
    errors = inputs.errors + problems
    report = r.Report(r.REPORT_FORMAT, "pass", _without_repeats(errors), beams, __version__)
    report.date = settings.date.isoformat() if settings.date else None
    report.inputs, report.notices, report.skipped = inputs.records, inputs.notices, inputs.skipped
    report.project = _project(inputs, settings)
    report.settings = r.SettingsRecord(
        select=list(settings.selection.select),
        ignore=list(settings.selection.ignore),
        code=settings.code,
        rulesets=[name_of(overlay.files[-1]) for overlay in settings.overlays],
        max_ratio=settings.max_ratio,
        allow_incomplete=settings.allow_incomplete,
        stated_tolerance=settings.stated_tolerance,
        config=settings.config,
        include=list(settings.include),
        exclude=list(settings.exclude),
        columns=dict(settings.columns),
        defaults=settings.defaults,
        combinations=list(settings.combinations),
        sheets=list(settings.sheets),
        encoding=settings.encoding,
    )
    for code, system in dict.fromkeys((beam.code, beam.units) for beam in beams):
        if code and system:
            ruleset = program_for(code, system, settings.overlays).ruleset
            report.rulesets.append(
                r.RulesetRecord(
                    code,
                    ruleset.name,
                    system,
                    ruleset.digest,
                    ruleset.checked_against,
                    list(ruleset.office.names),
                    [r.OpenClause(gap.topic, gap.clause, gap.reason) for gap in ruleset.undecided],
                    list(ruleset.notes),
                    ruleset.differences,
                    ruleset.annex.name if ruleset.annex else None,
                    list(ruleset.annex.parameters if ruleset.annex else ()),
                )
            )
    report.notices += office_notices(beams, settings.overlays) + _unread_notices(beams)
    return report


def _unread_notices(beams: Sequence[r.BeamResult]) -> list[Problem]:
    stating: dict[tuple[str, str], dict[str, int | None]] = {}
    for beam in beams:
        for key in beam.unread:
            stating.setdefault((beam.file, key), {}).setdefault(beam.member or beam.id, beam.line)
    return [
        Problem(
            file, next(iter(lines.values())), key, f"nothing reads this for {first_few(lines, 10)}"
        )
        for (file, key), lines in stating.items()
    ]


def _without_repeats(errors: list[Problem]) -> list[Problem]:
    """A fault in the defaults is one fault, however many beams it spoils."""
    return list(dict.fromkeys(errors))


def _project(inputs: Inputs, settings: Settings) -> r.ProjectRecord:
    projects = [d.heading.project.model_dump() for d in inputs.designs if d.heading.project]
    return r.ProjectRecord(
        **{
            key: given or ", ".join(dict.fromkeys(p[key] for p in projects if p[key])) or None
            for key, given in asdict(settings.project).items()
        }
    )


def _general_waivers(inputs: Inputs, settings: Settings) -> list[tuple[PlacedWaiver, str | None]]:
    """Returns those that stand outside a beam, each with the file to which it is confined."""
    general: list[tuple[PlacedWaiver, str | None]] = [(one, None) for one in settings.waivers]
    for design in inputs.designs:
        for index, waiver in enumerate(design.heading.waivers):
            line = design.locator.find(("waivers", index))[1]
            general.append((PlacedWaiver(waiver, design.file, line), design.file))
    return general


def _ids_in_reach(entries: Sequence[Entry], settings: Settings) -> Iterator[tuple[str, str]]:
    """Yields (id, file) of each beam and span that a waiver without a file could mean."""
    if all(placed.waiver.file for placed in settings.waivers):
        return
    # A commit hook checks one file, but the waiver was written for all that are included.
    folder, read = Path(settings.config or ".").parent, tuple({entry.file for entry in entries})
    included = [folder / path for path in settings.include]
    others = gather(included, replace(settings.reading, outputs=(*settings.outputs, *read)), True)
    for entry in (*entries, *(entry for design in others.designs for entry in design.entries)):
        spans = entry.setting("spans")
        numbers = range(1, len(spans) + 1) if isinstance(spans, list) else ()
        yield from (
            (name, entry.file) for name in (entry.id, *(f"{entry.id}/{n}" for n in numbers))
        )


def _note_settings_files(inputs: Inputs, settings: Settings) -> None:
    for file in dict.fromkeys(file for overlay in settings.overlays for file in overlay.files):
        inputs.note(name_of(file), "ruleset", read_bytes(file))
    for file in filter(None, (settings.config, settings.defaults)):
        if held() is not None or os.path.isfile(file):
            inputs.note(name_of(file), "settings", read_bytes(file))


def _unmatched_selection(report: r.Report, settings: Settings) -> list[Problem]:
    selection = settings.selection
    if not (selection.select or selection.ignore) or not report.rulesets:
        return []
    rules = {
        str(rule): None
        for record in report.rulesets
        for rule in program_for(record.code, record.units, settings.overlays).ruleset.rules
    }
    known = [*rules, *dict.fromkeys(rule.partition(".")[0] for rule in rules)]
    problems: list[Problem] = []
    for flag, prefixes in (("--select", selection.select), ("--ignore", selection.ignore)):
        for prefix in prefixes:
            if not any(rule.startswith(prefix) for rule in rules):
                hint = suggestion(prefix, known, list_all=False)
                problem = Problem(None, None, flag, f"{quoted(prefix)} matches no rule{hint}")
                # To ignore a rule that this code lacks leaves nothing unchecked.
                (problems if flag == "--select" else report.notices).append(problem)
    if not problems and not any(map(selection.includes, rules)):
        problems.append(Problem(None, None, "--ignore", "no rule is left to check"))
    return problems
