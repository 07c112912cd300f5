"""Facts of the places where bars are anchored, stopped or lapped."""

from checker.analysis.loaded import LoadedSpan
from checker.checking.facts.bars import As, db
from checker.checking.facts.forces import absent
from checker.checking.facts.registry import Facts, function, need
from checker.checking.places.details import Cut, End, Inflection, Lap
from checker.layout.runs import area_over
from checker.layout.stirrups import StirrupZone
from checker.rules.vocabulary import Undecided

end = Facts[End]("end")
end("through", "flag", "The beam runs on through this support", "through", "span.support")
end("pinned", "flag", "The beam ends here, with no moment", "pinned", "span.support")

end("N_end", "force", "Greatest axial tension at this support", lambda e: -e.forces.N)
end(
    "M_face",
    "moment",
    "Greatest sagging moment that is given at the very face",
    "forces.sagging_at_face",
)
end(
    "turns_between_spans",
    "flag",
    "The support lies between two of `spans`, and lets the beam turn",
    lambda e: e.beam.layout.span.end_at(e.x).turns_between_spans,
)


@end.derived("text")
def joint(place: End) -> str:
    """Whether the beam is cast with this support."""
    span, kind = place.beam.design.span, place.beam.layout.span.end_at(place.x).kind
    if kind == "wall" or (not kind and span.monolithic is False):
        return "free"
    stated = not kind and (span.monolithic or span.restrained or span.indirect_support)
    return "monolithic" if stated or kind in ("column", "beam", "fixed") else "unstated"


@end.derived("moment")
def M_fixed_face(place: End) -> float:
    """Where the moment between two spans is read at the face, the clear span's fixed-end moment."""
    forces = place.beam.forces
    return forces.fixed_face_moment(place.x) if isinstance(forces, LoadedSpan) else 0.0


end.words(joint=("monolithic", "free", "unstated"))


@end.derived("area")
def As_passing(place: End) -> float:
    """Steel of this face that runs on into the next span."""
    As(place.face)
    runs = place.beam.layout.runs[place.face.tension.side]
    passing = sum(run.area for run in runs if run.start < place.x < run.end)
    return As(place.face) if passing > As(place.face) * (1 - 1e-9) else float(passing)


end(
    "passing",
    "place",
    "The section with only that steel",
    lambda e: e.face.section_under(0.0, As_passing(e) / (As(e.face) or 1.0)),
)

cut = Facts[Cut]("cut")
cut("As_cut", "area", "Steel that stops here", lambda c: sum(run.area for run in c.runs))
cut(
    "cut_from_support",
    "length",
    "From here back to the face of the support on the side of the bars that stop",
    lambda c: c.beam.layout.clear - c.x if c.inward > 0 else c.x,
)
cut(
    "db_cut",
    "length",
    "Largest bar that stops here",
    lambda c: max(need(run.bar, f"{c.stopped.side}.bars").db for run in c.runs),
)


@function("moment", "cut", length="length")
def moment_within(place: Cut, length: float) -> float:
    """The greatest moment on this face over the last `length` of the bars that stop."""
    beam = place.beam
    if not beam.has.moments:
        absent(beam, "M")
    start, end = sorted((place.x, place.x + place.inward * length))
    return beam.known_forces().moment(place.stopped.side, start, end)


def _stirrups_over(place: Cut | Lap, a: float, b: float) -> list[StirrupZone]:
    need(place.beam.design.stirrups, "stirrups")
    start, end = sorted((a, b))
    noise = 1e-9 * place.beam.layout.clear
    return [
        z
        for z in place.beam.layout.stirrup_zones
        if z.start + noise < end and z.end - noise > start
    ]


def _widest(place: Cut | Lap, zones: list[StirrupZone]) -> float:
    return max(
        zone.stirrups.spacing if zone.stirrups else place.beam.layout.clear for zone in zones
    )


@function("area_per_length", "cut", length="length")
def stirrups_within(place: Cut, length: float) -> float:
    """The least stirrup area per unit length over the last `length` of the bars that stop."""
    zones = _stirrups_over(place, place.x, place.x + place.inward * length)
    return min(zone.area_per_length for zone in zones)


@function("length", "cut", length="length")
def spacing_within(place: Cut, length: float) -> float:
    """The widest stirrup spacing over the last `length`; the span, where there are none."""
    return _widest(place, _stirrups_over(place, place.x, place.x + place.inward * length))


inflection = Facts[Inflection]("inflection")


@function("area", "inflection", length="length")
def steel_beyond(place: Inflection, length: float) -> float:
    """The steel of this face that runs at least `length` past the point."""
    As(place.face)
    runs = place.beam.layout.runs[place.face.tension.side]
    reach = place.x + place.outward * length * (1 - 1e-9)
    start, end = sorted((place.x, min(max(reach, 0.0), place.beam.layout.clear)))
    return area_over(runs, start, end)


@inflection.derived("area")
def As_support(place: Inflection) -> float:
    """Steel of this face at the support on the side where it is in tension."""
    beam = place.beam
    x = 0.0 if place.outward > 0 else beam.layout.clear
    return As(beam.face_at(x, place.face.tension.side, place.outward > 0))


lap = Facts[Lap]("lap")
lap("lap_length", "length", "Length of the lap", lambda p: p.entry.length)
lap(
    "lap_from_support",
    "length",
    "From the nearer support's face to the lap",
    lambda p: min(p.x, p.beam.layout.clear - p.x - p.entry.length),
)
lap(
    "lap_stirrup_spacing",
    "length",
    "Widest stirrup spacing along the lap; the span, where there are none",
    lambda p: _widest(p, _stirrups_over(p, p.x, p.x + p.entry.length)),
)
lap(
    "unlike_overlap",
    "flag",
    "Bars of two sizes are drawn to overlap",
    lambda p: p.splice.unlike,
)
lap(
    "drawn_overlap",
    "flag",
    "Bars are drawn to overlap, and are not listed under laps",
    lambda p: p.splice.bypass is not None,
)
lap(
    "unlapped",
    "place",
    "The section with only the bars that run past such an overlap",
    lambda p: p.face.section_under(0.0, min(1.0, (p.splice.bypass or 0.0) / (As(p.face) or 1.0))),
)
lap.like(lap_length="laps.length")


@function("moment", "lap", length="length")
def moment_around(place: Lap, length: float) -> float:
    """The greatest moment on this face, over the lap and this length to each side."""
    if not place.beam.has.moments:
        absent(place.beam, "M")
    start, end = place.x - length, place.x + place.entry.length + length
    return place.beam.known_forces().moment(place.entry.face, start, end)


@lap.derived("length")
def lap_db(place: Lap) -> float:
    """Diameter of the lapped bars."""
    if place.entry.bar:
        runs = place.beam.layout.runs[place.entry.face]
        sizes = [run.bar.db for run in runs if run.bar]
        if sizes and place.entry.bar.db < min(sizes) * (1 - 1e-6):
            raise Undecided(f"no {place.entry.face} bar is as small as the lap's", ("laps.bar",))
        return place.entry.bar.db
    if not (largest := db(place.face)):
        raise Undecided(f"there are no {place.entry.face} bars at this lap")
    place.beam.assume("a lap is in the largest bars of its face")
    return largest


@lap.derived("percent")
def lap_percent(place: Lap) -> float:
    """Share of the face's steel that is lapped here, with that of laps beside this one."""
    if place.entry.percent is None:
        place.beam.assume("all bars of a face are lapped at the same place")
    own = place.entry
    beside = [
        lap.percent or 100.0
        for lap in place.beam.design.laps
        if lap is not own and lap.face == own.face and place.splice.bypass is None
        if lap.start < own.start + own.length and own.start < lap.start + lap.length
    ]
    return min(100.0, (own.percent or 100.0) + sum(beside))
