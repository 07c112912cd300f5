"""`beamcheck verify`."""

import contextlib
import os
import sys
from pathlib import Path

import click

from checker.cli import console, options, progress
from checker.commands.stored import is_edited, read_report
from checker.commands.verification import differences
from checker.report.phrases import plural
from checker.run.workers import cores
from checker.version import __version__

_SHOWN = 50


@click.command("verify")
@click.argument("file", metavar="REPORT.json")
@click.option(
    "--root",
    type=click.Path(exists=True, file_okay=False),
    help="Where the check was run, if not here or in a folder that holds the report.",
)
@options.jobs_option
def command(file: str, root: str | None, jobs: int | None) -> None:
    """Check that a report's files are unchanged, and give the same results again.

    Exit status: 0 they match, 1 they differ, 2 the report cannot be read.
    """
    report, out = read_report(file), console.terminal()
    folders = (Path.cwd(), *Path(file).resolve().parents)
    holding = (f for f in folders if all(os.path.exists(f / i.file) for i in report.inputs))
    with contextlib.chdir(root or next(holding, ".")):
        found = differences(report, jobs or cores(), progress.show)
    if is_edited(file, report):
        found.insert(0, "the report was edited: its project, date, settings, lists or mends")
    lines = [out.wrap(text, 2, 2) for text in found[:_SHOWN]]
    if len(found) > _SHOWN:
        lines.append(f"  and {len(found) - _SHOWN:,} more")
    if report.version != __version__:
        lines.append(
            out.wrap(f"The report is from beamcheck {report.version}; this is {__version__}.", 0)
        )
    counts = f"{plural(len(report.inputs), 'file')} and {plural(len(report.beams), 'beam')}"
    if found:
        lines.append(f"{out.paint('DIFFERS', 'fail')}  {plural(len(found), 'difference')}")
    else:
        lines.append(f"{out.paint('MATCHES', 'pass')}  {counts} are as reported")
    console.say(lines)
    sys.exit(1 if found else 0)
