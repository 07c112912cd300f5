"""Adds the working and the drawings to a result."""

from collections.abc import Sequence
from dataclasses import replace

from checker.checking.check_beam import CheckedSpan
from checker.explain.drawing import drawing
from checker.explain.elevation import with_elevation
from checker.explain.working import Notebook
from checker.illustrations import Extent, Working
from checker.results import BeamResult, Check, by_importance

# The lines of working that fit in a span's three pages, or in the one page of a span that passes.
_ROOM = {"fail": 95, "incomplete": 50, "pass": 30}


def illustrated(spans: Sequence[CheckedSpan], extent: Extent) -> list[BeamResult]:
    """Returns copies with them. The first of several spans has the drawing of the whole beam."""
    drawings = [drawing(span.beam, extent != "failing") for span in spans]
    drawings[0] = with_elevation(drawings[0], spans)
    return [
        replace(span.result, checks=_with_working(span, extent), drawing=drawn)
        for span, drawn in zip(spans, drawings, strict=True)
    ]


def with_drawings(spans: Sequence[CheckedSpan]) -> list[BeamResult]:
    """Returns copies with the drawings alone."""
    drawings = [drawing(span.beam, False) for span in spans]
    drawings[0] = with_elevation(drawings[0], spans)
    return [replace(one.result, drawing=drawn) for one, drawn in zip(spans, drawings, strict=True)]


def with_working_of(rule: str, spans: Sequence[CheckedSpan]) -> list[BeamResult]:
    """Returns copies in which each check of this rule has its working, to be read alone."""
    results = []
    for result, beam, findings in spans:
        notebook, checks = Notebook(beam.program, False), list(result.checks)
        for index, finding in enumerate(findings):
            if finding.rule.id == rule:
                working = notebook.working(*finding, alone=True)
                checks[index] = replace(checks[index], working=working)
        results.append(replace(result, checks=checks))
    return results


def _lines(working: Working) -> int:
    steps = sum(
        max(1, len(step.lines)) + len(step.table) + bool(step.notes) for step in working.steps
    )
    return 5 + steps + len(working.limits)


def _with_working(span: CheckedSpan, extent: Extent) -> list[Check]:
    result, checks = span.result, list(span.result.checks)
    notebook, room, done = (
        Notebook(span.beam.program, extent != "failing"),
        _ROOM[result.verdict],
        set[str](),
    )
    for index in (i for i in by_importance(result) if i < len(span.findings)):
        check = checks[index]
        wanted = check.rule == result.governing or check.status != "pass"
        if extent == "failing" and (not wanted or check.rule in done):
            continue
        earlier = set(notebook.earlier)
        working = notebook.working(*span.findings[index], alone=extent == "alone")
        if working and extent == "failing":
            if done and _lines(working) > room:
                notebook.earlier = earlier  # No later check may refer to what is not printed.
                continue
            room -= _lines(working)
            done.add(check.rule)
        checks[index] = replace(check, working=working)
    return checks
