"""What was read from any file, as the data of a design file."""

from collections.abc import Sequence
from typing import Any

from checker.design.actions import Forces, RequiredSteel
from checker.design.fields import listed
from checker.design.line import spans_of
from checker.design.model import FORMAT
from checker.design.problems import InputError, Problem
from checker.design.units import KINDS, System, tidy
from checker.readers.entries import Entry
from checker.readers.rewrite import typed
from checker.readers.tables.force_columns import KIND_OF
from checker.run.beams import ReadBeam, read_readings
from checker.run.settings import Settings

_SHARED = ("code", "units", "concrete", "steel", "cover", "exposure")


def _in_units(value: float, kind: str, system: System) -> float:
    return tidy(value / KINDS[kind].scale(system))


def _at(at: float | str | None, clear: float | None, settled: bool) -> dict[str, Any]:
    """Where the clear span is open, a position is a share of it."""
    if isinstance(at, float) and clear and not settled:
        return {"at": f"{100 * at / clear:.6g} %"}
    return {} if at is None else {"at": at}


def _row(row: Forces, service: bool, system: System) -> dict[str, Any]:
    kinds = {"M": "moment", "V": "force", "T": "moment", "N": "force"}
    keys: dict[str, Any] = {
        name if service else f"{name}u": _in_units(value, kind, system)
        for name, kind in kinds.items()
        if (value := getattr(row, name)) is not None
    }
    keys |= {"combination": row.combination} if row.combination else {}
    return keys | ({"envelope": True} if row.envelope else {})


def _steel(row: RequiredSteel, system: System) -> dict[str, Any]:
    return {key: _in_units(area, KIND_OF[key], system) for key, area in row if key != "at" and area}


def _with_tables(data: dict[str, Any], beam: ReadBeam, settled: bool) -> None:
    ruleset, spans = beam.program.ruleset, spans_of(beam.design)
    if "spans" in data:
        data["spans"] = [dict(span) for span in data["spans"]]
    for index, rows in (beam.rows or {}).items():
        own, design = data["spans"][index] if "spans" in data else data, spans[index].design
        clear, service = design.span.clear, ruleset.terms.service_forces
        own["forces"] = own.get("forces") or [
            _at(r.at, clear, settled) | _row(r, service, ruleset.system) for r in rows
        ]
        own["required_steel"] = [
            _at(r.at, clear, settled) | _steel(r, ruleset.system) for r in design.required_steel
        ]
        own["open_points"] = list(design.open_points)
        for key in ("forces", "required_steel", "open_points"):
            if not own[key]:
                del own[key]


def written(entry: Entry, settings: Settings, with_tables: bool) -> dict[str, Any]:
    """Returns the beam's keys over its defaults. One that is invalid stays as it was read."""
    data: dict[str, Any] = {"id": entry.id} | (
        typed(entry.merged()) if isinstance(entry.data, dict) else {}
    )
    if settings.code and data.get("code") is None:
        data["code"] = settings.code
    if entry.notes:
        data["assumptions"] = [*listed(data.get("assumptions", [])), *entry.notes]
    try:
        readings, _ = read_readings(entry, settings)
    except InputError as error:
        # What could not be read is not here, so the beam must not pass without it.
        faults = [str(problem) for problem in error.problems]
        return data | ({"open_points": faults} if entry.problems or entry.tables else {})
    beam = next(iter(readings.values()))
    data["units"] = beam.program.ruleset.system
    if with_tables and beam.rows is not None:
        lengths = {tuple(span.clear for span in spans_of(one.design)) for one in readings.values()}
        if not beam.design.spans and len(lengths) == 1 and beam.design.span.clear:
            others = {
                k: v for k, v in data["span"].items() if k not in ("centres", "length", "measured")
            }
            data["span"] = others | {"clear": beam.design.span.clear}
        _with_tables(data, beam, len(lengths) == 1)
    return data


def as_design(beams: Sequence[dict[str, Any]]) -> dict[str, Any]:
    """Returns the file's data, with what all beams share as its defaults."""
    first = beams[0]
    shared = {
        k: first[k] for k in _SHARED if k in first and all(b.get(k) == first[k] for b in beams)
    }
    heading: dict[str, Any] = {key: shared.pop(key) for key in ("code", "units") if key in shared}
    own = [{k: v for k, v in beam.items() if k not in (*shared, *heading)} for beam in beams]
    return {"format": FORMAT, **heading, **({"defaults": shared} if shared else {}), "beams": own}


def faults_of(entries: Sequence[Entry], settings: Settings) -> list[Problem]:
    found: list[Problem] = []
    for entry in entries:
        try:
            read_readings(entry, settings)
        except InputError as error:
            found += error.problems
    return list(dict.fromkeys(found))
