"""Field types of the design models: values with units, words from a list, and text."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Annotated, Any, ClassVar

from pydantic import BaseModel, ConfigDict, Field, ValidationInfo, WrapValidator
from pydantic_core import core_schema

from checker.design.problems import quoted, suggestion
from checker.design.units import KINDS, UNITS, System, measure, show, split_value

NUMBER_OR_TEXT: dict[str, Any] = {"type": ["number", "string"]}
_MOST_REMEMBERED = 5000
_LIKELY_UNITS: dict[str, dict[str, tuple[str, ...]]] = {
    "length": {"SI": ("m", "cm", "in"), "US": ("ft", "mm", "m")},
    "stress": {"SI": ("psi", "ksi", "GPa", "kPa"), "US": ("ksi", "MPa")},
    "area": {"SI": ("cm²", "in²"), "US": ("mm²",)},
    "unit_weight": {"SI": ("kg/m³", "pcf"), "US": ("kN/m³", "kg/m³")},
    "force": {"SI": ("N",), "US": ("lb",)},
    "moment": {"SI": ("N·mm",), "US": ("lb·in",)},
    "line_load": {"SI": ("N/m",), "US": ("plf",)},
}


class Model(BaseModel):
    model_config = ConfigDict(
        extra="forbid", frozen=True, defer_build=True, protected_namespaces=()
    )
    # Keys that a validator reads before the model sees them, each with the key that it sets.
    OTHER_KEYS: ClassVar[dict[str, str]] = {}


def optional(description: str, default: Any = None, name: str = "", **keys: Any) -> Any:
    """Returns the field of a key that may be left out.

    The description's first sentence is the key's title. `name` is what a ruleset calls it.
    """
    extra: dict[str, Any] = {"x-name": name} if name else {}
    return Field(default, description=description, json_schema_extra=extra or None, **keys)


def required(description: str, name: str = "", **keys: Any) -> Any:
    """Returns the field of a key that must be given."""
    return optional(description, ..., name, **keys)


def system_of(info: ValidationInfo) -> System:
    """Models are validated with the unit system as their context."""
    return "US" if info.context == "US" else "SI"


def reader(kind: str, least: float, most: float) -> Callable[[Any, System], float]:
    """Reads a value of one kind. The plausible range is in N and mm."""
    systems: tuple[System, ...] = ("SI", "US")
    bounds = {
        s: (KINDS[kind].scale(s), least * KINDS[kind].from_si(s), most * KINDS[kind].from_si(s))
        for s in systems
    }

    def read(value: Any, system: System) -> float:
        scale, low, high = bounds[system]
        if type(value) in (float, int) and low / scale <= value <= high / scale:
            return float(value * scale)
        size = measure(value, kind, system)
        if low - 1e-9 * abs(low) <= size <= high * (1 + 1e-9):
            return size
        shown = show(size, kind, system)
        if size <= 0 <= least:
            raise ValueError(f"{shown} must be {'above zero' if least else 'zero or more'}")
        number, unit = split_value(str(value))
        for likely in () if unit else _LIKELY_UNITS.get(kind, {}).get(system, ()):
            if least <= number * UNITS[kind][likely] <= most:
                raise ValueError(f"{shown} is implausible; did you mean '{number:g} {likely}'?")
        raise ValueError(
            f"{shown} is implausible; expected {show(low, kind, system)}"
            f" to {show(high, kind, system)}"
        )

    return read


@dataclass(frozen=True, slots=True, eq=False)
class Accepts:
    """What a key accepts: its validator and its JSON Schema, as one annotation."""

    validate: Callable[[Any, Any], Any]
    schema: dict[str, Any]
    kind: str = "text"
    plausible: tuple[float, float] | None = None  # in N and mm
    words: tuple[str, ...] = ()
    synonyms: tuple[tuple[str, str], ...] = ()

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> Any:
        return core_schema.with_info_plain_validator_function(self.validate)

    def __get_pydantic_json_schema__(self, schema: Any, handler: Any) -> Any:
        unit = KINDS.get(self.kind, KINDS["number"])
        units = {"x-unit": {"SI": unit.si[0], "US": unit.us[0]}} if unit.si[0] else {}
        return self.schema | units


def read_by(
    read: Callable[[Any, System], Any],
    schema: dict[str, Any] = NUMBER_OR_TEXT,
    kind: str = "text",
    plausible: tuple[float, float] | None = None,
    words: tuple[str, ...] = (),
) -> Accepts:
    return Accepts(lambda value, info: read(value, system_of(info)), schema, kind, plausible, words)


def measured(kind: str, least: float, most: float) -> Accepts:
    read, scale = reader(kind, least, most), float(KINDS[kind].scale("SI"))
    low, high = least / scale, most / scale

    def validate(value: Any, info: ValidationInfo) -> float:
        # Nearly every value of a large run is a plausible bare number.
        if type(value) in (float, int) and low <= value <= high and info.context != "US":
            return value * scale  # type: ignore[no-any-return]
        return read(value, system_of(info))

    return Accepts(validate, NUMBER_OR_TEXT, kind, (least, most))


def remembered() -> WrapValidator:
    """For parts that repeat from beam to beam, such as materials and bars: each is read once."""
    known: dict[tuple[object, object], object] = {}

    def validate(value: Any, handler: Callable[[Any], object], info: ValidationInfo) -> object:
        try:
            # Not the value itself: Python holds true and 1 to be equal, and a design does not.
            key = info.context, value if type(value) is str else (repr(value),)
        except (RecursionError, ValueError):
            return handler(value)
        part = known.get(key)
        if part is None:
            if len(known) > _MOST_REMEMBERED:
                known.clear()
            part = known[key] = handler(value)
        return part

    return WrapValidator(validate)


def word(value: object) -> str:
    """`Very severe` as `very_severe`."""
    return "_".join(str(value).lower().replace("-", " ").split())


def one_of(*words: str, **synonyms: str) -> Accepts:
    known = {word(name): name for name in words} | synonyms

    def read(value: Any, _: object) -> str:
        found = known.get(value) or known.get(word(value)) if isinstance(value, str) else None
        if found is None:
            raise ValueError(f"{quoted(value)} is not known here{suggestion(value, words)}")
        return found

    return Accepts(read, {"enum": [*words, *synonyms]}, words=words, synonyms=(*synonyms.items(),))


def read_text(value: Any, _: object = None) -> str:
    if type(value) is str and value.isascii() and (text := value.strip()):
        return text
    if isinstance(value, bool) or not isinstance(value, str | int | float):
        raise ValueError(f"expected text, not {quoted(value)}")
    if not (text := str(value).strip()):
        raise ValueError("there is no value here")
    # JSON can hold half of a surrogate pair, which no output can.
    return text if text.isascii() else text.encode("utf-8", "replace").decode()


def listed(value: Any) -> Any:
    """One item may stand for a list of one."""
    return value if isinstance(value, list | tuple) else [value]


Text = Annotated[str, Accepts(read_text, NUMBER_OR_TEXT)]
Size = Annotated[float, measured("length", 50, 10_000)]
SpanLength = Annotated[float, measured("length", 300, 60_000)]
Position = Annotated[float, measured("length", 0, 60_000)]
Spacing = Annotated[float, measured("length", 25, 1500)]
Force = Annotated[float, measured("force", -3e7, 3e7)]
Moment = Annotated[float, measured("moment", -2e11, 2e11)]
