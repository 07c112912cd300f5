"""The actions that check: a whole design, or one beam with all that a page shows of it."""

import datetime
import json
import re
from dataclasses import asdict, replace
from functools import partial
from html import unescape
from pathlib import PurePath

from checker.checking.check_beam import Illustrator
from checker.commands.mending import mends_for
from checker.commands.suggestion import suggest_for
from checker.design.problems import quoted, refusal, suggestion
from checker.explain.illustrate import with_working_of
from checker.readers.rewrite import edited
from checker.readers.saving import beam_keys
from checker.report import audit, phrases
from checker.report.formats import FORMATS, render
from checker.report.json import to_json
from checker.report.pictures import small_pictures, wide_pictures
from checker.results import BeamResult, Report, as_one_result, by_beam, by_importance
from checker.run.illustrating import drawn
from checker.run.runner import report_on, run
from checker.run.settings import MENDED_IN_AUDIT
from checker.service.job import Job
from checker.service.request import Json, as_file


def _row(result: BeamResult) -> Json:
    governing = result.governing_check
    broken = [c for c in result.checks if c.status not in ("pass", "not_applicable")]
    return {
        "id": result.id,
        "storey": result.storey or "",
        "verdict": result.verdict,
        "ratio": result.ratio,
        "ratio_text": phrases.ratio_text(result.ratio),
        "governing": f"{governing.clause} {governing.title}" if governing else "",
        "lacks": phrases.what_it_lacks(result),
        "clauses": list(dict.fromkeys(f"{c.clause} {c.title} {c.rule}" for c in broken)),
    }


def check(job: Job) -> Json:
    """Returns the JSON report, and a row of a table for each beam."""
    report = run(job.needing_a_design(), replace(job.settings, every_check=job.request.every_check))
    return {
        "report": json.loads(to_json(report)),
        "rows": [_row(as_one_result(spans)) for spans in by_beam(report.beams)],
        "errors": list(map(asdict, report.errors)),
    }


def _of_one_beam(job: Job, illustrate: Illustrator) -> Report:
    entry, inputs = job.entry()
    return report_on([entry], inputs, replace(job.settings, illustrate=illustrate))


def _picture(svg: str) -> Json:
    title = re.search("<title>(.*?)</title>", svg)
    return {"title": unescape(title[1]) if title else "", "svg": svg}


def _span(report: Report, span: BeamResult) -> Json:
    page = audit.span_page(report, span, "", [])
    applying = [index for index, one in enumerate(span.checks) if one.status != "not_applicable"]
    views = dict(zip(applying, page["checks"], strict=True))
    checks = [
        views[index]
        | {"index": index, "missing": span.checks[index].missing, "key": span.checks[index].key}
        for index in by_importance(span)
        if index in views
    ]
    shown = ("inputs", "assumptions", "defaults", "analysis", "steel", "stated", "idle")
    sections = list(map(_picture, small_pictures(span.drawing))) if span.drawing else []
    return _row(span) | {key: page[key] for key in shown} | {"checks": checks, "sections": sections}


def drawings(job: Job) -> Json:
    """Returns one beam's pictures, and its clauses in words."""
    report = _of_one_beam(job, drawn)
    first, valid = report.beams[0], report.beams[0].verdict != "invalid"
    whole, indices = first.drawing, range(len(report.beams))
    return {
        "row": _row(as_one_result(report.beams)),
        "code": report.code_name(first),
        "units": first.units,
        "pictures": [_picture(svg) for i in indices if whole for svg in wide_pictures(whole, i)],
        "spans": [_span(report, span) for span in report.beams if valid],
        "errors": list(map(asdict, report.errors)),
        "notices": list(map(asdict, report.notices)),
        "provisos": phrases.left_out(report),
    }


def working(job: Job) -> Json:
    """Returns the working of each check of one rule in a beam."""
    rule = job.request.rule or ""
    report = _of_one_beam(job, partial(with_working_of, rule))
    found = [
        {"span": span.id, "index": index, "rows": audit.working_rows(one)}
        for span in report.beams
        for index, one in enumerate(span.checks)
        if one.rule == rule
    ]
    if not found and not report.errors:
        raise refusal(f"no rule has the id {quoted(rule)}", field="request.rule")
    return {"working": found, "errors": list(map(asdict, report.errors))}


def mends(job: Job) -> Json:
    """Returns a mend for each of a beam's failures, with the beam's keys once it is made."""
    entry, inputs = job.entry()
    report = report_on([entry], inputs, job.settings)
    failing = [span for span in report.beams if span.verdict == "fail"]
    if job.request.beam in {span.id for span in report.beams}:
        failing = [span for span in failing if span.id == job.request.beam]
    found = mends_for(entry, failing, job.settings, job.request.check) if failing else []
    return {"mends": [one._asdict() for one in found], "errors": list(map(asdict, report.errors))}


def suggest(job: Job) -> Json:
    """Returns what `suggest` does to each beam, or to the one that is named."""
    entries, inputs = job.entries()
    entries = [job.entry()[0]] if job.request.beam else entries
    given = [beam_keys(entry.data) for entry in entries]
    suggestions, faults = suggest_for(entries, inputs, job.settings, job.request.resize)
    found = [
        {
            "id": one.result.id,
            "outcome": one.outcome,
            "changes": one.changes,
            "mass": one.mass,
            "obstacles": [
                f"{c.clause} {c.title}: {phrases.detail(c, one.result)}" for c in one.obstacles
            ],
            "beam": edited({"beams": [keys]}, {0: one.edits})["beams"][0],
        }
        for one, keys in zip(suggestions, given, strict=True)
    ]
    return {"suggestions": found, "errors": list(map(asdict, faults))}


def report(job: Job) -> Json:
    """Returns a report in any format, as `beamcheck check -o` writes it."""
    name = job.request.format
    if name not in FORMATS:
        raise refusal(f"unknown format{suggestion(name, FORMATS)}", field="request.format")
    try:
        date = datetime.date.fromisoformat(job.request.date) if job.request.date else None
    except ValueError:
        raise refusal("write the date as 2026-12-31", field="request.date") from None
    form = FORMATS[name]
    settings = replace(
        job.settings,
        date=date,
        every_check=form.every_check,
        working="failing" if form.working else "none",
        mends=MENDED_IN_AUDIT if form.mends else 0,
    )
    found = run(job.needing_a_design(), settings)
    stem = PurePath(next(iter(job.named("design")), "beams")).stem
    ending = (form.extensions or (".txt",))[0]
    file = stem + (ending if ending.count(".") > 1 else f".report{ending}")
    return {
        "file": as_file(file, render(name, found)),
        "verdict": found.verdict,
        "errors": list(map(asdict, found.errors)),
    }
