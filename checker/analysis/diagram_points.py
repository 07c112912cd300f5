"""The positions on a span's diagrams at which the worst case can lie, with the forces there."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.analysis.forces import CheckPoint, CheckPoints
from checker.analysis.state import State
from checker.analysis.terms import CriticalSection, PointTerms
from checker.layout.lengths import distinct
from checker.layout.span import BarLayout, Segment
from checker.mechanics.span import Diagram

_TORQUE_STEPS = 60


class Relief(NamedTuple):
    """Between a support's face and its critical section, the forces of that section hold."""

    face: float
    section: float
    V: float
    T: float | None


def check_points(states: Sequence[State], layout: BarLayout, terms: PointTerms) -> CheckPoints:
    """Returns the points that no other state outdoes in both moment and shear."""
    clear = layout.clear
    reliefs = [critical_sections(state, layout, terms) for state in states]
    kinks = {x for state in states for x in _kinks(state)}
    breaks = {x for state in states for x in state.diagram.loading.breaks()}
    changes = [x for segment in layout.segments for x in (segment.start, segment.end)]
    along = (*changes, *breaks, *_along_bars(terms), *_under_varying_torque(states, clear))
    others = (x for x in along if 0 <= x <= clear)
    # Critical sections come first, so that a tie in shear is reported there.
    sections = dict.fromkeys(relief.section for own in reliefs for relief in own)
    points: list[CheckPoint] = []
    twisted = any(state.torque for state in states)
    pairs = list(zip(states, reliefs, strict=True))
    for x in (*sections, *distinct((*kinks, *others))):
        if kinks:
            x = next((kink for kink in kinks if abs(kink - x) < 1e-8 * clear), x)
        for segment, after in _halves(x, x in kinks, layout):
            # A torque asks more of the bars where the moment is less, so none can be left out.
            points += _points(pairs, segment, x, after, x in kinks, layout, twisted)
    for pair in pairs:
        diagram = pair[0].diagram
        peaks = diagram.where_shear(0.0)
        for x in (*peaks, *diagram.inflections(), *_tangents(diagram, terms)):
            if 0 < x < clear and x not in kinks:
                points += _points([pair], layout.segment_at(x), x, True, x in peaks, layout, True)
    design = layout.span.design
    assumptions = []
    if sections and (design.span.indirect_support is None or design.span.hung_loads is None):
        assumptions.append("loads act on the top of the beam, and it bears on its supports")
    if twisted:
        assumptions.append("each support holds the beam against twist")
    return CheckPoints(points, assumptions)


def _under_varying_torque(states: Sequence[State], clear: float) -> list[float]:
    """Moment and torque together peak where neither does alone, at a place that the code sets."""
    varying = any(state.torque and state.torque.loading.lines for state in states)
    return [clear * n / _TORQUE_STEPS for n in range(1, _TORQUE_STEPS)] if varying else []


def _kinks(state: State) -> Iterator[float]:
    loading = state.diagram.loading
    yield from (x for x, _ in (*loading.points, *loading.couples))
    if state.torque:
        yield from (x for x, _ in state.torque.loading.points)


def _peaks_at_face(state: State, x: float) -> bool:
    inward = -1 if x else 1
    return state.moment(x, inward > 0) * state.diagram.shear(x, inward > 0) * inward <= 0


def _halves(x: float, kink: bool, layout: BarLayout) -> list[tuple[Segment, bool]]:
    """Both sides of a point load, or of a change in the reinforcement."""
    before, after = layout.segment_at(x, False), layout.segment_at(x, True)
    if x >= layout.clear * (1 - 1e-9):
        return [(before, False)]  # A load at a cantilever's tip is carried up to it.
    if x == 0 or (before is after and not kink):
        return [(after, True)]
    return [(before, False), (after, True)]


def _points(
    states: Sequence[tuple[State, Sequence[Relief]]],
    segment: Segment,
    x: float,
    after: bool,
    peak: bool,
    layout: BarLayout,
    keep_all: bool,
) -> list[CheckPoint]:
    """Returns the envelope at one position: each state that none outdoes in moment and shear."""
    moments = [(state.moment(x, after), state, reliefs) for state, reliefs in states]
    if not keep_all:
        moments.sort(key=lambda one: -abs(one[0]))
    at_face, points = not 0 < x < layout.clear, []
    most: dict[tuple[str, bool], tuple[float, float]] = {}
    for M, state, reliefs in moments:
        V_here = state.shear(x, after)
        V, T = design_forces(x, V_here, state.twist(x, after) if state.torque else 0.0, reliefs)
        name, _, transient, _ = state.combination
        for side in ("bottom" if M > 0 else "top",) if M else _sides_beside(state, x, layout):
            best, best_here = most.get((side, transient), (-1.0, -1.0))
            if keep_all or best * (1 + 1e-9) < V or V_here > best_here * (1 + 1e-9):
                most[side, transient] = max(V, best), max(V_here, best_here)
                flags = state.envelope is None, False, transient, False
                peaks = _peaks_at_face(state, x) if at_face else peak
                points.append(
                    CheckPoint(segment, side, x, abs(M), V, V_here, T, 0.0, name, *flags, peaks)
                )
    return points


def _sides_beside(state: State, x: float, layout: BarLayout) -> list[str]:
    """At zero moment, each side that is in tension next to it."""
    clear = layout.clear
    near = [
        state.diagram.moment(x + step * clear)
        for step in (-1e-3, 1e-3)
        if 0 < x + step * clear < clear
    ]
    sides = ["bottom" if M > 0 else "top" for M in near if abs(M) > state.noise]
    return list(dict.fromkeys(sides)) or [layout.natural_side]


def critical_sections(state: State, layout: BarLayout, terms: PointTerms) -> list[Relief]:
    """Returns one for each support beside which the code allows it."""
    span, diagram, found = layout.span, state.diagram, []
    hung = span.design.span.hung_loads or any(x.hung and not x.P for x in span.design.loads)
    for x in span.faces:
        inward = -1 if x else 1
        side = "top" if diagram.moment(x, inward > 0) < -state.noise else "bottom"
        allowed = terms.critical.get((layout.segment_at(x, inward > 0), side))
        if allowed is None or span.end_at(x).indirect or hung:
            continue
        bears = diagram.shear(x, inward > 0) * inward > 0
        if (
            bears
            and allowed.reach < layout.clear / len(span.faces)
            and not _loaded_near(diagram, x, allowed, layout.clear)
        ):
            section = x + inward * allowed.reach
            steady = state.torque and not _loaded_near(state.torque, x, allowed, layout.clear)
            T = state.twist(section, inward < 0) if steady else None
            found.append(Relief(x, section, state.shear(section, inward < 0), T))
    return found


def _loaded_near(diagram: Diagram, face: float, allowed: CriticalSection, clear: float) -> bool:
    """Whether a load is concentrated near the face, however it is written."""
    loading, inward = diagram.loading, -1 if face else 1
    if any(
        size and 0 < (at - face) * inward <= allowed.clear
        for at, size in (*loading.points, *loading.couples)
    ):
        return True
    if not loading.ramps and all(a <= 0 and b >= clear for a, b, _ in loading.lines):
        return False
    spread = loading._replace(points=())
    near = min(allowed.clear, clear / 2)
    at_face, first, second = (spread.integral(face + inward * n * near, 0) for n in range(3))
    return abs(first - at_face) > allowed.steep * abs(second - first) + 0.01 * abs(
        diagram.shear(face, inward > 0)
    )


def design_forces(x: float, V: float, T: float, reliefs: Sequence[Relief]) -> tuple[float, float]:
    """Returns V and T, or those of the critical section if x lies between it and the support."""
    for face, section, V_section, T_section in reliefs:
        if abs(x - face) < abs(section - face):
            return V_section, T if T_section is None else T_section
    return V, T


def _along_bars(terms: PointTerms) -> Iterator[float]:
    """Where a bar that stops becomes fully developed, and where it has run a depth."""
    for developing in terms.developing.values():
        for _, ends, d, _ in developing:
            for end in ends:
                yield end.developed_at
                if end.credit < 0:  # A shift leaves the bar idle up to here.
                    yield end.x + end.outward * end.credit
                yield end.x - end.outward * (d or 0.0) * (1 - 1e-6)
            if len(ends) == 2:
                left, right = ends
                # Where a short bar is developed alike from both ends.
                yield (
                    left.length * (right.x + right.credit) + right.length * (left.x - left.credit)
                ) / (left.length + right.length)


def _tangents(diagram: Diagram, terms: PointTerms) -> Iterator[float]:
    """Where the moment grows as fast as a developing bar's strength: its nearest approach."""
    for side, developing in terms.developing.items():
        for _, ends, _, moment in developing:
            if moment is None:
                continue
            for end in ends:
                slope = -end.outward * (moment if side == "bottom" else -moment) / end.length
                yield from (x for x in diagram.where_shear(slope) if 0 < end.share(x) < 1)
