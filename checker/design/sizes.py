"""One bar size: `20`, `T20`, `#8`, `5/8"`, `20M`; and what `#` may mean."""

import math
import re
from typing import Any, NamedTuple

from checker.design.fields import reader
from checker.design.problems import IN_YAML
from checker.design.units import INCH, System, plain_marks, show

# Diameter and tabulated area, in inches.
_INCH_BARS = {
    3: (0.375, 0.11),
    4: (0.500, 0.20),
    5: (0.625, 0.31),
    6: (0.750, 0.44),
    7: (0.875, 0.60),
    8: (1.000, 0.79),
    9: (1.128, 1.00),
    10: (1.270, 1.27),
    11: (1.410, 1.56),
    14: (1.693, 2.25),
    18: (2.257, 4.00),
}
# The same bars under their metric numbers.
_METRIC_NUMBERS = dict(zip((10, 13, 16, 19, 22, 25, 29, 32, 36, 43, 57), _INCH_BARS, strict=True))
_MILLIMETRES = (10, 12, 14, 16, 18, 20, 22, 24, 25, 26, 28, 30, 32, 36, 40)
_STIRRUP_MILLIMETRES = (6, 8, 10, 12, 14, 16)
# Canadian sizes such as 20M: diameter and area, in mm.
_CANADIAN = {10: (11.3, 100), 15: (16, 200), 20: (19.5, 300), 25: (25.2, 500), 30: (29.9, 700)}
_CANADIAN |= {35: (35.7, 1000), 45: (43.7, 1500), 55: (56.4, 2500)}
_FRACTIONS = {"3/8": 3, "1/2": 4, "5/8": 5, "3/4": 6, "7/8": 7, '1"': 8, "1 3/8": 11}
_LARGEST_STIRRUP = 25.0  # mm

MARKS = ("inch", "metric", "mm")
MARK_WORDS = {"inch": "an inch size", "metric": "a size of ASTM A615M", "mm": "a diameter in mm"}
# Before a diameter, these say only what kind of steel it is.
PREFIX = "(?:u?hd|shd|sd|db|rb|[tyhrdnabcø])"
_AFTER = r"(?:mm)?\s*(?:ø|dia\.?|d|#)?\s*(?:tor|tmt|hysd|bars?)?"
_SIZE = re.compile(
    rf"(?:#|no\.?|n°)\s*(?P<marked>\d{{1,2}})|(?P<canadian>[1-5][05])m"
    rf'|ø?\s*(?P<fraction>(?:1[- ])?[1357]/[248]"?|1")\s*ø?'
    rf"|{PREFIX}?\s*(?P<mm>\d{{1,2}}(?:\.\d+)?)\s*{_AFTER}",
    re.ASCII,
)
_DIAMETER_SIGNS = str.maketrans(dict.fromkeys("φϕɸф⌀∅þ", "ø") | {"º": "°", "＃": "#", "＠": "@"})

_diameter = reader("length", 4, 60)


class Bar(NamedTuple):
    db: float
    area: float
    name: str
    marked_round: bool = False  # written with R, which in many countries is plain mild steel


def plain(text: str) -> str:
    """Returns notation in small letters, with one sign for a diameter."""
    return " ".join(plain_marks(text).lower().translate(_DIAMETER_SIGNS).split())


def _in_mm(db: float, system: System) -> Bar:
    size = db if system == "SI" else db / INCH
    return Bar(size, math.pi * size * size / 4, f"{db:g}" if system == "SI" else f"{db:g}mm")


def marks_of(number: int, stirrup: bool) -> tuple[str, ...]:
    """Returns what `#` may plausibly mean before this number."""
    if stirrup:
        fits = 3 <= number <= 7, number in (10, 13, 16, 19, 22), number in _STIRRUP_MILLIMETRES
    else:
        fits = number in _INCH_BARS, number in _METRIC_NUMBERS, number in _MILLIMETRES
    return tuple(marks for marks, fit in zip(MARKS, fits, strict=True) if fit)


def marked_bar(number: int, marks: str, system: System) -> Bar | None:
    """Returns the bar that `#number` means, if there is one."""
    if marks == "mm":
        return _in_mm(number, system) if number >= 4 else None
    inch = _INCH_BARS.get(_METRIC_NUMBERS.get(number, 0) if marks == "metric" else number)
    scale = INCH if system == "SI" else 1.0
    return Bar(inch[0] * scale, inch[1] * scale**2, f"#{number}") if inch else None


def _marked(number: int, system: System, stirrup: bool) -> Bar:
    """Its likeliest meaning. `open_inputs` settles it for the whole beam."""
    marks = next(iter(marks_of(number, stirrup)), "inch") if system == "SI" else "inch"
    bar = marked_bar(number, marks, system)
    if bar is None:
        raise ValueError(
            f"#{number} is not an inch bar size; for a {number} mm bar write T{number}"
        )
    return bar._replace(name=f"#{number}")


def size_of(text: str, system: System, stirrup: bool = False) -> Bar | None:
    """Returns the bar of some plain notation, or None if it is no size."""
    match = _SIZE.fullmatch(text.strip())
    if not match:
        return None
    if match["marked"]:
        return _marked(int(match["marked"]), system, stirrup)
    if fraction := (match["fraction"] or "").replace("-", " "):
        number = _FRACTIONS.get(fraction) or _FRACTIONS.get(fraction.rstrip('"'))
        return marked_bar(number, "inch", system) if number else None
    if match["canadian"]:
        db, area = _CANADIAN.get(int(match["canadian"]), (0.0, 0.0))
        scale = 1.0 if system == "SI" else 1 / INCH
        return Bar(db * scale, area * scale**2, f"{match['canadian']}M") if db else None
    mm = float(match["mm"])
    if system == "US" and text.strip().isdigit() and mm <= 11:
        raise ValueError(f"is {mm:g} the size #{mm:g} or {mm:g} mm? Write one of those")
    if not 4 <= mm <= 60:
        raise ValueError(f"a bar of {mm:g} mm is implausible")
    return _in_mm(mm, system)._replace(marked_round=text.strip().startswith("r"))


def read_bar(value: Any, system: System, stirrup: bool = False) -> Bar:
    """Returns one size: `#4`, `T10`, or a diameter."""
    if value == "":
        raise ValueError(f'there is no value here{IN_YAML}, put a size such as "#3" in quotes')
    bare = not isinstance(value, str) or value.strip().replace(".", "", 1).isdigit()
    if not bare and (bar := size_of(plain(value[:60]), system, stirrup)):
        return bar
    if bare and system == "US" and str(value).strip() in map(str, _INCH_BARS):
        raise ValueError(f'is {value} the size "#{value}" or {value} mm? Write one of those')
    db = _diameter(value, system)
    return Bar(
        db, math.pi * db * db / 4, f"{db:g}" if system == "SI" else show(db, "length", system)
    )


def read_stirrup_bar(value: Any, system: System) -> Bar:
    bar = read_bar(value, system, True)
    if bar.db * (1 if system == "SI" else INCH) > _LARGEST_STIRRUP:
        raise ValueError(
            f"a stirrup of {show(bar.db, 'length', system)} is implausible;"
            " '#' marks an inch size, so write a metric one as 10 or T10"
        )
    return bar
