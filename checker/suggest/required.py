"""The least As, As′ and Av/s that the strength rules accept, found by a search on those rules."""

import math
from collections.abc import Iterator

from checker.analysis.given import GivenForces
from checker.checking.build_places import build_places
from checker.checking.places.core import BeamPlace, Row
from checker.checking.programs import Selection, plan_for
from checker.checking.stages import layouts_of
from checker.design.actions import Forces
from checker.design.model import Seismic
from checker.design.reinforcement import Layer, Stirrups
from checker.design.sizes import Bar
from checker.design.units import KINDS, figure
from checker.layout.bars import OPPOSITE, SIDES
from checker.results import Requirement
from checker.rules.vocabulary import Undecided
from checker.suggest.scaling import least, with_bars, with_stirrups, worst_ratio

_AREA, _NOT_SEISMIC = Layer.model_construct(), Seismic.model_construct()
_STIRRUPS = Stirrups.model_construct(bar=Bar(0.0, 0.0, ""), spacing=0.0)


class _Section:
    """One row's section alone, with its depths fixed and its steel as plain areas."""

    def __init__(self, beam: BeamPlace, row: Row) -> None:
        self.beam, self.row, self.side = beam, row, row.face.tension.side
        value, design = beam.program.number, beam.design
        self.search = beam.program.ruleset.search
        self.d = value("d", row)
        # Compression bars that the design does not have would lie as deep as the tension bars do.
        placed = row.face.compression.offset if row.face.compression.area else None
        d_prime = (
            design.section.d_prime
            or placed
            or (design.section.h and design.section.h - value("dt", row))
        )
        stated = {"d": self.d, "d_prime": d_prime}
        section = design.section.model_copy(update=stated)
        self.design = design.model_copy(
            update={
                "seismic": _NOT_SEISMIC,
                "section": section,
                "loads": (),
                "laps": (),
                "required_steel": (),
                "bent_up": (),
                "stirrups": (),
            }
        )
        M = (row.M or 0.0) * (1 if self.side == "bottom" else -1)
        self.forces = [
            Forces(M or None, row.V, None, row.section.N, None, None, not row.concurrent)
        ]

    def placed(self, tension: float, compression: float) -> Row:
        """Returns the row on a section with these areas, and no stirrups."""
        areas = {self.side: tension, OPPOSITE[self.side]: compression}
        layers = {
            side: (_AREA.model_copy(update={"area": x}),) if x else () for side, x in areas.items()
        }
        program = self.beam.program
        [layout] = layouts_of(self.design.model_copy(update=layers), program)
        rules = program.ruleset.given_rows
        forces = GivenForces(layout.span, self.forces, rules, self.row.transient)
        return build_places(layout, forces, program).rows[0]

    def ratio(self, row: Row, *rules: str) -> float:
        """Returns the highest of the rules whose ids start with these."""
        return worst_ratio(plan_for(self.beam.program, Selection(rules)).running, row)

    def excess(self, row: Row) -> float:
        """Returns the ratio of the rules on too much steel, which also hold without axial force."""
        rows = [row, row.within(row.zone, row.face.plain)] if row.section.N else [row]
        return max(self.ratio(one, *self.search.compression_steel) for one in rows)

    def use(self, tension: float, compression: float) -> float:
        row = self.placed(tension, compression)
        return max(self.ratio(row, *self.search.tension_steel), self.excess(row))

    def tension_steel(self, compression: float) -> tuple[float | None, float]:
        """Returns the least beside this compression steel, and the ratio of that steel's rules."""
        usual = 0.005 * self.design.section.b * self.d
        row, rules = self.placed(usual, compression), self.search.tension_steel
        share = least(lambda x: self.ratio(with_bars(row, x, 1.0), *rules), 1.0, 20.0)
        if share is None:
            return None, math.inf
        # Scaling reaches the strength alone, and these rules may read the area itself.
        return share * usual, self.excess(self.placed(share * usual, compression))


def _bending(beam: BeamPlace, row: Row) -> Iterator[tuple[str, str, float | None, float, str]]:
    one, face = _Section(beam, row), row.face
    gross, compression = beam.design.section.b * one.d, None
    tension, ratio = one.tension_steel(0.0)
    doubly = ratio > 1
    if doubly:
        compression = least(lambda x: one.tension_steel(x)[1], 0.002 * gross, 0.06 * gross)
        tension = one.tension_steel(compression)[0] if compression else None
    As, As_c = face.tension.area or 0.0, face.compression.area or 0.0
    short = tension is None or tension > As or (compression or 0.0) > As_c
    if short and As_c and one.use(As, As_c) <= 1:
        # The bars as they are share the moment another way, so ask what each needs with the other.
        tension = least(lambda x: one.use(x, As_c), As, As)
        compression, doubly = least(lambda x: one.use(As, x), As_c, As_c), True
    yield "As", f"{one.side} bars", tension, As, "area"
    if doubly:
        yield "As′", f"{OPPOSITE[one.side]} bars", compression, As_c, "area"


def _shear(beam: BeamPlace, row: Row) -> Iterator[tuple[str, str, float | None, float, str]]:
    one, own = _Section(beam, row), row.zone.stirrup_zone.stirrups
    bare, rules = one.placed(row.face.tension.area or 0.0, 0.0), one.search.stirrups
    keys = {"bar": Bar(own.bar.db if own else 0.0, 0.0, ""), "spacing": one.d}
    pattern = _STIRRUPS.model_copy(update=keys | {"angle": own.angle if own else 90.0})
    width = beam.design.section.b
    needed: float | None = 0.0
    if one.ratio(bare, *rules) > 1:
        needed = least(
            lambda x: one.ratio(with_stirrups(bare, pattern, x), *rules), 0.001 * width, 0.1 * width
        )
    Av = own.legs * own.bar.area if own else 0.0
    where = "at the greatest shear"
    if needed and own and Av / needed < one.d:
        where += f" ({own.bar.name}@{figure(Av / needed)})"
    yield "Av/s", where, needed, Av / own.spacing if own else 0.0, "area_per_length"


def requirements(beam: BeamPlace) -> list[Requirement]:
    """For strength alone: minimum steel and detailing may ask for more."""
    rows = [row for row in beam.rows if not row.estimated]
    jobs = []
    for side in SIDES:
        if own := [row for row in rows if row.M and row.face.tension.side == side]:
            jobs.append(_bending(beam, max(own, key=lambda row: (row.M, -row.section.N))))
    if sheared := [row for row in rows if row.V]:
        jobs.append(_shear(beam, max(sheared, key=lambda row: row.V or 0.0)))
    found = []
    for job in jobs:
        try:
            for name, where, needed, provided, kind in job:
                unit = KINDS[kind].label(beam.system)
                found.append(Requirement(name, where, needed, provided, unit))
        except Undecided:
            continue  # An input is missing, and the checks say which.
    return found
