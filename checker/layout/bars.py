"""The bars of one face, as lengths within which they do not change."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise

from checker.design.model import Beam
from checker.design.problems import KeyPath
from checker.design.sizes import Bar
from checker.design.units import System, show
from checker.layout.layers import BarLayer, bar_layer, rise, seats
from checker.layout.lengths import distinct
from checker.layout.runs import Piece

SIDES = ("bottom", "top")
OPPOSITE = {"bottom": "top", "top": "bottom"}


class Misplaced(ValueError):
    """Bars that cannot be where the design puts them."""

    def __init__(self, path: KeyPath, message: str) -> None:
        self.path = path
        self.message = message


@dataclass(slots=True, eq=False)
class BarSet:
    """The bars of one face, over a length in which they do not change."""

    side: str
    start: float
    end: float
    paths: Sequence[KeyPath]  # the last entry in each layer, then the last of all
    area: float | None  # None: the design does not say
    layers: Sequence[BarLayer] | None  # None: no sizes are given
    gaps: Sequence[float] = ()
    lacks: tuple[str, ...] = ()  # why `offset` is unknown
    # From the concrete face to the line each layer rests on, to its centroid, and to theirs.
    seats: Sequence[float] = ()
    offsets: Sequence[float] = ()
    offset: float | None = None

    @property
    def depth(self) -> float:
        """From the concrete face to the far side of the innermost layer."""
        return self.seats[-1] + self.layers[-1].db if self.seats and self.layers else 0.0


class Stacker:
    """Stacks the layers of one face. `assumed` gathers what the design left open."""

    def __init__(
        self, design: Beam, side: str, stirrup: float | None, layer_gap: float, system: System
    ) -> None:
        self.design = design
        self.side = side
        self.cover: float | None = getattr(design.cover, side)
        self.stirrup = stirrup
        self.layer_gap = layer_gap
        self.system = system
        self.assumed: list[str] = []

    def bar_sets(self, pieces: Sequence[Piece] | None, clear: float, home: KeyPath) -> list[BarSet]:
        """Returns sets that cover the span from end to end. A piece of negative area takes away."""
        if pieces is None:
            return [BarSet(self.side, 0.0, clear, [(*home, 0)], None, None, lacks=(self.side,))]
        if all(piece.start == 0 and piece.end == clear for piece in pieces):
            return [self._bar_set(pieces, 0.0, clear, home)]
        positions = distinct((0.0, clear, *(x for piece in pieces for x in piece[:2])))
        positions[-1] = clear
        return [self._bar_set(pieces, start, end, home) for start, end in pairwise(positions)]

    def _bar_set(self, pieces: Sequence[Piece], start: float, end: float, home: KeyPath) -> BarSet:
        side, middle = self.side, (start + end) / 2
        here = [piece for piece in pieces if piece.start < middle < piece.end]
        last = here[-1].path if here else (*home, 0)
        area, levels, layers = _stacked(tuple([(one.level, one.bar, one.area) for one in here]))
        if layers is None:
            return BarSet(side, start, end, [last], area, None, lacks=("section.d",))
        by_level = {piece.level: piece.path for piece in here}
        paths = [*map(by_level.__getitem__, levels), last]
        for layer in layers:
            if layer.width > self.design.section.b:
                width = show(layer.width, "length", self.system)
                message = f"side by side these bars are {width} wide, and lie outside the section"
                raise Misplaced(last, message)
        gaps = [self._gap(outer.db, inner.db) for outer, inner in pairwise(layers)]
        if self.cover is None or self.stirrup is None:
            lacks = unknown_of(cover=self.cover, stirrups=self.stirrup)
            return BarSet(side, start, end, paths, area, layers, gaps, lacks)
        inside = self.cover + self.stirrup
        if not layers:
            return BarSet(side, start, end, paths, area, layers, offset=inside)
        if levels == (1,):
            offset = inside + rise(layers[0])
            return BarSet(
                side, start, end, paths, area, layers, gaps, (), [inside], [offset], offset
            )
        diameters = [layer.db for layer in layers]
        if levels[-1] == len(levels):
            lines = seats(diameters, inside, gaps)
        else:
            present = dict(zip(levels, diameters, strict=True))
            lines = self._seats_with_gaps(pieces, present, inside)
        offsets = [line + rise(layer) for line, layer in zip(lines, layers, strict=True)]
        offset = offsets[0]
        if len(layers) > 1:
            offset = sum(x.area * y for x, y in zip(layers, offsets, strict=True)) / area
        return BarSet(side, start, end, paths, area, layers, gaps, (), lines, offsets, offset)

    def _seats_with_gaps(
        self, pieces: Sequence[Piece], present: dict[int, float], inside: float
    ) -> list[float]:
        """Where an outer layer is absent: a stated layer keeps its depth, the others close up."""
        stated = max((p.level for p in pieces if p.entry.layer and p.level in present), default=0)
        largest = max(piece.bar.db for piece in pieces if piece.bar)
        kept = sorted({*range(1, stated + 1), *present})
        if kept[-1] != len(kept):
            self.assumed.append(
                f"{self.side} bars move out to the face where the layer outside stops"
            )
        diameters = [present.get(level, largest) for level in kept]
        lines = seats(diameters, inside, [self._gap(a, b) for a, b in pairwise(diameters)])
        return [line for level, line in zip(kept, lines, strict=True) if level in present]

    def _gap(self, db_outer: float, db_inner: float) -> float:
        if self.design.layer_gap is not None:
            return self.design.layer_gap
        gap = max(self.layer_gap, db_outer, db_inner)
        self.assumed.append(f"layer_gap = {show(gap, 'length', self.system)}")
        return gap


@lru_cache(maxsize=4096)
def _stacked(
    pieces: tuple[tuple[int, Bar | None, float], ...],
) -> tuple[float, tuple[int, ...], tuple[BarLayer, ...] | None]:
    """Returns the area of these (level, bar, area), the levels that hold bars, and their layers."""
    total = sum((area for _, _, area in pieces), 0.0)
    counts: dict[int, Counter[Bar]] = defaultdict(Counter)
    for level, bar, area in pieces:
        if bar is None:
            return total, (), None
        counts[level][bar] += round(area / bar.area)
    levels = tuple(sorted(level for level, sizes in counts.items() if any(sizes.values())))
    sizes = (tuple((n, bar) for bar, n in counts[level].items() if n > 0) for level in levels)
    return total, levels, tuple(map(bar_layer, sizes))


def unknown_of(**inputs: float | None) -> tuple[str, ...]:
    """Returns the names of those that are None."""
    return tuple(name for name, value in inputs.items() if value is None)
