"""The wording that all formats share."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.design.problems import Problem, first_few
from checker.design.units import KINDS, along, figure, with_unit
from checker.results import (
    VERDICTS,
    BeamResult,
    Check,
    Report,
    Requirement,
    StatedValue,
    WaiverRecord,
    by_beam,
)

_CONTROL = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)
_PARTICULARS = re.compile(r"cell [^:]*: |'[^']*'|[\d.]+|; the nearest form.*")
_RECURS = 3
_STRETCH = re.compile(r"from ([\d.]+) to ([\d.]+) in\b")
_COMMAND = re.compile(r"##(?:vso)?\[|^\s*(?:\x1b\[[\d;]*m\s*)?::", re.MULTILINE)
_SIGNS = {"<=": ("≤", ">"), ">=": ("≥", "<")}
STATUS_WORDS = {
    "pass": "pass",
    "fail": "fail",
    "not_checked": "not checked",
    "not_applicable": "not applicable",
    "warning": "warning",
    "waived": "waived",
}
AID = "This report is an aid to a qualified engineer, and does not replace one's judgement."


def printable(text: object) -> str:
    """Control characters are spelt out, so that a user's text cannot start a line or a command."""
    return _CONTROL.sub(lambda match: match[0].encode("unicode_escape").decode(), str(text))


def inert(text: str) -> str:
    """A CI runner takes `##[name]` anywhere in a line for a command, and `::` at its start."""
    return _COMMAND.sub(lambda match: f"{match[0][:-1]} {match[0][-1]}", text)


def plural(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def broken(check: Check) -> bool:
    return check.status != "pass"


def figures(check: Check) -> tuple[str, str]:
    """Value and limit, with enough digits that a broken limit never reads as met."""
    value, limit = check.value or 0.0, check.limit or 0.0
    digits = 4
    while broken(check) and digits < 15 and figure(value, digits) == figure(limit, digits):
        digits += 1
    return figure(value, digits), figure(limit, digits)


def results(check: Check) -> tuple[str, str]:
    """Value and limit with their unit; empty for a rule that is a plain condition."""
    if check.relation is None:
        return "", ""
    value, limit = figures(check)
    return with_unit(value, check.unit), with_unit(limit, check.unit)


def sign(check: Check) -> str:
    return _SIGNS[check.relation or "<="][broken(check)]


def comparison(check: Check) -> str:
    return f" {sign(check)} ".join(results(check)) if check.relation else ""


def ratio_text(ratio: float | None) -> str:
    """A ratio above 1 never reads as 1.00."""
    if ratio is None:
        return "-"
    decimals = 2
    while ratio > 1 and decimals < 12 and round(ratio, decimals) == 1:
        decimals += 1
    return f"{ratio:.{decimals}f}" if ratio < 1000 else figure(ratio, 3)


def length_unit(beam: BeamResult) -> str:
    return KINDS["length"].label(beam.units or "SI")


def in_feet(text: str) -> str:
    """Returns it with each stretch of a span in feet and inches."""
    return _STRETCH.sub(
        lambda m: f"from {along(float(m[1]), 'US')} to {along(float(m[2]), 'US')}", text
    )


def place(check: Check, beam: BeamResult) -> str:
    parts = [in_feet(check.where or "")]
    # Without forces of its own, a check stands at the start of its stretch, or at its support.
    stretch = re.search(" from | support", check.where or "") and not check.combination
    if check.at is not None and (check.at or check.combination) and not stretch:
        parts.append(f"at {along(check.at, beam.units or 'SI')}")
    if check.combination:
        parts.append(f"under {check.combination}")
    return ", ".join(filter(None, parts))


def names(beams: Sequence[BeamResult]) -> dict[int, str]:
    """Returns each beam's id by `id(beam)`, with its storey or its file where others share it."""
    sharing: dict[str, list[BeamResult]] = {}
    for beam in beams:
        sharing.setdefault(beam.id, []).append(beam)
    found: dict[int, str] = {}
    for name, own in sharing.items():
        choices = (
            [""] * len(own),
            [f" ({beam.storey})" if beam.storey else "" for beam in own],
            [f" ({beam.file.rpartition('/')[2]})" for beam in own],
            [f" ({beam.file})" for beam in own],
        )
        lines = [f" ({beam.file}:{beam.line})" for beam in own]
        marks = next((one for one in choices if len(set(one)) == len(own)), lines)
        found |= {id(beam): name + mark for beam, mark in zip(own, marks, strict=True)}
    return found


def reactions(beam: BeamResult) -> Iterator[str]:
    unit = KINDS["force"].label(beam.units or "SI")
    for one in beam.analysis.reactions if beam.analysis else ():
        name = (
            f"support {one.support}"
            if beam.member
            else ("the left support", "the right support")[one.support - 1]
        )
        cases = ", ".join(f"{case} {figure(R)}" for case, R in one.by_case.items())
        least = f"uplift {figure(-one.least)}" if one.least < 0 else f"least {figure(one.least)}"
        yield f"reaction at {name}: {figure(one.greatest)} {unit}, {least} (unfactored: {cases})"


def waiver_text(waiver: WaiverRecord) -> str:
    terms = f"{waiver.reason} (approved by {waiver.approved_by}"
    terms += f", up to ratio {waiver.ratio:g}" if waiver.ratio is not None else ""
    terms += f", until {waiver.expires})" if waiver.expires else ")"
    return terms


def unused_waiver_text(waiver: WaiverRecord) -> str:
    return f"the waiver of {waiver.rule} for {waiver.beam} matches no failure"


def waiver_note(check: Check) -> str | None:
    waiver = check.waiver
    if waiver is None:
        return None
    if check.status == "waived":
        return f"waived: {waiver_text(waiver)}"
    if waiver.state == "expired":
        return f"its waiver expired on {waiver.expires}"
    if check.ratio is None and check.where:
        return f'its waiver does not hold: it must give where: "{check.where}", and no ratio'
    if waiver.ratio is None:
        return "its waiver does not hold: it must give the ratio that was accepted"
    return f"its waiver does not hold: it accepts a ratio of {waiver.ratio:g}"


def detail(check: Check, beam: BeamResult) -> str:
    """Value against limit, which limit governed, and where."""
    parts = [comparison(check)]
    if check.ratio is not None:
        parts[0] += f" (ratio {ratio_text(check.ratio)})"
    if check.governed_by:
        parts.append(f"governing: {check.governed_by}")
    parts += [place(check, beam), check.reason or ""]
    return "; ".join(filter(None, parts))


def office_note(check: Check) -> str:
    return f"office rule, {check.office}" if check.office else ""


def requirement_text(need: Requirement) -> str:
    provided = f"{with_unit(figure(need.provided), need.unit)} provided"
    if need.required is None:
        return f"{need.name}, {need.where}: no amount is enough in this section; {provided}"
    return f"{need.name}, {need.where}: {figure(need.required)} required, {provided}"


def stated_text(stated: StatedValue) -> str:
    theirs = f"{stated.name} is stated as {with_unit(figure(stated.stated, 5), stated.unit)}"
    if stated.calculated is None:
        return f"{theirs}, but could not be calculated"
    ours = f"{theirs}; we find {with_unit(figure(stated.calculated, 4), stated.unit)}"
    difference = "" if stated.difference is None else f"{100 * stated.difference:+.1f} %, "
    return f"{ours} ({difference}{stated_side(stated)})"


def stated_side(stated: StatedValue) -> str:
    return {
        "agrees": "agrees",
        "safe_side": "on the safe side",
        "unsafe_side": "on the UNSAFE side",
        "not_compared": "not compared",
    }[stated.status]


def tally(report: Report) -> str:
    counts = [f"{report.count(v):,} {v}" for v in reversed(VERDICTS) if report.count(v)]
    beams, spans = len(by_beam(report.beams)), len(report.beams)
    what = plural(beams, "beam") + (f" of {spans:,} spans in all" if spans > beams else "")
    return what + (f": {', '.join(counts)}" if counts else "")


def left_out(report: Report) -> list[str]:
    """Whatever narrowed or bent the run."""
    settings = report.settings
    lines = [
        f"{label}: {', '.join(items)}"
        for label, items in (
            ("Only these rules were run", settings.select),
            ("These rules were ignored", settings.ignore),
            ("Only these combinations were read", settings.combinations),
            ("These paths were excluded", settings.exclude),
            ("Office rulesets", list(dict.fromkeys(o for r in report.rulesets for o in r.offices))),
        )
        if items
    ]
    # A built-in annex is part of its code's name. That of a user may set anything that is national.
    for one in (r for r in report.rulesets if r.annex and settings.rulesets):
        lines.append(f"{one.annex} sets: {'; '.join(one.annex_parameters) or 'nothing'}")
    differences = {pair: None for r in report.rulesets for pair in r.differences.items()}
    if differences:
        listed = "; ".join(f"{rule} ({how})" for rule, how in differences)
        lines.append(f"Rules that differ from the published code: {listed}")
    if settings.sheets:
        lines.append(f"Only these sheets were read as schedules: {', '.join(settings.sheets)}")
    lines += [pattern_text(waiver) for waiver in report.waivers if waiver.covers]
    if settings.code:
        lines.append(f"Rechecked under {settings.code}, whatever edition the files name")
    if settings.max_ratio is not None:
        lines.append(f"The highest ratio allowed is {settings.max_ratio:g}")
    if settings.allow_incomplete:
        lines.append("Incomplete beams do not change the exit status")
    if report.skipped:
        lines.append(skipped_text(report))
    return lines


def skipped_text(report: Report) -> str:
    count = plural(len(report.skipped), "file")
    return f"Skipped {count} that held no design, or folders: {', '.join(report.skipped)}"


def recurring(problems: Sequence[Problem]) -> list[Problem]:
    """Returns one of each kind where many are alike, with a count and the beams."""
    kinds: dict[object, list[Problem]] = {}
    for index, problem in enumerate(problems):
        kind = problem.file, problem.field, _PARTICULARS.sub("", problem.message)
        kinds.setdefault(kind if problem.line else index, []).append(problem)
    found = []
    for first, *others in kinds.values():
        if len({one.line for one in others}) < _RECURS:
            found += [first, *others]
        else:
            where = first_few({one.beam or f"line {one.line}": None for one in others}, 5)
            message = f"{first.message} (and {len(others):,} more like it: {where})"
            found.append(replace(first, message=message))
    return found


def pattern_text(waiver: WaiverRecord) -> str:
    beams = f"{plural(len(waiver.covers), 'beam')} that match {waiver.beam}"
    return f"{waiver.rule} is waived for {beams}: {waiver_text(waiver)}"


def lacking_inputs(beam: BeamResult) -> dict[str, list[Check]]:
    """Unchecked rules, grouped by the input that they lack or else by their reason."""
    groups: dict[str, list[Check]] = {}
    for check in beam.checks:
        if check.status == "not_checked":
            plain = check.missing and (check.reason or "").startswith("needs ")
            why = "needs " + ", ".join(check.missing) if plain else detail(check, beam)
            why += f" (needs {', '.join(check.missing)})" if check.missing and not plain else ""
            groups.setdefault(why, []).append(check)
    plainly = [why for why in groups if why.startswith("needs ")]
    if len(plainly) > _RECURS:
        checks = [check for why in plainly for check in groups.pop(why)]
        keys = dict.fromkeys(key for check in checks for key in check.missing)
        return {f"needs {', '.join(keys)}": checks} | groups
    return groups


def what_it_lacks(beam: BeamResult) -> str:
    """Returns it without any figure, so that it is the same for many beams."""
    unchecked = [check for check in beam.checks if check.status == "not_checked"]
    keys = sorted({key for check in unchecked for key in check.missing})
    reasons = [f"{check.reason} [{check.rule}]" for check in unchecked if not check.missing]
    return "; ".join(dict.fromkeys([f"needs {', '.join(keys)}", *reasons] if keys else reasons))
