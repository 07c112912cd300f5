"""Concrete and steel, by strength or by grade."""

import re
from typing import Annotated, Any, NamedTuple

from pydantic import model_validator

from checker.design.fields import (
    Model,
    measured,
    one_of,
    optional,
    read_by,
    reader,
)
from checker.design.problems import quoted
from checker.design.units import System

# The same grade under its inch-pound and its metric name.
_GRADES = {40: 280, 50: 350, 60: 420, 75: 520, 80: 550, 100: 690}
_CUBE_GRADE = re.compile(r"(?:grade\s*)?m\s*-?\s*(\d{2,3})(?:\s*grade)?", re.ASCII | re.IGNORECASE)
_CLASS = re.compile(r"c\s*-?\s*(\d{2,3})(?:\s*/\s*(\d{2,3}))?", re.ASCII | re.IGNORECASE)
_CYLINDER = re.compile(r"f\s*['’′]?\s*c['’′]?\s*=?\s*(\d.*)", re.IGNORECASE)
_STEEL_GRADE = re.compile(
    r"(?:(?:astm\s*)?a\s*-?\s*(?:615|706)m?[\s,-]*)?(fe|fy|grade|gr\.?|g|b|s|hysd|adn)"
    r"\s*[-=]?\s*(\d{2,3})\s*([a-ds]|sd)?(?:\s*(?:tmt|grade))?",
    re.ASCII | re.IGNORECASE,
)

_CONCRETE_RANGE, _STEEL_RANGE = (5, 150), (200, 900)
_concrete_strength = reader("stress", *_CONCRETE_RANGE)
_steel_strength = reader("stress", *_STEEL_RANGE)


def _cube_strength(value: Any, system: System) -> float:
    grade = _CUBE_GRADE.fullmatch(value.strip()) if isinstance(value, str) else None
    return _concrete_strength(f"{grade[1]} MPa" if grade else value, system)


def _yield_strength(value: Any, system: System) -> float:
    grade = _STEEL_GRADE.fullmatch(value.strip()) if isinstance(value, str) else None
    if not grade:
        return _steel_strength(value, system)
    if grade[1].lower().startswith("g"):
        for ksi, mpa in _GRADES.items():
            if int(grade[2]) in (ksi, mpa):
                return float(mpa if system == "SI" else 1000 * ksi)
    return _steel_strength(f"{grade[2]} MPa", system)


class Grade(NamedTuple):
    """What a concrete's name says of its strength. The code picks the one that it uses."""

    name: str
    cylinder: float | None
    cube: float | None


def read_grade(value: Any, system: System) -> Grade:
    text = str(value).strip()[:60]
    if match := _CUBE_GRADE.fullmatch(text):
        return Grade(text, None, _concrete_strength(f"{match[1]} MPa", system))
    if match := _CLASS.fullmatch(text):
        sizes = (match[1], match[2] or match[1])
        if int(sizes[1]) < int(sizes[0]):
            raise ValueError(f"the cylinder strength comes first: C{sizes[1]}/{sizes[0]}")
        return Grade(text, *(_concrete_strength(f"{size} MPa", system) for size in sizes))
    if match := _CYLINDER.fullmatch(text):
        return Grade(text, _concrete_strength(match[1], system), None)
    if not text[:1].isdigit():
        example = "M20, C25/30, {fck: 20} or {fc: 30}" if system == "SI" else "4000 psi"
        raise ValueError(f"{quoted(value)} is not a grade; write {example}")
    strength = _concrete_strength(value, system)
    return Grade(text, strength, strength)


def _with_grade(data: Any, key: str, pattern: re.Pattern[str], example: str) -> Any:
    """`Fe415` and `{grade: Fe415}` as `{fy: Fe415}`."""
    if isinstance(data, dict) and "grade" not in data:
        return data
    entries = dict(data) if isinstance(data, dict) else {"grade": data}
    grade = entries.pop("grade")
    if not (str(grade).strip()[:1].isdigit() or pattern.fullmatch(str(grade).strip())):
        raise ValueError(f"{quoted(grade)} is not a grade; write {example}")
    if key in entries:
        raise ValueError(f"give a grade or {key}, not both")
    return {**entries, key: grade}


YieldStrength = Annotated[float, read_by(_yield_strength, kind="stress", plausible=_STEEL_RANGE)]
CubeStrength = Annotated[float, read_by(_cube_strength, kind="stress", plausible=_CONCRETE_RANGE)]


class Concrete(Model):
    grade: Annotated[Grade, read_by(read_grade)] | None = optional(
        "Grade, such as M25 or C25/30; or the strength that the code uses."
    )
    fc: Annotated[float, measured("stress", *_CONCRETE_RANGE)] | None = optional(
        "Cylinder strength. It is the specified one.", name="fc"
    )
    fck: CubeStrength | None = optional(
        "Characteristic strength. It is of a cube or a cylinder, as the code has it.", name="fck"
    )
    aggregate: Annotated[float, measured("length", 4, 80)] | None = optional(
        "Largest aggregate.", name="aggregate"
    )
    lambda_: Annotated[float, measured("number", 0.75, 1)] | None = optional(
        "Lightweight factor.", alias="lambda", name="lam"
    )
    Ec: Annotated[float, measured("stress", 5_000, 80_000)] | None = optional(
        "Modulus of the concrete.", name="Ec"
    )
    unit_weight: Annotated[float, measured("unit_weight", 10e-6, 40e-6)] | None = optional(
        "Unit weight of the concrete.", name="unit_weight"
    )

    @model_validator(mode="before")
    @classmethod
    def _grade(cls, data: Any) -> Any:
        if type(data) is dict and "grade" not in data:
            name = str(data.get("fck")).strip()
            if "fc" in data or not (_CUBE_GRADE.fullmatch(name) or _CLASS.fullmatch(name)):
                return data
            # A grade says what it is measured on, which the code may not mean by fck.
            data = {"grade" if key == "fck" else key: value for key, value in data.items()}
        keys = dict(data) if isinstance(data, dict) else {"grade": data}
        if "grade" in keys and keys.keys() & {"fc", "fck"}:
            raise ValueError("give a grade or a strength, not both")
        if _CUBE_GRADE.fullmatch(str(keys.get("grade")).strip()):
            keys["fck"] = keys["grade"]  # Most are such, and need no settling.
        return keys


class Steel(Model):
    OTHER_KEYS = {"grade": "fy"}

    fy: YieldStrength | None = optional(
        "Yield strength of the bars. A grade such as Fe415 or Grade 60 will do.", name="fy"
    )
    fyt: YieldStrength | None = optional("Yield strength of the stirrups.", name="fyt")
    coating: Annotated[str, one_of("none", "epoxy", "zinc", uncoated="none")] | None = optional(
        "Coating of the bars.", name="coating"
    )
    plain: bool | None = optional("The bars are plain, not deformed.", name="plain")
    ductility: Annotated[str, one_of("A", "B", "C", "D", "S", "SD")] | None = optional(
        "Ductility class. It is the letter that ends a grade such as B500B.", name="ductility"
    )

    @model_validator(mode="before")
    @classmethod
    def _grade(cls, data: Any) -> Any:
        keys = _with_grade(data, "fy", _STEEL_GRADE, "Fe415, Grade 60, B500B or {fy: 420}")
        grade = _STEEL_GRADE.fullmatch(str(keys.get("fy")).strip())
        if not grade or not grade[3]:
            return keys
        if str(keys.get("ductility", grade[3])).upper() != grade[3].upper():
            raise ValueError(f"{grade[0]} is of class {grade[3].upper()}; leave out ductility")
        return keys | {"ductility": grade[3]}
