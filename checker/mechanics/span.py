"""Moment, shear and deflection of one span. Loads act downward; sagging is positive."""

import math
from functools import partial
from itertools import pairwise

from checker.mechanics.loading import Loading
from checker.mechanics.roots import root


class Diagram:
    """A span from `start` to `end`, with the moment and shear at its start."""

    __slots__ = ("M0", "V0", "_inflections", "_turning_points", "end", "loading", "start", "w")

    def __init__(self, start: float, end: float, loading: Loading, M0: float, V0: float) -> None:
        self.start, self.end, self.loading, self.M0, self.V0 = start, end, loading, M0, V0
        # Most spans carry one uniform load and nothing else, and need no sum over loads.
        self.w = loading.uniform(start, end)
        self._turning_points: list[tuple[float, float]] | None = None
        self._inflections: list[float] | None = None

    def moment(self, x: float, after: bool = False) -> float:
        """Returns that just before x, or just after: they differ under a couple."""
        s = x - self.start
        if self.w is not None and s >= 0 and x <= self.end:
            return self.M0 + self.V0 * s - self.w * s**2 / 2
        return self.M0 + self.V0 * s - self.loading.integral(x, 1, after)

    def shear(self, x: float, after: bool) -> float:
        """Returns that just after x, or just before: they differ under a point load."""
        if self.w is not None and self.start <= x <= self.end:
            return self.V0 - self.w * (x - self.start)
        return self.V0 - self.loading.integral(x, 0, after)

    def breaks(self) -> list[float]:
        """Returns positions between which the load is linear."""
        return sorted({self.start, self.end, *self.loading.breaks()})

    def where_shear(self, V: float) -> list[float]:
        """Returns where the moment has this slope. With V = 0, its peaks."""
        found = []
        for a, b in pairwise(self.breaks()) if self.w is None else [(self.start, self.end)]:
            left, right = self.shear(a, True) - V, self.shear(b, False) - V
            if self.loading.ramps:
                middle = self.shear((a + b) / 2, True) - V
                found += [a + (b - a) * share for share in _zeros(left, middle, right)]
            elif left * right < 0:
                found.append(a + (b - a) * left / (left - right))
        return found

    def turning_points(self) -> list[tuple[float, float]]:
        """Returns (x, moment) in order, such that the moment only rises or falls between two."""
        if self._turning_points is None:
            positions = sorted((*self.breaks(), *self.where_shear(0.0)))
            if self.loading.couples:
                both = [(x, self.moment(x, after)) for x in positions for after in (False, True)]
                self._turning_points = both[1:-1]
            else:
                self._turning_points = [(x, self.moment(x)) for x in positions]
        return self._turning_points

    def extremes(self, a: float, b: float) -> tuple[float, float]:
        """Returns the least and the greatest moment from a to b."""
        moments = [self.moment(a, a < self.end), self.moment(b, b <= self.start)]
        if b > a or self.loading.couples:
            moments += [M for x, M in self.turning_points() if a <= x <= b]
        return min(moments), max(moments)

    def inflections(self) -> list[float]:
        """Returns where the moment changes sign, in order."""
        if self._inflections is None:
            points = self.turning_points()
            noise = 1e-9 * max([abs(M) for _, M in points])
            signed = [point for point in points if abs(point[1]) > noise]
            self._inflections = [
                a
                if a == b
                else root(self.moment if self.w else partial(self._moment_from, a), a, b)
                for (a, Ma), (b, Mb) in pairwise(signed)
                if Ma * Mb < 0
            ]
        return self._inflections

    def _moment_from(self, start: float, x: float) -> float:
        return self.moment(x, x == start)

    def _bent(self, x: float) -> float:
        """EI times the fall of the beam below its tangent at the start."""
        s = x - self.start
        return self.loading.integral(x, 3) - self.M0 * s**2 / 2 - self.V0 * s**3 / 6

    def _slope(self, x: float) -> float:
        s = x - self.start
        return self.loading.integral(x, 2) - self.M0 * s - self.V0 * s**2 / 2

    def end_rotations(self) -> tuple[float, float]:
        """EI times each end's rotation, positive as under a downward load."""
        chord = self._bent(self.end) / (self.end - self.start)
        return -chord, chord - self._slope(self.end)

    def tip_deflection(self, fixed_at_end: bool = False) -> float:
        """Returns EI times the fall of the tip of a cantilever, fixed at its start or its end."""
        if fixed_at_end:
            return self._slope(self.end) * (self.end - self.start) - self._bent(self.end)
        return self._bent(self.end)

    def span_deflection(self) -> float:
        """Times EI: the greatest sag between two supports."""
        chord = self._bent(self.end) / (self.end - self.start)
        sags = [0.0]
        # The slope is monotonic between points of inflection.
        for a, b in pairwise((self.start, *self.inflections(), self.end)):
            if self._slope(a) > chord > self._slope(b):
                x = root(lambda x: self._slope(x) - chord, a, b)
                sags.append(self._bent(x) - chord * (x - self.start))
        return max(sags)


def _zeros(start: float, middle: float, end: float) -> list[float]:
    """Returns where the parabola through three values changes sign, as shares of its length."""
    a, b, c = 2 * (start + end - 2 * middle), 4 * middle - 3 * start - end, start
    if b * b <= 4 * a * c:
        return []
    # This form loses no digits where the parabola is nearly straight.
    q = -(b + math.copysign(math.sqrt(b * b - 4 * a * c), b)) / 2
    return sorted(x for x in (c / q, q / a if a else -1.0) if 1e-12 < x < 1 - 1e-12)


def supported(
    start: float, end: float, loading: Loading, M_left: float = 0.0, M_right: float = 0.0
) -> Diagram:
    V0 = (M_right - M_left + loading.integral(end, 1, True)) / (end - start)
    return Diagram(start, end, loading, M_left, V0)


def cantilever(start: float, end: float, loading: Loading) -> Diagram:
    V0 = loading.total()
    return Diagram(start, end, loading, loading.integral(end, 1, True) - V0 * (end - start), V0)


def fixed_end_moments(free: Diagram) -> tuple[float, float]:
    """Returns those of a span whose simply supported diagram is given. Hogging is negative."""
    left, right = free.end_rotations()
    length = free.end - free.start
    return (2 * right - 4 * left) / length, (2 * left - 4 * right) / length
