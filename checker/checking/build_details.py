"""The places where a span's bars are anchored, stopped or lapped, each with its forces."""

import math
from collections.abc import Callable, Iterable, Iterator

from checker.analysis.forces import CheckPoint, SupportForces
from checker.checking.bar_ends import along_bar, passes_support
from checker.checking.places.core import BeamPlace, Place, Row
from checker.checking.places.details import Cut, End, Inflection, Lap
from checker.layout.bars import SIDES
from checker.layout.runs import BarRun


def _all_cuts(beam: BeamPlace) -> list[Cut]:
    return [cut for side in SIDES for cut in _cuts(beam, side)]


def _point(
    beam: BeamPlace,
    x: float,
    after: bool,
    side: str,
    M: float | None,
    V: float | None,
    T: float = 0.0,
    estimated: bool = False,
) -> CheckPoint:
    V = V if beam.has.shears else None
    return CheckPoint(beam.layout.segment_at(x, after), side, x, M, V, V, T, estimated=estimated)


def _with_all_steel(beam: BeamPlace, point: CheckPoint) -> Row:
    zone = beam.zone_of(point.segment, point.side)
    return Row(zone, zone.face.plain, point)


def _moment(beam: BeamPlace, side: str, start: float, end: float) -> float | None:
    return beam.forces.moment(side, start, end) if beam.forces and beam.has.moments else None


def _ends(beam: BeamPlace) -> Iterator[End]:
    design, layout, support = beam.design, beam.layout, beam.design.span.support
    span = layout.span
    faces = span.faces if support else (0.0,)
    forces = {x: beam.forces.at_support(x) if beam.forces else SupportForces() for x in faces}
    framed = design.seismic.frame or design.integrity
    # Where the two ends are alike, one stands for both.
    alike = span.number is None and len(layout.segments) == 1 and support != "one_end_continuous"
    alike = (
        alike
        and _same(forces[0.0], forces.get(layout.clear))
        and span.left.anchorage == span.right.anchorage
    )
    for x in (0.0,) if alike else faces:
        sagging, hogging, V = forces[x][:3]
        for side, M in (("bottom", sagging), ("top", hogging)):
            if not (M > 0 or framed or side == layout.natural_side or _pulled(forces[x])):
                continue
            through = None if support is None else _runs_through(beam, side, x, forces)
            pinned = None if support is None else not through and _turns_freely(beam, x, hogging)
            point = _point(beam, x, x == 0, side, M if beam.has.moments else None, V, forces[x].T)
            view = beam.view(span.design_at(x, side))
            if pinned and side == "bottom" and design.span.clear:
                # These bars are developed along the span, and not within the support.
                face = beam.zone_of(point.segment, side).face
                view = along_bar(beam, view.design, face, x, 1 if x else -1).beam
            yield End(view.row_at(point), x, through, pinned, alike, forces[x])


def _same(left: SupportForces, right: SupportForces | None) -> bool:
    return right is not None and all(
        abs(a - b) <= 1e-9 * abs(a) for a, b in zip(left, right, strict=True)
    )


def _pulled(forces: SupportForces) -> bool:
    """Tension and torque stress the bars of both faces."""
    return forces.N < 0 or forces.T > 0


def _turns_freely(beam: BeamPlace, x: float, hogging: float) -> bool:
    span, stated = beam.layout.span, beam.design.span
    end = span.end_at(x)
    if stated.support == "cantilever" or (span.number is not None and end.through):
        return False
    # A hogging moment that is given for a simple span does not make its bottom bars built in.
    return not hogging or (
        span.number is None and stated.support == "simple" and not stated.restrained
    )


def _runs_through(beam: BeamPlace, side: str, x: float, forces: dict[float, SupportForces]) -> bool:
    through = passes_support(beam, side, x)
    if through is not None:
        return through
    left = forces[0.0].hogging > forces[beam.layout.clear].hogging
    beam.assume(f"the {'left' if left else 'right'} end is the continuous one")
    return left == (x == 0)


def _cuts(beam: BeamPlace, side: str) -> Iterator[Cut]:
    stops: dict[tuple[float, int], list[BarRun]] = {}
    for run in beam.layout.runs[side]:
        for x, inward in ((run.start, 1), (run.end, -1)):
            if 0 < x < (beam.design.span.clear or 0.0):
                stops.setdefault((x, inward), []).append(run)
    for x, inward in sorted(stops):
        V = max(beam.forces.shear(x, after) for after in (True, False)) if beam.forces else None
        torques = (row.T for row in beam.rows if row.x is None or math.isclose(row.x, x))
        M, T = _moment(beam, side, x, x), max(torques, default=0.0) if beam.has.torsion else 0.0
        point = _point(beam, x, inward < 0, side, M, V, T, beam.has.estimated)
        stopped = beam.layout.segment_at(x, inward > 0).bars[side]
        yield Cut(_with_all_steel(beam, point), x, inward, stops[x, inward], stopped)


def _inflections(beam: BeamPlace) -> Iterator[Inflection]:
    span, stated = beam.layout.span, beam.design.span
    simple = span.number is None and stated.support == "simple" and not stated.restrained
    if beam.forces and stated.clear and stated.support != "cantilever" and not simple:
        for x, side, outward, V in beam.forces.inflections():
            point = _point(beam, x, outward < 0, side, 0.0, V, 0.0, beam.has.estimated)
            view = beam
            if side == "bottom":
                face = beam.zone_of(point.segment, side).face
                view = along_bar(beam, beam.design, face, x, outward).beam
            yield Inflection(_with_all_steel(view, point), x, outward)


def _laps(beam: BeamPlace) -> Iterator[Lap]:
    layout = beam.layout
    for splice in layout.splices:
        lap = splice.lap
        start, end = max(lap.start, 0.0), min(lap.start + lap.length, layout.clear)
        point = _point(
            beam, (start + end) / 2, True, lap.face, _moment(beam, lap.face, start, end), None
        )
        along = [z.area_per_length for z in layout.stirrup_zones if z.start < end and z.end > start]
        view = beam.view(beam.design, min(along) if len(layout.stirrup_zones) > 1 else None)
        yield Lap(_with_all_steel(view, point), splice)


DETAILS: dict[str, Callable[[BeamPlace], Iterable[Place]]] = {
    "end": _ends,
    "cut": _all_cuts,
    "inflection": _inflections,
    "lap": _laps,
}
