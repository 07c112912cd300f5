"""The terminal report."""

import re
import textwrap
from collections.abc import Iterator
from itertools import groupby

from checker.design.problems import first_few
from checker.design.units import along
from checker.report import assumptions, phrases
from checker.report.phrases import plural, printable, ratio_text
from checker.results import BeamResult, Check, Report, severity

_COLOURS = {
    "pass": "32",
    "fail": "1;31",
    "invalid": "1;35",
    "incomplete": "33",
    "not_checked": "33",
    "warning": "33",
    "waived": "36",
    "not_applicable": "2",
    "faint": "2",
    "strong": "1",
}
_MARKS = {**phrases.STATUS_WORDS, "not_applicable": "n/a", "not_checked": "unchecked"}
_LISTED_BEAMS = 30
_GROUPED = 8
# Without its figure, one sentence serves every beam.
_SELF_WEIGHT = re.compile(r"(?<=^self-weight).*(?= is added)")


class Terminal:
    def __init__(self, width: int = 80, colour: bool = False) -> None:
        self.width = width
        self.colour = colour

    def paint(self, text: str, style: str) -> str:
        return f"\x1b[{_COLOURS[style]}m{text}\x1b[0m" if self.colour else text

    def wrap(self, text: str, indent: int, hang: int = 0, style: str | None = None) -> str:
        text = printable(text)
        if indent + len(text) <= self.width:
            wrapped = " " * indent + text
        else:
            wrapped = textwrap.fill(
                text,
                self.width,
                initial_indent=" " * indent,
                subsequent_indent=" " * (indent + hang),
                break_long_words=False,
                break_on_hyphens=False,
            )
        return self.paint(wrapped, style) if style else wrapped


def render(report: Report, terminal: Terminal | None = None, verbose: bool = False) -> str:
    out = terminal or Terminal()
    lines: list[str] = []
    for file, group in groupby(report.beams, key=lambda beam: beam.file):
        beams = list(group)
        editions = {(beam.code, beam.units): beam for beam in beams if beam.code}
        names = [report.code_name(beam) for beam in editions.values()]
        lines.append(out.wrap(file + (f"  ({', '.join(names)})" if names else ""), 0, 2, "strong"))
        width = min(24, max(len(beam.id) for beam in beams))
        alike = {} if verbose else _alike(beams)
        grouped = {id(beam) for group in alike.values() for beam in group}
        for beam in (beam for beam in beams if id(beam) not in grouped):
            lines.append(_headline(out, beam, width))
            lines += _every_check(out, beam) if verbose else _findings(out, beam)
        lines += _groups(out, alike)
        lines.append("")
    if not verbose:
        lines += _assumptions(out, report)
    lines += _closing(out, report)
    return phrases.inert("\n".join(lines)) + "\n"


def late_mends(shown: Report, report: Report, out: Terminal) -> str:
    """Returns what a report has gained since it was shown without its mends."""
    mended = [new for old, new in zip(shown.beams, report.beams, strict=True) if new != old]
    lines = ["", out.paint("Mends", "strong")] if mended else []
    for beam in mended:
        lines.append(_headline(out, beam, min(24, max(len(one.id) for one in mended))))
        for check in (check for check in beam.checks if check.mend):
            where = f", {check.where}" if check.where else ""
            lines.append(out.wrap(f"{_source(beam, check.line)}: {_name(check)}{where}", 4, 4))
            lines.append(out.wrap(f"mend: {check.mend}", 6, 6, "pass"))
        lines += (out.wrap(phrases.requirement_text(x), 4, 2, "faint") for x in beam.required)
    lines.append("")
    for notice in report.notices[len(shown.notices) :]:
        lines.append(out.wrap(f"notice: {notice}", 0, 2, "warning"))
    for error in report.errors[len(shown.errors) :]:
        lines.append(out.wrap(f"error: {error}", 0, 2, "invalid"))
    return phrases.inert("\n".join((*lines, _summary(out, report)))) + "\n"


def _alike(beams: list[BeamResult]) -> dict[tuple[str, str], list[BeamResult]]:
    """Returns each large set of beams that are invalid, or that lack the same and no more."""
    found: dict[tuple[str, str], list[BeamResult]] = {}
    for beam in beams:
        if beam.verdict in ("incomplete", "invalid"):
            found.setdefault((beam.verdict, phrases.what_it_lacks(beam)), []).append(beam)
    return {key: group for key, group in found.items() if len(group) >= _GROUPED}


def _groups(out: Terminal, alike: dict[tuple[str, str], list[BeamResult]]) -> Iterator[str]:
    for (verdict, lack), beams in alike.items():
        yield f"  {out.paint(f'{verdict.upper():<10}', verdict)}  {plural(len(beams), 'beam')}"
        if lack:
            yield out.wrap(f"not checked: {lack}", 4, 4, "not_checked")
        yield out.wrap(first_few([beam.id for beam in beams], _LISTED_BEAMS), 6)


def _headline(out: Terminal, beam: BeamResult, width: int) -> str:
    verdict = out.paint(f"{beam.verdict.upper():<10}", beam.verdict)
    start = f"{printable(beam.id):<{width}}"
    if check := beam.governing_check:
        waived = ", waived" if check.status == "waived" else ""
        start += f"  {ratio_text(beam.ratio):>5}  {check.clause}  {check.title}{waived}"
    return f"  {verdict}  {out.wrap(start, 14, 2).strip()}"


def _notes(out: Terminal, beam: BeamResult, check: Check, indent: int) -> Iterator[str]:
    if text := phrases.detail(check, beam):
        yield out.wrap(text, indent)
    if check.confirm:
        yield out.wrap(f"confirm: {check.confirm}", indent, 9)
    if note := phrases.waiver_note(check):
        yield out.wrap(note, indent, 2)
    if check.mend:
        yield out.wrap(f"mend: {check.mend}", indent, 6, "pass")
    if check.caveat:
        yield out.wrap(f"note: {check.caveat}", indent, 6, "faint")


def _name(check: Check) -> str:
    tags = ", ".join(filter(None, (check.rule, phrases.office_note(check))))
    return f"{check.clause}  {check.title} [{tags}]"


def _source(beam: BeamResult, line: int | None) -> str:
    line = line or beam.line
    return f"{beam.file}:{line}" if line else beam.file


def _findings(out: Terminal, beam: BeamResult) -> Iterator[str]:
    shown = [check for check in beam.checks if check.status in ("fail", "warning", "waived")]
    # A waiver of many beams is given once, at the end.
    shown = [c for c in shown if not (c.status == "waived" and c.waiver and c.waiver.covers)]
    for check in sorted(shown, key=severity, reverse=True):
        label = "" if check.status == "fail" else f"{check.status}: "
        yield out.wrap(f"{_source(beam, check.line)}: {label}{_name(check)}", 4, 4, check.status)
        yield from _notes(out, beam, check, 6)
    if beam.verdict != "pass":
        for why, checks in phrases.lacking_inputs(beam).items():
            yield out.wrap(f"not checked: {why}", 4, 4, "not_checked")
            yield out.wrap(first_few([f"{check.rule} ({check.clause})" for check in checks], 8), 6)
    yield from _figures(out, beam, False)


def _figures(out: Terminal, beam: BeamResult, verbose: bool) -> Iterator[str]:
    for need in beam.required:
        yield out.wrap(phrases.requirement_text(need), 4, 2, "faint")
    for stated in beam.stated:
        if verbose or stated.status != "agrees":
            style = {"agrees": None, "unsafe_side": "fail"}.get(stated.status, "warning")
            yield out.wrap(
                f"{_source(beam, stated.line)}: {phrases.stated_text(stated)}", 4, 4, style
            )


def _every_check(out: Terminal, beam: BeamResult) -> Iterator[str]:
    if analysis := beam.analysis:
        span = along(analysis.span, beam.units or "SI")
        combinations = "; ".join(analysis.combinations)
        yield out.wrap(f"forces by {analysis.method} over {span}: {combinations}", 4, 2)
        for condition in analysis.conditions:
            holds = "yes" if condition.holds else "no"
            yield out.wrap(
                f"for coefficients ({analysis.clause}), {condition.condition}: {holds}", 6, 2
            )
    yield from (out.wrap(text, 4, 2) for text in phrases.reactions(beam))
    for check in beam.checks:
        if check.status != "not_applicable":
            mark = out.paint(f"{_MARKS[check.status]:<9}", check.status)
            source = f" {_source(beam, check.line)}" if check.line else ""
            yield f"    {mark} {out.wrap(_name(check) + source, 14, 2).strip()}"
            yield from _notes(out, beam, check, 16)
            if check.basis:
                choices = "; ".join(f"{name}: {choice}" for name, choice in check.basis.items())
                yield out.wrap(choices, 16, 2, "faint")
    idle: dict[str, list[str]] = {}
    for check in beam.checks:
        if check.status == "not_applicable":
            idle.setdefault(check.reason or "", []).append(f"{check.rule} ({check.clause})")
    for reason, rules in idle.items():
        yield out.wrap(f"{'n/a':<9} {reason}: {', '.join(rules)}", 4, 12, "faint")
    yield from _figures(out, beam, True)
    for assumption in (*assumptions.bearing(beam), *assumptions.ordinary(beam)):
        yield out.wrap(f"{'assumed':<9} {assumption}", 4, 12)
    yield ""


def _assumptions(out: Terminal, report: Report) -> Iterator[str]:
    """Each that bears on a verdict, once. In a large run, only those that all share."""
    beams = [beam for beam in report.beams if beam.assumptions]
    files = [list(group) for _, group in groupby(beams, key=lambda beam: beam.file)]
    groups = files if len(beams) <= _LISTED_BEAMS else [beams]
    for group in groups:
        title = f"Assumed in {group[0].file}" if len(groups) > 1 else "Assumed"
        yield out.wrap(f"{title} (-v adds the rest)", 0, 2, "strong")
        yield from (out.wrap(line, 2, 2, "faint") for line in _assumed_of(group))
        yield ""


def _assumed_of(beams: list[BeamResult]) -> Iterator[str]:
    about: dict[str, list[str]] = {}
    for beam in beams:
        for text in dict.fromkeys(_SELF_WEIGHT.sub("", one) for one in assumptions.bearing(beam)):
            about.setdefault(text, []).append(beam.id)
    shared: dict[tuple[str, ...], list[str]] = {}
    for text, own in about.items():
        if len(own) == len(beams) or len(beams) <= _LISTED_BEAMS:
            shared.setdefault(tuple(own), []).append(text)
    for ids in sorted(shared, key=len, reverse=True):
        who = "every beam" if len(ids) == len(beams) > 1 else ", ".join(ids)
        yield f"{who}: {'; '.join(shared[ids])}"


def _closing(out: Terminal, report: Report) -> Iterator[str]:
    for notice in report.notices:
        yield out.wrap(f"notice: {notice}", 0, 2, "warning")
    for waiver in report.waivers:
        if waiver.state == "unused":
            source = f"{waiver.file}:{waiver.line}" if waiver.line else waiver.file
            text = phrases.unused_waiver_text(waiver)
            yield out.wrap(f"notice: {source}: {text}", 0, 2, "warning")
    for error in phrases.recurring(report.errors):
        yield out.wrap(f"error: {error}", 0, 2, "invalid")
    for line in phrases.left_out(report):
        yield out.wrap(f"{line}.", 0, 2)
    if codes := ", ".join(dict.fromkeys(record.code for record in report.rulesets)):
        yield out.wrap(
            f"`beamcheck rules CODE` says what is not decided or confirmed in {codes}.",
            0,
            2,
            "faint",
        )
    yield _summary(out, report)


def _summary(out: Terminal, report: Report) -> str:
    waived = sum(check.status == "waived" for beam in report.beams for check in beam.checks)
    extras = [f"{plural(waived, 'check')} waived"] if waived else []
    extras += [plural(len(report.errors), "error")] if report.errors else []
    summary = "; ".join((phrases.tally(report), *extras))
    return f"{out.paint(report.verdict.upper(), report.verdict)}  {summary}"
