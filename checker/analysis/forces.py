"""What the checks need of an analysis. A new reader of forces has only to supply this."""

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from checker.analysis.terms import PointTerms
from checker.layout.span import BarLayout, Segment


class CheckPoint(NamedTuple):
    """Forces that a section must carry. They have no sign: `side` is the one in tension."""

    segment: Segment
    side: str
    x: float | None  # None: anywhere in the segment
    M: float | None
    V: float | None  # near a support, that of the critical section
    V_here: float | None
    T: float = 0.0
    N: float = 0.0
    combination: str | None = None
    concurrent: bool = False  # M and V act together
    enveloped: bool = False
    transient: bool = False  # the combination holds wind or earthquake
    estimated: bool = False  # interpolated between given rows
    peak: bool = False  # the moment is greatest here, or its slope changes


class CheckPoints(NamedTuple):
    points: Sequence[CheckPoint]
    assumptions: Sequence[str] = ()


class SupportForces(NamedTuple):
    """The greatest at a support's face."""

    sagging: float = 0.0
    hogging: float = 0.0
    V: float = 0.0
    T: float = 0.0
    N: float = 0.0  # the least, which is the greatest tension
    sagging_at_face: float = 0.0  # from a row at the very face; `sagging` may be from one near it


class Reaction(NamedTuple):
    """Upward is positive."""

    greatest: float
    least: float
    by_case: dict[str, float]  # unfactored; of a load that is patterned, the greatest


class ZeroMoment(NamedTuple):
    x: float
    side: str
    outward: int  # the direction in which that side loses its tension
    V: float


class Known(NamedTuple):
    """Which forces there are."""

    moments: bool = False
    shears: bool = False
    axial: bool = False
    torsion: bool = False
    estimated: bool = False  # they are given at some positions, and interpolated between


class SpanForces(Protocol):
    """The greatest forces along one span. Positions run from its left support's face."""

    @property
    def known(self) -> Known: ...

    def moment(self, side: str, start: float, end: float) -> float:
        """Returns the greatest that puts this side in tension, or zero."""

    def shear(self, x: float, after: bool) -> float:
        """Returns the greatest size just after x, or just before it."""

    def shear_breaks(self) -> set[float]:
        """Returns the positions at which the shear may turn."""

    def at_support(self, x: float) -> SupportForces: ...

    def inflections(self) -> list[ZeroMoment]: ...

    def check_points(self, layout: BarLayout, terms: PointTerms) -> CheckPoints:
        """Returns the forces at each position where the worst case can lie."""
