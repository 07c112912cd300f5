"""The actions that read a design for editing, and write it again."""

import json
from dataclasses import asdict
from pathlib import PurePath
from typing import Any

from checker.checking.programs import program_for
from checker.commands.conversion import as_design, written
from checker.commands.inspection import inspected
from checker.design.fields import listed
from checker.design.problems import InputError, refusal
from checker.readers.defaults import read_defaults
from checker.readers.document import REPEATED, Document
from checker.readers.entries import Entry, read_design
from checker.readers.inputs import DOCUMENTS, Inputs, parse_document, read_input
from checker.readers.mapping import NamedMapping
from checker.readers.rewrite import dump_yaml, typed
from checker.readers.saving import beam_keys, design_keys, saved
from checker.readers.text import decode
from checker.report import phrases, template
from checker.rules.catalog import find_edition
from checker.run.offices import questions_on, vet_overlay
from checker.run.settings import Settings
from checker.service.about import declared_fields
from checker.service.job import Job
from checker.service.request import Json, as_file

_REPLACED = ("forces", "required_steel")
_FROM_TABLES = (*_REPLACED, "open_points", "spans")


def _one_design(job: Job) -> str | None:
    """Returns its name, if there is one. Raises unless all that it needs has come with it."""
    designs = job.named("design")
    if job.absent:
        names = " and ".join(job.absent)
        raise refusal(f"it names {names}; give them together", job.named("settings")[0])
    if len(designs) > 1:
        raise refusal(f"give one design at a time, not {' and '.join(designs)}")
    return next(iter(designs), None)


def _document(name: str, raw: bytes, encoding: str | None = None) -> Document:
    """Raises for a repeated key, of which a form could show only one value."""
    document = parse_document(raw, name, encoding)
    problems = [one for entry in read_design(document).entries for one in entry.problems]
    if repeated := [problem for problem in problems if problem.message == REPEATED]:
        raise InputError(*repeated)
    return document


def _holders(beam: Any) -> list[Json]:
    """Returns the parts of a beam's keys that can hold forces."""
    parts = [beam, *listed(beam.get("spans") or [])] if isinstance(beam, dict) else []
    return [part for part in parts if isinstance(part, dict)]


def _without_forces(job: Job, name: str) -> NamedMapping:
    """Returns the design without the forces that a table is to replace."""
    design = NamedMapping(
        design_keys(_document(name, read_input(name), job.settings.encoding).data)
    )
    design.name = name
    for holder in (part for beam in design["beams"] for part in _holders(beam)):
        for key in _REPLACED:
            holder.pop(key, None)
    return design


def inspect(job: Job) -> Json:
    """Returns the role of each file, and how the tables among them are understood."""
    settings, notices = job.settings, []
    for overlay in settings.overlays:
        system = vet_overlay(overlay, settings.overlays)[0]
        notices += questions_on(overlay.code, system, settings.overlays)
    found: Json = {"sheets": [], "count": 0, "beams": [], "mapping": {}, "errors": []}
    name = _one_design(job)
    is_table = name and not name.lower().endswith(DOCUMENTS)
    if name and (is_table or settings.forces):
        inspection = inspected(name if is_table else _without_forces(job, name), settings)
        found, notices = asdict(inspection), notices + inspection.notices
        found["errors"] = list(map(asdict, phrases.recurring(inspection.errors)))
        found["invalid"] = len({error.beam for error in inspection.errors})
    return found | {
        "roles": job.roles,
        "defaults": typed(read_defaults(settings.reading)),
        "notices": list(map(asdict, dict.fromkeys(notices))),
    }


def _text_of(name: str, design: Json, origins: list[int | None], encoding: str | None) -> str:
    """Returns the design as a file of this name, laid over the one that is held."""
    if name.lower().endswith(".json"):
        return json.dumps(design_keys(design), indent=2, ensure_ascii=False) + "\n"
    old = read_input(name)
    parse_document(old, name, encoding)
    text = saved(decode(old, name, encoding), name, design, origins)
    return text.replace("\n", "\r\n") if b"\r\n" in old.replace(b"\0", b"") else text


def _with_forces(old: Any, entry: Entry, settings: Settings) -> Any:
    """Returns the beam's keys with the table's forces in place of its own, where it has any."""
    if entry.problems:
        raise InputError(*entry.problems)
    own: Json = beam_keys(entry.data)
    if entry.tables:
        whole = written(entry, settings, True)
        own |= {key: whole[key] for key in _FROM_TABLES if key in whole}
        if whole.get("span") != typed(entry.merged().get("span")):
            own["span"] = whole["span"]  # The table has measured it.
    for before, after in zip(_holders(old), _holders(own), strict=False):
        if after.keys().isdisjoint(_REPLACED):
            after |= {key: before[key] for key in _REPLACED if key in before}
    return own


def _text_with_forces(job: Job, name: str) -> tuple[str, Inputs]:
    settings = job.settings
    raw = read_input(name)
    design = design_keys(_document(name, raw, settings.encoding).data)
    if not settings.forces:
        kept = b"\r\n" in raw and raw.isascii()
        return raw.decode() if kept else decode(raw, name, settings.encoding), job.entries()[1]
    entries, inputs = job._replace(sources=[_without_forces(job, name)]).entries()
    beams = [_with_forces(*pair, settings) for pair in zip(design["beams"], entries, strict=True)]
    origins: list[int | None] = list(range(len(beams)))
    return _text_of(name, design | {"beams": beams}, origins, settings.encoding), inputs


def read(job: Job) -> Json:
    """Returns one design file, which holds any forces too, and its keys."""
    name, settings = _one_design(job), job.settings
    if name is None:
        raise refusal("give a design", field="request.files")
    if name.lower().endswith(DOCUMENTS):
        text, inputs = _text_with_forces(job, name)
    else:
        entries, inputs = job.entries()
        code = {"code": settings.code} if settings.code else {}
        text = dump_yaml(as_design([written(entry, settings, True) | code for entry in entries]))
        name = f"{PurePath(name).stem}.yaml"
    document = parse_document(text.encode(), name)
    defaults = read_design(document).entries[0].defaults
    return {
        "file": as_file(name, text),
        "design": design_keys(document.data),
        # What the beams show of their notation together, and one beam alone may not.
        "habits": {key: value for key, value in defaults.items() if key == "bar_marks"},
        "notices": list(map(asdict, inputs.notices)),
    }


def write(job: Job) -> Json:
    """Returns the file with the keys of `design` in place of its own."""
    names, design = job.named("design"), job.request.design
    if len(names) != 1 or not names[0].lower().endswith(DOCUMENTS):
        raise refusal("give one YAML or JSON design to write over")
    if design is None or not isinstance(design.get("beams"), list):
        raise refusal("give the design, with its beams", field="request.design")
    origins = job.request.origins or range(len(design["beams"]))
    if len(origins) != len(design["beams"]):
        raise refusal("give one for each beam", field="request.origins")
    text = _text_of(names[0], design, list(origins), job.settings.encoding)
    return {"file": as_file(names[0], text)}


def starter(job: Job) -> Json:
    """Returns what `beamcheck init` writes."""
    try:
        edition, implied = find_edition(job.settings.code or "")
    except ValueError as error:
        raise refusal(str(error), field="request.options.code") from None
    ruleset = program_for(
        edition.id, implied or job.request.units or "SI", job.settings.overlays
    ).ruleset
    terms = {
        "exposure": ruleset.terms.exposures,
        "exposure_classes": ruleset.terms.exposure_classes,
    }
    return {
        "file": as_file("beams.yaml", template.design(ruleset)),
        "words": terms,
        "inputs": declared_fields(ruleset.terms),
    }
