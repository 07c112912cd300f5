"""How much of a bar counts at a section: no more than it can develop on each side."""

from collections.abc import Iterable
from typing import NamedTuple

from checker.layout.runs import BarRun


class BarEnd(NamedTuple):
    x: float
    outward: int  # -1 for a bar's left end, 1 for its right
    length: float  # from the end to where the bar is fully developed, before any credit
    credit: float  # the length that its hook is worth, less any shift of the moment
    length_compressed: float | None  # None where it is not known

    def share(self, x: float, compressed: bool = False) -> float:
        """Returns the share of the bar's strength that it can develop towards this end."""
        straight = (self.x - x) * self.outward
        if compressed:
            share = straight / self.length_compressed if self.length_compressed else 1.0
        else:
            share = (straight + self.credit) / self.length
        return 1.0 if share > 1 else share if share > 0 else 0.0

    @property
    def developed_at(self) -> float:
        return self.x - self.outward * max(0.0, self.length - self.credit)


class Developing(NamedTuple):
    run: BarRun
    ends: tuple[BarEnd, ...]
    d: float | None = None
    moment: float | None = None  # their share of the section's strength


def developed_share(
    bars: Iterable[Developing],
    area: float | None,
    within: float,
    x: float,
    compressed: bool = False,
) -> float:
    """Returns the share of a face's steel that counts at x, of the bars that lie at `within`."""
    idle = 0.0
    for run, ends, _, _ in bars:
        if run.start < within < run.end:
            least = 1.0
            for end in ends:
                least = min(least, end.share(x, compressed))
            idle += run.area * (1 - least)
    share = 1 - idle / area if area and idle > 1e-9 * area else 1.0
    return share if share > 1e-9 else 0.0
