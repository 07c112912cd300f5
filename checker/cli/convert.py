"""`beamcheck convert`."""

import json
import os
import sys
from typing import Any

import click

from checker.cli import INVALID, console, options
from checker.commands.conversion import as_design, faults_of, written
from checker.design.problems import InputError, first_few, refusal
from checker.readers.rewrite import dump_yaml
from checker.report.phrases import plural
from checker.run.flags import settings_of
from checker.run.runner import entries_of


@click.command("convert")
@click.argument("file")
@click.option(
    "-o", "--output", metavar="OUT", help="Write the design here, not to standard output."
)
@options.design_options
def command(file: str, output: str | None, **flags: Any) -> None:
    """Write what is read from FILE, with its defaults and forces, as a YAML or JSON design.

    Exit status: 0, or 2 if some input is invalid. Such a beam is written with its faults.
    """
    config = options.config_of(flags)
    settings = settings_of(flags, config)
    if os.path.isdir(file):
        raise refusal("name one file, not a folder", file)
    if output:
        console.vet_design_output(output, (file, *options.files_named(flags, config, settings)))
    entries, inputs = entries_of([file], settings)
    if inputs.errors or not entries:
        raise InputError(*inputs.errors) if inputs.errors else refusal("this holds no beam", file)
    data = as_design([written(entry, settings, True) for entry in entries])
    as_json = (output or "").lower().endswith(".json")
    content = json.dumps(data, indent=2, ensure_ascii=False) + "\n" if as_json else dump_yaml(data)
    lines = [console.terminal().wrap(f"notice: {notice}", 0, 2) for notice in inputs.notices]
    if unsure := [str(beam["id"]) for beam in data["beams"] if beam.get("open_points")]:
        text = f"notice: these have open_points, and cannot pass: {first_few(unsure, 10)}"
        lines.append(console.terminal().wrap(text, 0, 2))
    if output:
        console.write_file(output, content)
        lines.append(
            console.terminal().wrap(f"wrote {plural(len(entries), 'beam')} to {output}", 0)
        )
    else:
        console.emit(content)
    if lines:
        console.say(lines, err=not output)
    if faults := faults_of(entries, settings):
        console.complain(faults)
        sys.exit(INVALID)
