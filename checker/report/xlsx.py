"""A workbook: the beams, their checks, and what was in force."""

import datetime
import tempfile
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, islice
from pathlib import Path
from typing import Any, BinaryIO

import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from checker.report.phrases import AID, left_out, printable, tally
from checker.report.rows import BEAM_COLUMNS, CHECK_COLUMNS, Row, beam_rows, check_rows
from checker.results import BeamResult, Report

_SHEET_ROWS = 1_000_000
_FEW_BEAMS = 100
_WIDTHS = {"file": 28, "rule": 26, "governing": 26, "title": 34, "note": 60, "assumed": 80}
_WIDTHS |= {"clause": 16, "governed_by": 22, "where": 28, "combination": 20, "status": 12}
_SHADES = {
    "fail": "#FAD4D0",
    "invalid": "#E8D4F0",
    "incomplete": "#FCEFC7",
    "not_checked": "#FCEFC7",
}


def as_text(text: str) -> str:
    """XlsxWriter takes text between these marks for its own markup."""
    return f"{text} " if text.startswith("<r>") and text.endswith("</r>") else text


def _sheets(book: Any, name: str, columns: Sequence[str], rows: Iterable[Row]) -> None:
    heading, decimal = book.add_format({"bold": True}), book.add_format({"num_format": "0.000"})
    shades = {word: book.add_format({"bg_color": colour}) for word, colour in _SHADES.items()}
    remaining, number = iter(rows), 1
    while (first := list(islice(remaining, 1))) or number == 1:
        sheet = book.add_worksheet(name if number == 1 else f"{name} {number}")
        for column, title in enumerate(columns):
            sheet.set_column(column, column, _WIDTHS.get(title, 11))
            sheet.write_string(0, column, title, heading)
        line = 0
        for line, row in enumerate(chain(first, islice(remaining, _SHEET_ROWS - 1)), 1):
            for column, value in enumerate(row):
                # Never write(), which would take text that starts with = for a formula.
                if isinstance(value, str):
                    shade = shades.get(value) if columns[column] in ("verdict", "status") else None
                    sheet.write_string(line, column, as_text(printable(value)[:32_000]), shade)
                elif value is not None:
                    sheet.write_number(
                        line, column, value, decimal if columns[column] == "ratio" else None
                    )
        sheet.freeze_panes(1, 0)
        sheet.autofilter(0, 0, line, len(columns) - 1)
        number += 1


def blocks(report: Report, beams: Iterable[BeamResult]) -> Iterator[bytes]:
    with tempfile.TemporaryDirectory() as folder, open(Path(folder, "book"), "w+b") as book:
        try:
            _write(book, folder, report, beams)
        except FileCreateError as error:
            raise error.args[0] from None  # the OSError behind it
        book.seek(0)
        while block := book.read(1 << 20):
            yield block


def _write(out: BinaryIO, folder: str, report: Report, beams: Iterable[BeamResult]) -> None:
    # Row by row, each text is written out in its cell, which makes a larger file.
    options = {"constant_memory": len(report.beams) > _FEW_BEAMS, "tmpdir": folder}
    with xlsxwriter.Workbook(out, options) as book:
        # A fixed date, so that the same inputs give the same bytes.
        book.set_properties(
            {"created": datetime.datetime.fromisoformat(report.date or "2000-01-01")}
        )
        _sheets(book, "Beams", BEAM_COLUMNS, beam_rows(report))
        _sheets(book, "Checks", CHECK_COLUMNS, check_rows(report, beams))
        notes = [
            f"beamcheck {report.version}: {report.verdict}, {tally(report)}",
            *left_out(report),
        ]
        notes += [f"notice: {notice}" for notice in report.notices]
        _sheets(book, "Run", ("note",), ((note,) for note in (*notes, AID)))
