"""The beam and the places that nest within it: face, section, zone and row.

A place holds what it was made from, and remembers each value that a formula has asked of it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import ClassVar, cast

from checker.analysis.forces import CheckPoint, Known, SpanForces
from checker.analysis.terms import PointTerms
from checker.design.model import Beam
from checker.design.problems import KeyPath
from checker.design.units import figure, show
from checker.layout.bars import OPPOSITE, BarSet
from checker.layout.development import developed_share
from checker.layout.span import BarLayout, Segment
from checker.rules.program import Program
from checker.rules.vocabulary import Undecided, lacking

_NO_FORCES, _NO_TERMS = lacking("forces"), PointTerms()


class Place:
    """What a report needs to know of any place."""

    __slots__ = ("beam", "known")
    beam: BeamPlace
    known: list[object]
    # Its forces are interpolated between given rows.
    estimated: bool
    KIND: ClassVar[str] = ""

    def _enter(self, beam: BeamPlace) -> None:
        self.beam = beam
        self.known = beam.program.blank[self.KIND].copy()

    def position(self, field: str) -> float | None:
        """Returns how far along the span it lies. `field` is the key that the rule points at."""
        return None

    def where(self, field: str) -> str | None:
        """Returns the words for it in a report."""
        return None

    def group(self, field: str) -> object:
        """Returns what it shares with the places whose failures are reported as one."""
        return None

    def path(self, field: str) -> KeyPath:
        """Returns the key of the design that a failure here points at."""
        return tuple(field.split(".")) if field else ()

    def _along(self, name: str, start: float, end: float) -> str:
        if start == 0 and end == self.beam.layout.clear:
            return name
        if not self.beam.design.span.clear:
            return f"{name} from {figure(100 * start)} to {figure(100 * end)} % of the span"
        return f"{name} from {figure(start)} to {show(end, 'length', self.beam.system)}"


class BeamPlace(Place):
    """One span under one ruleset. `build_places` returns it with all the places within it."""

    __slots__ = (
        *("design", "layout", "program", "system", "forces", "no_forces", "has", "terms", "whole"),
        *("places", "span_face", "assumed", "defaults", "stirrups_along", "demands"),
        *("lacks", "_faces", "_zones", "_views"),
    )
    KIND, estimated = "beam", False

    def __init__(
        self,
        layout: BarLayout,
        program: Program,
        forces: SpanForces | Undecided = _NO_FORCES,
        design: Beam | None = None,
    ) -> None:
        self.beam = self.whole = self
        self.design = design or layout.span.design
        self.layout = layout
        self.program = program
        self.system = program.ruleset.system
        self.forces = None if isinstance(forces, Undecided) else forces
        self.no_forces = forces if isinstance(forces, Undecided) else _NO_FORCES
        self.has = self.forces.known if self.forces else Known()
        self.known = program.first_slots(self)
        self.terms = _NO_TERMS
        self.places: dict[str, Sequence[Place]] = {}
        self.span_face: Face | None = None
        self.stirrups_along: float | None = None  # Av/s along the bars that a view develops
        # What formulas have relied on so far: sentences, and the defaults of inputs by name.
        self.assumed: set[str] = set()
        self.defaults: dict[str, object] = {}
        self.demands: dict[tuple[BarSet, BarSet], Demand] = defaultdict(Demand)
        self.lacks: dict[tuple[str, Place], tuple[str, ...]] = {}  # the keys that a name needs
        self._faces: dict[tuple[BarSet, BarSet], Face] = {}
        self._zones: dict[tuple[Segment, str], Zone] = {}
        self._views: list[BeamPlace] = []

    def view(self, design: Beam, stirrups_along: float | None = None) -> BeamPlace:
        """Returns the same span as some bars see it: with their own anchorage and stirrups.

        Formulas give other values there, so it remembers its own. All else is shared.
        """
        for view in (self, *self._views):
            if view.stirrups_along == stirrups_along and _same_ends(view.design, design):
                return view
        view = BeamPlace(self.layout, self.program, self.forces or self.no_forces, design)
        view.whole, view.stirrups_along, view.places = self, stirrups_along, self.places
        view.assumed, view.defaults, view.demands = self.assumed, self.defaults, self.demands
        self._views.append(view)
        return view

    @property
    def rows(self) -> Sequence[Row]:
        return cast("Sequence[Row]", self.places["row"])

    @property
    def faces(self) -> Sequence[Face]:
        return cast("Sequence[Face]", self.places["face"])

    def assume(self, text: str) -> None:
        self.assumed.add(text)

    def assume_all(self, texts: Iterable[str]) -> None:
        self.assumed.update(texts)

    def known_forces(self) -> SpanForces:
        """Returns the forces, or raises `Undecided` with what is missing."""
        if self.forces is None:
            raise Undecided(self.no_forces.reason, self.no_forces.missing)
        return self.forces

    def face_of(self, tension: BarSet, compression: BarSet) -> Face:
        face = self._faces.get((tension, compression))
        if face is None:
            face = self._faces[tension, compression] = Face(self, tension, compression)
        return face

    def zone_of(self, segment: Segment, side: str) -> Zone:
        zone = self._zones.get((segment, side))
        if zone is None:
            face = self.face_of(segment.bars[side], segment.bars[OPPOSITE[side]])
            zone = self._zones[segment, side] = Zone(face, segment)
        return zone

    def face_at(self, x: float, side: str, after: bool = True) -> Face:
        bars = self.layout.segment_at(x, after).bars
        return self.face_of(bars[side], bars[OPPOSITE[side]])

    def section_at(self, segment: Segment, side: str, x: float | None, N: float = 0.0) -> Section:
        """Returns the section with only the steel that is developed there."""
        face, developing = self.zone_of(segment, side).face, self.whole.terms.developing
        if x is None or not developing:
            return face.section_under(N)
        within, pulled, compressed = (segment.start + segment.end) / 2, 1.0, 1.0
        if bars := developing.get(side):
            pulled = developed_share(bars, face.tension.area, within, x)
        if bars := developing.get(OPPOSITE[side]):
            compressed = developed_share(bars, face.compression.area, within, x, True)
        return face.section_under(N, pulled, compressed)

    def row_at(self, point: CheckPoint) -> Row:
        segment, side, x = point[:3]
        return Row(self.zone_of(segment, side), self.section_at(segment, side, x, point.N), point)


def _same_ends(one: Beam, other: Beam) -> bool:
    if one is other:
        return True
    return (one.span, one.anchorage, one.section) == (other.span, other.anchorage, other.section)


class Demand:
    """The extremes of the rows on one face."""

    __slots__ = ("M_peak", "N_least", "estimated", "in_tension")

    def __init__(self) -> None:
        self.M_peak = self.N_least = 0.0
        self.in_tension = self.estimated = False


class Face(Place):
    __slots__ = (
        "compression",
        "d",
        "demand",
        "end",
        "plain",
        "sagging",
        "start",
        "tension",
        "variants",
    )
    KIND = "face"

    def __init__(self, beam: BeamPlace, tension: BarSet, compression: BarSet) -> None:
        self._enter(beam)
        self.tension = tension
        self.compression = compression
        self.start = max(tension.start, compression.start)
        self.end = min(tension.end, compression.end)
        self.sagging = tension.side == "bottom"
        section = beam.design.section
        self.d = section.d or (section.h - tension.offset if section.h and tension.offset else None)
        self.demand = beam.demands[tension, compression]
        self.plain = Section(self, 0.0, 1.0, 1.0)
        self.variants: dict[tuple[float, float, float], Section] = {}

    @property
    def face(self) -> Face:
        return self

    @property
    def estimated(self) -> bool:  # type: ignore[override]
        return self.demand.estimated

    def section_under(self, N: float, developed: float = 1.0, compressed: float = 1.0) -> Section:
        if not N and developed == compressed == 1:
            return self.plain
        if (N, developed, compressed) not in self.variants:
            self.variants[N, developed, compressed] = Section(self, N, developed, compressed)
        return self.variants[N, developed, compressed]

    def _bars(self, field: str) -> BarSet:
        return self.compression if field == "compression_bars" else self.tension

    def position(self, field: str) -> float:
        return self.start

    def where(self, field: str) -> str:
        bars = self._bars(field)
        return self._along(f"{bars.side} bars", bars.start, bars.end)

    def group(self, field: str) -> object:
        return self._bars(field) if field.endswith("bars") and field != "side_bars" else None

    def path(self, field: str) -> KeyPath:
        if field in ("bars", "compression_bars"):
            return self._bars(field).paths[-1]
        return super().path(field)


class WithinFace(Place):
    """A place that is described by its face, unless it knows better."""

    __slots__ = ("face",)
    face: Face

    def position(self, field: str) -> float | None:
        return self.face.position(field)

    def where(self, field: str) -> str | None:
        return self.face.where(field)

    def group(self, field: str) -> object:
        return self.face.group(field)

    def path(self, field: str) -> KeyPath:
        return self.face.path(field)


class Section(WithinFace):
    __slots__ = ("N", "compressed", "developed")
    KIND = "section"

    def __init__(self, face: Face, N: float, developed: float, compressed: float) -> None:
        self._enter(face.beam)
        self.face = face
        self.N = N
        self.developed = developed  # the share of the tension steel that can reach its strength
        self.compressed = compressed  # and that of the compression steel

    @property
    def section(self) -> Section:
        return self

    @property
    def estimated(self) -> bool:  # type: ignore[override]
        return self.face.estimated


class Zone(WithinFace):
    __slots__ = ("bent", "end", "segment", "start", "stirrup_zone")
    KIND, estimated = "zone", False

    def __init__(self, face: Face, segment: Segment) -> None:
        self._enter(face.beam)
        self.face = face
        self.segment = segment
        self.stirrup_zone = segment.stirrup_zone
        self.bent = segment.bent
        self.start = segment.start
        self.end = segment.end

    @property
    def zone(self) -> Zone:
        return self

    def position(self, field: str) -> float:
        return self.stirrup_zone.start if field == "stirrups" else self.start

    def where(self, field: str) -> str | None:
        if field != "stirrups":
            return super().where(field)
        if self.stirrup_zone.start == 0 and self.stirrup_zone.end == self.beam.layout.clear:
            return None
        name = "stirrups" if self.stirrup_zone.stirrups else "no stirrups"
        return self._along(name, self.stirrup_zone.start, self.stirrup_zone.end)

    def group(self, field: str) -> object:
        return self.stirrup_zone.start if field == "stirrups" else super().group(field)

    def path(self, field: str) -> KeyPath:
        if field == "stirrups":
            return (
                ("stirrups", self.stirrup_zone.entry, "spacing")
                if self.stirrup_zone.stirrups
                else ("stirrups",)
            )
        return super().path(field)


class Row(WithinFace):
    """M, V and T have no sign here: the face says which side is in tension."""

    __slots__ = (
        *("M", "T", "V", "V_here", "combination", "concurrent", "enveloped", "estimated"),
        *("peak", "section", "transient", "x", "zone"),
    )
    KIND = "row"

    def __init__(self, zone: Zone, section: Section, point: CheckPoint) -> None:
        beam = self.beam = zone.beam
        self.known = beam.program.blank["row"].copy()
        self.face = zone.face
        self.zone = zone
        self.section = section
        self.x, self.M, self.V, self.V_here, self.T, _, self.combination = point[2:9]
        self.concurrent, self.enveloped, self.transient, self.estimated, self.peak = point[9:]

    @property
    def row(self) -> Row:
        return self

    def within(self, zone: Zone, section: Section) -> Row:
        """Returns the same forces on other reinforcement."""
        forces = self.x, self.M, self.V, self.V_here, self.T, section.N
        flags = self.concurrent, self.enveloped, self.transient, self.estimated, self.peak
        side = self.face.tension.side
        return Row(zone, section, CheckPoint(zone.segment, side, *forces, self.combination, *flags))

    def position(self, field: str) -> float | None:
        if self.x is None and len(self.beam.layout.segments) > 1:
            return self.zone.position(field)
        return self.x

    def where(self, field: str) -> str | None:
        return self.zone.where(field)

    def group(self, field: str) -> object:
        return self.zone.group(field)

    def path(self, field: str) -> KeyPath:
        return self.zone.path(field)
