"""Places that the design alone fixes, whatever the forces."""

from __future__ import annotations

from collections.abc import Callable, Iterable

from checker.checking.places.core import BeamPlace, Place
from checker.design.line import SpanDesign
from checker.design.problems import KeyPath
from checker.layout.bars import BarSet


class Surface(Place):
    __slots__ = ("name",)
    KIND, estimated = "surface", False

    def __init__(self, beam: BeamPlace, name: str) -> None:
        self._enter(beam)
        self.name = name

    @property
    def surface(self) -> Surface:
        return self

    def where(self, field: str) -> str | None:
        cover = self.beam.design.cover
        return None if cover.bottom == cover.top == cover.side else self.name

    def path(self, field: str) -> KeyPath:
        return ("cover", self.name) if field == "cover" else super().path(field)


class ExposureClass(Place):
    __slots__ = ("name",)
    KIND, estimated = "exposure_class", False

    def __init__(self, beam: BeamPlace, name: str) -> None:
        self._enter(beam)
        self.name = name

    @property
    def exposure_class(self) -> ExposureClass:
        return self

    def where(self, field: str) -> str:
        return f"class {self.name}"


class Bearing(Place):
    __slots__ = ("beyond", "others")
    KIND, estimated = "bearing", False

    def __init__(
        self, beam: BeamPlace, beyond: tuple[float, ...], others: tuple[float, ...]
    ) -> None:
        self._enter(beam)
        self.beyond = beyond  # clear spans past this support, nearest first
        self.others = others

    @property
    def bearing(self) -> Bearing:
        return self


class Layer(Place):
    __slots__ = ("bars", "index")
    KIND, estimated = "layer", False

    def __init__(self, beam: BeamPlace, bars: BarSet, index: int) -> None:
        self._enter(beam)
        self.bars = bars
        self.index = index

    @property
    def layer(self) -> Layer:
        return self

    def position(self, field: str) -> float:
        return self.bars.start

    def where(self, field: str) -> str:
        several = len(self.bars.layers or ()) > 1
        name = f"{self.bars.side} layer {self.index + 1}" if several else f"{self.bars.side} bars"
        return self._along(name, self.bars.start, self.bars.end)

    def group(self, field: str) -> object:
        return self.bars

    def path(self, field: str) -> KeyPath:
        if field != "bars":
            return super().path(field)
        whole = self.bars.start == 0 and self.bars.end == self.beam.layout.clear
        return self.bars.paths[self.index if whole else -1]


class Prop(Place):
    """A support, as what holds the beam up."""

    __slots__ = ("end", "x")
    KIND, estimated = "prop", False

    def __init__(self, beam: BeamPlace, x: float) -> None:
        self._enter(beam)
        self.x = x
        self.end = beam.layout.span.end_at(x)

    @property
    def prop(self) -> Prop:
        return self

    def position(self, field: str) -> float:
        return self.x

    def where(self, field: str) -> str:
        return support_name(self.beam.layout.span, self.x)

    def group(self, field: str) -> object:
        return self.x

    def path(self, field: str) -> KeyPath:
        if field == "span" and self.end.kind:
            return "supports", self.end.number - 1
        return super().path(field)


def support_name(span: SpanDesign, x: float) -> str:
    if span.number is None:
        return f"the {'right' if x else 'left'} support"
    return f"support {span.end_at(x).number}"


def _surfaces(beam: BeamPlace) -> list[Surface]:
    return [Surface(beam, name) for name in ("bottom", "top", "side")]


def _exposure_classes(beam: BeamPlace) -> list[ExposureClass]:
    """A code may call an exposure by the name of one of its classes."""
    design, known = beam.design, beam.program.ruleset.terms.exposure_classes
    names = [design.exposure] if design.exposure and design.exposure in known else []
    return [ExposureClass(beam, name.upper()) for name in (*names, *design.exposure_classes)]


def _layers(beam: BeamPlace) -> list[Layer]:
    return [
        Layer(beam, bars, index)
        for sets in beam.layout.bar_sets.values()
        for bars in sets
        if bars.area or (bars.area is None and bars.side == beam.layout.natural_side)
        for index in range(len(bars.layers) if bars.layers else 1)
    ]


# The kinds of place that need no forces.
PARTS: dict[str, Callable[[BeamPlace], Iterable[Place]]] = {
    "surface": _surfaces,
    "exposure_class": _exposure_classes,
    "layer": _layers,
}


def bearings_of(beam: BeamPlace) -> list[Bearing]:
    """Returns the left and the right support."""
    before, after = beam.design.span.before[::-1], beam.design.span.after
    return [Bearing(beam, before, after), Bearing(beam, after, before)]
