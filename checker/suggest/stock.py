"""The bars, stirrups and spacings that a search may choose from."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from checker.design.bars import bars_text, read_bars
from checker.design.model import Beam
from checker.design.reinforcement import Layer, SideBars
from checker.design.sizes import Bar, read_bar, read_stirrup_bar
from checker.design.units import INCH, System
from checker.suggest.variants import span_designs

_USUAL_BARS = {"SI": ("12", "16", "20", "25", "32"), "US": tuple(f"#{n}" for n in range(4, 12))}
_USUAL_STIRRUPS = {"SI": ("8", "10", "12", "16"), "US": ("#3", "#4", "#5")}
_MOST_LAYERS = 3


class Arrangement(NamedTuple):
    area: float
    layers: tuple[Layer, ...]
    sizes: frozenset[Bar]

    @property
    def effort(self) -> float:
        """Its area; but a further layer has to save a few per cent to be worth fixing."""
        return self.area * (1 + 0.03 * (len(self.layers) - 1))


@lru_cache(maxsize=1024)
def layer_of(text: str, system: System) -> Layer:
    return Layer.model_construct(bars=read_bars(text, system))


@dataclass(frozen=True)
class Stock:
    system: System
    bar_names: tuple[str, ...] = ()
    stirrup_names: tuple[str, ...] = ()
    # Whether a length that needs no stirrups may be left without.
    omit_stirrups: bool = False
    curtail: bool = True

    @cached_property
    def bars(self) -> list[Bar]:
        names = self.bar_names or _USUAL_BARS[self.system]
        return sorted({read_bar(name, self.system) for name in names})

    @cached_property
    def stirrups(self) -> list[Bar]:
        names = self.stirrup_names or _USUAL_STIRRUPS[self.system]
        return sorted({read_stirrup_bar(name, self.system) for name in names})

    @cached_property
    def spacings(self) -> list[float]:
        """Widest first."""
        if self.system == "US":
            return [n / 2 for n in range(48, 3, -1) if n % 2 == 0 or n < 12]
        return [float(n) for n in range(600, 45, -5) if n % 25 == 0 or (n % 10 == 0 and n < 300)]

    def size(self, si: float, us: float) -> float:
        return si if self.system == "SI" else us

    def _layouts(self, bar: Bar, smaller: Bar | None, width: float) -> Iterator[list[str]]:
        # Only a first sieve: the ruleset decides what fits.
        gap = max(bar.db, 20 if self.system == "SI" else 20 / INCH)
        most = min(12, math.floor((width + gap) / (bar.db + gap) + 1e-9))
        for n in range(2, most + 1):
            yield [bars_text(n, bar)]
            for extra in range(1, min(3, most + 2 - n)) if smaller else ():
                yield [f"{bars_text(n, bar)}+{bars_text(extra, smaller)}"] if smaller else []
        for n in range(max(2, most - 2), most + 1):
            for full in range(1, _MOST_LAYERS):
                for inner in filter(None, (bar, smaller)):
                    for last in range(2, n + 1):
                        yield [bars_text(n, bar)] * full + [bars_text(last, inner)]

    def arrangements(
        self, design: Beam, stirrup: float, more: Sequence[Bar] = ()
    ) -> list[Arrangement]:
        """Those that may fit the width, lightest first."""
        narrowest = min(own.section.b for own in span_designs(design))
        width = narrowest - 2 * ((design.cover.side or self.size(40, 1.5)) + stirrup)
        key = width, tuple(sorted({*self.bars, *more}))
        if key not in self._arranged:
            self._arranged[key] = self._arrange(*key)
        return self._arranged[key]

    @cached_property
    def _arranged(self) -> dict[tuple[float, tuple[Bar, ...]], list[Arrangement]]:
        return {}

    def _arrange(self, width: float, sizes: Sequence[Bar]) -> list[Arrangement]:
        found = []
        for bar, smaller in zip(sizes, (None, *sizes), strict=False):
            for texts in self._layouts(bar, smaller, width):
                layers = tuple(layer_of(text, self.system) for text in texts)
                groups = [layer.bars for layer in layers if layer.bars]
                used = frozenset(size for group in groups for _, size in group.sizes)
                found.append(Arrangement(sum(group.area for group in groups), layers, used))
        return sorted(found, key=lambda a: (round(a.area, 6), len(a.layers)))

    @cached_property
    def side_bars(self) -> list[SideBars]:
        sizes = [
            bar for bar in (*self.stirrups[1:], *self.bars[:3]) if bar.db >= self.stirrups[0].db
        ]
        groups = {read_bars(bars_text(n, bar), self.system) for bar in sizes for n in range(1, 13)}
        return [
            SideBars.model_construct(bars=bars)
            for bars in sorted(groups, key=lambda g: (g.area, g.text))
        ]
