"""Options that several commands share, and the settings that they and beamcheck.toml make."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from checker.checking.programs import program_for
from checker.design.problems import refusal
from checker.design.units import System
from checker.readers.inputs import name_of
from checker.rules.catalog import find_edition
from checker.rules.office import Overlay
from checker.rules.program import Program
from checker.run.config import Config, find_config, no_config, read_config
from checker.run.settings import Settings

F = TypeVar("F", bound=Callable[..., Any])


def together(*options: Callable[[F], F]) -> Callable[[F], F]:
    def apply(command: F) -> F:
        for option in reversed(options):
            command = option(command)
        return command

    return apply


def many(flag: str, name: str, metavar: str, help: str) -> Callable[[F], F]:
    return click.option(flag, name, multiple=True, metavar=metavar, help=help)


def ruleset_options(command: F) -> F:
    return together(
        many("--ruleset", "rulesets", "FILE", "An office's ruleset."),
        click.option("--config", metavar="FILE", help="Settings, in place of beamcheck.toml."),
        click.option("--no-config", is_flag=True, help="Read no beamcheck.toml."),
    )(command)


def design_options(command: F) -> F:
    return together(
        click.option("--code", metavar="CODE", help="Check under another edition of the code."),
        many("--forces", "forces", "FILE", "An ETABS or SAP2000 table of forces."),
        many("--combination", "combinations", "NAME", "Read only these from it (* is a wildcard)."),
        many("--column", "columns", "HEADING=KEY", "What a table's column holds."),
        many("--sheet", "sheets", "NAME", "Read only this sheet as a schedule."),
        click.option("--encoding", metavar="NAME", help="Of text that is not Unicode, as cp1251."),
        click.option("--defaults", metavar="FILE", help="YAML defaults for schedules."),
        ruleset_options,
    )(command)


def selection_options(command: F) -> F:
    return together(
        many("--select", "select", "PREFIX", "Run only rules that start with this."),
        many("--ignore", "ignore", "PREFIX", "Leave out rules that start with this."),
        click.option(
            "--max-ratio",
            type=click.FloatRange(0.01, 1),
            metavar="RATIO",
            help="Fail a beam whose strength ratio is above this.",
        ),
    )(command)


def jobs_option(command: F) -> F:
    help = "The most processes for a large run; one for each core unless given."
    return click.option("--jobs", type=click.IntRange(0), metavar="N", help=help)(command)


def config_of(flags: dict[str, Any]) -> Config:
    if flags.get("config"):
        return read_config(name_of(flags["config"]))
    return no_config() if flags.get("no_config") else find_config()


def files_named(flags: dict[str, Any], config: Config, settings: Settings) -> list[str | None]:
    """Returns each file that a flag or beamcheck.toml names, in use or not."""
    keys = config.keys
    in_config = filter(None, (*keys.forces, *keys.rulesets, keys.defaults))
    return [
        *(*flags["forces"], *flags["rulesets"], flags["defaults"], flags["config"], config.file),
        *map(config.path, in_config),
        *(file for overlay in settings.overlays for file in overlay.files),
    ]


def program_named(code: str, units: str | None, overlays: tuple[Overlay, ...]) -> Program:
    try:
        edition, implied = find_edition(code)
    except ValueError as error:
        raise refusal(str(error)) from None
    system: System = implied or ("US" if (units or "").upper() == "US" else "SI")
    return program_for(edition.id, system, overlays)


def units_option(command: F) -> F:
    choice = click.Choice(["SI", "US"], case_sensitive=False)
    return click.option("--units", type=choice, help="For ACI 318; SI unless given.")(command)
