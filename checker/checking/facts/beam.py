"""Facts of the whole beam."""

from collections.abc import Callable
from itertools import pairwise
from operator import attrgetter

from checker.analysis.forces import Reaction
from checker.analysis.loaded import LoadedSpan
from checker.checking.ask import self_weight
from checker.checking.facts.registry import Facts, need
from checker.checking.places.core import BeamPlace, Section
from checker.checking.places.parts import Bearing, ExposureClass, Prop, Surface
from checker.design.anchorage import InTheOpen
from checker.design.inputs import beam_inputs
from checker.layout.layers import BarLayer
from checker.rules.vocabulary import lacking

fact = Facts[BeamPlace]("beam")

for declared in beam_inputs().values():
    if declared.name:
        fact.from_input(declared)

fact("cover_side", "length", "Clear cover at the sides", "design.cover.side", "cover")
fact("db_stirrup", "length", "Largest stirrup bar", lambda b: b.layout.stirrup, "stirrups")
fact("flanged", "flag", "A T or L section", lambda b: b.design.section.shape != "rectangular")
fact("frame", "text", "Seismic frame", lambda b: b.design.seismic.frame or "none")
fact("integrity", "text", "Part in structural integrity", lambda b: b.design.integrity or "none")
fact("has_axial", "flag", "Some row has an axial force", lambda b: b.has.axial)
fact("has_torsion", "flag", "Some row has a torque", lambda b: b.has.torsion)
fact("has_bent_up", "flag", "The beam has bent-up bars", lambda b: bool(b.design.bent_up))
fact(
    "bottom_curtailed",
    "flag",
    "Some bottom bars stop in the span",
    lambda b: b.layout.curtailed("bottom"),
)
fact("top_curtailed", "flag", "Some top bars stop in the span", lambda b: b.layout.curtailed("top"))
fact(
    "has_inclined_stirrups",
    "flag",
    "Some stirrups are inclined",
    lambda b: any(stirrups.angle != 90 for stirrups in b.design.stirrups or ()),
)
fact(
    "bend_in_beam",
    "flag",
    "The bars being developed end within the span or at a tip",
    lambda b: isinstance(b.design.anchorage, InTheOpen),
)


def _is_stated(key: str) -> Callable[[BeamPlace], bool]:
    get = attrgetter(f"design.{key}")
    return lambda beam: get(beam) is not None


for name, key in (
    ("has_fire_rating", "fire"),
    ("d_is_stated", "section.d"),
    ("deflection_requested", "options.deflection"),
    ("crack_width_requested", "options.crack_width"),
    ("side_bars_stated", "side_bars"),
    ("plain_stated", "steel.plain"),
    ("fyt_stated", "steel.fyt"),
    ("unit_weight_stated", "concrete.unit_weight"),
    ("confinement_stated", "anchorage.confined"),
    ("embedment_stated", "anchorage.embedment"),
    ("redistributed", "redistribution"),
):
    fact(name, "flag", f"The design gives {key}", _is_stated(key))


@fact.derived("area_per_length")
def Av_s_least(beam: BeamPlace) -> float:
    """Least stirrup area per unit length along the span, or along the bars being developed."""
    need(beam.design.stirrups, "stirrups")
    if beam.stirrups_along is not None:
        return beam.stirrups_along
    return min([zone.area_per_length for zone in beam.layout.stirrup_zones])


@fact.derived("flag")
def bars_marked_round(beam: BeamPlace) -> bool:
    """Some top or bottom bar is written with R."""
    runs = beam.layout.runs
    return any(run.bar and run.bar.marked_round for run in (*runs["bottom"], *runs["top"]))


@fact.derived("flag")
def stirrups_marked_round(beam: BeamPlace) -> bool:
    """Some stirrup is written with R."""
    return any(entry.bar.marked_round for entry in beam.design.stirrups or ())


@fact.derived("number")
def side_bar_count(beam: BeamPlace) -> float:
    """Number of side bars on each face."""
    return float(sum(side.bars.number for side in beam.design.side_bars or ()))


def _layers(beam: BeamPlace, sides: tuple[str, ...] = ("bottom", "top")) -> list[BarLayer]:
    layers: list[BarLayer] = []
    for side in sides:
        for bars in beam.layout.bar_sets[side]:
            if bars.layers is None and (bars.area or side == beam.layout.natural_side):
                raise lacking(side if bars.area is None else f"{side}.bars")
            layers += bars.layers or ()
    return layers


@fact.derived("length")
def db_largest(beam: BeamPlace) -> float:
    """Largest longitudinal bar."""
    return max([layer.db for layer in _layers(beam)], default=0.0)


@fact.derived("length")
def db_smallest(beam: BeamPlace) -> float:
    """Smallest longitudinal bar."""
    return min((layer.db_least for layer in _layers(beam)), default=0.0)


@fact.derived("area")
def As_side(beam: BeamPlace) -> float:
    """Side bars on each face."""
    if beam.design.side_bars is None:
        beam.assume("side_bars = none")
    return sum((side.bars.area for side in beam.design.side_bars or ()), 0.0)


@fact.derived("length")
def db_side(beam: BeamPlace) -> float:
    """Smallest side bar, or zero."""
    sizes = (bar.db for side in beam.design.side_bars or () for _, bar in side.bars.sizes)
    return min(sizes, default=0.0)


@fact.derived("flag")
def restrained(beam: BeamPlace) -> bool:
    """The span lies between two supports, and some end of it takes a moment."""
    span, stated = beam.layout.span, beam.design.span
    need(stated.support, "span.support")
    if span.number is None or stated.support == "cantilever":
        return stated.continuous
    return any(end.through or end.kind in ("column", "fixed") for end in (span.left, span.right))


@fact.derived("flag")
def in_a_frame(beam: BeamPlace) -> bool:
    """One of `supports` beside this span is a column."""
    return "column" in (beam.layout.span.left.kind, beam.layout.span.right.kind)


@fact.derived("flag")
def overhangs(beam: BeamPlace) -> bool:
    """The span is a cantilever that runs on from another."""
    span = beam.layout.span
    return len(span.faces) == 1 and bool(span.end_at(span.faces[0]).through)


@fact.derived("length")
def support_width_least(beam: BeamPlace) -> float:
    """Length of the narrower support along the beam."""
    span = beam.layout.span
    return min(need(span.end_at(x).width, "span.support_width") for x in span.faces)


def _spans(beam: BeamPlace) -> tuple[float, ...]:
    span = beam.design.span
    return *span.before, need(span.clear, "span.clear"), *span.after


fact("spans", "number", "Number of spans in the run", lambda b: float(len(_spans(b))))
fact("ln_longest", "length", "Longest clear span of the run", lambda b: max(_spans(b)))
fact("ln_shortest", "length", "Shortest clear span of the run", lambda b: min(_spans(b)))
fact(
    "span_step",
    "number",
    "Greatest ratio of two neighbouring clear spans",
    lambda b: max([1.0, *(max(pair) / min(pair) for pair in pairwise(_spans(b)))]),
)
fact(
    "uniform_loads",
    "flag",
    "Every load is uniform over the whole span",
    lambda b: all(
        x.uniform is not None and x.stretches(b.layout.clear) == [(0, b.layout.clear)]
        for x in b.design.loads
    ),
)


def _line_load(beam: BeamPlace, case: str) -> float:
    return sum((load.uniform or 0.0 for load in beam.design.loads if load.case == case), 0.0)


fact("w_dead", "line_load", "Uniform dead load", lambda b: _line_load(b, "dead") + self_weight(b))
fact("w_live", "line_load", "Uniform live load", lambda b: _line_load(b, "live"))


fact(
    "mid_bottom",
    "place",
    "The section at midspan, with the bottom in tension",
    lambda b: b.face_at(b.layout.clear / 2, "bottom").plain,
)


def _at_support(right: bool, side: str) -> Callable[[BeamPlace], Section]:
    return lambda beam: beam.face_at(beam.layout.clear if right else 0.0, side, not right).plain


@fact.derived("place")
def support_top(beam: BeamPlace) -> Section:
    """The section at a cantilever's support, with the top in tension."""
    return _at_support(beam.layout.span.left.free, "top")(beam)


for end in ("left", "right"):
    for face in ("bottom", "top"):
        title = f"The section at the {end} support, with the {face} in tension"
        fact(f"{end}_{face}", "place", title, _at_support(end == "right", face))

surface = Facts[Surface]("surface")
surface("surface", "text", "Which surface", "name")
surface("cover", "length", "Clear cover", lambda s: getattr(s.beam.design.cover, s.name), "cover")


@surface.derived("length")
def db_surface(place: Surface) -> float:
    """Largest longitudinal bar at this surface."""
    sides = ("bottom", "top") if place.name == "side" else (place.name,)
    return max([layer.db for layer in _layers(place.beam, sides)], default=0.0)


Facts[ExposureClass]("exposure_class")("exposure_class", "text", "Exposure class", lambda c: c.name)
fact.words(
    frame=(*beam_inputs()["seismic.frame"].words, "none"),
    integrity=(*beam_inputs()["integrity"].words, "none"),
    surface=("bottom", "top", "side"),
)
fact.synonyms(frame="seismic.frame")
fact.like(ln_longest="span.clear", ln_shortest="span.clear", cover="cover.side")

bearing = Facts[Bearing]("bearing")
bearing("spans_beyond", "number", "Spans past this support", lambda b: float(len(b.beyond)))
bearing("spans_behind", "number", "Spans past the other support", lambda b: float(len(b.others)))
bearing("ln_next", "length", "The next clear span", lambda b: b.beyond[0] if b.beyond else 0.0)

prop = Facts[Prop]("prop")


def _reaction(place: Prop) -> Reaction:
    forces = place.beam.forces
    if not isinstance(forces, LoadedSpan):
        raise lacking("loads")
    return forces.reaction(place.x)


@prop.derived("flag")
def may_lift(place: Prop) -> bool:
    """The beam has several spans, or a load that does other than press it down."""
    forces = place.beam.forces
    spans = forces.beam.frame.spans if isinstance(forces, LoadedSpan) else ()
    reversible = place.beam.program.ruleset.loads.reversible
    return len(spans) > 1 or any(a.lifts or a.case in reversible for s in spans for a in s.actions)


prop("reaction", "force", "Greatest reaction", lambda p: _reaction(p).greatest)
prop("uplift", "force", "Greatest uplift, or zero", lambda p: max(0.0, -_reaction(p).least))
prop("support_type", "text", "Kind of support", lambda p: p.end.kind or "unstated")
prop("held_down", "flag", "The beam is tied down here", lambda p: bool(p.end.held_down))
prop.words(support_type=("wall", "column", "beam", "fixed", "unknown", "unstated"))
