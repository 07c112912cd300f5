"""A request's files, each in its role, and the settings that they make."""

import contextlib
import fnmatch
from dataclasses import replace
from pathlib import PurePath
from typing import NamedTuple

from checker.design.model import Beam
from checker.design.problems import InputError, quoted, refusal
from checker.design.validation import keys_of
from checker.readers.entries import Entry
from checker.readers.files import Source, gather
from checker.readers.inputs import DOCUMENTS, ENDINGS, TABLES, Inputs, ReadOptions, parse_document
from checker.readers.mapping import NamedMapping
from checker.readers.sniffing import looks_like_design, without_results
from checker.readers.text import read_bytes
from checker.run.config import no_config, read_config
from checker.run.flags import settings_of
from checker.run.runner import entries_of
from checker.run.settings import Settings
from checker.service.request import File, Request, Role

_OF_DEFAULTS = keys_of(Beam).keys() - {"id"} | {"defaults"}
# A plain table of forces has none of these columns.
_OF_A_SCHEDULE = ("size", "section", "bottom", "top", "stirrups")


class Job(NamedTuple):
    request: Request
    roles: dict[str, Role]
    sources: list[Source]
    settings: Settings
    # Files of defaults and forces that the settings name, and that have not come with them.
    absent: tuple[str, ...] = ()

    def named(self, role: Role) -> list[str]:
        return [name for name, own in self.roles.items() if own == role]

    def needing_a_design(self) -> list[Source]:
        if not self.sources:
            raise refusal("give a design", field="request.files")
        return self.sources

    def entries(self) -> tuple[list[Entry], Inputs]:
        """Returns every beam. Raises where a file cannot be read."""
        entries, inputs = entries_of(self.sources, self.settings)
        if inputs.errors or not entries:
            raise InputError(*inputs.errors) if inputs.errors else refusal("give a design")
        return entries, inputs

    def entry(self) -> tuple[Entry, Inputs]:
        """Returns the beam that the request names, which it need not where there is only one."""
        (entries, inputs), name = self.entries(), self.request.beam
        if len(entries) == 1:
            return entries[0], inputs
        for wanted in (name, (name or "").rpartition("/")[0]):
            if entry := next((entry for entry in entries if entry.id == wanted), None):
                return entry, inputs
        raise refusal(f"no beam has the id {quoted(name or '')}", field="request.beam")


def _role_of_document(name: str, encoding: str | None) -> Role:
    data = parse_document(read_bytes(name), name, encoding).data
    keys = {str(key).strip().lower() for key in data} if isinstance(data, dict) else set()
    if "extends" in keys:
        return "ruleset"
    shared = keys & _OF_DEFAULTS and "beams" not in keys and not looks_like_design(data)
    return "defaults" if shared else "design"


def _holds_a_schedule(name: str, request: Request) -> bool:
    options = request.options
    inputs = gather([name], ReadOptions(options.columns, encoding=options.encoding))
    schedules = [sheet for sheet in inputs.sheets if sheet.kind.startswith("a schedule")]
    meanings = [column.meaning or "" for sheet in schedules for column in sheet.columns]
    return any(meaning.startswith(_OF_A_SCHEDULE) for meaning in meanings)


def _role(file: File, request: Request) -> Role:
    name = file.name.lower()
    if file.role or file.data is not None:
        return file.role or "design"
    if name.endswith(".toml"):
        return "settings"
    if not name.endswith(ENDINGS):
        known = f"beamcheck reads {', '.join(ENDINGS)} and .toml"
        raise refusal(without_results(name) or known, file.name)
    if name.endswith(DOCUMENTS):
        with contextlib.suppress(InputError):  # Reading it as a design says what is wrong.
            return _role_of_document(file.name, request.options.encoding)
    return "design"


def _roles(request: Request) -> dict[str, Role]:
    """Beside a design or a schedule, the tables of an analysis give its forces."""
    roles = {file.name: _role(file, request) for file in request.files}
    if len(roles) < len(request.files):
        raise refusal("two files have the same name", field="request.files")
    designs = [file for file in request.files if roles[file.name] == "design"]
    tables = [one.name for one in designs if not one.role and one.name.lower().endswith(TABLES)]
    analyses = [
        name for name in tables if len(designs) > 1 and not _holds_a_schedule(name, request)
    ]
    if len(analyses) < len(designs):
        roles |= dict.fromkeys(analyses, "forces")
    return roles


def _source(file: File) -> Source:
    if file.data is None:
        return file.name
    design = NamedMapping(file.data)
    design.name = file.name
    return design


def job_of(request: Request) -> Job:
    """The files must be held."""
    job = Job(request, _roles(request), [], Settings())
    for role in ("settings", "defaults"):
        if len(names := job.named(role)) > 1:
            raise refusal(f"give one file of {role}, not {' and '.join(names)}")
    config = next(map(read_config, job.named("settings")), no_config())
    # The files that come with the request take the place of those that settings name. A ruleset
    # that they name must still come too.
    unnamed = {"include": (), "exclude": (), "forces": (), "defaults": None}
    wanted = [PurePath(name).name for name in config.keys.forces]
    absent = [name for name in wanted if not fnmatch.filter(job.named("forces"), name)]
    if config.keys.defaults and not job.named("defaults"):
        absent.append(PurePath(config.keys.defaults).name)
    config = replace(config, keys=config.keys.model_copy(update=unnamed))
    asked = [name.rpartition("/")[2] for name in config.keys.rulesets]
    flags = request.options.model_dump() | {
        "columns": (),
        "rulesets": tuple(dict.fromkeys((*asked, *job.named("ruleset")))),
        "forces": tuple(job.named("forces")),
        "defaults": next(iter(job.named("defaults")), None),
        "jobs": 1,
    }
    settings = settings_of(flags, config)
    # A ruleset that another extends is in force through that one.
    parents = {file for overlay in settings.overlays for file in overlay.files[:-1]}
    overlays = tuple(overlay for overlay in settings.overlays if overlay.files[-1] not in parents)
    columns = settings.columns | request.options.columns
    return job._replace(
        sources=[_source(file) for file in request.files if job.roles[file.name] == "design"],
        settings=replace(settings, overlays=overlays, columns=columns),
        absent=tuple(absent),
    )
