"""One face's bars along the whole beam, and the part of them that each span sees."""

import math
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from checker.design.line import SpanDesign
from checker.design.model import Beam
from checker.layout.runs import BarRun, Overlap, Piece, joined, lapped, pieces_by_span


class FaceBars(NamedTuple):
    """The bars of one face of one span. Positions run from that span's left face."""

    pieces: Sequence[Piece] | None  # None: the design does not say
    runs: Sequence[BarRun] = ()
    overlaps: Sequence[Overlap] = ()
    assumptions: Sequence[str] = ()


def face_bars(beam: Beam, spans: Sequence[SpanDesign], side: str) -> list[FaceBars]:
    """Returns the bars of this side in each span."""
    by_span = pieces_by_span(beam, spans, side)
    pieces = [piece for own in by_span for piece in own or ()]
    if len(spans) == 1 and all(piece.entry.whole for piece in pieces):
        return [FaceBars(by_span[0], [BarRun(p.start, p.end, p.area, p, p) for p in pieces])]
    bridges, assumptions = {}, []
    for left, right in pairwise(spans):
        if side == "top" or left.design.section.h == right.design.section.h:
            bridges[right.offset] = left.offset + left.clear
        else:
            bridges[right.offset] = math.nan  # No bar meets it.
            assumptions.append("where the soffit steps, the bottom bars end in the support")
    runs, mixed = joined(pieces, bridges, 1e-9 * (spans[-1].offset + spans[-1].clear))
    if mixed:
        assumptions.append(f"{side} bars of one size that meet end to end are continuous")
    runs, overlaps = lapped(runs)
    return [
        FaceBars(None) if own is None else _seen_from(span, own, runs, overlaps, assumptions)
        for span, own in zip(spans, by_span, strict=True)
    ]


def _seen_from(
    span: SpanDesign,
    pieces: Sequence[Piece],
    runs: Sequence[BarRun],
    overlaps: Sequence[Overlap],
    assumptions: Sequence[str],
) -> FaceBars:
    if span.number is None and not overlaps:
        return FaceBars(pieces, runs, (), assumptions)
    start, end = span.offset, span.offset + span.clear

    def local(x: float) -> float:
        return span.clear if x == end else x - start

    here = [one for one in overlaps if one.start < end and one.end > start]
    doubled = [
        one.piece._replace(start=max(one.start, start), end=min(one.end, end), area=-one.area)
        for one in here
        if one.counted_once
    ]
    return FaceBars(
        [p._replace(start=local(p.start), end=local(p.end)) for p in (*doubled, *pieces)],
        [
            r._replace(start=local(r.start), end=local(r.end))
            for r in runs
            if r.start < end and r.end > start
        ],
        [one._replace(start=local(one.start), end=local(one.end)) for one in here],
        assumptions,
    )
