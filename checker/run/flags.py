"""The settings that a command's flags and `beamcheck.toml` make together."""

from collections.abc import Iterable
from typing import Any

from checker.checking.programs import Selection
from checker.design.problems import refusal
from checker.readers.inputs import name_of
from checker.results import ProjectRecord
from checker.rules.office import read_overlay
from checker.run.config import Config, Practice
from checker.run.settings import Settings
from checker.run.workers import cores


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
