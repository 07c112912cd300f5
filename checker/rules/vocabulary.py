"""What an expression can name without defining it."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, Protocol

from checker.design.consistency import CodeTerms
from checker.design.declared import DeclaredInput
from checker.design.units import KINDS, UNITS, System, tidy


class Undecided(Exception):
    """A value cannot be had. Whatever depends on it is not checked."""

    def __init__(self, reason: str = "", missing: tuple[str, ...] = ()) -> None:
        self.reason = reason
        self.missing = missing


class Incalculable(Undecided):
    """A formula has its inputs but no answer, as where it divides by zero."""


def lacking(*fields: str) -> Undecided:
    return Undecided("", fields)


class Slotted(Protocol):
    """Somewhere that names have values. It has an attribute for each kind of place around it."""

    known: list[object]


class SlottedBeam(Slotted, Protocol):
    @property
    def places(self) -> Mapping[str, Sequence[Slotted]]:
        """Its places of each kind."""

    def assume(self, text: str) -> None: ...


@dataclass(frozen=True, slots=True)
class PlaceKind:
    name: str
    within: tuple[str, ...]  # every kind around it
    about: str
    nowhere: str = ""  # why a rule does not apply where there are none
    # Names of the beam that have a value of their own at a place of this kind.
    own_names: frozenset[str] = frozenset()


@dataclass(frozen=True, slots=True)
class Fact:
    """A value that the design or the mechanics supply. None means that `key` is missing."""

    name: str
    place_kind: str
    kind: str
    title: str
    get: Callable[[Any], object]  # of a place of that kind
    key: str | None = None
    # An attribute of the place that holds the value, or else None. Reading it saves a call.
    attribute: str | None = None
    plausible: tuple[float, float] | None = None  # in N and mm
    words: tuple[str, ...] = ()  # all that a text can be
    spellings: tuple[str, ...] = ()  # its keys in a design, which a ruleset's author may try
    synonyms: tuple[tuple[str, str], ...] = ()  # other words, each with the one that it means


@dataclass(frozen=True, slots=True)
class Function:
    """With a kind of place, it is called with that place before its arguments."""

    name: str
    parameters: Mapping[str, str]
    kind: str
    title: str
    call: Callable[..., object]
    place_kind: str | None = None


class Asked(NamedTuple):
    """A quantity that every ruleset must define."""

    place_kind: str
    kind: str
    meaning: str
    shapes_forces: bool = True
    for_coefficients: bool = False  # only a code that has moment coefficients is asked


@dataclass(frozen=True, slots=True)
class Vocabulary:
    place_kinds: Mapping[str, PlaceKind]
    facts: Mapping[str, Fact]
    functions: Mapping[str, Function]
    asked: Mapping[str, Asked]

    @property
    def reserved(self) -> set[str]:
        """The names that no quantity may have."""
        return {*FORMS, *MATHS, *TRUTHS, *UNIT_NAMES, *self.functions}

    @property
    def names(self) -> set[str]:
        return self.reserved | set(self.facts)

    def with_terms(self, terms: CodeTerms, system: System) -> "Vocabulary":
        """Returns it with the inputs that a ruleset declares, and its meaning of strength."""
        strength = replace(self.facts[terms.strength], title=f"{terms.specimen.title()} strength")
        declared = {name: _declared(name, one, system) for name, one in terms.inputs.items()}
        return replace(self, facts={**self.facts, strength.name: strength, **declared})


def _declared(name: str, declared: DeclaredInput, system: System) -> Fact:
    def get(beam: Any) -> object:
        value = (beam.design.inputs or {}).get(name)
        return None if value is None else declared.read(value, system)

    plausible = declared.plausible if declared.kind in KINDS else None
    key = f"inputs.{name}"
    return Fact(
        name, "beam", declared.kind, declared.title, get, key, None, plausible, declared.words
    )


# Units as multipliers: (kind, size in N and mm, as printed).
UNIT_NAMES: dict[str, tuple[str, float, str]] = {
    name: (kind, UNITS[kind][unit], unit)
    for kind, names in {
        "length": {"mm": "mm", "metre": "m", "inch": "in", "ft": "ft"},
        "area": {"mm2": "mm²", "in2": "in²"},
        "stress": {"MPa": "MPa", "psi": "psi", "ksi": "ksi"},
        "force": {"kN": "kN", "kip": "kip"},
        "moment": {"kNm": "kN·m", "kip_ft": "kip·ft"},
        "unit_weight": {"kN_m3": "kN/m³", "kg_m3": "kg/m³", "pcf": "pcf"},
    }.items()
    for name, unit in names.items()
}


def unit_value(name: str, system: System) -> float:
    """Returns the size of a unit in the system's base units."""
    kind, size, _ = UNIT_NAMES[name]
    return tidy(size * KINDS[kind].from_si(system))


TRUTHS = {"true": True, "false": False}

MATHS: dict[str, tuple[Callable[[float], float], str]] = {
    "sqrt": (math.sqrt, "Square root. That of a stress is a stress, as in the codes."),
    "cbrt": (math.cbrt, "Cube root."),
    "abs": (abs, "The value without its sign."),
    "log": (math.log, "Natural logarithm."),
    "log10": (math.log10, "Logarithm to base 10."),
    "sin": (lambda angle: math.sin(math.radians(angle)), "Sine of an angle in degrees."),
    "cos": (lambda angle: math.cos(math.radians(angle)), "Cosine of an angle in degrees."),
    "floor": (lambda x: float(math.floor(x + 1e-9)), "Rounded down to a whole number."),
    "ceil": (lambda x: float(math.ceil(x - 1e-9)), "Rounded up to a whole number."),
}
FORMS = {
    "min": ("a, b, ...", "The least."),
    "max": ("a, b, ...", "The greatest."),
    "given": ("name", "Whether the design holds what is needed to know this name."),
    "at": ("place, name", "The value of a name at another section, such as `opposite`."),
    "largest": ("name", "The greatest value of a name along the beam."),
    "smallest": ("name", "The least value of a name along the beam."),
    "root": ("f, low, high", "Where a quantity of one argument (`of`) is zero."),
    "unknown": ("'reason'", "Makes whatever needs it `not_checked`, with this reason."),
}
