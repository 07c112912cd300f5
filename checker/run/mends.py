"""Mends and required steel for the results of failing beams."""

import contextlib
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache, partial
from itertools import groupby

from checker.checking.programs import plan_for
from checker.checking.stages import places_of
from checker.design.problems import InputError, Problem, refusal
from checker.design.units import System
from checker.faults import own_fault
from checker.readers.entries import Entry
from checker.results import BeamResult, Check
from checker.run.beams import ReadBeam, read_beam
from checker.run.progress import Progress, counted
from checker.run.settings import MENDED_IN_AUDIT, Settings
from checker.run.workers import each
from checker.suggest.edits import Edit
from checker.suggest.mends import Mender
from checker.suggest.required import requirements
from checker.suggest.stock import Stock
from checker.suggest.trial import Exhausted, Trial
from checker.suggest.variants import span_designs

# In a run above this size, a few mends are all that its speed can afford unless they are asked for.
_LARGE_RUN, _FEW = 500, 3
# A stock remembers the arrangements of each width, for every beam that shares it.
_stock = lru_cache(maxsize=4)(Stock)


def trial_of(beam: ReadBeam, settings: Settings) -> Trial:
    plan = plan_for(beam.program, settings.selection)
    return Trial(beam.program, plan, beam.rows, settings.max_ratio)


def stock_of(system: System, settings: Settings) -> Stock:
    stock = _stock(
        system, settings.bars, settings.stirrups, settings.omit_stirrups, settings.curtail
    )
    try:
        _ = stock.bars, stock.stirrups
    except ValueError as error:
        raise refusal(str(error), settings.config, field="sizes of bars and stirrups") from None
    return stock


# An entry, and the results of its failing spans.
Failing = tuple[Entry, list[BeamResult]]
Mended = tuple[list[BeamResult], Sequence[Problem]]


def with_mends(
    entries: Sequence[Entry],
    results: Sequence[BeamResult],
    settings: Settings,
    progress: Progress | None = None,
) -> tuple[list[BeamResult], list[Problem], list[Problem]]:
    """Returns the results, with mends for the first that fail; any errors; and any notices."""
    failing = [index for index, result in enumerate(results) if result.verdict == "fail"]
    limited = len(results) > _LARGE_RUN and settings.mends < len(results)
    most = _FEW if limited and settings.mends < MENDED_IN_AUDIT else settings.mends
    groups = [list(own) for _, own in groupby(failing[:most], key=lambda i: id(entries[i]))]
    beams = [(entries[own[0]], [results[index] for index in own]) for own in groups]
    found = each(partial(_attempted, settings=settings), beams, settings.jobs, _lost)
    mended, errors = list(results), list[Problem]()
    for indices, (own, problems) in zip(
        groups, counted(found, len(beams), "Looking for mends", progress), strict=True
    ):
        errors += problems
        for index, result in zip(indices, own, strict=True):
            mended[index] = result
    without = len(failing[most:])
    message = f"{without:,} more failing beams are shown without mends; --mends finds all"
    notices = [Problem(None, None, None, message)] if without else []
    return mended, list(dict.fromkeys(errors)), notices


def _lost(failing: Failing, why: str) -> Mended:
    entry, results = failing
    return results, [entry.problem((), why)]


def _attempted(failing: Failing, settings: Settings) -> Mended:
    entry, results = failing
    try:
        return _mended(read_beam(entry, settings), results, settings), ()
    except InputError as error:
        return results, error.problems
    except Exception as error:
        return _lost(failing, own_fault(error, "looking for a mend"))


def mends_of(
    beam: ReadBeam, results: Sequence[BeamResult], settings: Settings
) -> list[list[Edit | None]]:
    """Returns the mend of each check of some spans of one beam, where it fails and has one."""
    stock = stock_of(beam.program.ruleset.system, settings)
    mender = Mender(trial_of(beam, settings), beam.design, stock)
    indices = {design.id: index for index, design in enumerate(span_designs(beam.design))}
    return [
        [
            _mend(mender, c, indices[result.id]) if c.status == "fail" else None
            for c in result.checks
        ]
        for result in results
    ]


def _mended(beam: ReadBeam, results: Sequence[BeamResult], settings: Settings) -> list[BeamResult]:
    """Returns the results of some spans of one beam, with their mends."""
    spans, mended = {span.design.id: span for span in places_of(*beam)}, []
    for result, mends in zip(results, mends_of(beam, results, settings), strict=True):
        pairs = zip(result.checks, mends, strict=True)
        checks = [replace(check, mend=mend[1]) if mend else check for check, mend in pairs]
        mended.append(replace(result, checks=checks, required=requirements(spans[result.id])))
    return mended


def _mend(mender: Mender, check: Check, span: int) -> Edit | None:
    breaches = [breach for breach in mender.breaches if breach.span == span]
    if check.rule == "run.max_ratio":
        own = [breach for breach in breaches if breach.outcome.status == "pass"]
    else:
        own = [breach for breach in breaches if breach.rule.id == check.rule]
        own = [breach for breach in own if breach.site[2] == check.where] or own
    with contextlib.suppress(Exhausted):
        return mender.mend(max(own, key=lambda breach: breach.outcome.rank)) if own else None
    return None
