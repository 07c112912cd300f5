"""Force rows from an analysis: where they stand, and what can be said between them."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise

from checker.analysis.critical_rows import relieved_shears
from checker.analysis.forces import CheckPoint, CheckPoints, Known, SupportForces, ZeroMoment
from checker.analysis.profile import Profile
from checker.analysis.terms import PointTerms
from checker.design.actions import Forces, position
from checker.design.fields import word
from checker.design.line import SpanDesign
from checker.design.model import Beam
from checker.layout.bars import SIDES
from checker.layout.span import BarLayout, Segment
from checker.mechanics.roots import root
from checker.rules.schema import GivenRows


def design_forces(design: Beam) -> list[Forces]:
    """Returns the design's own rows, whether they are factored or service forces."""
    return [
        Forces(r.M, r.V, r.T, r.N, r.at, r.combination, r.envelope, r.M)
        if r.Mu is None and r.Vu is None and r.Tu is None and r.Nu is None and r.Ms is None
        else Forces(r.Mu, r.Vu, r.Tu, r.Nu, r.at, r.combination, r.envelope, r.Ms)
        for r in design.forces
    ]


class GivenForces:
    """The `SpanForces` of given rows. Nothing changes once it is made."""

    def __init__(
        self, span: SpanDesign, rows: Sequence[Forces], rules: GivenRows, transient: bool = False
    ) -> None:
        self.span = span
        self.design = span.design
        self.rows = rows
        self.rules = rules
        self.transient = transient
        self.clear = clear = span.clear
        self.placed: list[tuple[float | None, Forces]] = []
        sagging, hogging, shears = [], [], []
        axial = torsion = False
        for row in rows:
            M, V, T, N, at, _, _, _ = row
            x = None if at is None else position(at, clear)
            self.placed.append((x, row))
            if M is not None:
                sagging.append((x, M))
                hogging.append((x, -M))
            if V is not None:
                shears.append((x, abs(V)))
            if T or N:
                axial, torsion = axial or bool(N), torsion or bool(T)
        self.moments = {"bottom": Profile(sagging, True), "top": Profile(hogging, True)}
        self.shears = Profile(shears, False)
        estimated = bool(self.shears.xs or self.moments["top"].xs)
        self.known = Known(bool(sagging), bool(shears), axial, torsion, estimated)

    def moment(self, side: str, start: float, end: float) -> float:
        return self.moments[side].greatest(start, end)

    def shear(self, x: float, after: bool) -> float:
        return self.shears.greatest(x, x)

    def shear_breaks(self) -> set[float]:
        return set(self.shears.xs)

    def at_support(self, x: float) -> SupportForces:
        span, clear = self.design.span, self.clear
        sagging, hogging, V = 0.0, 0.0, self.shears.everywhere
        reach = clear if span.support == "cantilever" else self.rules.near_support * clear
        if self.known.estimated:
            sagging, hogging = (
                max([0.0, *self.moments[side].given(x - reach, x + reach)]) for side in SIDES
            )
            V = max([V, *(self.shears.given(x - reach, x + reach) or self.shears.values)])
        if self._takes_moment(x):
            hogging = max(hogging, self.moments["top"].everywhere)
        T = N = 0.0
        if self.known.torsion or self.known.axial:
            near = [row for at, row in self.placed if at is None or abs(at - x) <= reach]
            rows = near or self.rows
            T, N = max(abs(row.T or 0.0) for row in rows), min(0.0, *(row.N or 0.0 for row in rows))
        at_face = max([0.0, *self.moments["bottom"].given(x - 1e-3 * clear, x + 1e-3 * clear)])
        return SupportForces(sagging, hogging, V, T, N, at_face)

    def _takes_moment(self, x: float) -> bool:
        """A hogging moment without a position belongs to whichever end can take one."""
        span, stated = self.span, self.design.span
        if span.number is None:
            return stated.support != "one_end_continuous" or stated.restrained
        able = [
            at
            for at in span.faces
            if span.end_at(at).through or span.end_at(at).kind in ("column", "fixed")
        ]
        return x in able or not able

    def inflections(self) -> list[ZeroMoment]:
        found = []
        for side, profile in self.moments.items():
            # A row of no moment between two of opposite sign is the very point.
            signed = [pair for pair in zip(profile.xs, profile.values, strict=True) if pair[1]]
            for (a, Ma), (b, Mb) in pairwise(signed):
                if Ma * Mb < 0:
                    zeros = [x for x in profile.xs if a < x < b]
                    x = zeros[0 if Ma > 0 else -1] if zeros else root(profile.between, a, b)
                    found.append(ZeroMoment(x, side, 1 if Ma > 0 else -1, self.shear(x, True)))
        return found

    def service_moment(
        self, side: str, start: float, end: float, name: str = "", names: Collection[str] = ()
    ) -> tuple[float, bool] | None:
        """Returns the greatest, and whether it was scaled from a factored moment.

        Returns None if no row gives one that puts this side in tension.
        A row whose combination is one of `names` counts for that name alone.
        """
        sign, known = 1 if side == "bottom" else -1, {word(own): own for own in names}
        moments = [
            (x, sign * row.Ms)
            for x, row in self.placed
            if row.Ms is not None and known.get(word(row.combination), "") == name
        ]
        if not any(M > 0 for _, M in moments):
            return None
        given, factored = Profile(moments, True), self.moments[side]
        greatest = given.greatest(start, end)
        if given.unplaced or not (others := set(factored.xs).difference(given.xs)):
            return greatest, False
        # Rows that give only a factored moment take the share that the greatest service one has.
        M_service, x = max(zip(given.values, given.xs, strict=True))
        share = M_service / max(factored.greatest(x, x), M_service)
        moments += [(at, share * factored.between(at)) for at in others]
        scaled = Profile(moments, True).greatest(start, end)
        return scaled, scaled != greatest

    def reaches_what_matters(self, symmetric: bool) -> bool:
        """Returns whether there are forces near each support, and a moment near the greatest.

        In a simple span with `symmetric` reinforcement, the shear of one end speaks for both.
        """
        span, clear, end = self.span, self.clear, self.rules.end_length * self.clear
        moments, support = self.moments["bottom"], self.design.span.support

        def reached(profile: Profile, start: float, stop: float) -> bool:
            return not profile.xs or profile.unplaced or bool(profile.given(start, stop))

        shears = [reached(self.shears, x - end, x + end) for x in span.faces]
        held = [x for x in span.faces if self._built_in(x)]
        near = self.rules.near_support * clear
        if not all(reached(moments, x - near, x + near) for x in held):
            return False
        if support == "cantilever":
            return all(shears)
        if support == "one_end_continuous" and not any(
            reached(moments, x - near, x + near) for x in span.faces
        ):
            return False
        either = symmetric and support == "simple" and not held
        return reached(moments, end, clear - end) and (any(shears) if either else all(shears))

    def _built_in(self, x: float) -> bool:
        end, stated = self.span.end_at(x), self.design.span
        if end.kind:
            return bool(end.through) or end.kind in ("column", "fixed")
        return bool(end.through) or stated.restrained or stated.support == "cantilever"

    def check_points(self, layout: BarLayout, terms: PointTerms) -> CheckPoints:
        points = self._at_rows(layout)
        if not self.known.estimated:
            return CheckPoints(points)
        assumptions = ["the given force rows include the worst of each zone"]
        relieved = relieved_shears(self.span, self.placed, points, terms, self.rules)
        for index, V in relieved.items():
            points[index] = points[index]._replace(V=V)
        if relieved:
            assumptions.append("no point load lies between a support and its critical section")
        if len(layout.segments) > 1:
            points += self._at_changes(layout)
        return CheckPoints(points, assumptions)

    def _at_rows(self, layout: BarLayout) -> list[CheckPoint]:
        no_M = 0.0 if self.known.moments else None
        no_V = 0.0 if self.known.shears else None
        segments: dict[float | None, Sequence[Segment]] = {}
        peaks = {side: profile.peaks() for side, profile in self.moments.items()}
        points = []
        for x, (M, V, T, N, _, name, envelope, _) in self.placed:
            together = M is not None and V is not None and not envelope
            size, V = no_M if M is None else abs(M), no_V if V is None else abs(V)
            T, N = abs(T) if T else 0.0, N or 0.0
            if x not in segments:
                segments[x] = layout.segments_at(x)
            for segment in segments[x]:
                sides = ["bottom" if M > 0 else "top"] if M else self._sides(x, segment, layout)
                for side in sides:
                    peak = bool(size) and (x is None or peaks[side].get(x) == size)
                    points.append(
                        CheckPoint(
                            segment,
                            side,
                            x,
                            size,
                            V,
                            V,
                            T,
                            N,
                            name,
                            together,
                            envelope,
                            self.transient,
                            False,
                            peak,
                        )
                    )
        return points

    def _sides(self, x: float | None, segment: Segment, layout: BarLayout) -> list[str]:
        """For a row without a moment: the sides that other rows put in tension there."""
        reaches = [(segment.start, segment.end), (0.0, self.clear)]
        for start, end in reaches if x is None else [(x, x), *reaches]:
            sides = [
                side
                for side, profile in self.moments.items()
                if max([profile.everywhere, *profile.given(start, end)]) > 0
            ]
            # Where both are, a side with no bars at all would hide the other's result.
            if sides := [side for side in sides if segment.bars[side].area != 0]:
                return sides
            if x in (0, self.clear) and self.design.span.support == "simple":
                break
        return [layout.natural_side]

    def _at_changes(self, layout: BarLayout) -> Iterator[CheckPoint]:
        """Reinforcement that changes between two rows is tried under interpolated forces."""
        everywhere = [x for x, _ in self.placed]
        given = set(self.shears.xs or everywhere) & set(self.moments["top"].xs or everywhere)
        torques = [(x, abs(row.T or 0)) for x, row in self.placed] if self.known.torsion else []
        torsion = Profile(torques, False)
        for left, right in pairwise(layout.segments):
            x = left.end
            if x in given:
                continue
            V, T = self.shear(x, True) if self.known.shears else None, torsion.greatest(x, x)
            moments = {side: M for side in SIDES if (M := self.moment(side, x, x)) > 0}
            for segment in (left, right):
                for side in moments or self._sides(x, segment, layout):
                    size = moments.get(side, 0.0) if self.known.moments else None
                    yield CheckPoint(segment, side, x, size, V, V, T, estimated=True)


def balanced(spans: list[GivenForces | None]) -> list[GivenForces | None]:
    """Returns the spans, each with any hogging that its neighbour puts on it over a wall."""
    spans = list(spans)
    for index in range(len(spans) - 1):
        left, right = spans[index], spans[index + 1]
        if left and right and left.span.right.kind == "wall":
            M_left, M_right = left.at_support(left.clear).hogging, right.at_support(0.0).hogging
            spans[index] = _with_hogging(left, left.clear, M_left, M_right)
            spans[index + 1] = _with_hogging(right, 0.0, M_right, M_left)
    return spans


def _with_hogging(forces: GivenForces, x: float, own: float, other: float) -> GivenForces:
    # Unequal shears make the moments at the two faces differ a little.
    if own >= other * (1 - forces.rules.near_support) or not forces.known.moments:
        return forces
    row = Forces(-other, None, None, None, x, "the moment of the next span")
    return GivenForces(forces.span, [*forces.rows, row], forces.rules)
