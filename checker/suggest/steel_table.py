"""Required against provided steel at the left, the middle and the right of a span.

The steel at a section is scaled until the rules just hold, so the table agrees with the checks.
"""

from collections.abc import Callable, Sequence

from checker.checking.check_rule import BUILT_IN, check_rule
from checker.checking.places.core import BeamPlace, Row
from checker.checking.programs import Selection, plan_for
from checker.design.reinforcement import Stirrups, stirrup_text
from checker.design.sizes import Bar
from checker.design.units import KINDS, show
from checker.explain.bar_steps import bars_named
from checker.illustrations import SteelNeed, SteelRow
from checker.rules.ruleset import Rule
from checker.rules.vocabulary import Undecided
from checker.suggest.scaling import least, with_bars, with_stirrups, worst_ratio

# Shares of the span, the narrowest first, in which a row speaks for each of the three places.
Windows = list[list[tuple[float, float]]]

_WINDOWS: Windows = [[(0, 0.02), (0, 1 / 3)], [(1 / 3, 2 / 3)], [(0.98, 1), (2 / 3, 1)]]
_SAGGING: Windows = [[(0, 0.14)], [(0.15, 0.85)], [(0.86, 1)]]
_MOST_STEEL = 0.1  # of the web


def _within(rows: Sequence[Row], clear: float, windows: Sequence[tuple[float, float]]) -> list[Row]:
    for low, high in windows:
        own = [
            row
            for row in rows
            if (
                low <= row.x / clear <= high
                if row.x is not None
                else _overlaps(row, clear, low, high)
            )
        ]
        if own:
            return own
    return []


def _overlaps(row: Row, clear: float, low: float, high: float) -> bool:
    return row.zone.start < high * clear and row.zone.end > low * clear


def _force(row: Row, letter: str, value: float | None, kind: str) -> str:
    beam = row.beam
    suffix = "" if beam.program.ruleset.terms.service_forces else "u"
    text = f"{letter}{suffix} {show(round(value or 0.0, 3), kind, beam.system)}"
    return f"{text}, T{suffix} {show(row.T, 'moment', beam.system)}" if row.T else text


def _bars(row: Row, rules: Sequence[Rule]) -> SteelNeed:
    beam, face, own = row.beam, row.face, row.section
    as_drawn = {rule: check_rule(beam.program, BUILT_IN, rule, row) for rule in rules}
    if any(outcome.status == "not_checked" for outcome in as_drawn.values()):
        raise Undecided("the section is not checked")
    provided, named = face.tension.area or 0.0, bars_named(beam, face.tension)
    need = SteelNeed(_force(row, "M", row.M, "moment"), None, provided, named)
    if not provided or not own.developed:
        return need
    gross = beam.design.section.b * beam.program.number("d", row)
    strengths = [rule for rule in rules if rule.place_kind != "face"]

    def needed(compressed: float) -> float | None:
        def ratio(area: float) -> float:
            return worst_ratio(
                strengths, with_bars(row, own.developed * area / provided, compressed)
            )

        return least(ratio, min(provided, 0.01 * gross), _MOST_STEEL * gross)

    # As singly reinforced, unless the beam needs its compression bars.
    area = needed(0.0)
    if (area is None or area > provided) and face.compression.area:
        area = needed(own.compressed)
    floors = [outcome.reading for rule, outcome in as_drawn.items() if rule not in strengths]
    need.required = area and max([area, *(one.limit or 0.0 for one in floors if one)])
    return need


def _stirrups(row: Row, rules: Sequence[Rule]) -> SteelNeed:
    beam, zone = row.beam, row.zone
    own, d = zone.stirrup_zone.stirrups, beam.program.number("d", row)
    pattern = own or Stirrups.model_construct(bar=Bar(0.0, 0.0, ""), spacing=d / 2)

    def ratio(Av_s: float) -> float:
        return worst_ratio(rules, with_stirrups(row, pattern, Av_s))

    b = beam.design.section.b
    required = 0.0 if ratio(1e-9 * b) <= 1 else least(ratio, 0.002 * b, _MOST_STEEL * b)
    hinging = beam.design.seismic.frame in ("intermediate", "special")
    force = _force(row, "V", row.V, "force") + (", or that of hinging" if hinging else "")
    return SteelNeed(force, required, zone.stirrup_zone.area_per_length, stirrup_text(own))


def _worst(rows: Sequence[Row], need: Callable[[Row], SteelNeed]) -> SteelNeed | None:
    try:
        needs = [need(row) for row in dict.fromkeys(rows)]
    except Undecided:
        return None  # An input is missing, and the checks say which.

    def shortage(one: SteelNeed) -> float:
        return float("inf") if one.required is None else one.required / (one.provided or 1e-9)

    return max(needs, key=shortage, default=None)


def _heaviest(rows: Sequence[Row], load: Callable[[Row], float]) -> list[Row]:
    """Returns those under the greatest force, the greatest torque and the greatest tension."""
    twisted, pulled = [row for row in rows if row.T], [row for row in rows if row.section.N < 0]
    found = [max(rows, key=load)] if rows else []
    found += [max(twisted, key=lambda row: (row.T, load(row)))] if twisted else []
    return found + ([min(pulled, key=lambda row: (row.section.N, -load(row)))] if pulled else [])


def _stress(row: Row) -> float:
    return (row.M or 0.0) / ((row.face.tension.area or 0.0) * row.section.developed or 1e-9)


def _shear_use(row: Row) -> float:
    return (row.V or 0.0) / (row.beam.program.number_if_known("V_capacity", row) or 1.0)


def steel_table(beam: BeamPlace) -> list[SteelRow]:
    """Returns the rows that have a cell."""
    search, clear = beam.program.ruleset.search, beam.layout.clear
    bars = plan_for(beam.program, Selection(search.table_bars)).running
    stirrups = plan_for(beam.program, Selection(search.table_stirrups)).running
    rows, table = [row for row in beam.rows if not row.estimated], []
    for side in ("top", "bottom"):
        own = [row for row in rows if row.M and row.face.tension.side == side]
        windows = _WINDOWS if side == "top" else _SAGGING
        cells = [
            _worst(_heaviest(_within(own, clear, one), _stress), lambda row: _bars(row, bars))
            for one in windows
        ]
        table.append(
            SteelRow(f"{side.capitalize()} steel", KINDS["area"].label(beam.system), cells)
        )
    sheared = [row for row in rows if row.V is not None and beam.design.stirrups is not None]
    places = [_within(sheared, clear, one) for one in _WINDOWS]
    zones = beam.layout.stirrup_zones
    if inner := [row for row in sheared if row.zone.stirrup_zone in zones[1:-1]]:
        places[1] = inner
    cells = [
        _worst(_heaviest(own, _shear_use), lambda row: _stirrups(row, stirrups)) for own in places
    ]
    table.append(SteelRow("Stirrups", KINDS["area_per_length"].label(beam.system), cells))
    return [row for row in table if any(row.cells)]
