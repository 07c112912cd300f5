"""`beamcheck diff`."""

import json
import os
import sys
from collections import Counter
from dataclasses import asdict, replace
from typing import Any, get_args

import click

from checker.cli import console, options, progress
from checker.commands.comparison import Change, Kind, changes
from checker.commands.stored import is_report, read_report
from checker.design.problems import InputError, refusal
from checker.readers.sniffing import is_comment_sheet
from checker.report.phrases import ratio_text
from checker.results import Report
from checker.run.flags import settings_of
from checker.run.runner import Watch, run
from checker.run.settings import MENDED_IN_AUDIT, Settings

WORSE = 4


def _report(path: str, settings: Settings) -> Report:
    report = read_report(path) if is_report(path) else run([path], settings, Watch(progress.show))
    if report.errors:
        raise InputError(*report.errors)
    return report


def _state(status: str | None, ratio: float | None) -> str:
    return (status or "").replace("_", " ") + (f" {ratio_text(ratio)}" if ratio is not None else "")


def _line(change: Change) -> str:
    states = (_state(change.before, change.ratio_before), _state(change.after, change.ratio_after))
    what = f" {change.clause} [{change.rule}]" if change.rule else ""
    return f"{change.kind:<8} {change.beam}{what}: {' -> '.join(filter(None, states))}"


def _carry(
    old: str, before: Report | None, after: Report, output: str
) -> tuple[list[str], dict[str, str], bool]:
    """Writes the next comment sheet. Returns lines to say, each status, and whether any is new."""
    from checker.readers.comments import read_comments
    from checker.report import comment_list, comments

    earlier, others = (comment_list.comments_on(before), []) if before else read_comments(old)
    carried, worse = comment_list.carried_over(comments.with_edits_kept(earlier), after)
    console.write_file(output, comments.workbook(carried, after))
    lines = [f"comment {one.number}, {one.status}: {one.text}" for one in carried if one.items]
    lines += [f"notice: not carried over: {', '.join(others)}"] if others else []
    lines.append(f"wrote {output}: {comments.summary(carried)}")
    return lines, {one.number: one.status for one in carried}, worse


def _vet_output(output: str, inputs: list[str | None]) -> None:
    console.refuse_overwrite(output, inputs)
    if not output.lower().endswith(".xlsx"):
        raise refusal("name a file that ends in .xlsx", output)
    if os.path.exists(output) and not is_comment_sheet(output):
        raise refusal("this is no comment sheet of ours, so it is kept", output)
    console.keep_replies(output)


@click.command("diff")
@click.argument("old")
@click.argument("new")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text")
@options.many("--beam", "beams", "ID", "Compare only this beam or span.")
@click.option("--comments", metavar="SHEET", help="The comment sheet on OLD, with its replies.")
@click.option("-o", "--output", metavar="FILE", help="Write the next comment sheet here.")
@options.selection_options
@options.design_options
@options.jobs_option
def command(
    old: str, new: str, form: str, comments: str | None, output: str | None, **flags: Any
) -> None:
    """Compare two submissions: designs, folders or JSON reports. OLD may be a comment sheet.

    Exit status: 0 nothing became worse, 4 something did, 2 invalid input.
    """
    config = options.config_of(flags)
    settings, only_sheet = settings_of(flags, config), is_comment_sheet(old)
    sheet = old if only_sheet else comments
    if sheet and not output:
        raise click.UsageError("give -o FILE for the next comment sheet")
    if output and flags["beams"]:
        raise click.UsageError("a comment sheet covers every beam; leave out --beam")
    if output:
        _vet_output(output, [old, new, sheet, *options.files_named(flags, config, settings)])
    before = None if only_sheet else _report(old, settings)
    after = _report(new, replace(settings, mends=MENDED_IN_AUDIT if output else 0))
    found = changes(before, after, flags["beams"]) if before else []
    kinds, worse = get_args(Kind), any(change.regression for change in found)
    found.sort(key=lambda change: kinds.index(change.kind))
    document: dict[str, Any] = {"format": 1, "worse": worse, "changes": list(map(asdict, found))}
    notes: list[str] = []
    if output:
        notes, document["comments"], anew = _carry(
            sheet or old, None if sheet else before, after, output
        )
        document["worse"] = worse = anew if only_sheet else worse
    if form == "json":
        console.emit(json.dumps(document, indent=2) + "\n")
    else:
        out, counts = console.terminal(), Counter(change.kind for change in found)
        lines = [out.wrap(_line(c), 0, 9, "fail" if c.regression else None) for c in found]
        lines += [out.wrap(note, 0, 4) for note in notes]
        tally = ", ".join(f"{count} {kind}" for kind, count in counts.items()) or "no change"
        verdict = "WORSE" if worse else "NO WORSE"
        console.say([*lines, verdict if only_sheet else f"{verdict}  {tally}"])
    sys.exit(WORSE if worse else 0)
