"""Small changes that might mend one failure, the smallest first. Each has yet to be tried."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain, islice
from typing import Any, NamedTuple

from checker.checking.places.details import Cut, Inflection, Lap
from checker.design.anchorage import EndAnchorage
from checker.design.line import SpanDesign, spans_of
from checker.design.model import Beam
from checker.design.reinforcement import Layer, Stirrups, stirrup_text
from checker.design.units import figure, show
from checker.layout.bars import OPPOSITE
from checker.layout.runs import pieces_by_span
from checker.suggest.bars import strong_enough
from checker.suggest.describe import layers_text
from checker.suggest.stirrups import stirrups_of
from checker.suggest.stock import Stock
from checker.suggest.trial import Breach, Trial
from checker.suggest.variants import changed, in_span, replaced, span_designs

Edit = tuple[Beam, str]

# Keys that are mended by a larger number: the step in SI and in US units, and the kind.
_RAISED = {
    "cover": (5, 0.25, "length"),
    "layer_gap": (5, 0.25, "length"),
    "concrete.fc": (5, 500, "stress"),
    "concrete.fck": (5, 500, "stress"),
    "section.b": (25, 1, "length"),
    "section.h": (25, 1, "length"),
    "section.hf": (10, 0.5, "length"),
    "span.support_width": (25, 1, "length"),
}
_LOWERED = {
    "section.d": (1, 0.125, "length"),
    "span.unbraced": (100, 6, "length"),
    "concrete.aggregate": (2.5, 0.125, "length"),
    "steel.fy": (10, 5000, "stress"),
    "redistribution": (5, 5, "percent"),
}


def _stirrup_edits(design: Beam, breach: Breach, stock: Stock) -> Iterator[Edit]:
    zone, entries = (
        getattr(breach.outcome.place, "zone", None),
        breach.outcome.place.beam.design.stirrups or (),
    )
    own: Stirrups | None = zone.stirrup_zone.stirrups if zone else entries[-1] if entries else None
    if own is None:
        sizes = sorted({*(entry.bar for entry in entries[:1])} or stock.stirrups[:2])
        for bar in sizes:
            for spacing in stock.spacings:
                added = stirrups_of(bar, 2, spacing, stock)
                text = f"add {stirrup_text(added)} where there are no stirrups"
                yield in_span(design, breach.span, "stirrups", (*entries, added)), text
        return
    index = entries.index(own)

    def edit(**keys: Any) -> tuple[Beam, Stirrups]:
        variant = replaced(entries, index, **keys)
        return in_span(design, breach.span, "stirrups", variant), variant[index]

    if own.closed is False or own.angle != 90:
        yield edit(closed=True, angle=90.0)[0], "closed vertical stirrups"
    if own.first and own.first > (first := stock.size(50, 2)):
        yield edit(first=first)[0], f"the first stirrup at {show(first, 'length', stock.system)}"
    closer = [s for s in stock.spacings if stock.size(75, 3) <= s < own.spacing]
    for spacing in closer:
        variant, new = edit(spacing=spacing)
        yield variant, f"{stirrup_text(new)} or closer"
    sizes = [own.bar, *(bar for bar in stock.stirrups if bar.db > own.bar.db)]
    heavier = sorted(
        ((n, bar) for n in range(own.legs, own.legs + 3) for bar in sizes),
        key=lambda x: x[0] * x[1].area,
    )
    for legs, bar in heavier[1:]:
        for spacing in (own.spacing, *closer[2::3]):
            variant, new = edit(bar=bar, legs=legs, spacing=spacing)
            yield variant, f"{stirrup_text(new)} in place of {stirrup_text(own)}"


class Listed(NamedTuple):
    """An entry of bars, and the list that holds it: the beam's, or that of a span."""

    layer: Layer
    place: int  # in that list
    span: int | None

    def with_keys(self, design: Beam, side: str, **keys: Any) -> Beam:
        if self.span is None:
            return changed(design, side, replaced(getattr(design, side), self.place, **keys))
        layers = getattr(design.spans[self.span], side)
        return in_span(design, self.span, side, replaced(layers, self.place, **keys))


def _entries_in(design: Beam, side: str, span: int) -> list[Listed]:
    """Returns those that put bars of this side in the span."""
    spans, found = spans_of(design), []
    for path in dict.fromkeys(p.path for p in pieces_by_span(design, spans, side)[span] or ()):
        holder = design.spans[span] if path[0] == "spans" else design
        index = int(path[-1])
        found.append(
            Listed(getattr(holder, side)[index], index, None if holder is design else span)
        )
    return found


def _run_on(layer: Layer, by: float, spans: Sequence[SpanDesign], span: int) -> dict[str, Any]:
    """Returns the keys that make the bars this much longer at each end, within its span."""
    if layer.over:
        before, after = spans[layer.over[0] - 2], spans[min(layer.over[-1], len(spans)) - 1]
        return {
            key: max(length, min(beside.clear, length + by))
            for key, length, beside in (("left", layer.left, before), ("right", layer.right, after))
            if length
        }
    clear = spans[span].clear
    return {
        "start": layer.start and max(0.0, layer.start - by),
        "to": layer.to and min(clear, layer.to + by),
        "ends": layer.ends and min(clear, layer.ends + by),
    }


def _longer(design: Beam, side: str, span: int, stock: Stock) -> Iterator[Edit]:
    spans, step = spans_of(design), stock.size(100, 4)
    stopped = [one for one in _entries_in(design, side, span) if not one.layer.whole]
    choices = [[one] for one in stopped] + ([stopped] if len(stopped) > 1 else [])
    for n in range(1, math.ceil(spans[span].clear / 2 / step) + 1):
        for chosen in choices:
            variant = design
            for one in chosen:
                variant = one.with_keys(variant, side, **_run_on(one.layer, n * step, spans, span))
            names = " and ".join(_named(one.layer) for one in chosen)
            further = show(n * step, "length", stock.system)
            yield variant, f"run the {side} {names} on by {further} where they stop"


def _named(layer: Layer) -> str:
    over = f" over support {', '.join(map(str, layer.over))}" if layer.over else ""
    return layers_text((layer,)) + over


def _bar_edits(
    trial: Trial, design: Beam, side: str, span: int, stock: Stock, named: bool
) -> Iterator[Edit]:
    listed = _entries_in(design, side, span)
    layers = tuple(one.layer for one in listed)
    own = {bar for layer in layers if layer.bars for _, bar in layer.bars.sizes}
    stirrup = max((e.bar.db for e in span_designs(design)[span].stirrups or ()), default=0.0)
    choices = stock.arrangements(design, stirrup, () if stock.bar_names else list(own))
    prefix = f"{side} " if named else ""
    varied = any(getattr(entry, side) is not None for entry in design.spans)
    if varied or any(not layer.whole for layer in getattr(design, side) or ()):
        for choice in (c for c in choices if len(c.layers) == 1):
            for one in listed:
                if one.layer.bars and choice.area >= 0.9 * one.layer.bars.area:
                    text = f"{prefix}{layers_text(choice.layers)} in place of {_named(one.layer)}"
                    yield one.with_keys(design, side, bars=choice.layers[0].bars), text
        return
    area = sum(layer.steel_area for layer in layers)
    # The nearest to what is there, in the bars that are there.
    for choice in sorted(
        choices[strong_enough(trial, design, side, choices) :],
        key=lambda c: (
            abs(math.log(c.area / (area or c.area)))
            + (0.0 if area else c.area)
            + 0.12 * len(c.sizes - own)
            + 0.08 * (len(c.sizes) + len(c.layers))
        ),
    ):
        text = f"{prefix}{layers_text(choice.layers)} in place of {layers_text(layers)}"
        yield changed(design, side, choice.layers), text


def _with_key(design: Beam, breach: Breach, key: str, value: float) -> Beam:
    """Sets a key where the breach's span takes it from."""
    part, _, inner = key.partition(".")
    if not design.spans:
        return changed(design, key, value)
    if key == "span.support_width":
        index = breach.span + bool(breach.outcome.place.position(key))
        return changed(design, "supports", replaced(design.supports, index, width=value))
    if part == "span":
        return in_span(design, breach.span, inner, value)
    section = design.spans[breach.span].section
    if part == "section" and section and getattr(section, inner):
        return in_span(design, breach.span, part, section.model_copy(update={inner: value}))
    return changed(design, key, value)


def key_edits(design: Beam, breach: Breach, stock: Stock) -> Iterator[Edit]:
    """Steps the number that the rule points at."""
    key, reading = breach.rule.field, breach.outcome.reading
    key = "section.h" if key == "section" else key
    if key not in _RAISED | _LOWERED:
        return
    si, us, kind = (_RAISED | _LOWERED)[key]
    step, raised = stock.size(si, us), key in _RAISED
    part, _, inner = key.partition(".")
    own = breach.outcome.place.beam.design
    now = getattr(getattr(own, part), inner) if inner else getattr(own, part)
    if key == "cover" or now is None:
        now = reading.value if reading and reading.comparison.kind == kind else None
    if now is None:
        return
    if not raised and reading and reading.limit and reading.value == now:
        now = reading.limit + 1e-6
    for n in range(1, 25):
        value = (math.floor(now / step + 1e-9) + n if raised else math.ceil(now / step) - n) * step
        if key == "cover":
            covers = {name: max(value, size or 0.0) for name, size in design.cover}
            variant = changed(design, key, design.cover.model_copy(update=covers))
        else:
            variant = _with_key(design, breach, key, value)
        if key == "section.h" and own.section.d:
            variant = _with_key(variant, breach, "section.d", own.section.d + value - now)
        if value > 0:
            yield variant, f"{inner or part} {figure(value)}"


def _lap_edits(design: Beam, place: Lap, span: int, stock: Stock) -> Iterator[Edit]:
    key, *_, index = place.splice.path
    if key != "laps":
        yield from _longer(design, place.entry.face, span, stock)
        return
    step = stock.size(50, 2)
    for n in range(1, 60):
        length = (place.entry.length // step + n) * step
        if place.entry.start + length <= place.beam.layout.clear:
            laps = replaced(place.beam.design.laps, int(index), length=length)
            words = f"a lap of {show(length, 'length', stock.system)}"
            yield in_span(design, span, "laps", laps), words


def edits(trial: Trial, design: Beam, breach: Breach, stock: Stock) -> Iterator[Edit]:
    field, place, part, span = breach.rule.field, breach.outcome.place, breach.part, breach.span
    if isinstance(place, Lap):
        yield from _lap_edits(design, place, span, stock)
    elif part == "stirrups":
        yield from _stirrup_edits(design, breach, stock)
    elif part == "side_bars":
        for side in stock.side_bars:
            yield in_span(design, span, part, (side,)), f"side bars {side.bars.text} on each face"
    elif field in ("bars", "compression_bars", "bottom", "top"):
        anchors = breach.rule.id.startswith(trial.program.ruleset.search.hooks)
        if anchors and design.anchorage.hook in (None, "none"):
            yield changed(design, "anchorage.hook", "90"), "90° hooks at the ends"
        if anchors and len(place.beam.layout.span.faces) == 1:
            tip = EndAnchorage.model_construct(hook="90")
            yield changed(design, "anchorage.tip", tip), "90° hooks at the tip"
        longer = _longer(design, part, span, stock)
        heavier = islice(_bar_edits(trial, design, part, span, stock, field != "bars"), 40)
        stopped = isinstance(place, Cut | Inflection) or breach.rule.utilisation
        yield from chain(longer, heavier) if stopped else chain(heavier, longer)
        yield from islice(_bar_edits(trial, design, OPPOSITE[part], span, stock, True), 30)
    else:
        yield from key_edits(design, breach, stock)
        if field == "section.h":
            yield from islice(_bar_edits(trial, design, part, span, stock, True), 30)
