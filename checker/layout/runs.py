"""Bars as objects with two ends, along the whole beam."""

from bisect import bisect_right
from collections.abc import Iterable, Iterator, Sequence
from itertools import compress
from operator import attrgetter
from typing import NamedTuple

from checker.design.anchorage import Anchorage, in_the_open
from checker.design.line import SpanDesign, path_in
from checker.design.model import Beam
from checker.design.problems import KeyPath
from checker.design.reinforcement import Layer
from checker.design.sizes import Bar

_OFFSET = attrgetter("offset")


class Piece(NamedTuple):
    """Bars of one size from one entry, within one span. Positions are those of the whole beam."""

    start: float
    end: float
    area: float
    bar: Bar | None  # None where only an area is given
    level: int
    entry: Layer
    path: KeyPath


class BarRun(NamedTuple):
    """Bars that start and stop together. One that reaches a face ends in that support."""

    start: float
    end: float
    area: float
    first: Piece
    last: Piece

    @property
    def bar(self) -> Bar | None:
        return self.first.bar

    @property
    def middle(self) -> float:
        return (self.start + self.end) / 2

    def hook_at(self, outward: int) -> Anchorage:
        """Returns how the left end (-1) or the right end (1) is formed, if it lies in a span."""
        entry = self.last.entry if outward > 0 else self.first.entry
        return in_the_open(entry.hook, entry.tail)


class Overlap(NamedTuple):
    """A lap that is drawn, and not listed under `laps`."""

    start: float
    end: float
    area: float
    bar: Bar  # the smaller, where they differ
    piece: Piece  # of the bars that start here
    counted_once: bool  # the bars are alike, and one run stands for both


def pieces_by_span(beam: Beam, spans: Sequence[SpanDesign], side: str) -> list[list[Piece] | None]:
    """Returns the bars of one face within each span, or None where the design does not say."""
    passing: list[list[int]] = [[] for _ in spans]
    shared = (getattr(beam, side) or ()) if beam.spans else ()
    for index, entry in enumerate(shared):
        if entry.over:
            start, end = _reach_over(entry, spans)
            first = max(bisect_right(spans, start, key=_OFFSET) - 1, 0)
            for number in range(first, bisect_right(spans, end, key=_OFFSET)):
                passing[number].append(index)
    found: list[list[Piece] | None] = []
    for span, over in zip(spans, passing, strict=True):
        own: Sequence[Layer] | None = getattr(span.design, side)
        home, pieces = path_in(beam, span.number, (side,)), []
        for index, entry in enumerate(own or ()):
            if not entry.over:
                pieces += _pieces(entry, (*home, index), index, span, spans)
        for index in over:
            pieces += _pieces(shared[index], (side, index), index, span, spans)
        found.append(None if own is None else pieces)
    return found


def _pieces(
    entry: Layer, path: KeyPath, index: int, span: SpanDesign, spans: Sequence[SpanDesign]
) -> list[Piece]:
    level, stretches = entry.layer or index + 1, _stretches(entry, span, spans)
    if entry.bars is None:
        return [Piece(a, b, entry.steel_area, None, level, entry, path) for a, b in stretches]
    return [
        Piece(start, end, n * bar.area, bar, level, entry, path)
        for start, end in stretches
        for n, bar in entry.bars.sizes
    ]


def _stretches(
    entry: Layer, span: SpanDesign, spans: Sequence[SpanDesign]
) -> Iterator[tuple[float, float]]:
    clear = span.clear
    if entry.whole:
        yield span.offset, span.offset + clear
        return
    stretches = entry.stretches(clear)
    if entry.over:
        start, end = _reach_over(entry, spans)
        stretches = [(max(start - span.offset, 0.0), min(end - span.offset, clear))]
    # A bar that stops at the cover of a cantilever's tip runs to the tip.
    near_tip, noise = 2 * (span.design.cover.side or 0.0), 1e-9 * clear
    for start, end in stretches:
        if end - start > noise:
            start = 0.0 if start <= (near_tip if span.left.free else noise) else start
            end = clear if end >= clear - (near_tip if span.right.free else noise) else end
            yield span.offset + start, span.offset + end


def _reach_over(entry: Layer, spans: Sequence[SpanDesign]) -> tuple[float, float]:
    """Towards a tip, a length that is not given is the whole overhang."""
    first, last = entry.over[0], entry.over[-1]
    start, end = spans[0].offset, spans[-1].offset + spans[-1].clear
    if first > 1 and entry.left is not None:
        start = spans[first - 2].offset + spans[first - 2].clear - entry.left
    if last <= len(spans) and entry.right is not None:
        end = spans[last - 1].offset + entry.right
    return start, end


def joined(
    pieces: Iterable[Piece], bridges: dict[float, float], noise: float
) -> tuple[list[BarRun], bool]:
    """Returns the runs, and whether any is made of pieces from several entries.

    Pieces of one size that meet end to end are one bar, as a schedule means by left, middle and
    right. `bridges` leads from each support's right face to its left, where bars can pass.
    """
    done: list[BarRun] = []
    open_runs: list[BarRun] = []
    mixed = False
    by_start: dict[float, list[Piece]] = {}
    for piece in pieces:
        by_start.setdefault(piece.start, []).append(piece)
    for start in sorted(by_start):
        meets = bridges.get(start, start)
        behind = [run.end < meets - noise for run in open_runs]
        done += compress(open_runs, behind)
        open_runs = [run for run, ended in zip(open_runs, behind, strict=True) if not ended]
        waiting = by_start[start]
        # An entry's own bars are matched first, so that no other takes their place.
        for same_entry in (True, False) if open_runs else ():
            for index, piece in enumerate(waiting):
                left = _extend(open_runs, piece, meets, noise, same_entry)
                if left < piece.area:
                    mixed = mixed or not same_entry
                    waiting[index] = piece._replace(area=left)
        open_runs += [BarRun(p.start, p.end, p.area, p, p) for p in waiting if p.area]
    return sorted(done + open_runs, key=lambda run: run.start), mixed


def _extend(
    runs: list[BarRun], piece: Piece, meets: float, noise: float, same_entry: bool
) -> float:
    """Lengthens the runs that the piece continues, and returns its area that continues none."""
    left = piece.area
    for index, run in enumerate(runs):
        if not (abs(run.end - meets) <= noise and run.bar == piece.bar):
            continue
        layers = {run.last.entry.layer, piece.entry.layer} - {None}
        if left and len(layers) < 2 and (run.last.path == piece.path) == same_entry:
            shared = min(left, run.area)
            runs[index] = BarRun(run.start, piece.end, shared, run.first, piece)
            if run.area - shared > 1e-9 * run.area:
                runs.append(run._replace(area=run.area - shared))
            left = left - shared if left - shared > 1e-9 * piece.area else 0.0
    return left


def lapped(runs: Sequence[BarRun]) -> tuple[list[BarRun], list[Overlap]]:
    """Returns the runs with like bars that overlap made one, and each overlap."""
    kept, overlaps = list(runs), []
    while pair := _overlapping(kept, alike=True):
        ending, starting, bar = pair
        shared = min(ending.area, starting.area)
        overlaps.append(Overlap(starting.start, ending.end, shared, bar, starting.first, True))
        kept.remove(ending)
        kept.remove(starting)
        kept.append(BarRun(ending.start, starting.end, shared, ending.first, starting.last))
        kept += [r._replace(area=r.area - shared) for r in pair[:2] if r.area > shared * (1 + 1e-9)]
    free = list(kept)
    while pair := _overlapping(free, alike=False):
        ending, starting, bar = pair
        area = min(ending.area, starting.area)
        overlaps.append(Overlap(starting.start, ending.end, area, bar, starting.first, False))
        # Its other end may lap too, but this one is taken.
        free[free.index(ending)] = ending._replace(end=starting.start)
    return kept, overlaps


def _overlapping(runs: Sequence[BarRun], alike: bool) -> tuple[BarRun, BarRun, Bar] | None:
    ordered = sorted(runs, key=lambda run: run.start)
    for index, a in enumerate(ordered):
        for b in ordered[index + 1 :]:
            if b.start >= a.end:
                break
            if (
                a.start < b.start
                and a.end < b.end
                and a.bar
                and b.bar
                and (a.bar == b.bar or not alike)
            ):
                return a, b, min(a.bar, b.bar)
    return None


def area_over(runs: Iterable[BarRun], start: float, end: float) -> float:
    """Returns the area of the bars that run all the way from start to end."""
    return sum((run.area for run in runs if run.start <= start and run.end >= end), 0.0)
