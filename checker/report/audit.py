"""What the audit report says of one span, as plain data. The HTML and the PDF only lay it out."""

from collections.abc import Iterator
from typing import Any

from checker.design.units import along, figure, with_unit
from checker.illustrations import Drawing, SteelNeed
from checker.report import assumptions, phrases
from checker.report.calculation import SheetRow, sheet_rows
from checker.report.notation import as_runs
from checker.report.phrases import printable, ratio_text
from checker.report.pictures import small_pictures, wide_pictures
from checker.report.pictures.balance import balance
from checker.results import BeamResult, Check, Report, by_beam, by_importance

View = dict[str, Any]


def sentence(text: str) -> str:
    return printable(text[:1].upper() + text[1:])


def _sheet_row(row: SheetRow) -> View:
    return {
        "title": printable(row.title),
        "runs": as_runs(row.words),
        "clause": printable(row.clause),
        "note": printable(row.note),
        "table": row.table,
        "picture": balance(row.balance) if row.balance else "",
        "heading": row.heading,
    }


def working_rows(check: Check) -> list[View]:
    return list(map(_sheet_row, sheet_rows(check, check.working))) if check.working else []


def _check(check: Check, beam: BeamResult, anchor: str) -> View:
    notes = [
        check.governed_by and f"governing: {check.governed_by}",
        check.reason and check.reason.replace("`", ""),
        phrases.waiver_note(check),
    ]
    value, limit = phrases.figures(check)
    return {
        "anchor": anchor,
        "rule": printable(check.rule),
        "clause": printable(check.clause),
        "title": printable(check.title),
        "status": check.status,
        "word": phrases.STATUS_WORDS[check.status],
        "comparison": phrases.comparison(check),
        "brief": with_unit(f"{value} {phrases.sign(check)} {limit}", check.unit)
        if check.relation
        else "",
        "ratio": ratio_text(check.ratio) if check.ratio is not None else "",
        "place": printable(phrases.place(check, beam)),
        "notes": [sentence(note) for note in notes if note],
        "confirm": printable(check.confirm or ""),
        "caveat": printable(check.caveat or ""),
        "office": phrases.office_note(check),
        "mend": printable(phrases.in_feet(check.mend or "")),
        "source": printable(f"{beam.file}:{check.line}") if check.line else "",
        "working": working_rows(check),
    }


def _findings(checks: list[View]) -> list[View]:
    """Returns what is wrong or must be confirmed. What recurs at several places is told once."""
    found: dict[tuple[str, ...], View] = {}
    for check in checks:
        if check["status"] in ("fail", "warning", "waived"):
            key = tuple(check[part] for part in ("rule", "status", "comparison", "mend", "confirm"))
            first = found.setdefault(key, check | {"place": "", "working": []})
            first["place"] = "; ".join(filter(None, (first["place"], check["place"])))
    return list(found.values())


def _unchecked(beam: BeamResult) -> Iterator[list[str]]:
    for why, checks in phrases.lacking_inputs(beam).items():
        clauses = ", ".join(dict.fromkeys(check.clause for check in checks))
        titles = "; ".join(dict.fromkeys(check.title for check in checks))
        yield [sentence(why), printable(f"{titles} ({clauses})" if len(checks) < 4 else clauses)]


def _analysis(beam: BeamResult) -> str:
    if not (analysis := beam.analysis):
        return ""
    span = along(analysis.span, beam.units or "SI")
    lines = [f"by {analysis.method} over {span}, under {'; '.join(analysis.combinations)}"]
    if unmet := [one.condition for one in analysis.conditions if not one.holds]:
        lines.append(f"the coefficients of {analysis.clause} need: {'; '.join(unmet)}")
    return " ".join(f"{sentence(text)}." for text in (*lines, *phrases.reactions(beam)))


def _steel_cell(need: SteelNeed | None) -> View | None:
    if need is None:
        return None
    provided = f"{figure(need.provided, 3)} ({printable(need.bars)})"
    if need.required is None:
        text = f"{provided}; more cannot mend it" if need.provided else "none is provided"
        return {"text": text, "short": True, "force": need.force}
    short = need.required > need.provided * (1 + 2e-4)
    text = f"{figure(need.required, 3)} {'>' if short else '≤'} {provided}"
    return {"text": text, "short": short, "force": need.force}


def _stated(beam: BeamResult) -> list[list[str]]:
    return [
        [
            printable(s.name),
            printable(s.clause),
            with_unit(figure(s.stated, 5), s.unit),
            "-" if s.calculated is None else with_unit(figure(s.calculated), s.unit),
            "-" if s.difference is None else f"{100 * s.difference:+.1f} %",
            phrases.stated_side(s),
        ]
        for s in beam.stated
    ]


def span_page(report: Report, beam: BeamResult, anchor: str, wide: list[str]) -> View:
    idle: dict[str, dict[str, None]] = {}
    checks = {}
    for index, check in enumerate(beam.checks):
        if check.status == "not_applicable":
            idle.setdefault(check.reason or "", {})[check.clause] = None
        else:
            checks[index] = _check(check, beam, f"{anchor}-{index + 1}")
    ranked = [checks[index] for index in by_importance(beam) if index in checks]
    own_errors = (e for e in report.errors if e.file == beam.file and e.beam in (beam.id, None))
    drawn = beam.drawing or Drawing("", [], [])
    worked = {check["rule"] for check in ranked if check["working"]}
    return {
        "errors": list(map(printable, own_errors)) if beam.verdict == "invalid" else [],
        "findings": _findings(ranked),
        "unchecked": list(_unchecked(beam)),
        "inputs": [list(map(printable, pair)) for pair in drawn.inputs],
        "assumptions": sentence("; ".join(assumptions.bearing(beam))),
        "defaults": sentence("; ".join(assumptions.ordinary(beam))),
        "analysis": _analysis(beam),
        "small": small_pictures(drawn),
        "wide": wide,
        "lone": beam.member is None or len(drawn.spans) == 1,
        "steel": [
            {"name": row.name, "unit": row.unit, "cells": list(map(_steel_cell, row.cells))}
            for row in drawn.steel
        ],
        "checks": list(checks.values()),
        "worked": [list(checks.values()).index(check) for check in ranked if check["working"]],
        "unworked": any(
            c["status"] == "fail" and c["rule"] not in worked and c["brief"] for c in ranked
        ),
        "idle": [[printable(why), printable(", ".join(own))] for why, own in idle.items()],
        "idle_count": len(beam.checks) - len(checks),
        "stated": _stated(beam),
        "in_full": drawn.in_full,
    }


def span_pages(report: Report) -> Iterator[View]:
    """Yields each span's in turn, so that a large report never holds them all."""
    number = 0
    for spans in by_beam(report.beams):
        whole = spans[0].drawing
        for index, beam in enumerate(spans):
            number += 1
            yield span_page(
                report, beam, f"b{number}", wide_pictures(whole, index) if whole else []
            )
