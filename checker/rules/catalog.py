"""The rulesets that ship with the program, and the names that people call them."""

import re
from dataclasses import dataclass
from functools import cache
from pathlib import Path

from checker.design.problems import quoted
from checker.design.units import System
from checker.readers.held import holding
from checker.rules.written import read_document

_PACKAGE = Path(__file__).parent.parent
# Inside the wheel, or beside the package in a checkout.
FOLDER = next(p for p in (_PACKAGE / "rulesets", _PACKAGE.parent / "rulesets") if p.is_dir())


@dataclass(frozen=True, slots=True)
class Edition:
    id: str
    family: str
    file: str
    names: dict[System, list[str]]

    @property
    def systems(self) -> tuple[System, ...]:
        return tuple(self.names)

    def name(self, system: System) -> str:
        return self.names[system][0]


@cache
def editions() -> dict[str, Edition]:
    with holding(None):
        index = read_document(str(FOLDER / "index.yaml")).data
    return {
        code: Edition(code, entry["family"], entry["file"], dict(entry["names"]))
        for code, entry in index.items()
    }


def short_path(file: str) -> str:
    """Returns a built-in file as `rulesets/is456/shear.yaml`, and any other as it was named."""
    path, folder = Path(file), FOLDER.resolve()
    return (path.relative_to(folder.parent) if path.is_relative_to(folder) else path).as_posix()


def _squeezed(name: str) -> str:
    return re.sub("[^a-z0-9]", "", name.lower())


@cache
def find_edition(name: str) -> tuple[Edition, System | None]:
    """The edition, and the unit system if the name implies one."""
    wanted = _squeezed(name)
    for edition in editions().values():
        only = edition.systems[0] if len(edition.systems) == 1 else None
        if wanted in map(_squeezed, (edition.id, *edition.names.get("US", ()))):
            return edition, only
        if wanted in map(_squeezed, edition.names["SI"]):
            return edition, "SI"
    family = [
        edition.id
        for edition in editions().values()
        if wanted and _squeezed(edition.family + "M").startswith(wanted)
    ]
    if family:
        raise ValueError(f"{quoted(name)} names no edition; use one of: {', '.join(family)}")
    raise ValueError(f"{quoted(name)} is not a known code; use one of: {', '.join(editions())}")
