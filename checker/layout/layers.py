"""Where the bars of one face lie."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.design.sizes import Bar


class BarLayer(NamedTuple):
    """Bars side by side."""

    sizes: tuple[tuple[int, Bar], ...]
    number: int
    area: float
    width: float  # the sum of the diameters
    db: float  # the largest
    db_least: float


def bar_layer(sizes: tuple[tuple[int, Bar], ...]) -> BarLayer:
    return BarLayer(
        sizes,
        sum(n for n, _ in sizes),
        sum(n * bar.area for n, bar in sizes),
        sum(n * bar.db for n, bar in sizes),
        max(bar.db for _, bar in sizes),
        min(bar.db for _, bar in sizes),
    )


def rise(layer: BarLayer) -> float:
    """From the line that the bars rest on to their centroid."""
    if len(layer.sizes) == 1:
        return layer.db / 2
    return sum(n * bar.area * bar.db for n, bar in layer.sizes) / (2 * layer.area)


def seats(diameters: Sequence[float], inside: float, gaps: Sequence[float]) -> list[float]:
    """The line that each layer rests on, the first being the stirrup's inner face."""
    lines = [inside]
    for db, gap in zip(diameters, gaps, strict=False):
        lines.append(lines[-1] + db + gap)
    return lines


def clear_gap(layer: BarLayer, width: float) -> float:
    """Between bars spread evenly over the width inside the stirrup; beside a lone bar, the rest."""
    return (width - layer.width) / max(layer.number - 1, 1)


def centre_spacing(layer: BarLayer, width: float) -> float:
    return (width - layer.db) / max(layer.number - 1, 1)


def centres(layer: BarLayer, width: float) -> list[tuple[float, Bar]]:
    """Each bar's distance from one stirrup leg, with the larger bars outside."""
    bars = sorted((bar for n, bar in layer.sizes for _ in range(n)), reverse=True)
    if len(bars) == 1:
        return [(width / 2, bars[0])]
    placed, edge = [], 0.0
    for bar in bars[::2] + bars[1::2][::-1]:
        placed.append((edge + bar.db / 2, bar))
        edge += bar.db + clear_gap(layer, width)
    return placed
