"""The first stage: a span's reinforcement as it is placed, cut into segments."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import NamedTuple

from checker.design.line import SpanDesign, path_in, spans_of
from checker.design.model import Beam
from checker.design.problems import KeyPath
from checker.design.reinforcement import BentUp, Lap
from checker.design.units import System, show
from checker.layout.bars import SIDES, BarSet, Misplaced, Stacker
from checker.layout.faces import FaceBars, face_bars
from checker.layout.lengths import covering, distinct
from checker.layout.runs import BarRun
from checker.layout.stirrups import BentReach, StirrupZone, bent_reaches, stirrup_zones, up_to_loads


@dataclass(slots=True, eq=False)
class Segment:
    """A length in which neither bars nor stirrups change."""

    start: float
    end: float
    bars: Mapping[str, BarSet]
    stirrup_zone: StirrupZone
    bent: BentUp | None = None


class Splice(NamedTuple):
    """A lap, whether it is listed or drawn."""

    lap: Lap
    path: KeyPath
    # Where bars are drawn to overlap: the steel that runs past without being lapped.
    bypass: float | None = None
    unlike: bool = False  # they are of two sizes


@dataclass(slots=True, eq=False)
class BarLayout:
    """One span's. Positions run from its left face, and a run of bars may reach past it."""

    span: SpanDesign
    clear: float
    stirrup: float | None  # the largest diameter; None where the design does not say
    natural_side: str  # the side that is in tension where the forces do not say
    bar_sets: Mapping[str, Sequence[BarSet]]
    runs: Mapping[str, Sequence[BarRun]]
    splices: Sequence[Splice]
    stirrup_zones: Sequence[StirrupZone]
    zones_beyond: Sequence[StirrupZone]  # of the span to each side
    segments: Sequence[Segment]
    assumptions: Sequence[str]

    @property
    def symmetric(self) -> bool:
        """Whether the bars and the stirrups are alike at the two ends."""

        def steel(segment: Segment) -> tuple[float | None, ...]:
            areas = (bars.area for bars in segment.bars.values())
            length = round((segment.end - segment.start) / self.clear, 2)
            return length, segment.stirrup_zone.area_per_length, *areas

        return list(map(steel, self.segments)) == list(map(steel, self.segments[::-1]))

    def curtailed(self, side: str) -> bool:
        """Returns whether some bars of this side stop within the span."""
        return any(run.start > 0 or run.end < self.clear for run in self.runs[side])

    def segment_at(self, x: float, after: bool = True) -> Segment:
        """Returns the segment just after x, or just before it."""
        x += self.clear * (1e-8 if after else -1e-8)
        for segment in self.segments:
            if x < segment.end:
                break
        return segment

    def segments_at(self, x: float | None) -> Sequence[Segment]:
        """Returns those on both sides of a change; all of them for a row without a position."""
        if x is None or len(self.segments) == 1:
            return self.segments
        noise = 1e-8 * self.clear
        return [s for s in self.segments if s.start - noise <= x <= s.end + noise]


def lay_out(beam: Beam, layer_gap: float, system: System) -> list[BarLayout]:
    """Returns each span's bars and stirrups as placed. Raises `Misplaced` where they do not fit."""
    spans = spans_of(beam)
    faces = {side: face_bars(beam, spans, side) for side in SIDES}
    zones = [
        up_to_loads(stirrup_zones(span.design.stirrups or (), span.clear), span) for span in spans
    ]
    layouts = []
    for index, span in enumerate(spans):
        design, clear = span.design, span.clear
        stirrups = design.stirrups
        stirrup = None if stirrups is None else max([0.0, *(entry.bar.db for entry in stirrups)])
        own = {side: faces[side][index] for side in SIDES}
        bar_sets: dict[str, Sequence[BarSet]] = {}
        assumptions: list[str] = []
        for side, bars in own.items():
            stacker = Stacker(design, side, stirrup, layer_gap, system)
            bar_sets[side] = stacker.bar_sets(
                bars.pieces, clear, path_in(beam, span.number, (side,))
            )
            assumptions += (*stacker.assumed, *bars.assumptions)
        segments = _segments(bar_sets, zones[index], (), clear)
        for segment in segments:
            _refuse_overlap(design, segment, system)
        layouts.append(
            BarLayout(
                span,
                clear,
                stirrup,
                _natural_side(design),
                bar_sets,
                {side: bars.runs for side, bars in own.items()},
                _splices(design, own, bar_sets),
                zones[index],
                _zones_beyond(spans, zones, index),
                segments,
                assumptions,
            )
        )
    return layouts


def _splices(
    design: Beam, faces: Mapping[str, FaceBars], bar_sets: Mapping[str, Sequence[BarSet]]
) -> list[Splice]:
    splices = [Splice(lap, ("laps", index)) for index, lap in enumerate(design.laps)]
    for side, bars in faces.items():
        for one in bars.overlaps:
            beside = [o for o in bars.overlaps if o.start < one.end and o.end > one.start]
            together = sum(o.area for o in beside)
            area = covering(bar_sets[side], (one.start + one.end) / 2).area or together
            area -= 0.0 if one.counted_once else one.area
            percent = min(100.0, 100 * together / max(area, together))
            lap = Lap.model_construct(
                face=side, start=one.start, length=one.end - one.start, bar=one.bar, percent=percent
            )
            past = sum(run.area for run in bars.runs if run.start < one.start and run.end > one.end)
            past -= sum(o.area for o in beside if o.counted_once)
            splices.append(Splice(lap, one.piece.path, max(past, 0.0), not one.counted_once))
    return splices


def _zones_beyond(
    spans: Sequence[SpanDesign], zones: Sequence[Sequence[StirrupZone]], index: int
) -> list[StirrupZone]:
    found = []
    for other in (index - 1, index + 1):
        if 0 <= other < len(spans):
            shift = spans[other].offset - spans[index].offset
            found += [z._replace(start=z.start + shift, end=z.end + shift) for z in zones[other]]
    return found


def with_bent_up(layout: BarLayout, share: float) -> BarLayout:
    """Returns the layout cut also where bent-up bars count, for this share of their slope."""
    reaches = bent_reaches(layout.span.design, layout.clear, share)
    segments = _segments(layout.bar_sets, layout.stirrup_zones, reaches, layout.clear)
    return replace(layout, segments=segments)


def _natural_side(design: Beam) -> str:
    support = design.span.support
    top_only = support is None and design.top and not design.bottom
    return "top" if support == "cantilever" or top_only else "bottom"


def _segments(
    bar_sets: Mapping[str, Sequence[BarSet]],
    zones: Sequence[StirrupZone],
    reaches: Sequence[BentReach],
    clear: float,
) -> list[Segment]:
    bottom, top = bar_sets["bottom"], bar_sets["top"]
    if len(bottom) == len(top) == len(zones) == 1 and not reaches:
        return [Segment(0.0, clear, {"bottom": bottom[0], "top": top[0]}, zones[0])]
    positions = [bars.start for bars in (*bottom, *top)] + [zone.start for zone in zones]
    positions += [x for reach in reaches for x in (reach.start, reach.end)]
    segments = []
    for start, end in pairwise(distinct([clear, *positions])):
        x = (start + end) / 2
        bars = {"bottom": covering(bottom, x), "top": covering(top, x)}
        bent = next((reach.bars for reach in reaches if reach.start < x < reach.end), None)
        segments.append(Segment(start, end, bars, covering(zones, x), bent))
    return segments


def _refuse_overlap(design: Beam, segment: Segment, system: System) -> None:
    h, bottom, top = design.section.h, segment.bars["bottom"].depth, segment.bars["top"].depth
    if h is not None and bottom + top > h:
        depth = show(bottom + top, "length", system)
        message = f"with their cover the bars need a depth of {depth}, and lie outside the section"
        raise Misplaced(("bottom" if bottom >= top else "top",), message)
