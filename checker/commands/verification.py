"""Whether a stored report still matches its files, and whether its results can be had again."""

import datetime
import hashlib
import math
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import fields, is_dataclass, replace
from typing import Any

from checker.checking.programs import Selection
from checker.design.problems import InputError
from checker.design.waivers import read_date
from checker.readers.text import read_bytes
from checker.results import BeamResult, Check, Report
from checker.rules.office import read_overlay
from checker.run.config import no_config, read_config
from checker.run.progress import Progress
from checker.run.runner import Watch, run
from checker.run.settings import Settings

_COMPARED = ("clause", "status", "value", "relation", "limit", "unit", "ratio", "at", "combination")
# Each release rewords these, so they are compared only within one.
_WORDED = ("title", "governed_by", "where", "reason", "missing", "values", "basis", "key", "line")
_WORDED_TOO = ("caveat", "office", "confirm", "waiver")
_OF_A_BEAM = ("code", "units", "line", "verdict", "governing", "ratio", "assumptions")
_OF_A_BEAM_WORDED = ("analysis", "stated", "looser", "member", "unread", "storey")
_OF_A_WAIVER = ("rule", "beam", "reason", "approved_by", "ratio", "expires", "state", "where")


def _changed_files(report: Report) -> Iterator[str]:
    for record in report.inputs:
        try:
            if hashlib.sha256(read_bytes(record.file)).hexdigest() != record.sha256:
                yield f"{record.file} has changed"
        except InputError as error:
            yield str(error)


def _settings(report: Report) -> Settings:
    used = report.settings
    config = read_config(used.config) if used.config else no_config()
    try:
        today: datetime.date | None = read_date(used.waivers_on)
    except ValueError:
        today = None
    return Settings(
        Selection(tuple(used.select), tuple(used.ignore)),
        used.code,
        tuple(map(read_overlay, used.rulesets)),
        used.max_ratio,
        used.allow_incomplete,
        used.stated_tolerance,
        config.waivers,
        config=used.config,
        exclude=tuple(used.exclude),
        forces=tuple(record.file for record in report.inputs if record.role == "forces"),
        combinations=tuple(used.combinations),
        columns=used.columns,
        defaults=used.defaults,
        include=tuple(used.include),
        sheets=tuple(used.sheets),
        encoding=used.encoding,
        today=today,
    )


def _same(old: Any, new: Any) -> bool:
    if is_dataclass(old) and type(old) is type(new):
        return all(_same(getattr(old, f.name), getattr(new, f.name)) for f in fields(old))
    if isinstance(old, dict) and isinstance(new, dict):
        return old.keys() == new.keys() and all(_same(old[key], new[key]) for key in old)
    if isinstance(old, list | tuple) and isinstance(new, list | tuple):
        return len(old) == len(new) and all(map(_same, old, new))
    if isinstance(old, float) and isinstance(new, float):
        return math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-12)
    return bool(old == new)


def _changes(old: object, new: object, names: Iterable[str]) -> Iterator[str]:
    for name in names:
        before, now = getattr(old, name), getattr(new, name)
        if not _same(before, now):
            plain = not isinstance(now, dict) and not is_dataclass(before) and not is_dataclass(now)
            yield f"{name} was {before}, and is now {now}" if plain else f"its {name} differs"


def _check_differences(old: Check, new: Check, exact: bool) -> Iterator[str]:
    yield from _changes(old, new, (*_COMPARED, *_WORDED, *_WORDED_TOO) if exact else _COMPARED)
    for name, value in old.values.items():
        if not _same(value, new.values.get(name)):
            yield f"{name} was {value}, and is now {new.values.get(name)}"
    if old.waiver and new.waiver and not exact:
        yield from (f"waiver: {text}" for text in _changes(old.waiver, new.waiver, _OF_A_WAIVER))


def _beam_differences(old: BeamResult, new: BeamResult, exact: bool) -> Iterator[str]:
    yield from _changes(old, new, (*_OF_A_BEAM, *_OF_A_BEAM_WORDED) if exact else _OF_A_BEAM)
    if [s.status for s in old.stated] != [s.status for s in new.stated]:
        yield "the stated figures compare differently"
    for rule in dict.fromkeys(check.rule for check in (*old.checks, *new.checks)):
        before, now = (
            [check for check in beam.checks if check.rule == rule] for beam in (old, new)
        )
        if len(before) != len(now):
            # A later release may add a rule; that matters only if it applies.
            if before or exact or any(check.status != "not_applicable" for check in now):
                yield f"{rule} had {len(before)} results, and now has {len(now)}"
            continue
        for pair in zip(before, now, strict=True):
            yield from (f"{rule} {text}" for text in _check_differences(*pair, exact))


def _numbered(beams: Iterable[BeamResult]) -> dict[tuple[str, str, int], BeamResult]:
    seen, found = Counter[tuple[str, str]](), {}
    for beam in beams:
        seen[beam.file, beam.id] += 1
        found[beam.file, beam.id, seen[beam.file, beam.id]] = beam
    return found


def _result_differences(report: Report, again: Report) -> Iterator[str]:
    digests = {(record.code, record.units): record.sha256 for record in again.rulesets}
    exact = report.version == again.version
    for record in report.rulesets:
        # Each release rewords its rulesets. From one to another, only the results can tell.
        if exact and digests.get((record.code, record.units), record.sha256) != record.sha256:
            yield f"the ruleset {record.name} has changed"
    if again.verdict != report.verdict:
        yield f"the verdict was {report.verdict}, and is now {again.verdict}"
    if len(report.errors) != len(again.errors):
        yield f"there were {len(report.errors)} errors, and are now {len(again.errors)}"
    if len(report.waivers) != len(again.waivers):
        yield f"there were {len(report.waivers)} waivers, and are now {len(again.waivers)}"
    for old, new in zip(report.waivers, again.waivers, strict=False):
        yield from (
            f"the waiver of {new.rule}: {text}" for text in _changes(old, new, _OF_A_WAIVER)
        )
    stored, fresh = _numbered(report.beams), _numbered(again.beams)
    for key, beam in (stored | fresh).items():
        if key not in fresh or key not in stored:
            yield f"{beam.id} is only in the {'report' if key in stored else 'files'}"
        else:
            yield from (
                f"{beam.id}: {text}" for text in _beam_differences(stored[key], beam, exact)
            )


def differences(report: Report, jobs: int = 1, progress: Progress | None = None) -> list[str]:
    """Paths in a report are relative to the folder in which the check was run."""
    found = list(_changed_files(report))
    designs = [record.file for record in report.inputs if record.role == "design"]
    if not designs:
        return [*found, "the report names no design file to check again"]
    if not all(os.path.exists(record.file) for record in report.inputs):
        return found
    # As it was asked for, so that a new file in a folder or under a wildcard is found.
    sources = list(dict.fromkeys((*report.settings.paths, *designs)))
    try:
        settings = replace(_settings(report), jobs=jobs)
        again = run(sources, settings, Watch(progress), report.settings.skip_others)
    except InputError as error:
        return [*found, str(error)]
    return [*found, *_result_differences(report, again)]
