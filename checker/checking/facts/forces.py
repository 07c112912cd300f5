"""Facts of the forces: of a row, the greatest on a face, and those in service."""

from checker.analysis.assumptions import elastic_assumptions
from checker.analysis.given import GivenForces
from checker.analysis.loaded import LoadedSpan
from checker.checking.bar_ends import anchored_section
from checker.checking.facts.bars import As, compression_area, d
from checker.checking.facts.registry import Facts, function, need
from checker.checking.places.core import BeamPlace, Face, Row, Section
from checker.layout.runs import area_over
from checker.mechanics.span import fixed_end_moments, supported
from checker.rules.vocabulary import Incalculable, Undecided, lacking


def absent(beam: BeamPlace, force: str) -> float:
    """Raises `Undecided`, naming the input that would have given this force."""
    beam.known_forces()
    service = beam.program.ruleset.terms.service_forces
    raise lacking(f"forces.{force}{'' if service else 'u'}")


row = Facts[Row]("row")
row(
    "Mu",
    "moment",
    "Moment, without its sign",
    lambda r: absent(r.beam, "M") if r.M is None else r.M,
)
row(
    "Vu",
    "force",
    "Shear; near a support, that at the critical section",
    lambda r: absent(r.beam, "V") if r.V is None else r.V,
)
row(
    "V_here",
    "force",
    "Shear at this very position",
    lambda r: absent(r.beam, "V") if r.V_here is None else r.V_here,
)
row("Tu", "moment", "Torque", "T")
row("concurrent", "flag", "The moment and the shear act together", "concurrent")
row("enveloped", "flag", "The row is an envelope of several", "enveloped")
row("transient", "flag", "The combination holds wind or earthquake", "transient")

row.held_in(Mu="M", Vu="V", V_here="V_here")


@row.derived("area")
def As_anchored(place: Row) -> float:
    """Tension steel that runs at least d past the section."""
    face, x, beam = place.face, place.x, place.beam
    runs = beam.layout.runs[face.tension.side]
    if x is None or not beam.layout.curtailed(face.tension.side):
        return As(face)
    reach = d(face) * (1 - 1e-9) if beam.design.span.clear else 1e-6
    start, end = max(0.0, x - reach), min(beam.layout.clear, x + reach)
    return area_over(runs, start, end)


@function("area", "row", length="length")
def steel_running(place: Row, length: float) -> float:
    """The tension steel that runs this far to each side of the section, or into a support."""
    As(place.face)
    start, end = (place.zone.start, place.zone.end) if place.x is None else (place.x, place.x)
    layout, reach = place.beam.layout, length * (1 - 1e-9)
    runs = layout.runs[place.face.tension.side]
    return area_over(runs, max(0.0, start - reach), min(layout.clear, end + reach))


@row.derived("moment")
def T_here(place: Row) -> float:
    """Torque; at a support's face, that of the face and not of the critical section."""
    forces, x = place.beam.forces, place.x
    if isinstance(forces, LoadedSpan) and x is not None and x in place.beam.layout.span.faces:
        return forces.at_support(x).T
    return place.T


def _reversed(place: Row) -> Section:
    return place.beam.section_at(place.zone.segment, place.face.compression.side, place.x)


def _near_bar_end(place: Row) -> bool:
    span = place.beam.design.span
    return bool(span.clear and span.support) and anchored_section(place, False) is not place.section


row("at_peak", "flag", "The moment is greatest here, or a point load bends its diagram", "peak")
row(
    "reversed", "place", "The same section bent the other way, as far as it is developed", _reversed
)
row(
    "As_opposite_developed",
    "area",
    "Steel at the compression face, as far as it could be developed in tension",
    lambda r: compression_area(r.face) * _reversed(r).developed,
)
row("near_bar_end", "flag", "Some bars are not developed towards a support or a tip", _near_bar_end)
row(
    "anchored",
    "place",
    "The section with each bar counted for what its ends in supports and at a tip can develop",
    lambda r: anchored_section(r, False),
)
row(
    "anchored_by_hooks",
    "place",
    "The same, with a standard hook at each end that the design says nothing of",
    lambda r: anchored_section(r, True),
)

Facts[Section]("section")("Nu", "force", "Axial force, compression positive", "N")

face = Facts[Face]("face")
face(
    "M_peak",
    "moment",
    "Greatest moment on this face",
    lambda f: f.demand.M_peak if f.beam.has.moments else absent(f.beam, "M"),
)
face("N_tension", "force", "Greatest axial tension on this face", lambda f: abs(f.demand.N_least))


def _in_service(beam: BeamPlace) -> LoadedSpan:
    forces = beam.known_forces()
    if not isinstance(forces, LoadedSpan):
        raise lacking("loads")
    if "factored" in forces.beam.frame.cases:
        raise Undecided("factored loads do not give the service loads", ("loads.case",))
    beam.assume_all(elastic_assumptions(forces))
    return forces


def _service_moment(place: Face, name: str) -> float:
    forces, stretch = place.beam.known_forces(), (place.tension.side, place.start, place.end)
    if isinstance(forces, GivenForces):
        names = place.beam.program.ruleset.loads.named_service
        M, scaled = need(forces.service_moment(*stretch, name, names), "forces.Ms")
        if scaled:
            place.beam.assume("where a row gives no Ms, it is in proportion to the factored moment")
        return M
    return _in_service(place.beam).service_moment(*stretch, name)


@face.derived("moment")
def Ms(place: Face) -> float:
    """Greatest service moment on this face."""
    return _service_moment(place, "")


@function("moment", "face", name="text")
def named_service_moment(place: Face, name: str) -> float:
    """The greatest moment on this face under one of `loads.named_service`."""
    if name not in place.beam.program.ruleset.loads.named_service:
        raise Incalculable(f"the ruleset names no service combination '{name}'")
    return _service_moment(place, name)


def _cantilever(beam: BeamPlace) -> bool:
    return need(beam.design.span.support, "span.support") == "cantilever"


@function("moment", "beam", live_share="number")
def service_moment(beam: BeamPlace, live_share: float) -> float:
    """The span moment (a cantilever's support moment) under dead load and a share of the live."""
    diagram = _in_service(beam).in_service(live_share)[0].diagram
    least, greatest = diagram.extremes(diagram.start, diagram.end)
    return max(0.0, -least if _cantilever(beam) else greatest)


@function("EI_deflection", "beam", live_share="number")
def service_sag(beam: BeamPlace, live_share: float) -> float:
    """The greatest elastic deflection under dead load and a share of the live, times EI."""
    forces = _in_service(beam)
    return forces.sag(forces.in_service(live_share)[0])


@function("number", "beam", live_share="number")
def end_moment_ratio(beam: BeamPlace, live_share: float) -> float:
    """The sum of the support moments in service, over that of the fixed-end moments."""
    diagram = _in_service(beam).in_service(live_share)[0].diagram
    fixed = sum(fixed_end_moments(supported(diagram.start, diagram.end, diagram.loading)))
    return (diagram.M0 + diagram.moment(diagram.end)) / fixed if fixed else 0.0


fact = Facts[BeamPlace]("beam")
fact("forces_given", "flag", "The forces are given", lambda b: isinstance(b.forces, GivenForces))
fact("rows_placed", "flag", "Some given row has a position", lambda b: b.has.estimated)


@fact.derived("flag")
def rows_reach_what_matters(beam: BeamPlace) -> bool:
    """There are forces near each support, and a moment where the span's is greatest."""
    return not isinstance(beam.forces, GivenForces) or beam.forces.reaches_what_matters(
        beam.layout.symmetric
    )


@fact.derived("flag")
def only_sags(beam: BeamPlace) -> bool:
    """There are moments, and none of them hogs."""
    return {face.sagging for face in beam.faces if face.demand.M_peak} == {True}


@fact.derived("line_load")
def V_over_stirrups(beam: BeamPlace) -> float:
    """Greatest shear along the span over the stirrup area per unit length that is there."""
    need(beam.design.stirrups, "stirrups")
    if not beam.has.shears:
        absent(beam, "V")
    forces, greatest = beam.known_forces(), 0.0
    for zone in beam.layout.stirrup_zones:
        if zone.area_per_length:
            within = [x for x in forces.shear_breaks() if zone.start < x < zone.end]
            shears = [forces.shear(x, True) for x in (zone.start, *within)]
            shears += [forces.shear(x, False) for x in (*within, zone.end)]
            greatest = max(greatest, max(shears) / zone.area_per_length)
    return greatest
