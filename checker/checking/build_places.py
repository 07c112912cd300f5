"""From a span's bars and forces to every place that the rules visit."""

from collections.abc import Iterator, Sequence

from checker.analysis.assumptions import analysis_assumptions
from checker.analysis.forces import CheckPoint, SpanForces
from checker.analysis.loaded import LoadedSpan
from checker.checking.ask import point_terms
from checker.checking.build_details import DETAILS
from checker.checking.places import PLACE_KINDS
from checker.checking.places.core import BeamPlace, Face, Place, Row, Section, Zone
from checker.checking.places.parts import PARTS, Prop, bearings_of
from checker.checking.places.required import stations_of
from checker.design.model import Beam
from checker.layout.bars import SIDES
from checker.layout.span import BarLayout
from checker.rules.program import Program
from checker.rules.vocabulary import Undecided

_NOWHERE: dict[str, Sequence[Place]] = dict.fromkeys(PLACE_KINDS.keys() - PARTS.keys(), ())
_LATER = PARTS | DETAILS | {"station": stations_of}


class _Places(dict[str, Sequence[Place]]):
    """Parts and details are built when first asked for, since a search rarely needs them all."""

    __slots__ = ("beam",)
    beam: BeamPlace

    def __missing__(self, kind: str) -> Sequence[Place]:
        self[kind] = ()  # for any formula that asks for them while they are being built
        self[kind] = list(_LATER[kind](self.beam))
        return self[kind]


def unloaded(layout: BarLayout, program: Program) -> BeamPlace:
    """Returns a span before its forces are known, to answer what the analysis asks."""
    return _with_places(BeamPlace(layout, program))


def _with_places(beam: BeamPlace) -> BeamPlace:
    beam.places = places = _Places(_NOWHERE, beam=[beam])
    places.beam = beam
    return beam


def with_details(beam: BeamPlace) -> BeamPlace:
    """Returns the span once its details are built, and what that assumed is on record."""
    for kind in DETAILS:
        beam.places[kind]
    return beam


def build_places(layout: BarLayout, forces: SpanForces | Undecided, program: Program) -> BeamPlace:
    """Returns a span, which holds the places of each kind."""
    beam, design = _with_places(BeamPlace(layout, program, forces)), layout.span.design
    beam.assume_all(layout.assumptions)
    beam.terms = point_terms(beam)
    points: Sequence[CheckPoint] = ()
    if beam.forces:
        points, assumptions = beam.forces.check_points(layout, beam.terms)
        beam.assume_all(assumptions)
    rows = [beam.row_at(point) for point in points or _without_forces(design, layout)]
    zones = _zones_in_tension(beam, rows)
    faces = dict.fromkeys(zone.face for zone in zones)
    beam.span_face = _span_face(beam, list(faces))
    faces[beam.span_face] = None
    beam.places.update(row=rows, zone=zones, face=list(faces))
    beam.places["section"] = [*(face.plain for face in faces), *_under_axial_force(rows)]
    if isinstance(forces, LoadedSpan):
        beam.assume_all(analysis_assumptions(forces))
        beam.places["bearing"] = bearings_of(beam) if forces.coefficients else ()
        beam.places["prop"] = [Prop(beam, x) for x in layout.span.faces]
    for kind in DETAILS:
        del beam.places[kind]
    if design.required_steel:
        del beam.places["station"]
    return beam


def _without_forces(design: Beam, layout: BarLayout) -> Iterator[CheckPoint]:
    """Sections that surely carry something, so that the rules say which force they lack."""
    for side in SIDES if design.span.continuous else (layout.natural_side,):
        for segment in layout.segments:
            if segment.bars[side].area != 0 or side == layout.natural_side:
                yield CheckPoint(segment, side, None, None, None, None)


def _zones_in_tension(beam: BeamPlace, rows: Sequence[Row]) -> list[Zone]:
    """Returns the zones that have a row, and gives each face the extremes of its rows."""
    zones: dict[Zone, None] = {}
    determinate = beam.design.span.support in ("simple", "cantilever")
    for row in rows:
        demand, M = row.face.demand, row.M
        zones[row.zone] = None
        if M is None or M > 0:
            if not demand.in_tension:
                sure = determinate and row.face.tension.side == beam.layout.natural_side
                demand.in_tension, demand.estimated = True, row.estimated and not sure
            if M and demand.M_peak < M:
                demand.M_peak = M
        demand.N_least = min(demand.N_least, row.section.N)
    if beam.design.seismic.frame in ("intermediate", "special"):
        for zone in (beam.zone_of(one, side) for one in beam.layout.segments for side in SIDES):
            zones[zone] = None
            zone.face.demand.in_tension, zone.face.demand.estimated = True, False
    return list(zones)


def _under_axial_force(rows: Sequence[Row]) -> list[Section]:
    sections = [row.face.section_under(row.section.N) for row in rows if row.section.N]
    return list(dict.fromkeys(sections))


def _span_face(beam: BeamPlace, faces: Sequence[Face]) -> Face:
    """Returns the face where the sagging moment is greatest; in a cantilever, at the support."""
    if beam.design.span.support == "cantilever":
        [x] = beam.layout.span.faces
        return beam.face_at(x, "top", x == 0)
    side = beam.layout.natural_side
    best = beam.face_at(beam.layout.clear / 2, side)
    for face in faces:
        if face.tension.side == side and face.demand.M_peak > best.demand.M_peak * (1 + 1e-9):
            best = face
    return best
