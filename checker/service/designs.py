"""The actions that read a design for editing, and write it again."""

import json
from dataclasses import asdict
from pathlib import PurePath

from checker.checking.programs import program_for
from checker.commands.conversion import as_design, written
from checker.commands.inspection import inspected
from checker.design.problems import refusal
from checker.readers.defaults import read_defaults
from checker.readers.entries import Entry, read_design
from checker.readers.inputs import DOCUMENTS, parse_document, read_input
from checker.readers.rewrite import dump_yaml, typed
from checker.readers.saving import beam_keys, design_keys, saved
from checker.readers.text import decode
from checker.report import phrases, template
from checker.rules.catalog import find_edition
from checker.run.offices import questions_on, vet_overlay
from checker.run.settings import Settings
from checker.service.job import Job
from checker.service.request import Json, as_file

_FROM_TABLES = ("forces", "required_steel", "open_points", "spans")


def inspect(job: Job) -> Json:
    """Returns the role of each file, and how the tables among them are understood."""
    settings, notices = job.settings, []
    for overlay in settings.overlays:
        system = vet_overlay(overlay, settings.overlays)[0]
        notices += questions_on(overlay.code, system, settings.overlays)
    found: Json = {"sheets": [], "count": 0, "beams": [], "mapping": {}, "errors": []}
    designs = job.named("design")
    if designs and (settings.forces or not designs[0].lower().endswith(DOCUMENTS)):
        inspection = inspected(designs[0], settings)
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


def _with_forces(entry: Entry, settings: Settings) -> Json:
    own: Json = beam_keys(entry.data)
    if entry.tables:
        whole = written(entry, settings, True)
        own |= {key: whole[key] for key in _FROM_TABLES if key in whole}
        if whole.get("span") != typed(entry.merged().get("span")):
            own["span"] = whole["span"]  # The table has measured it.
    return own


def read(job: Job) -> Json:
    """Returns one design file, which holds any forces too, and its keys."""
    designs, settings = job.named("design"), job.settings
    if len(designs) != 1:
        raise refusal(f"give one design at a time, not {', '.join(designs) or 'none'}")
    [name], (entries, inputs) = designs, job.entries()
    if name.lower().endswith(DOCUMENTS):
        raw = read_input(name)
        text = (
            raw.decode()
            if b"\r\n" in raw and raw.isascii()
            else decode(raw, name, settings.encoding)
        )
        if settings.forces:
            design = parse_document(raw, name, settings.encoding).data
            design = design_keys(design) | {"beams": [_with_forces(e, settings) for e in entries]}
            text = _text_of(name, design, list(range(len(entries))), settings.encoding)
    else:
        code = {"code": settings.code} if settings.code else {}
        text = dump_yaml(as_design([written(entry, settings, True) | code for entry in entries]))
        name = f"{PurePath(name).stem}.yaml"
    document = parse_document(text.encode(), name)
    entries = read_design(document).entries
    return {
        "file": as_file(name, text),
        "design": design_keys(document.data),
        # What the beams show of their notation together, and one beam alone may not.
        "habits": {key: value for key, value in entries[0].defaults.items() if key == "bar_marks"},
        "faults": [list(map(asdict, entry.problems)) for entry in entries],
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
    ruleset = program_for(edition.id, implied or job.request.units or "SI").ruleset
    terms = {
        "exposure": ruleset.terms.exposures,
        "exposure_classes": ruleset.terms.exposure_classes,
    }
    return {"file": as_file("beams.yaml", template.design(ruleset)), "words": terms}
