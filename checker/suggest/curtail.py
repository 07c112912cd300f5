"""From a cage that passes to continuous bars with extra bars where they are needed.

Each step is kept only if the beam still passes, so the search can stop at any time.
"""

import contextlib
import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from checker.analysis.given import GivenForces
from checker.checking.places.core import BeamPlace
from checker.checking.worst_cases import main_cases
from checker.design.bars import Bars, bars_text, read_bars
from checker.design.line import spans_of
from checker.design.model import Beam
from checker.design.reinforcement import Layer
from checker.design.sizes import Bar
from checker.suggest.describe import volume
from checker.suggest.extras import Extra, Face, tidied, with_face, without
from checker.suggest.stirrups import stirrups_of, with_stirrups
from checker.suggest.stock import Stock
from checker.suggest.trial import Exhausted, Trial, first_that
from checker.suggest.variants import in_span, span_designs

_ATTEMPTS_PER_SPAN = 800
# With fewer stations, the moments between them are a guess.
_LEAST_STATIONS = 5
# A shorter saving, as a share of the span, is not worth a cut.
_LEAST_SAVING = 0.08
_CLOSER = 0.6


def curtailed(trial: Trial, given: Beam, design: Beam, stock: Stock) -> Beam:
    """Returns the design with its new bars curtailed, as far as it still passes."""
    sides = [side for side in ("top", "bottom") if getattr(design, side) != getattr(given, side)]
    trial.attempts_left = _ATTEMPTS_PER_SPAN * (len(design.spans) or 1)
    beams = trial.places(design)
    if not beams or not all(map(_known_along, beams)):
        return design
    findings = [one for beam in beams for one in main_cases(beam, trial.plan)]
    trial.tolerated = {rule for rule, outcome in findings if outcome.status == "not_checked"}
    with contextlib.suppress(Exhausted):
        for side in sides:
            uniform, design = design, Curtailer(trial, design, beams, stock, side).best()
            if side == "bottom":
                firm = _closer_stirrups(given, uniform, stock)
                cut = Curtailer(trial, firm, beams, stock, side).best() if firm != uniform else firm
                if cut != firm and (other := _zoned_again(trial, cut, uniform, stock)):
                    design = min(design, other, key=volume)
    trial.tolerated = None
    return design


def _closer_stirrups(given: Beam, design: Beam, stock: Stock) -> Beam:
    """Bars that stop in tension need shear strength to spare, and our stirrups have none."""
    pairs = zip(span_designs(given), span_designs(design), strict=True)
    for index, (before, own) in enumerate(pairs):
        if own.stirrups and own.stirrups != before.stirrups:
            bar, legs, spacing = own.stirrups[0].bar, own.stirrups[0].legs, own.stirrups[0].spacing
            closer = max(stock.size(100, 4), _CLOSER * spacing)
            if closer < spacing:
                design = in_span(
                    design, index, "stirrups", (stirrups_of(bar, legs, closer, stock),)
                )
    return design


def _zoned_again(trial: Trial, design: Beam, zoned: Beam, stock: Stock) -> Beam | None:
    pairs = zip(span_designs(zoned), span_designs(design), strict=True)
    for index, (before, own) in enumerate(pairs):
        if own.stirrups and own.stirrups != before.stirrups:
            found = with_stirrups(
                trial, design, index, stock, own.stirrups[0].bar, stock.size(90, 4)
            )
            if found is None:
                return None
            design = found
    return design if trial.clear(design) else None


def _known_along(beam: BeamPlace) -> bool:
    forces = beam.forces
    if isinstance(forces, GivenForces):
        return bool(beam.design.span.clear) and len(forces.moments["top"].xs) >= _LEAST_STATIONS
    return forces is not None


class Curtailer:
    def __init__(
        self, trial: Trial, design: Beam, beams: Sequence[BeamPlace], stock: Stock, side: str
    ) -> None:
        self.trial, self.design, self.beams, self.stock, self.side = (
            trial,
            design,
            beams,
            stock,
            side,
        )
        self.spans = spans_of(design)

    def best(self) -> Beam:
        layers: tuple[Layer, ...] = getattr(self.design, self.side) or ()
        groups = [layer.bars for layer in layers if layer.bars and layer.whole]
        own = any(getattr(span, self.side) is not None for span in self.design.spans)
        if not groups or len(groups) < len(layers) or own:
            return self.design
        uniform = self._uniform(groups[0], None, groups[1:])
        best = uniform
        for through, extra in self._splits(groups[0]):
            face = self._uniform(through, extra, groups[1:])
            if face.extras and self._holds(face):
                shortened = self._shortened(face)
                if all(extra.whole(self.spans) for extra in face.extras) and shortened == face:
                    continue
                face = self._lightened(shortened)
                # A plainer drawing is worth a little steel, and the plainest splits come first.
                if face.volume(self.spans) < 0.97 * best.volume(self.spans):
                    best = face
        if best is uniform or not self._holds(best):
            return self.design
        return with_face(self.design, self.spans, best)

    def _uniform(self, through: Bars, extra: Bars | None, inner: Sequence[Bars]) -> Face:
        last = len(self.spans) - 1
        # Extra bottom bars belong to one span, and extra top bars pass over the supports.
        reaches = [(i, i) for i in range(last + 1)] if self.side == "bottom" else [(0, last)]
        extras = [
            Extra(bars, level, first, 0.0, final, self.spans[final].clear)
            for level, bars in enumerate((extra, *inner), 1)
            if bars
            for first, final in reaches
        ]
        return Face(self.side, through, tuple(extras))

    def _bars(self, *sizes: tuple[int, Bar]) -> Bars:
        return read_bars("+".join(bars_text(*size) for size in sizes if size[0]), self.stock.system)

    def _splits(self, outer: Bars) -> Iterator[tuple[Bars, Bars | None]]:
        """Yields ways to part the outer layer into continuous bars and extra ones."""
        (number, bar), *smaller = outer.sizes
        if outer.number == 2:
            yield outer, None
        for kept in dict.fromkeys((2, max(2, (number + 1) // 2), number)):
            if kept < outer.number:
                yield self._bars((kept, bar)), self._bars((number - kept, bar), *smaller)
        # Top bars are hangers over much of a span, so the continuous ones may be small.
        hangers = [one for one in self.stock.bars if one.db < bar.db] if self.side == "top" else []
        for hanger in hangers[:2]:
            more = math.ceil((outer.area - 2 * hanger.area) / bar.area - 1e-9)
            yield self._bars((2, hanger)), self._bars((more, bar))

    def _holds(self, face: Face, spans: range | None = None) -> bool:
        return self.trial.clear(with_face(self.design, self.spans, face), spans=spans)

    def _shortened(self, face: Face) -> Face:
        for level in sorted({extra.level for extra in face.extras}, reverse=True):
            for index in range(len(self.spans)):
                face = self._in_span(face, level, index)
        return face

    def _in_span(self, face: Face, level: int, index: int) -> Face:
        """Returns the face with one layer's extra bars cut back in one span."""
        span, near = self.spans[index], range(index - 1, index + 2)
        clear, least = span.clear, _LEAST_SAVING * span.clear

        def cut(a: float, b: float) -> Face:
            extras = without(face.extras, level, index, a, b)
            return face._replace(extras=tidied(extras, self.spans))

        def furthest(stops: list[float], cut_at: Callable[[float], Face]) -> Face:
            found = first_that(lambda x: self._holds(cut_at(x), near), stops)
            return cut_at(stops[found]) if found < len(stops) else face

        if self._holds(bare := cut(0.0, clear), near):
            return bare
        if len(span.faces) == 1:
            reaches = self._steps(0.0, clear - least)
            if span.left.free:
                return furthest(reaches, lambda x: cut(0.0, clear - x))
            return furthest(reaches, lambda x: cut(x, clear))
        middle = self._middle(index)
        if self.side == "bottom":
            face = furthest(self._steps(least, middle)[::-1], lambda x: cut(0.0, x))
            return furthest(
                self._steps(least, clear - middle)[::-1], lambda x: cut(clear - x, clear)
            )
        lefts, rights = (self._steps(0.0, room - least) for room in (middle, clear - middle))
        if not (lefts and rights and self._holds(cut(lefts[-1], clear - rights[-1]), near)):
            return face
        face = furthest(lefts, lambda x: cut(x, clear - rights[-1]))
        return furthest(rights, lambda x: cut(middle, clear - x))

    def _steps(self, least: float, most: float) -> list[float]:
        """Returns round lengths between two."""
        step = self.stock.size(100, 3)
        return [step * n for n in range(math.ceil(least / step), math.floor(most / step) + 1)]

    def _middle(self, index: int) -> float:
        """Returns where the span sags most, or hogs least."""
        forces, clear = self.beams[index].known_forces(), self.spans[index].clear
        grid = [clear * n / 20 for n in range(3, 18)]
        return max(grid, key=lambda x: forces.moment("bottom", x, x) - forces.moment("top", x, x))

    def _lightened(self, face: Face) -> Face:
        """The cage was sized for the worst place, so the other extras may be fewer or smaller."""
        for index, extra in enumerate(face.extras):
            choices = self._lighter(extra)
            faces = [
                face._replace(
                    extras=(
                        *face.extras[:index],
                        extra._replace(bars=bars),
                        *face.extras[index + 1 :],
                    )
                )
                for bars in choices
            ]
            near = range(extra.first - 1, extra.last + 2)
            found = first_that(partial(self._holds, spans=near), faces)
            face = faces[found] if found < len(faces) else face
        return face

    def _lighter(self, extra: Extra) -> list[Bars]:
        """Returns the choices of at most two sizes below, lightest first."""
        largest = max(bar for _, bar in extra.bars.sizes)
        sizes = [largest, *[bar for bar in self.stock.bars if bar.db < largest.db][-2:]]
        counts = range(1 if extra.level == 1 else 2, extra.bars.number + 1)
        choices = [self._bars((number, bar)) for bar in sizes for number in counts]
        return sorted((one for one in choices if one.area < extra.bars.area), key=lambda b: b.area)
