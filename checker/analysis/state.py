"""A span under one arrangement of one combination."""

from typing import NamedTuple

from checker.analysis.coefficients import Envelope
from checker.analysis.combinations import Factors
from checker.analysis.patterns import Pattern
from checker.mechanics.span import Diagram


class State(NamedTuple):
    diagram: Diagram
    combination: Factors
    noise: float  # a smaller moment is zero
    # At the left and the right face, whether a greater moment at the end of the diagram is read.
    at_centres: tuple[bool, bool]
    clear: float
    torque: Diagram | None = None
    envelope: Envelope | None = None
    pattern: Pattern = ()

    def moment(self, x: float, after: bool) -> float:
        diagram = self.diagram
        M = diagram.moment(x, after)
        if x <= 0 and self.at_centres[0]:
            M = max(M, diagram.moment(diagram.start, diagram.start == 0), key=abs)
        elif x >= self.clear and self.at_centres[1]:
            M = max(M, diagram.moment(diagram.end), key=abs)
        return M if abs(M) > self.noise else 0.0

    def extremes(self, start: float, end: float) -> tuple[float, float]:
        """Returns the least and the greatest moment over a length of the clear span."""
        start, end = min(max(start, 0.0), self.clear), min(max(end, 0.0), self.clear)
        moments = [self.moment(start, start < self.clear), self.moment(end, end <= 0)]
        if end > start or self.diagram.loading.couples:
            moments += [M for M in self.diagram.extremes(start, end) if abs(M) > self.noise]
        return min(moments), max(moments)

    def shear(self, x: float, after: bool) -> float:
        if self.envelope is None:
            return abs(self.diagram.shear(x, after))
        left, right, w = self.envelope
        return max(left - w * (x - self.diagram.start), right - w * (self.diagram.end - x), 0.0)

    def twist(self, x: float, after: bool) -> float:
        if self.torque is None:
            return 0.0
        T = abs(self.torque.shear(x, after))
        return T if 1e-9 * self.torque.loading.size(1.0) < T else 0.0


def noise_of(diagram: Diagram) -> float:
    """Returns the moment below which this diagram's is zero."""
    length = diagram.end - diagram.start
    return 1e-9 * (diagram.loading.size(length) + abs(diagram.M0) + abs(diagram.V0) * length)
