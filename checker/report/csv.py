"""CSV: a row for each check."""

import csv
import io
from collections.abc import Iterable, Iterator
from itertools import islice

from checker.report.phrases import printable
from checker.report.rows import CHECK_COLUMNS, check_rows
from checker.results import BeamResult, Report


def _cell(value: str | float | None) -> str | float | None:
    if not isinstance(value, str):
        return value
    text = printable(value)
    # A leading apostrophe makes a spreadsheet show the text, and not run it.
    return "'" + text if text.lstrip()[:1] in ("=", "+", "-", "@", "＝", "＋", "－", "＠") else text


def blocks(report: Report, beams: Iterable[BeamResult]) -> Iterator[bytes]:
    yield f"{','.join(CHECK_COLUMNS)}\n".encode()
    rows = check_rows(report, beams)
    while some := list(islice(rows, 1000)):
        out = io.StringIO()
        # Text is always quoted, so that a semicolon in it cannot start a cell in another locale.
        writer = csv.writer(out, quoting=csv.QUOTE_NONNUMERIC, lineterminator="\n")
        writer.writerows(map(_cell, row) for row in some)
        yield out.getvalue().encode("utf-8", "backslashreplace")
