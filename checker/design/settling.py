"""Fills in what only the whole beam and its code can tell: a grade's strength, or `30 %`."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from checker.design.bars import bars_of
from checker.design.consistency import CodeTerms
from checker.design.fields import word
from checker.design.line import spans_of
from checker.design.model import Beam
from checker.design.positions import END_ZONES, Assumed, along
from checker.design.problems import KeyPath, quoted
from checker.design.reinforcement import BarExtent

_ALONG = ("bottom", "top", "stirrups")


class Contradiction(Exception):
    """Keys of a beam that cannot hold together."""

    def __init__(self, path: KeyPath, message: str) -> None:
        super().__init__(message)
        self.path = path
        self.message = message


def entries_in(beam: Beam, *keys: str) -> Iterator[tuple[KeyPath, Any]]:
    """Yields each entry under these keys, in the beam and in its spans."""
    holders: list[tuple[KeyPath, object]] = [((), beam)]
    holders += [(("spans", index), span) for index, span in enumerate(beam.spans)]
    for path, holder in holders:
        for key in keys:
            for index, entry in enumerate(getattr(holder, key) or ()):
                yield (*path, key, index), entry


def with_entries(beam: Beam, change: Callable[[Sequence[Any]], Iterable[Any]], *keys: str) -> Beam:
    """Returns the beam with each list of entries under these keys changed."""

    def changes(holder: object) -> dict[str, object]:
        return {key: tuple(change(own)) for key in keys if (own := getattr(holder, key))}

    spans = tuple(span.model_copy(update=changes(span)) for span in beam.spans)
    return beam.model_copy(update=changes(beam) | {"spans": spans})


def settled(beam: Beam, terms: CodeTerms) -> Beam:
    beam = _with_exposure(_with_strength(beam, terms), terms)
    relative = [entry for _, entry in entries_in(beam, *_ALONG) if entry.relative]
    if any(isinstance(entry.to, Assumed) for entry in relative):
        reach = f"the left and right stirrups reach {END_ZONES['stirrups']:g} of the span"
        beam = _assuming(beam, reach)
    if relative:
        beam = _with_positions(beam)
    if any(side.repeated for _, side in entries_in(beam, "side_bars")):
        beam = _with_side_bars(beam)
    return beam


def _assuming(beam: Beam, text: str) -> Beam:
    return beam.model_copy(update={"assumptions": (*beam.assumptions, text)})


def _with_exposure(beam: Beam, terms: CodeTerms) -> Beam:
    """Returns it with the exposure as the code spells it."""
    own = next((name for name in terms.exposures if word(name) == beam.exposure), beam.exposure)
    return beam if own == beam.exposure else beam.model_copy(update={"exposure": own})


def _with_strength(beam: Beam, terms: CodeTerms) -> Beam:
    grade, fc = beam.concrete.grade, beam.concrete.fc
    if grade is None:
        if fc is None or terms.specimen != "cylinder" or getattr(beam.concrete, terms.strength):
            return beam
        # The code has a symbol of its own for the cylinder strength.
        concrete = beam.concrete.model_copy(update={"fc": None, terms.strength: fc})
        return beam.model_copy(update={"concrete": concrete})
    strength = getattr(grade, terms.specimen)
    if strength is None:
        given = "cube" if grade.cube else "cylinder"
        message = f"{terms.name} needs the {terms.specimen} strength, {terms.strength}"
        raise Contradiction(("concrete",), f"{quoted(grade.name)} is a {given} strength; {message}")
    if grade.cube == grade.cylinder and grade.name[0].isalpha():
        beam = _assuming(beam, f"{grade.name} gives the {terms.specimen} strength")
    if getattr(beam.concrete, terms.strength) == strength:
        return beam
    concrete = beam.concrete.model_copy(update={terms.strength: strength})
    return beam.model_copy(update={"concrete": concrete})


def _placed(clear: float, entries: Sequence[BarExtent]) -> tuple[BarExtent, ...]:
    placed = (
        entry.model_copy(
            update={k: along(getattr(entry, k), clear) for k in ("start", "to", "ends")}
        )
        for entry in entries
    )
    # Where two end zones meet, nothing lies between them.
    return tuple(
        new
        for old, new in zip(entries, placed, strict=True)
        if not (old.relative and new.start is not None and new.start == new.to)
    )


def _with_positions(beam: Beam) -> Beam:
    """Without a span, shares stay as they are. Of several spans, each takes its own copy."""
    if not beam.spans:
        clear = beam.span.clear
        return with_entries(beam, partial(_placed, clear), *_ALONG) if clear else beam
    spans, kept = list(beam.spans), {}
    for key in _ALONG:
        shared = getattr(beam, key) or ()
        within = [e for e in _numbered(shared) if not getattr(e, "over", ())]
        handed_down = any(entry.relative for entry in shared)
        if handed_down:
            kept[key] = tuple(e for e in _numbered(shared) if getattr(e, "over", ())) or None
        for index, span in enumerate(spans):
            own = getattr(span, key)
            if entries := within if own is None and handed_down else own:
                spans[index] = span.model_copy(update={key: _placed(span.clear, entries)})
    return beam.model_copy(update=kept | {"spans": tuple(spans)})


def _numbered(entries: Sequence[Any]) -> Iterator[Any]:
    """A layer keeps the number that its place in the list gave it."""
    for number, entry in enumerate(entries, 1):
        unnumbered = getattr(entry, "layer", number) is None
        yield entry.model_copy(update={"layer": number}) if unnumbered else entry


def _with_side_bars(beam: Beam) -> Beam:
    counted = [_side_bars(span.design) for span in spans_of(beam)]
    if not beam.spans:
        return beam.model_copy(update={"side_bars": counted[0]})
    spans = (
        s.model_copy(update={"side_bars": own}) for s, own in zip(beam.spans, counted, strict=True)
    )
    return beam.model_copy(update={"spans": tuple(spans), "side_bars": None})


def _side_bars(design: Beam) -> tuple[Any, ...] | None:
    """Returns as many as fit at their spacing, between the outer top and bottom bars."""
    if not design.side_bars or not design.side_bars[0].repeated:
        return design.side_bars
    [side], h, cover = design.side_bars, design.section.h, design.cover
    if not (side.spacing and h and cover.bottom and cover.top):
        raise Contradiction(("side_bars",), "to count these needs their spacing, h and the cover")
    stirrup = max((entry.bar.db for entry in design.stirrups or ()), default=0.0)
    outer = [own[0].bars for own in (design.bottom, design.top) if own and own[0].bars]
    between = h - cover.bottom - cover.top - 2 * stirrup - sum(b.sizes[0][1].db / 2 for b in outer)
    number = math.ceil(between / side.spacing - 1e-9) - 1
    bars = bars_of([(number * n, bar) for n, bar in side.bars.sizes])
    return (side.model_copy(update={"bars": bars, "repeated": False}),) if number > 0 else ()
