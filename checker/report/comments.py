"""The comment sheet as a workbook."""

import datetime
import io
from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

import xlsxwriter

from checker.comment_sheet import CLOSED, OF_ITEMS, OPEN, OURS, THEIRS, Comment, Item
from checker.design.problems import first_few
from checker.report.comment_list import comments_on
from checker.report.phrases import left_out, printable, ratio_text, tally
from checker.report.xlsx import as_text
from checker.results import Report

_CELL = {"text_wrap": True, "valign": "top", "align": "left"}
_CELL |= {"border": 1, "border_color": "#C5CBD2"}
_HEADING = _CELL | {"bold": True, "bg_color": "#E4E8EC"}
_LINES, _NAMED = 8, 40  # in one cell; the second sheet has them all
_LINE_HEIGHT, _HIGHEST_ROW, _LONGEST_TEXT = 15, 409, 32_767


def _name(item: Item) -> str:
    return f"{item.beam} ({item.storey or item.file})" if item.repeats else item.beam or item.file


def _lines(items: Sequence[Item], text: Callable[[Item], str]) -> str:
    """Returns each text once, with the beams that it is true of."""
    alike: dict[str, dict[str, None]] = {}
    for item in sorted(items, key=lambda one: -(one.ratio or 0.0)):
        if own := text(item):
            alike.setdefault(own, {})[_name(item)] = None
    lines = [printable(f"{first_few(names, 6)}: {own}") for own, names in alike.items()]
    more = [f"and {len(lines) - _LINES:,} more on the sheet Beams"] if len(lines) > _LINES else []
    return "\n".join((*lines[:_LINES], *more))


def _figures(item: Item) -> str:
    if item.state not in (OPEN, CLOSED):
        return item.state.removeprefix(f"{OPEN}: ")
    ratio = "" if item.ratio is None else f"ratio {ratio_text(item.ratio)}"
    return ", ".join(filter(None, (item.figures, ratio, item.place.partition(", under")[0])))


def _cells(comment: Comment) -> dict[str, str]:
    own = {
        "No.": comment.number,
        "Status": comment.status,
        "Clause": comment.clause,
        "Comment": comment.text,
    }
    if not comment.items:
        return comment.cells | own
    shown = [item for item in comment.items if item.state != CLOSED] or comment.items
    return (
        comment.cells
        | own
        | {
            "Beams": printable(first_few({_name(item): None for item in shown}, _NAMED)),
            "Value against limit": _lines(shown, _figures),
            "Mend": _lines(shown, lambda item: item.mend),
        }
    )


def with_edits_kept(comments: Sequence[Comment]) -> list[Comment]:
    """Returns them with a copy of each cell of ours that someone has typed in."""
    kept = []
    for comment in comments:
        ours = _cells(comment)
        typed = {
            f"{title}, as it was edited": text
            for title, text in comment.cells.items()
            if title in OURS and text.split() != ours[title].split()
        }
        kept.append(replace(comment, cells=comment.cells | typed))
    return kept


def is_written_in(comments: Sequence[Comment]) -> bool:
    """Returns whether someone has added a reply, a row or an edit."""
    return any(one.cells.keys() - OURS or not one.items for one in with_edits_kept(comments))


def _head(sheet: Any, row: int, widths: dict[str, int], style: Any) -> None:
    for column, (title, width) in enumerate(widths.items()):
        sheet.set_column(column, column, width)
        sheet.write_string(row, column, title, style)
    sheet.freeze_panes(row + 1, 1)
    sheet.repeat_rows(row)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)


def _put(sheet: Any, row: int, column: int, value: str | float | None, style: Any) -> None:
    # Never write(), which would take text that starts with = for a formula.
    if isinstance(value, float) or (column == 0 and value and value.isdecimal()):
        sheet.write_number(row, column, float(value), style)
    elif value:
        sheet.write_string(row, column, as_text(value[:_LONGEST_TEXT]), style)
    else:
        sheet.write_blank(row, column, None, style)


def summary(comments: Sequence[Comment]) -> str:
    counts = Counter(comment.status or OPEN for comment in comments)
    return ", ".join(f"{count:,} {status}" for status, count in counts.items()) or "no comments"


def _about(comments: Sequence[Comment], report: Report) -> str:
    project = report.project
    roles = {"Designer": project.designer, "Reviewer": project.reviewer}
    people = [f"{role}: {name}" for role, name in roles.items() if name]
    parts = [project.number, report.date, *people, tally(report), f"Comments: {summary(comments)}"]
    return printable(" · ".join(filter(None, (*parts, *left_out(report)))))


def _comments_sheet(book: Any, comments: Sequence[Comment], report: Report) -> None:
    sheet, widths = book.add_worksheet("Comments"), OURS | THEIRS
    widths |= {title: 30 for one in comments for title in one.cells if title not in widths}
    plain, faint = book.add_format(_CELL), book.add_format(_CELL | {"font_color": "#66717E"})
    theirs = book.add_format(_CELL | {"bg_color": "#FFFBE8", "num_format": "@"})
    title = printable(f"Comments on {report.project.name or 'the beams'}")
    _put(sheet, 0, 0, title, book.add_format({"bold": True, "font_size": 14}))
    _put(sheet, 1, 0, _about(comments, report), None)
    _head(sheet, 2, widths, book.add_format(_HEADING))
    for row, comment in enumerate(comments, 3):
        cells, ours = _cells(comment), faint if comment.status == CLOSED else plain
        for column, name in enumerate(widths):
            _put(sheet, row, column, cells.get(name), ours if name in OURS else theirs)
        lines = (_line_count(text, widths[name]) for name, text in cells.items())
        sheet.set_row(row, min(_HIGHEST_ROW, _LINE_HEIGHT * max(2, *lines)))
    sheet.autofilter(2, 0, 2 + len(comments), len(widths) - 1)


def _line_count(text: str, width: int) -> int:
    return sum(len(line) // width + 1 for line in text.split("\n"))


def _beams_sheet(book: Any, comments: Sequence[Comment]) -> None:
    sheet = book.add_worksheet("Beams")
    _head(sheet, 0, OF_ITEMS, book.add_format(_HEADING))
    rows = [(comment.number, item) for comment in comments for item in comment.items]
    for row, (number, one) in enumerate(rows, 1):
        where = one.beam, one.storey, one.file, one.place
        what = one.figures, one.ratio, one.mend, one.state, one.subject
        for column, value in enumerate((number, *where, *what, "yes" if one.repeats else "")):
            _put(sheet, row, column, value, None)
    sheet.autofilter(0, 0, len(rows), len(OF_ITEMS) - 1)


def workbook(comments: Sequence[Comment], report: Report) -> bytes:
    out = io.BytesIO()
    with xlsxwriter.Workbook(out, {"in_memory": True}) as book:
        # A fixed date, so that the same inputs give the same bytes.
        created = datetime.datetime.fromisoformat(report.date or "2000-01-01")
        book.set_properties({"created": created})
        _comments_sheet(book, comments, report)
        _beams_sheet(book, comments)
    return out.getvalue()


def render(report: Report) -> bytes:
    return workbook(comments_on(report), report)
