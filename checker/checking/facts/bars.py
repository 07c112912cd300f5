"""Facts of the longitudinal bars: of a face, of a section and of a layer."""

from collections.abc import Callable, Sequence
from operator import attrgetter

from checker.checking.facts.registry import Facts, function, need
from checker.checking.places.core import Face, Section
from checker.checking.places.parts import Layer
from checker.layout.bars import BarSet, unknown_of
from checker.layout.layers import BarLayer, centre_spacing, clear_gap
from checker.layout.runs import BarRun
from checker.mechanics.section import Steel
from checker.rules.vocabulary import lacking

fact = Facts[Face]("face")
_DIAMETER: Callable[[BarLayer], float] = attrgetter("db")

fact("sagging", "flag", "The bottom is the tension face", "sagging")
fact("in_tension", "flag", "Some combination puts this face in tension", "demand.in_tension")
fact(
    "flange_compressed",
    "flag",
    "A flange lies on the compression side",
    lambda f: f.tension.side == "bottom" and f.beam.design.section.shape != "rectangular",
)
fact("bending", "place", "This face's section, without axial force", "plain")
fact(
    "d_prime_is_stated",
    "flag",
    "The design gives section.d_prime",
    lambda f: bool(f.beam.design.section.d_prime),
)
fact("bars_known", "flag", "The tension steel is given", lambda f: f.tension.area is not None)
fact(
    "span_face",
    "flag",
    "The sagging moment is greatest here; in a cantilever, this is the support",
    lambda f: f.beam.whole.span_face is not None and f.demand is f.beam.whole.span_face.demand,
)
fact(
    "opposite",
    "place",
    "The same length of beam, bent the other way",
    lambda f: f.beam.face_of(f.compression, f.tension).plain,
)


def layers_of(bars: BarSet) -> Sequence[BarLayer]:
    if bars.layers is None:
        raise lacking(bars.side if bars.area is None else f"{bars.side}.bars")
    return bars.layers


def _compression_layers(face: Face) -> Sequence[BarLayer]:
    return layers_of(face.compression) if compression_area(face) else []


def inner_width(place: Face | Layer) -> float:
    """Between the stirrup's legs."""
    cover, stirrup = place.beam.design.cover.side, place.beam.layout.stirrup
    if cover is None or stirrup is None:
        raise lacking(*unknown_of(cover=cover, stirrups=stirrup))
    return place.beam.design.section.b - 2 * (cover + stirrup)


@fact.derived("area")
def As(face: Face) -> float:
    """Tension steel."""
    return need(face.tension.area, face.tension.side)


def compression_area(face: Face) -> float:
    area = face.compression.area
    if area is None:
        face.beam.assume(f"{face.compression.side} = none")
    return area or 0.0


fact("As_opposite", "area", "Steel at the compression face", compression_area)


@fact.derived("length")
def d_bars(face: Face) -> float:
    """Effective depth that the bars give."""
    h, bars = face.beam.design.section.h, face.tension
    if h is None or bars.offset is None:
        lacks = (f"{bars.side}.bars",) if bars.area and bars.layers is None else bars.lacks
        raise lacking(*lacks) if h else lacking("section.h", *lacks)
    return h - bars.offset


@fact.derived("length")
def d(face: Face) -> float:
    """Effective depth."""
    if face.d is not None:
        return face.d
    if face.tension.area and face.tension.layers is None:
        raise lacking("section.d")
    return d_bars(face)


@fact.derived("length")
def dt(face: Face) -> float:
    """Depth to the outermost tension layer."""
    depth, bars = d(face), face.tension
    if face.beam.design.section.d is not None or not bars.offsets:
        return depth
    return depth + (bars.offset or 0.0) - bars.offsets[0]


@fact.derived("flag")
def compression_bars_placed(face: Face) -> bool:
    """There are no compression bars, or their depth is known."""
    bars = face.compression
    return not bars.area or bars.offset is not None or face.beam.design.section.d_prime is not None


@fact.derived("area")
def As_c(face: Face) -> float:
    """Compression steel."""
    if compression_bars_placed(face):
        return compression_area(face)
    face.beam.assume("compression bars are left out, since nothing gives their depth")
    return 0.0


@fact.derived("length")
def d_prime(face: Face) -> float:
    """Depth to the compression steel."""
    return need(face.beam.design.section.d_prime or face.compression.offset, "section.d_prime")


@fact.derived("length")
def db(face: Face) -> float:
    """Largest tension bar."""
    return max(map(_DIAMETER, layers_of(face.tension)), default=0.0)


@fact.derived("length")
def db_equivalent(face: Face) -> float:
    """Sum of the squares of the tension bars' diameters, over the sum of the diameters."""
    sizes = [pair for layer in layers_of(face.tension) for pair in layer.sizes]
    return sum(n * bar.db**2 for n, bar in sizes) / (sum(n * bar.db for n, bar in sizes) or 1.0)


@fact.derived("length")
def db_least(face: Face) -> float:
    """Smallest tension bar."""
    return min((layer.db_least for layer in layers_of(face.tension)), default=0.0)


@fact.derived("length")
def db_c(face: Face) -> float:
    """Largest compression bar."""
    return max([0.0, *(layer.db for layer in _compression_layers(face))])


@fact.derived("length")
def db_c_least(face: Face) -> float:
    """Smallest compression bar."""
    return min((layer.db_least for layer in _compression_layers(face)), default=0.0)


@fact.derived("number")
def n_outer(face: Face) -> float:
    """Bars in the outermost tension layer."""
    layers = layers_of(face.tension)
    return float(layers[0].number) if layers else 0.0


@fact.derived("number")
def n_outer_c(face: Face) -> float:
    """Bars in the outermost compression layer."""
    return float(sum(layer.number for layer in _compression_layers(face)[:1]))


@fact.derived("length")
def bar_gap(face: Face) -> float:
    """Clear gap in the outermost tension layer."""
    layers, width = layers_of(face.tension), inner_width(face)
    return clear_gap(layers[0], width) if layers else width


@fact.derived("length")
def bar_spacing(face: Face) -> float:
    """Centre spacing in the outermost tension layer."""
    layers, width = layers_of(face.tension), inner_width(face)
    return centre_spacing(layers[0], width) if layers else width


@fact.derived("length")
def least_bar_spacing(face: Face) -> float:
    """Least centre spacing in any tension layer."""
    width = inner_width(face)
    return min([width, *(centre_spacing(layer, width) for layer in layers_of(face.tension))])


@fact.derived("length")
def bar_gap_c(face: Face) -> float:
    """Clear gap in the outermost compression layer."""
    layers, width = _compression_layers(face), inner_width(face)
    return clear_gap(layers[0], width) if layers else width


@fact.derived("length")
def cc(face: Face) -> float:
    """Clear distance from the tension face to its bars."""
    bars = face.tension
    layers_of(bars)
    return bars.seats[0] if bars.seats else need(bars.offset, *bars.lacks)


@fact.derived("length")
def cover_vertical(face: Face) -> float:
    """Bottom cover plus top cover."""
    cover = face.beam.design.cover
    return need(cover.bottom, "cover") + need(cover.top, "cover")


def _corner(face: Face, bars: BarSet) -> float:
    """From the concrete face to the centres of its corner bars, or to the stirrup."""
    if bars.offsets:
        return bars.offsets[0]
    if bars.area:
        layers_of(bars)
    cover = need(getattr(face.beam.design.cover, bars.side), "cover")
    return float(cover + need(face.beam.layout.stirrup, "stirrups"))


@fact.derived("length")
def d1(face: Face) -> float:
    """Between the centres of the corner bars, over the depth."""
    h = need(face.beam.design.section.h, "section.h")
    return h - _corner(face, face.tension) - _corner(face, face.compression)


@fact.derived("length")
def b1(face: Face) -> float:
    """Between the centres of the corner bars, across the width."""
    return inner_width(face) - max(db(face), db_c(face))


@function("length", "face", depth="length")
def side_gap(face: Face, depth: float) -> float:
    """The widest spacing of bars up a side face, within this depth of the tension face.

    Side bars without a spacing are spread evenly; with one they start from the bottom
    bars, or from a cantilever's top bars.
    """
    h = need(face.beam.design.section.h, "section.h")
    first, last = (
        bars.offsets[-1] if bars.offsets else _corner(face, bars)
        for bars in (face.tension, face.compression)
    )
    clear = h - first - last
    if not face.beam.design.side_bars:
        return clear
    [side] = face.beam.design.side_bars
    number = side.bars.number
    if side.spacing is None:
        face.beam.assume("side bars are spread evenly between the top and bottom bars")
        return clear / (number + 1)
    if face.tension.side != face.beam.layout.natural_side:
        return max(side.spacing, clear - number * side.spacing)
    return max(side.spacing, min(depth - first, clear) - number * side.spacing)


@fact.derived("length")
def side_gap_web(face: Face) -> float:
    """The widest spacing of bars up a side face, below any flange."""
    design, layout = face.beam.design, face.beam.layout
    h = need(design.section.h, "section.h")
    bottom, top = (face.tension, face.compression)[:: 1 if face.sagging else -1]
    low, high = (
        bars.offsets[-1] if bars.offsets else _corner(face, bars) for bars in (bottom, top)
    )
    web = h - low - max(high, design.section.hf or 0.0)
    if not design.side_bars:
        return web
    [side] = design.side_bars
    if side.spacing is None:
        face.beam.assume("side bars are spread evenly over the web")
        return web / (side.bars.number + 1)
    reach = h - low - high if layout.natural_side == "top" else web
    return max(side.spacing, reach - side.bars.number * side.spacing)


@fact.derived("length")
def bars_depth(face: Face) -> float:
    """From the tension face to the far side of its innermost bars."""
    layers_of(face.tension)
    return face.tension.depth or need(face.tension.offset, *face.tension.lacks)


@fact.derived("length")
def d_prime_bars(face: Face) -> float:
    """Depth to the compression steel that the bars give."""
    layers_of(face.compression)
    return need(face.compression.offset, *face.compression.lacks)


@fact.derived("place")
def web_alone(face: Face) -> Section:
    """This face's section without its flange."""
    design = face.beam.design
    web = design.section.model_copy(update={"shape": "rectangular", "isolated": False})
    view = face.beam.whole.view(design.model_copy(update={"section": web}))
    return view.face_of(face.tension, face.compression).plain


@fact.derived("area")
def As_greatest(face: Face) -> float:
    """The most steel that this side has anywhere along the span."""
    As(face)
    return max(bars.area or 0.0 for bars in face.beam.layout.bar_sets[face.tension.side])


@fact.derived("area")
def As_through(face: Face) -> float:
    """Steel of this side that runs the whole span."""
    As(face)
    return sum((run.area for run in _whole_runs(face)), 0.0)


def _whole_runs(face: Face) -> list[BarRun]:
    """Bars that stop in a support through which others run are not continuous."""
    layout = face.beam.layout
    runs = [
        run for run in layout.runs[face.tension.side] if run.start <= 0 and run.end >= layout.clear
    ]
    if any(run.start < 0 for run in runs):
        runs = [run for run in runs if run.start < 0]
    return [run for run in runs if run.end > layout.clear] or runs


@fact.derived("number")
def n_through(face: Face) -> float:
    """Bars of this side that run the whole span."""
    return bars_through(face, 0.0)


@function("number", "face", db="length")
def bars_through(face: Face, least: float) -> float:
    """How many bars of this side, of at least this diameter, run the whole span."""
    layers_of(face.tension)
    whole = _whole_runs(face)
    return float(sum(round(r.area / r.bar.area) for r in whole if r.bar and r.bar.db >= least))


fact.held_in(As="tension.area", d="d")
fact.like(d="section.d", dt="section.d", d_bars="section.d", d_prime="section.d_prime")

section = Facts[Section]("section")


@section.derived("area")
def As_developed(place: Section) -> float:
    """Tension steel, as far as it is developed."""
    return As(place.face) * place.developed


@section.derived("area")
def As_c_developed(place: Section) -> float:
    """Compression steel, as far as it is developed."""
    return As_c(place.face) * place.compressed


def _placed(bars: BarSet) -> list[tuple[float, float]]:
    return [(x.area, offset) for x, offset in zip(bars.layers or (), bars.offsets, strict=True)]


@section.derived("steel")
def tension_bars(place: Section) -> Steel:
    """The layers of tension steel."""
    face, stated = place.face, place.beam.design.section
    area, depth = As_developed(place), d(face)
    if stated.d is not None or stated.h is None or len(face.tension.offsets) < 2:
        return ((area, depth),)
    return tuple((a * place.developed, stated.h - offset) for a, offset in _placed(face.tension))


@section.derived("steel")
def all_bars(place: Section) -> Steel:
    """The layers of tension and compression steel."""
    face, tension = place.face, tension_bars(place)
    if not (area := As_c_developed(place)):
        return tension
    if place.beam.design.section.d_prime is not None or len(face.compression.offsets) < 2:
        return *tension, (area, d_prime(face))
    return *tension, *((a * place.compressed, offset) for a, offset in _placed(face.compression))


fact("full_bars", "steel", "All layers, fully developed", lambda f: all_bars(f.plain))

layer = Facts[Layer]("layer")


def _layer(place: Layer, step: int = 0) -> BarLayer:
    return layers_of(place.bars)[place.index + step]


layer("layer_bars", "number", "Bars in this layer", lambda p: float(_layer(p).number))
layer("layer_db", "length", "Largest bar of this layer", lambda p: _layer(p).db)
layer("layer_db_least", "length", "Smallest bar of this layer", lambda p: _layer(p).db_least)
layer("inner_layer", "flag", "Another layer lies outside this one", lambda p: p.index > 0)
layer(
    "clear_gap",
    "length",
    "Clear gap between the bars of this layer",
    lambda p: clear_gap(_layer(p), inner_width(p)),
)
layer(
    "layer_gap",
    "length",
    "Clear gap to the layer outside",
    lambda p: p.bars.gaps[p.index - 1] if p.index else 0.0,
)
layer(
    "db_adjacent",
    "length",
    "Largest bar of this layer and the one outside",
    lambda p: max(_layer(p).db, _layer(p, -1 if p.index else 0).db),
)
