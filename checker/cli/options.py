"""Options that several commands share, and the settings that they and beamcheck.toml make."""

from collections.abc import Callable, Iterable
from typing import Any, TypeVar

import click

from checker.checking.programs import Selection, program_for
from checker.design.problems import refusal
from checker.design.units import System
from checker.readers.inputs import name_of
from checker.results import ProjectRecord
from checker.rules.catalog import find_edition
from checker.rules.office import Overlay, read_overlay
from checker.rules.program import Program
from checker.run.config import Config, Practice, find_config, no_config, read_config
from checker.run.settings import Settings
from checker.run.workers import cores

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


def _listed(given: Iterable[str], flag: str) -> tuple[str, ...]:
    items = tuple(part.strip() for text in given for part in text.split(","))
    if "" in items:
        raise refusal("an item of this list is empty", field=flag)
    return items


def _columns(given: Iterable[str]) -> dict[str, str]:
    pairs = [text.rpartition("=") for text in given]
    if not all(heading and key for heading, _, key in pairs):
        raise refusal("write the heading, = and the key, as in Breadth=b", field="--column")
    return {heading: key for heading, _, key in pairs}


def settings_of(flags: dict[str, Any], config: Config) -> Settings:
    """A flag takes the place of the same setting in the file."""
    keys = config.keys

    def chosen(name: str) -> Any:
        return getattr(keys, name) if flags.get(name) in (None, ()) else flags[name]

    def paths(name: str) -> tuple[str, ...]:
        return tuple(map(name_of, flags.get(name) or map(config.path, getattr(keys, name))))

    if (ratio := chosen("max_ratio")) != ratio:
        raise refusal("this is not a number", field="--max-ratio")
    practice = keys.suggest or Practice.model_construct()
    project = keys.project.model_dump() if keys.project else {}
    return Settings(
        Selection(_listed(chosen("select"), "--select"), _listed(chosen("ignore"), "--ignore")),
        flags.get("code"),
        tuple(map(read_overlay, paths("rulesets"))),
        ratio,
        chosen("allow_incomplete"),
        chosen("stated_tolerance"),
        config.waivers,
        config=config.file,
        include=keys.include,
        exclude=keys.exclude,
        forces=paths("forces"),
        combinations=chosen("combinations"),
        columns=keys.columns | _columns(flags.get("columns", ())),
        defaults=flags.get("defaults") or (keys.defaults and config.path(keys.defaults)),
        sheets=chosen("sheets"),
        encoding=chosen("encoding"),
        project=ProjectRecord(**project),
        jobs=flags.get("jobs") or cores(),
        bars=_listed([flags["bars"]], "--bars") if flags.get("bars") else practice.bars,
        stirrups=_listed([flags["stirrups"]], "--stirrups")
        if flags.get("stirrups")
        else practice.stirrups,
        omit_stirrups=flags.get("omit_stirrups") or practice.omit_stirrups,
        curtail=practice.curtail if flags.get("curtail") is None else flags["curtail"],
    )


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
