"""`beamcheck test`."""

import sys
from dataclasses import replace
from typing import Any

import click

from checker.cli import console, options, progress
from checker.commands.cases import mismatches, read_cases
from checker.run.flags import settings_of
from checker.run.offices import vet_overlay
from checker.run.progress import counted


@click.command("test")
@click.argument("files", nargs=-1, required=True, metavar="CASES...")
@options.ruleset_options
def command(files: tuple[str, ...], **flags: Any) -> None:
    """Run worked cases: each has a name, a beam, and what to expect of it.

    Exit status: 0 all agree, 1 a case differs, 2 a file is invalid.
    """
    settings = replace(settings_of(flags, options.config_of(flags)), max_ratio=None)
    for overlay in settings.overlays:
        vet_overlay(overlay, settings.overlays)
    cases = [case for file in files for case in read_cases(file)]
    out, failed = console.terminal(), 0
    for case in counted(cases, len(cases), "Testing", progress.show):
        if found := mismatches(case, settings):
            failed += 1
            console.say([out.wrap(f"FAIL {case.keys.name}", 0, 2, "fail")])
            console.say(out.wrap(str(problem), 2, 2) for problem in found)
    console.say([f"{len(cases) - failed} passed, {failed} failed"])
    sys.exit(1 if failed else 0)
