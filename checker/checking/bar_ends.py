"""Asks the ruleset how each end of a bar is developed, with the stirrups that lie along it."""

import math
from collections.abc import Iterator

from checker.checking.places.core import BeamPlace, Face, Row, Section
from checker.checking.places.details import End
from checker.design.anchorage import in_the_open
from checker.design.model import Beam
from checker.layout.bars import OPPOSITE
from checker.layout.development import BarEnd, Developing, developed_share
from checker.layout.runs import BarRun
from checker.rules.vocabulary import Undecided


def along_bar(beam: BeamPlace, design: Beam, face: Face, x: float, outward: int) -> Face:
    """Returns the face as seen by a bar that ends at x, with the least stirrups over its ld."""
    layout, program = beam.layout, beam.program
    zones = layout.stirrup_zones
    if layout.zones_beyond:
        zones = sorted((*zones, *layout.zones_beyond), key=lambda zone: zone.start)
    if len(zones) == 1 or "Av_s_least" not in program.ruleset.quantities["ld"].depends_on:
        return beam.view(design).face_of(face.tension, face.compression)
    least, seen, ld = math.inf, face, 0.0
    for zone in zones[::-outward]:
        reach = x - zone.start if outward > 0 else zone.end - x
        if reach > 1e-9 * layout.clear:
            if zone.area_per_length < least:
                least = zone.area_per_length
                seen = beam.view(design, least).face_of(face.tension, face.compression)
                ld = program.number_if_known("ld", seen) or 0.0
            if ld <= reach:
                break
    return seen


def _bar_end(
    beam: BeamPlace,
    design: Beam,
    run: BarRun,
    side: str,
    x: float,
    outward: int,
    most_shift: float = math.inf,
) -> BarEnd:
    """Raises `Undecided` where the design lacks an input."""
    number, clear = beam.program.number, beam.layout.clear
    start, end = max(run.start, 0.0), min(run.end, clear)
    at_its_end = beam.face_at(end if outward > 0 else start, side, outward < 0)
    length = credit = compressed = shift = 0.0
    # The bars beside it may be closer further in.
    for face in dict.fromkeys((at_its_end, beam.face_at((start + end) / 2, side))):
        seen = along_bar(beam, design, face, x, outward)
        share = run.bar.db / number("db", seen) if run.bar else 1.0
        straight = design.anchorage.hook == "none"
        length = max(length, share * number("ld" if straight else "ld_hooked", seen))
        credit = 0.0 if straight else share * number("hook_credit", seen)
        compressed = max(compressed, share * number("ldc", seen))
        shift = max(shift, number("shift", seen))
    return BarEnd(x, outward, length, credit - min(shift, most_shift), compressed)


def _formed(design: Beam, hook: str | None, **keys: object) -> Beam:
    anchorage = design.anchorage.model_copy(update={"hook": hook or "none", **keys})
    return design.model_copy(update={"anchorage": anchorage})


def passes_support(beam: BeamPlace, side: str, x: float) -> bool | None:
    """Returns whether some bars of this side run on into the next span."""
    layout = beam.layout
    through = layout.span.end_at(x).through
    if layout.span.number is None or not through:
        return through
    reaching = [run.end - x if x else -run.start for run in layout.runs[side]]
    return not reaching or max(reaching) != 0


def _stopping_ends(beam: BeamPlace, run: BarRun, side: str) -> Iterator[BarEnd]:
    """Ends within a span, and those in a support through which other bars run."""
    layout = beam.layout
    for outward, x, face in ((-1, run.start, 0.0), (1, run.end, layout.clear)):
        if x == face:
            if layout.span.number is not None and passes_support(beam, side, face):
                design = layout.span.design_at(face, side)
                inside = beam.program.number_if_known("embedment", beam.view(design)) or 0.0
                design = _formed(design, design.anchorage.hook)
                # Hogging is greatest at the face, and is not shifted into the support.
                most = 0.0 if side == "top" else math.inf
                yield _bar_end(beam, design, run, side, x + outward * inside, outward, most)
        elif 0 < x < layout.clear or _stops_next_door(beam, x):
            design = beam.design.model_copy(update={"anchorage": run.hook_at(outward)})
            yield _bar_end(beam, design, run, side, x, outward)


def _stops_next_door(beam: BeamPlace, x: float) -> bool:
    """A bar that crosses the whole of the next span is judged there."""
    zones, noise = beam.layout.zones_beyond, 1e-6 * beam.layout.clear
    return (
        bool(zones) and min(z.start for z in zones) + noise < x < max(z.end for z in zones) - noise
    )


def developing(beam: BeamPlace, side: str) -> list[Developing]:
    """Returns the bars of a side that have an end which no rule of a support covers."""
    layout, known, found = beam.layout, beam.program.number_if_known, []
    for run in layout.runs[side]:
        if run.bar is None or (layout.span.number is None and run[:2] == (0.0, layout.clear)):
            continue
        try:
            ends = tuple(_stopping_ends(beam, run, side))
        except Undecided:
            continue  # The rules of anchorage say what is missing.
        if ends:
            face = beam.face_at((max(run.start, 0.0) + min(run.end, layout.clear)) / 2, side)
            M = known("M_capacity", face.plain) if beam.design.loads else None
            share = None if M is None else M * run.area / (face.tension.area or run.area)
            found.append(Developing(run, ends, known("d", face), share))
    return found


def anchored_section(row: Row, at_best: bool) -> Section:
    """Returns a row's section with its bars' ends in supports and at a tip counted as they are.

    `at_best` gives each end the hook and the ties that the design does not rule out.
    """
    beam, segment, side = row.beam.whole, row.zone.segment, row.face.tension.side
    x = _position(row)
    if x is None:
        return row.section
    within = (segment.start + segment.end) / 2
    pulled = developed_share(_all_ends(beam, side, x, at_best), row.face.tension.area, within, x)
    others = _all_ends(beam, OPPOSITE[side], x, None)
    compressed = developed_share(others, row.face.compression.area, within, x, True)
    return row.face.section_under(row.section.N, pulled, compressed)


def _position(row: Row) -> float | None:
    """A row without one is tried where its moment is likely to be greatest."""
    layout, zone = row.beam.layout, row.zone
    if row.x is not None:
        return row.x
    sagging = row.face.sagging and len(layout.span.faces) == 2
    likely = (layout.clear / 2,) if sagging else layout.span.faces
    return next((x for x in likely if zone.start <= x <= zone.end), None)


def _all_ends(beam: BeamPlace, side: str, x: float, at_best: bool | None) -> Iterator[Developing]:
    """`at_best` is None for bars in compression, which no hook helps."""
    layout, number = beam.layout, beam.program.number
    stopping = {id(one.run): one.ends for one in beam.terms.developing.get(side, ())}
    for run in layout.runs[side]:
        if not run.start <= x <= run.end or (run.bar is None and at_best is None):
            continue
        ends = list(stopping.get(id(run), ()))
        here = beam.face_at(x, side, x < run.end)
        longest = (
            number("ldc", here) if at_best is None else number("ld", here) + number("shift", here)
        )
        for outward, end, face in ((-1, run.start, 0.0), (1, run.end, layout.clear)):
            distance, free = abs(face - x), layout.span.end_at(face).free
            # At the face itself, the rules of the support judge bars in tension.
            judged = distance == 0 and at_best is not None
            near = distance < 2 * longest if free else distance < longest
            if end == face and near and not judged and not _runs_on(beam, side, face):
                ends.append(_outer_end(beam, run, side, outward, at_best, distance))
        yield Developing(run, tuple(ends))


def _ends_at(beam: BeamPlace, face: float) -> list[End]:
    places = beam.places["end"]
    return [end for end in places if isinstance(end, End) and (end.x == face or end.both)]


def _runs_on(beam: BeamPlace, side: str, face: float) -> bool:
    through = passes_support(beam, side, face)
    return any(end.through for end in _ends_at(beam, face)) if through is None else through


def _outer_end(
    beam: BeamPlace, run: BarRun, side: str, outward: int, at_best: bool | None, distance: float
) -> BarEnd:
    """A moment at this distance from the face is shifted no further than the face."""
    span = beam.layout.span
    face = span.clear if outward > 0 else 0.0
    design = span.design_at(face, side)
    hook = design.anchorage.hook if at_best is not None else "none"
    if span.end_at(face).free:
        x = face - outward * (design.cover.side or 0.0)
        formed = in_the_open(hook or ("90" if at_best else None), design.anchorage.tail)
        design = design.model_copy(update={"anchorage": formed})
        return _bar_end(beam, design, run, side, x, outward, distance)
    # Where the rules of the support assume a hook, and warn of it, so does this.
    built_in = any(
        e.face.tension.side == side and e.row.M for e in _ends_at(beam, face) if not e.pinned
    )
    x = face + outward * beam.program.number("embedment", beam.view(design))
    ties = True if at_best and design.anchorage.ties is None else design.anchorage.ties
    design = _formed(design, hook or ("90" if at_best or built_in else None), ties=ties)
    return _bar_end(beam, design, run, side, x, outward, distance)
