"""`beamcheck check`."""

import datetime
import os
import sys
from dataclasses import replace
from typing import Any

import click

from checker.cli import console, options
from checker.cli.reports import STDOUT, Reports
from checker.design.problems import InputError, refusal, suggestion
from checker.readers.files import holds_design
from checker.readers.finding import lies_among
from checker.readers.sniffing import is_our_report
from checker.report.formats import FORMATS, format_of
from checker.results import Report
from checker.run.config import no_config
from checker.run.flags import settings_of
from checker.run.runner import refused, run
from checker.run.settings import EVERY_BEAM, MENDED_BEAMS, MENDED_IN_AUDIT, Settings
from checker.run.shelf import Shelf


def _targets(formats: tuple[str, ...], files: tuple[str, ...]) -> list[tuple[str, str]]:
    """(format, file) of each report to write."""
    named = [given.partition("=")[::2] for given in formats]
    for name, _ in named:
        if name not in FORMATS:
            raise click.UsageError(f"unknown format '{name}'{suggestion(name, FORMATS)}")
    targets, spare = [pair for pair in named if pair[1]], list(files)
    # A format takes the file that has its ending; failing that, one that could be anything.
    for name in sorted(
        (name for name, file in named if not file), key=lambda n: n not in map(format_of, files)
    ):
        wanted = {format_of(file) for file in spare} & {name for name, _ in named}
        taken = FORMATS if name == "github" else ("html", "pdf", "xlsx", "comments", *wanted)
        fitting = [f for f in spare if format_of(f) == name]
        if name == "comments" and ("xlsx", "") not in named:
            fitting += [f for f in spare if format_of(f) == "xlsx"]
        fitting = fitting or [f for f in spare if format_of(f) not in taken]
        targets.append((name, spare.pop(spare.index(fitting[0])) if fitting else STDOUT))
    for file in spare:
        if not (implied := "text" if file == STDOUT else format_of(file)):
            raise click.UsageError(f"the ending of '{file}' names no format; give --format")
        targets.append((implied, file))
    places = [file if file == STDOUT else os.path.realpath(file) for _, file in targets]
    if len(set(places)) < len(places):
        raise click.UsageError("two reports would go to one place; write --format NAME=FILE")
    for name, file in targets:
        if file == STDOUT and FORMATS[name].binary and sys.stdout.isatty():
            raise click.UsageError(f"{name} is not for a terminal; give -o FILE")
    return targets if STDOUT in places else [*targets, ("text", STDOUT)]


def _date(given: datetime.datetime | None) -> datetime.date | None:
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    if given or not epoch:
        return given.date() if given else None
    try:
        return datetime.datetime.fromtimestamp(int(epoch), datetime.UTC).date()
    except (ValueError, OverflowError, OSError):
        raise refusal("this is not a time in seconds", field="SOURCE_DATE_EPOCH") from None


def _for_reports(
    settings: Settings, targets: list[tuple[str, str]], flags: dict[str, Any]
) -> Settings:
    formats = [FORMATS[name] for name, _ in targets]
    audit = any(form.working for form in formats)
    # The text that goes with a report written to a file must not change what that report holds.
    asked = formats[:-1] if len(formats) > 1 and targets[-1] == ("text", STDOUT) else formats
    mends = EVERY_BEAM if flags["mends"] else 0
    if flags["mends"] is None and any(form.mends for form in asked):
        mends = (
            MENDED_IN_AUDIT
            if any(form.mends and form.every_check for form in asked)
            else MENDED_BEAMS
        )
    named = {key: flags[key] for key in ("designer", "reviewer") if flags[key]}
    named |= {"name": flags["project"]} if flags["project"] else {}
    return replace(
        settings,
        engine=flags["engine"],
        project=replace(settings.project, **named),
        date=_date(flags["date"]),
        every_check=flags["verbose"] or any(form.every_check for form in formats),
        working=flags["working"] if audit else "none",
        mends=mends,
        outputs=tuple(file for _, file in targets if file != STDOUT),
    )


def _protect(file: str, name: str, inputs: list[str | None], sources: list[str]) -> None:
    """Whatever lies in a checked folder may be an input too."""
    console.refuse_overwrite(file, inputs)
    if holds_design(file):
        raise refusal("this holds a design, and is never written over", file)
    filled = os.path.isfile(file) and os.path.getsize(file)
    if filled and lies_among(file, sources) and not is_our_report(file):
        raise refusal("this lies among the inputs and is no report of ours, so it is kept", file)
    console.keep_replies(file)
    if name == "pdf":
        from checker.report.pdf import compiler

        compiler()


@click.command("check")
@click.argument("paths", nargs=-1, metavar="PATH...")
@options.many("--format", "formats", "NAME[=FILE]", f"One of: {', '.join(FORMATS)}. May repeat.")
@click.option("-o", "--output", "files", multiple=True, metavar="FILE", help="Write a report here.")
@click.option("-v", "--verbose", is_flag=True, help="List every clause and assumption.")
@options.selection_options
@click.option(
    "--allow-incomplete/--no-allow-incomplete", default=None, help="Exit 0 if only incomplete."
)
@options.design_options
@click.option("--mends/--no-mends", default=None, help="Mends for every failing beam, or for none.")
@click.option(
    "--working",
    type=click.Choice(["failing", "all"]),
    default="failing",
    help="Working for the governing and unpassed checks, or for all.",
)
@click.option("--project", metavar="NAME", help="For the report's first page.")
@click.option("--designer", metavar="NAME", help="For the report's first page.")
@click.option("--reviewer", metavar="NAME", help="For the report's first page.")
@click.option("--date", type=click.DateTime(["%Y-%m-%d"]), help="The report's date.")
@options.jobs_option
@click.option(
    "--engine",
    type=click.Choice(["builtin", "durable"]),
    default="builtin",
    help="What decides which rules apply.",
)
@click.option("--skip-others", is_flag=True, help="Skip named files that plainly hold no design.")
def command(
    paths: tuple[str, ...], formats: tuple[str, ...], files: tuple[str, ...], **flags: Any
) -> None:
    """Check design files, schedules and folders of them.

    Exit status: 0 pass, 1 fail, 2 invalid input, 3 incomplete.
    """
    targets = _targets(formats, files)
    report: Report | None = None
    config, included = no_config(), list[str]()
    try:
        config = options.config_of(flags)
        included = config.included()
        settings = _for_reports(settings_of(flags, config), targets, flags)
    except InputError as error:
        settings, report = Settings(), refused(error, Settings())
    sources = [*paths] or ([] if report else included)
    if not sources and not report:
        raise click.UsageError("name a file or a folder, or set `include` in beamcheck.toml")
    inputs = [*sources, *options.files_named(flags, config, settings)]
    for name, file in targets:
        if file != STDOUT or name == "pdf":
            # Settings that cannot be read may name any file.
            _protect(file, name, inputs, [file] if report else [*sources, *included])
    with Shelf() as shelf:
        reports = Reports(targets, flags["verbose"], shelf)
        with reports.watching() as watch:
            report = report or run(sources, settings, watch, flags["skip_others"])
        reports.write(report)
    sys.exit(report.exit_status)
