"""`beamcheck inspect`."""

import json
import sys
from dataclasses import asdict
from typing import Any

import click

from checker.cli import INVALID, console, options
from checker.commands.inspection import inspected
from checker.report.inspection import lines
from checker.run.flags import settings_of


@click.command("inspect")
@click.argument("file")
@click.option("--format", "form", type=click.Choice(["text", "json"]), default="text")
@options.design_options
def command(file: str, form: str, **flags: Any) -> None:
    """Show how each sheet and column of FILE is understood, and propose a mapping for the rest.

    Exit status: 0 it was shown, whatever its faults; 2 nothing in it could be read.
    """
    found = inspected(file, settings_of(flags, options.config_of(flags)))
    if form == "json":
        console.emit(json.dumps(asdict(found), indent=2, default=str) + "\n")
    else:
        console.say(lines(found, console.terminal()))
    sys.exit(0 if found.sheets or found.count else INVALID)
