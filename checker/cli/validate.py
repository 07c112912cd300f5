"""`beamcheck validate`."""

import sys
from typing import Any

import click

from checker.cli import INVALID, console, options
from checker.commands.validation import validate
from checker.report.phrases import printable
from checker.run.flags import settings_of


@click.command("validate")
@click.argument("paths", nargs=-1, required=True, metavar="PATH...")
@options.design_options
def command(paths: tuple[str, ...], **flags: Any) -> None:
    """Find errors in designs, schedules and rulesets, without judging any beam."""
    valid, problems, notices = validate(paths, settings_of(flags, options.config_of(flags)))
    if valid:
        console.say([printable(f"{file}: {what}") for file, what in valid.items()])
    if notices:
        console.say([console.terminal().wrap(f"notice: {one}", 0, 2) for one in notices])
    if problems:
        console.complain(problems)
        sys.exit(INVALID)
