"""`beamcheck suggest`."""

import os
import sys
import tempfile
from collections import Counter
from dataclasses import replace
from pathlib import Path
from typing import Any

import click

from checker.cli import console, options, progress
from checker.commands.suggestion import suggest
from checker.design.problems import InputError, refusal
from checker.report import suggestions as listing
from checker.results import Report, as_one_result, by_beam
from checker.run.flags import settings_of
from checker.run.runner import Watch, run
from checker.run.settings import Settings


def _rechecked(content: bytes, as_json: bool, settings: Settings) -> Report:
    """The file that is written is checked as any other would be, before anyone sees it."""
    waivers = tuple(
        w._replace(waiver=w.waiver.model_copy(update={"file": None})) for w in settings.waivers
    )
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "design.json" if as_json else "design.yaml")
        path.write_bytes(content)
        return run(
            [path],
            replace(settings, waivers=waivers, include=(), every_check=False),
            Watch(progress.show),
        )


@click.command("suggest")
@click.argument("file")
@click.option(
    "-o", "--output", metavar="OUT", help="Write the design here, not to standard output."
)
@click.option("--resize", is_flag=True, help="Enlarge a section that no reinforcement can save.")
@click.option("--bars", metavar="SIZES", help="Bar sizes to choose from, such as 16,20,25.")
@click.option("--stirrups", metavar="SIZES", help='Stirrup sizes, such as 10 or "#3,#4".')
@click.option(
    "--omit-stirrups", is_flag=True, default=None, help="Leave none where none are needed."
)
@click.option("--curtail/--no-curtail", default=None, help="Stop extra bars, or run all through.")
@options.selection_options
@options.design_options
@options.jobs_option
def command(file: str, output: str | None, resize: bool, **flags: Any) -> None:
    """Write FILE again, with reinforcement that passes for beams that fail or have none.

    Exit status: 0 all pass, 1 a beam cannot, 2 invalid input, 3 other inputs are missing.
    """
    config = options.config_of(flags)
    settings = settings_of(flags, config)
    if os.path.isdir(file):
        raise refusal("name one design file, not a folder", file)
    if output:
        console.vet_design_output(output, (file, *options.files_named(flags, config, settings)))
    as_json = (output or file).lower().endswith(".json")
    suggestions, content, faults = suggest(file, settings, resize, as_json, progress.show)
    report = _rechecked(content, as_json, settings)
    blocked = any(one.outcome == "blocked" for one in suggestions)
    results = [as_one_result(spans) for spans in by_beam(report.beams)]
    if report.errors and not ((blocked or faults) and len(results) == len(suggestions)):
        raise InputError(*(replace(error, file=file, line=None) for error in report.errors))
    if output:
        console.write_file(output, content)
    else:
        console.emit(content)
    counts = ", ".join(
        f"{n} {what}" for what, n in Counter(one.outcome for one in suggestions).items()
    )
    summary = (
        counts
        + (f"; wrote {output}" if output else "")
        + ("; --resize may help" if blocked and not resize else "")
    )
    summary += "; check it with the same --forces" if settings.forces else ""
    out = console.terminal()
    console.say([*listing.lines(suggestions, results, out), out.wrap(summary, 0)], err=not output)
    if faults:
        raise InputError(*faults)
    sys.exit(1 if blocked else report.exit_status)
