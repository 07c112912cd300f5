"""A change to a beam: in words, as the keys of a design file, and as a mass of steel."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from checker.design.line import SpanDesign, spans_of
from checker.design.model import Beam, Section
from checker.design.problems import KeyPath
from checker.design.reinforcement import Extent, Layer, Stirrups, stirrup_text
from checker.design.units import System, figure, show
from checker.layout.bars import SIDES
from checker.layout.runs import Piece, pieces_by_span
from checker.layout.stirrups import stirrup_zones
from checker.suggest.variants import span_designs

_DENSITY = {"SI": (7.85e-6, "kg", 1000.0, "m"), "US": (490 / 1728, "lb", 12.0, "ft")}
_COUNTS = {2: "two", 3: "three"}


def number(value: float) -> int | float:
    return int(value) if value == int(value) else round(value, 4)


def _extent(entry: Extent) -> dict[str, Any]:
    keys = {"from": entry.start, "to": entry.to, "ends": entry.ends}
    return {key: number(x) for key, x in keys.items() if x is not None}


def _bars_text(layer: Layer) -> str:
    return layer.bars.text if layer.bars else f"an area of {figure(layer.area or 0)}"


def _where_text(layer: Layer) -> str:
    if not layer.over:
        return _reach_text(layer)
    supports = f"support{'s' if len(layer.over) > 1 else ''} {', '.join(map(str, layer.over))}"
    reaches = {"left": layer.left, "right": layer.right}
    lengths = ", ".join(f"{figure(x)} {key}" for key, x in reaches.items() if x)
    return f" over {supports}" + (f" ({lengths})" if lengths else "")


def layers_text(layers: tuple[Layer, ...] | None, with_extents: bool = False) -> str:
    texts = [_bars_text(x) + (_where_text(x) if with_extents else "") for x in layers or ()]
    if len(texts) < 2:
        return texts[0] if texts else "none"
    stacked = all(layer.whole and layer.layer is None for layer in layers or ())
    listed = f"{', '.join(texts[:-1])} and {texts[-1]}"
    return f"{_COUNTS.get(len(texts), len(texts))} layers: {listed}" if stacked else listed


def layer_keys(layer: Layer) -> str | dict[str, Any]:
    """Returns the entry as a design file gives it."""
    if layer.bars and layer.whole and layer.layer is None:
        return layer.bars.text
    keys: dict[str, Any] = {"bars": layer.bars and layer.bars.text, "layer": layer.layer}
    keys |= _extent(layer) | {"hook": layer.hook}
    if layer.over:
        keys["over"] = list(layer.over) if len(layer.over) > 1 else layer.over[0]
    for key in ("area", "left", "right", "tail"):
        keys[key] = None if getattr(layer, key) is None else number(getattr(layer, key))
    return {key: value for key, value in keys.items() if value is not None}


def _reach_text(entry: Extent) -> str:
    if entry.ends is not None:
        return f" over {figure(entry.ends)} at each end"
    return "".join(f" {key} {figure(x)}" for key, x in _extent(entry).items())


def stirrups_text(stirrups: tuple[Stirrups, ...] | None) -> str:
    return (
        ", then ".join(stirrup_text(entry) + _reach_text(entry) for entry in stirrups or ())
        or "none"
    )


def stirrup_keys(entry: Stirrups) -> dict[str, Any]:
    """Returns the entry as a design file gives it."""
    name = "R" * entry.bar.marked_round + entry.bar.name
    keys: dict[str, Any] = {
        "bar": int(name) if name.isdigit() else name,
        "spacing": number(entry.spacing),
    }
    keys |= {"legs": entry.legs} if entry.legs != 2 else {}
    keys |= {"angle": number(entry.angle)} if entry.angle != 90 else {}
    keys |= {} if entry.closed is None else {"closed": entry.closed}
    keys |= {"counted": True} if entry.counted else {}
    return keys | _extent(entry) | ({} if entry.first is None else {"first": number(entry.first)})


class Difference(NamedTuple):
    path: KeyPath
    value: Any  # as a design file gives it
    words: str  # empty where another difference says it


def _instead(before: object, text: str) -> str:
    return "" if before is None else f" in place of {text}"


def _sizes(old: Section, new: Section, system: System) -> Iterator[Difference]:
    for key in ("b", "h", "d"):
        if (size := getattr(new, key)) != (before := getattr(old, key)):
            words = f"{key} = {show(size, 'length', system)} in place of {figure(before)}"
            yield Difference(("section", key), number(size), words)


def _bars(side: str, was: tuple[Layer, ...] | None, layers: tuple[Layer, ...]) -> Difference:
    entries = list(map(layer_keys, layers))
    words = f"{side} {layers_text(layers, True)}{_instead(was, layers_text(was))}"
    return Difference((side,), entries[0] if len(entries) == 1 else entries, words)


def _web(old: Beam, new: Beam) -> Iterator[Difference]:
    if new.stirrups != old.stirrups:
        entries = [stirrup_keys(entry) for entry in new.stirrups or ()]
        was = _instead(old.stirrups, stirrups_text(old.stirrups))
        words = f"stirrups {stirrups_text(new.stirrups)}{was}"
        yield Difference(("stirrups",), entries or "none", words)
    if new.side_bars and new.side_bars != old.side_bars:
        bars = new.side_bars[0].bars.text
        yield Difference(("side_bars",), bars, f"side bars {bars} on each face")


def _in_spans(old: Beam, new: Beam, system: System) -> Iterator[Difference]:
    designs = zip(span_designs(old), span_designs(new), strict=True)
    for index, (before, after) in enumerate(designs):
        was, entry = old.spans[index], new.spans[index]
        found = list(_web(before, after))
        if was.section and entry.section:
            found += _sizes(was.section, entry.section, system)
        for side in SIDES:
            if (layers := getattr(entry, side)) is not None and layers != getattr(was, side):
                found.append(_bars(side, getattr(was, side), layers))
            elif layers is None and getattr(was, side) is not None:
                # The key stays in the file, so it has to repeat the beam's continuous bars.
                shared = tuple(layer for layer in getattr(new, side) if not layer.over)
                found.append(_bars(side, None, shared)._replace(words=""))
        for path, value, words in found:
            yield Difference(("spans", index, *path), value, words and f"span {index + 1}: {words}")


def differences(old: Beam, new: Beam, system: System) -> Iterator[Difference]:
    yield from _sizes(old.section, new.section, system)
    for side in SIDES:
        if (layers := getattr(new, side)) != (was := getattr(old, side)):
            yield _bars(side, was, layers)
    yield from _in_spans(old, new, system) if new.spans else _web(old, new)
    if new.anchorage.hook != old.anchorage.hook:
        yield Difference(
            ("anchorage", "hook"), int(new.anchorage.hook or 0), "90° hooks at the ends"
        )


def stirrup_counts(design: Beam) -> list[tuple[float, float, Stirrups | None, int]]:
    """(from, to, stirrups, how many) of each zone. A stirrup at a change belongs to the closer."""
    clear = design.span.clear
    if not clear or not design.stirrups:
        return []
    zones, counts = stirrup_zones(design.stirrups, clear), []
    spacings = [zone.stirrups.spacing if zone.stirrups else math.inf for zone in zones]
    for index, (start, end, _, entry) in enumerate(zones):
        count = 0
        if entry:
            length = end - start - (entry.first or 0.0) * ((start == 0) + (end == clear))
            beside = (spacings[i] for i in (index - 1, index + 1) if 0 <= i < len(zones))
            shared = sum(other < entry.spacing for other in beside)
            count = math.ceil(length / entry.spacing - 1e-9) + 1 - shared
        counts.append((start, end, entry, count))
    return counts


def _volume(span: SpanDesign, pieces: list[Piece], length: float) -> float:
    """Returns the steel of one span, whose positions are shares of it if it has no length."""
    design, scale = span.design, length / span.clear
    section, cover, volume = design.section, design.cover.side or 0.0, 0.0
    for piece in pieces:
        volume += piece.area * (piece.end - piece.start) * scale
        for end, x in (
            (span.left, piece.start - span.offset),
            (span.right, piece.end - span.offset),
        ):
            if design.span.clear and x == (span.clear if end is span.right else 0):
                shared = span.number is not None and end.through
                volume += piece.area * (end.width or 0.0) / (2 if shared else 1)
    volume += sum(2 * side.bars.area * length for side in design.side_bars or ())
    counted: list[tuple[Stirrups, float]] = [(s, n) for _, _, s, n in stirrup_counts(design) if s]
    height = section.h - 2 * cover if section.h else section.d or 0.0
    for entry, count in counted or [(s, length / s.spacing) for s in (design.stirrups or ())[:1]]:
        around = entry.legs * height + 2 * (section.b - 2 * cover) + 20 * entry.bar.db
        volume += count * entry.bar.area * around
    return volume


def volume(beam: Beam, length: float = 1.0) -> float:
    """Returns that of the steel, over this length if the beam has no span.

    Bars run to the far side of each support, and stirrups have hooks. Laps and end hooks are
    left out.
    """
    spans = spans_of(beam)
    bottom, top = (pieces_by_span(beam, spans, side) for side in SIDES)
    return sum(
        _volume(span, [*(low or ()), *(high or ())], span.design.span.clear or length)
        for span, low, high in zip(spans, bottom, top, strict=True)
    )


def mass(beam: Beam, system: System) -> str:
    density, unit, metre, per = _DENSITY[system]
    text = f"{figure(volume(beam, metre) * density, 3)} {unit}"
    return text if beam.spans or beam.span.clear else f"{text}/{per}"
