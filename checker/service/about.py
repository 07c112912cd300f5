"""What a page needs before any design: the codes, the examples, and the keys of its form."""

from importlib.util import find_spec
from pathlib import Path
from typing import get_args, get_origin

from pydantic import BaseModel

from checker.design.consistency import CodeTerms
from checker.design.inputs import beam_inputs, inputs_of
from checker.design.model import Beam, Heading
from checker.design.units import KINDS
from checker.design.validation import keys_of
from checker.readers.tables.columns import ALONG, NAMES
from checker.rules.catalog import FOLDER, editions
from checker.service.job import Job
from checker.service.request import Json, as_file
from checker.version import __version__

# Keys that a file may give in place of a model's own, each with the key that it sets.
_OTHER_TITLES = {
    "D": "Overall depth.",
    "centres": "Span between the centres of the supports.",
    "length": "A span that may be clear or between centres.",
    "grade": "Grade, such as Fe500, Grade 60 or B500B; or the yield strength.",
    "bars": "Size and spacing, such as 8@150, 4L-10@100 or #3@6; or 8: 1@50, 9@125, rest@200.",
}
_COLUMN_TITLES = {
    "id": "Name of the beam",
    "concrete": "Concrete grade",
    "steel": "Steel grade",
    "cover": "Clear cover",
    "size": "Width by depth, as 300x600",
    "section_name": "Name of a section, as B300X600",
    "flanged": "Whether there is a flange",
    "materials": "Concrete and steel together",
    "place": "Left, middle or right, by row",
    "layer": "Layer of bars, by row",
    "combination": "Load combination",
    "span.length": "Span, clear or between centres",
    "span.centres": "Span between centres",
    "span_number": "Number of the span within its beam",
    "dead": "Dead load",
    "live": "Live load",
    "zone": "Length of the end zones",
    "Mu": "Factored moment",
    "Mu_max": "Greatest sagging moment",
    "Mu_min": "Least moment; hogging is negative",
    "Mu_neg": "Hogging moment, with either sign",
    "Vu": "Factored shear",
    "Tu": "Factored torque",
    "Nu": "Factored axial force",
    "M": "Service moment",
    "V": "Service shear",
    "T": "Service torque",
    "N": "Service axial force",
    "stirrups.hoops": "Number of hoops, of two legs each",
}


def _is_list(annotation: object) -> bool:
    return get_origin(annotation) is tuple or any(map(_is_list, get_args(annotation)))


def _fields(model: type[BaseModel]) -> Json:
    fields: Json = {}
    for attribute, declared in inputs_of(model).items():
        unit, part = KINDS.get(declared.kind), keys_of(model)[declared.key]
        fields[declared.key] = own = {
            "title": declared.title,
            "help": declared.description,
            "units": {"SI": unit.si[0], "US": unit.us[0]} if unit else None,
            "words": ["true", "false"] if declared.kind == "flag" else declared.words,
            "model": part and part.__name__,
            "list": _is_list(model.model_fields[attribute].annotation),
            "sets": declared.key,
        }
        for other in declared.spellings[1:]:
            about = _OTHER_TITLES[other]
            fields[other] = own | {"title": about.rstrip("."), "help": about}
    return fields


def declared_fields(terms: CodeTerms) -> Json:
    """Returns the keys under `inputs`, which a ruleset declares."""
    return {
        name: {
            "title": one.title,
            "help": f"{one.title}.",
            "units": {"SI": unit.si[0], "US": unit.us[0]}
            if (unit := KINDS.get(one.kind))
            else None,
            "words": ["true", "false"] if one.kind == "flag" else one.words,
            "model": None,
            "list": False,
            "sets": name,
        }
        for name, one in terms.inputs.items()
    }


def _models(model: type[BaseModel]) -> Json:
    found = {model.__name__: _fields(model)}
    for part in filter(None, keys_of(model).values()):
        found |= _models(part)
    return found


def _meanings() -> list[list[str]]:
    """Returns each mapping that a column may have, with its words."""
    inputs, places = beam_inputs(), ("", " left", " mid", " right")

    def title(key: str) -> str:
        plain = key.replace("_", " ").replace(".", ", ").capitalize()
        return _COLUMN_TITLES.get(key) or (inputs[key].title if key in inputs else plain)

    found = [[key, title(key)] for key in (*NAMES, "exposure", "fire")]
    parts = {
        "": "bars",
        ".count": "bars, their number",
        ".bar": "bars, their size",
        ".area": "steel area",
    }
    for face in ("bottom", "top"):
        for part, words in parts.items():
            found += [
                [face + part + at, f"{face.capitalize()} {words}{at and ','}{at}"] for at in places
            ]
        found += [[f"{face} extra{at}", f"Extra {face} bars,{at}"] for at in places[1:]]
        found.append([f"{face} layer 2", f"{face.capitalize()} bars, second layer"])
    found += [[key + at, f"{title(key)}{at and ','}{at}"] for key in ALONG for at in places]
    return sorted(found, key=lambda pair: pair[1])


def _example(path: Path) -> Json:
    text = path.read_text("utf-8")
    return as_file(path.name, text) | {"about": text.partition("\n")[0].lstrip("# ")}


def about(_: Job) -> Json:
    codes = [
        {"id": edition.id, "units": system, "name": edition.name(system)}
        for edition in editions().values()
        for system in edition.systems
    ]
    return {
        "version": __version__,
        "codes": codes,
        "examples": list(map(_example, sorted(FOLDER.with_name("examples").glob("*.yaml")))),
        "models": _models(Beam) | _models(Heading),
        "meanings": _meanings(),
        "pdf": all(map(find_spec, ("typst", "pypdf"))),
    }
