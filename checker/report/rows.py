"""The results as rows, for CSV and workbooks."""

from collections.abc import Iterable, Iterator

from checker.report.phrases import office_note, waiver_note
from checker.results import BeamResult, Report

Row = tuple[str | float | None, ...]

BEAM_COLUMNS = (
    "file",
    "line",
    "beam",
    "code",
    "verdict",
    "governing",
    "clause",
    "ratio",
    "assumed",
)
CHECK_COLUMNS = (
    *("file", "line", "beam", "code", "verdict", "rule", "clause", "title", "status", "value"),
    *("relation", "limit", "unit", "ratio", "governed_by", "at", "where", "combination", "note"),
)
# A cell that starts with = would be a formula.
_RELATIONS = {"<=": "at most", ">=": "at least", None: None}


def beam_rows(report: Report) -> Iterator[Row]:
    for b in report.beams:
        clause = check.clause if (check := b.governing_check) else None
        assumed = "; ".join(b.assumptions)
        yield b.file, b.line, b.id, b.code, b.verdict, b.governing, clause, b.ratio, assumed


def _aside(status: str, file: str | None, line: int | None, note: str) -> Row:
    return file, line, *[None] * 6, status, *[None] * 9, note


def check_rows(report: Report, beams: Iterable[BeamResult]) -> Iterator[Row]:
    """Each error, notice and skipped file; each invalid beam; and each rule that applies."""

    def invalid(file: str | None, line: int | None, beam: str | None, note: str | None) -> Row:
        return file, line, beam, None, "invalid", None, None, None, "invalid", *[None] * 9, note

    for error in report.errors:
        note = ": ".join(filter(None, (error.field, error.message)))
        yield invalid(error.file, error.line, error.beam, note)
    named = {(error.file, error.beam) for error in report.errors}
    for notice in report.notices:
        note = ": ".join(filter(None, (notice.field, notice.message)))
        yield _aside("notice", notice.file, notice.line, note)
    yield from (_aside("skipped", file, None, "it holds no design") for file in report.skipped)
    for b in beams:
        if b.verdict == "invalid" and (b.file, b.id) not in named:
            yield invalid(b.file, b.line, b.id, "its defaults have an error")
        for c in b.checks:
            if c.status != "not_applicable":
                mend = c.mend and f"mend: {c.mend}"
                office = office_note(c)
                note = "; ".join(
                    filter(None, (c.reason, c.confirm, waiver_note(c), mend, office, c.caveat))
                )
                yield (
                    *(b.file, c.line or b.line, b.id, b.code, b.verdict, c.rule, c.clause, c.title),
                    *(c.status, c.value, _RELATIONS[c.relation], c.limit, c.unit, c.ratio),
                    *(c.governed_by, c.at, c.where, c.combination, note or None),
                )
