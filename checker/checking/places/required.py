"""A place at which an analysis program says how much steel it needs."""

from __future__ import annotations

from checker.checking.places.core import BeamPlace, Place
from checker.design.actions import RequiredSteel, position
from checker.design.problems import KeyPath
from checker.layout.span import Segment


class Station(Place):
    __slots__ = ("needs", "segment", "x")
    KIND, estimated = "station", False

    def __init__(self, beam: BeamPlace, needs: RequiredSteel, x: float, segment: Segment) -> None:
        self._enter(beam)
        self.needs = needs
        self.x = x
        self.segment = segment

    @property
    def station(self) -> Station:
        return self

    def position(self, field: str) -> float:
        return self.x

    def where(self, field: str) -> str | None:
        return self.needs.at if isinstance(self.needs.at, str) else None

    def group(self, field: str) -> object:
        return self.segment

    def path(self, field: str) -> KeyPath:
        return (
            self.segment.bars[field].paths[-1]
            if field in self.segment.bars
            else super().path(field)
        )


def stations_of(beam: BeamPlace) -> list[Place]:
    """Bending and torsion come in tables of their own, and draw on the same bars."""
    merged: dict[float, RequiredSteel] = {}
    for needs in beam.design.required_steel:
        x = position(needs.at, beam.layout.clear)
        if (known := merged.setdefault(x, needs)) is needs:
            continue
        more = {
            key: area
            for key, area in needs
            if key != "at" and (area or 0) > (getattr(known, key) or 0)
        }
        merged[x] = known.model_copy(update=more) if more else known
    return [
        Station(beam, needs, x, segment)
        for x, needs in merged.items()
        for segment in beam.layout.segments_at(x)
    ]
