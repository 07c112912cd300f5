"""Loads on one span. They act downward, and a couple acts clockwise."""

import math
from typing import NamedTuple

Along = tuple[tuple[float, float, float], ...]  # (from, to, intensity)
AtPoints = tuple[tuple[float, float], ...]  # (at, size)


class Loading(NamedTuple):
    lines: Along = ()
    points: AtPoints = ()
    ramps: Along = ()  # each rises from zero to its intensity
    couples: AtPoints = ()

    def plus(self, other: "Loading", factor: float = 1.0) -> "Loading":
        if not (other.points or other.ramps or other.couples):
            lines = _added_along(self.lines, other.lines, factor)
            return Loading(lines, self.points, self.ramps, self.couples)
        return Loading(
            _added_along(self.lines, other.lines, factor),
            _added_at(self.points, other.points, factor),
            _added_along(self.ramps, other.ramps, factor),
            _added_at(self.couples, other.couples, factor),
        )

    def uniform(self, start: float, end: float) -> float | None:
        """Returns the line load, if it is the only load and covers just this length."""
        lines, points, ramps, couples = self
        if points or ramps or couples or len(lines) > 1:
            return None
        a, b, w = lines[0] if lines else (start, end, 0.0)
        return w if a == start and b == end else None

    def integral(self, x: float, order: int, after: bool = False) -> float:
        """Returns the loads left of x, integrated `order` times: 0 is their sum, 1 their moment.

        With `after`, a point load or a couple at x itself counts.
        """
        total, n = 0.0, order + 1
        for a, b, w in self.lines:
            if x > a:
                total += w * ((x - a) ** n - ((x - b) ** n if x > b else 0.0)) / n
        for at, P in self.points:
            if x > at or (after and x == at):
                total += P * (x - at) ** order
        for a, b, w in self.ramps:
            if x > a:
                beyond = max(x - b, 0.0)
                total += (
                    w
                    * (((x - a) ** (n + 1) - beyond ** (n + 1)) / (n + 1) / (b - a) - beyond**n)
                    / n
                )
        for at, C in self.couples:
            if order and (x > at or (after and x == at)):
                total -= C * order * (x - at) ** (order - 1)
        return total / math.factorial(order) if order > 1 else total

    def total(self) -> float:
        total = 0.0
        for a, b, w in self.lines:
            total += w * (b - a)
        for a, b, w in self.ramps:
            total += w * (b - a) / 2
        for _, P in self.points:
            total += P
        return total

    def size(self, length: float) -> float:
        """Returns a moment that no moment on a span of this length much exceeds."""
        size = 0.0
        for _, _, w in self.lines + self.ramps:
            size += abs(w) * length * length
        for _, P in self.points:
            size += abs(P) * length
        for _, C in self.couples:
            size += abs(C)
        return size

    def within(self, start: float, end: float) -> "Loading":
        """Returns the loads without those parts of them that lie outside a length."""
        lines = tuple(
            (max(a, start), min(b, end), w) for a, b, w in self.lines if a < end and b > start
        )
        found = Loading(lines, self.points, (), self.couples)
        for a, b, w in self.ramps:
            first, last = max(a, start), min(b, end)
            if first < last:
                found = found.plus(
                    varying(first, last, w * (first - a) / (b - a), w * (last - a) / (b - a))
                )
        return found

    def breaks(self) -> set[float]:
        """Returns where some load starts, ends or acts."""
        positions = set()
        for x, _ in self.points + self.couples:
            positions.add(x)
        for a, b, _ in self.lines + self.ramps:
            positions.update((a, b))
        return positions


def varying(start: float, end: float, w_start: float, w_end: float) -> Loading:
    """Returns a line load that varies linearly."""
    lines = ((start, end, w_start),) if w_start else ()
    return Loading(lines, (), ((start, end, w_end - w_start),) if w_end != w_start else ())


def _added_along(own: Along, other: Along, factor: float) -> Along:
    if not other:
        return own
    if len(other) == 1 and (not own or (len(own) == 1 and own[0][:2] == other[0][:2])):
        [(a, b, w)] = other
        return ((a, b, (own[0][2] if own else 0.0) + factor * w),)
    loads = {(a, b): w for a, b, w in own}
    for a, b, w in other:
        loads[a, b] = loads.get((a, b), 0.0) + factor * w
    return tuple([(a, b, w) for (a, b), w in loads.items()])


def _added_at(own: AtPoints, other: AtPoints, factor: float) -> AtPoints:
    if not other:
        return own
    loads = dict(own)
    for x, size in other:
        loads[x] = loads.get(x, 0.0) + factor * size
    return tuple(loads.items())
