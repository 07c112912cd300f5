"""Redoes a printed line as a reader would, knowing only what is printed."""

import math
import re

FT, KIP = 12, 1000
UNITS = {
    "": 1,
    "°": 1,
    "%": 1,
    "h": 1,
    "mm": 1,
    "mm²": 1,
    "mm³": 1,
    "mm⁴": 1,
    "MPa": 1,
    "mm²/mm": 1,
}
UNITS |= {"m": 1e3, "kN": 1e3, "kN·m": 1e6, "kN/m": 1, "kPa": 1e-3, "kN·m/m": 1e3, "kN/m³": 1e-6}
UNITS |= {"kN·m³": 1e12, "kg/m³": 9.80665e-9}
UNITS |= {"in": 1, "in²": 1, "in³": 1, "in⁴": 1, "psi": 1, "in²/in": 1, "ft": FT, "ksi": KIP}
UNITS |= {"kip": KIP, "kip·ft": KIP * FT, "kip/ft": KIP / FT, "psf": FT**-2, "pcf": FT**-3}
UNITS |= {"kip·ft/ft": KIP, "kip·ft³": KIP * FT**3}
FUNCTIONS = {
    "sqrt": lambda x: math.sqrt(max(x, 0)),
    "cbrt": math.cbrt,
    "abs": abs,
    "min": min,
    "max": max,
    "ceil": math.ceil,
    "floor": math.floor,
    "log": math.log,
    "log10": math.log10,
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "+": lambda a, b: a + b,
    "-": lambda a, b: a - b,
    "*": lambda a, b: a * b,
    "/": lambda a, b: a / b,
    "**": lambda a, b: a**b,
    "neg": lambda a: -a,
}
ROUNDING = 5e-4  # of a figure with four digits


def printed(text):
    digits, unit = re.fullmatch(r"([-\d.e]+) ?(.*)", text.replace("−", "-")).groups()
    return float(digits) * UNITS[unit]


def redone(term):
    """Returns the value, and how far the rounding of the printed figures can move it."""
    if term.form in ("number", "unit"):
        value = printed(f"{term.text} {term.note}") if term.form == "number" else UNITS[term.text]
        return value, abs(value) * ROUNDING
    function = FUNCTIONS[term.text if term.form == "call" else term.form]
    values, errors = zip(*map(redone, term.parts[term.form == "call" :]), strict=True)
    if term.form == "**":
        errors = errors[0], 0
    value = function(*values)
    if term.text in ("ceil", "floor"):
        return value, 0
    moved = (function(*values[:i], values[i] + e, *values[i + 1 :]) for i, e in enumerate(errors))
    return value, sum(abs(one - value) for one in moved)


def lines_of(working):
    """Yields (title, line) of each line that has its numbers in."""
    for step in working.steps:
        yield from ((step.title, line) for line in step.lines if line.numbers)
    yield from (("check", line) for line in (working.value, *working.limits) if line.numbers)
    if working.with_them:
        yield from lines_of(working.with_them)


def miscalculated(working):
    for title, line in lines_of(working):
        (value, error), result = redone(line.numbers), printed(line.result)
        if abs(value - result) > error + abs(result) * ROUNDING + 1e-9:
            yield title, line
