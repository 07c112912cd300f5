"""An input that a ruleset declares for itself. A design gives it under `inputs`."""

from dataclasses import dataclass

from checker.design.fields import one_of, reader
from checker.design.units import System

_FLAGS = one_of("true", "false", yes="true", no="false")


@dataclass(frozen=True, slots=True)
class DeclaredInput:
    title: str
    kind: str  # a kind of unit, or text or flag
    words: tuple[str, ...] = ()
    plausible: tuple[float, float] = (0.0, 0.0)  # in N and mm

    def read(self, value: object, system: System) -> object:
        """Returns the value in base units. Raises `ValueError`."""
        if self.kind == "flag":
            return _FLAGS.validate(str(value), None) == "true"
        if self.kind != "text":
            return reader(self.kind, *self.plausible)(value, system)
        # JSON, and a table's cell, hold a word such as 6.10 as the number 6.1.
        numbers = {word.rstrip("0"): word for word in self.words if "." in word}
        return one_of(*self.words).validate(numbers.get(str(value), str(value)), None)
