"""One entry of a design, from what was written to its result."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import NamedTuple, TypeVar

from checker.checking.bracket import bracketed
from checker.checking.check_beam import Request, check_beam
from checker.checking.check_rule import BUILT_IN, Engine
from checker.checking.programs import program_for
from checker.checking.stages import TableRows
from checker.design.consistency import inconsistencies
from checker.design.fields import read_text
from checker.design.line import path_in, spans_of
from checker.design.line_consistency import line_faults
from checker.design.model import Beam
from checker.design.open_inputs import Opening, readings_of
from checker.design.problems import InputError, Problem, quoted
from checker.design.settling import Contradiction
from checker.design.units import System
from checker.faults import own_fault
from checker.readers.entries import Entry
from checker.results import BeamResult
from checker.rules.catalog import find_edition
from checker.rules.program import Program
from checker.run.settings import PlacedWaiver, Settings
from checker.suggest.variants import in_span

T = TypeVar("T")
Choices = tuple[int, ...]

_SYSTEMS: dict[str, System] = {"SI": "SI", "US": "US"}


class Checked(NamedTuple):
    results: Sequence[BeamResult]  # one for each span
    problems: tuple[Problem, ...] = ()
    waivers: tuple[PlacedWaiver, ...] = ()


class ReadBeam(NamedTuple):
    design: Beam
    program: Program
    rows: TableRows | None


def program_of(entry: Entry, settings: Settings) -> Program:
    if entry.problems:
        raise InputError(*entry.problems)
    written, units = entry.setting("code"), entry.setting("units")
    if written is None and settings.code is None:
        hint = ", in a column or with --defaults" if entry.cells else ""
        raise InputError(
            entry.problem(("code",), f"name the code, such as is456 or aci318-19{hint}", True)
        )
    try:
        edition, implied = find_edition(read_text(written or settings.code))
    except ValueError as error:
        raise InputError(entry.problem(("code",), str(error))) from None
    if settings.code:
        other, also_implied = find_edition(settings.code)
        if other.family != edition.family:
            message = f"--code {settings.code} is not an edition of {edition.family}"
            raise InputError(entry.problem(("code",), message))
        edition, implied = other, also_implied or implied
    stated = None if units is None else str(units).strip().upper()
    system = _SYSTEMS.get(stated or "", implied or entry.likely_units)
    if system is None or (stated and stated != system):
        found = "" if units is None else f", not {quoted(units)}"
        raise InputError(entry.problem(("units",), f"give the units: SI or US{found}", True))
    if implied and system != implied:
        message = f"{edition.name(implied)} is in {implied} units; a value may still carry its own"
        raise InputError(entry.problem(("units",), message))
    return program_for(edition.id, system, settings.overlays)


def _with_tables(
    entry: Entry, design: Beam, written: Beam, system: System
) -> tuple[Beam, TableRows]:
    """Returns the beam with what its tables ask of it, and their rows in its units."""
    from checker.readers.tables.stations import on_clear_span

    spans, joined = spans_of(design), {}
    loaded = next((span for span in spans if span.design.loads), None)
    for index, table in entry.tables.items():
        span, own = spans[index], spans[index].design
        if table.rows and (loaded or own.forces):
            path = path_in(design, (loaded or span).number, ("loads" if loaded else "forces",))
            raise InputError(entry.problem(path, "the forces table also has this beam; keep one"))
        stated = (written.spans[index] if written.spans else written.span).clear or 0.0
        try:
            joined[index], steel = on_clear_span(table, span, system, stated)
        except ValueError as error:
            path = path_in(design, span.number, ("span", "clear"))
            raise InputError(entry.problem(path, str(error))) from None
        if steel:
            design = in_span(design, index, "required_steel", (*own.required_steel, *steel))
        if table.open_points:
            design = in_span(design, index, "open_points", (*own.open_points, *table.open_points))
    return design, joined


def _vetted(entry: Entry, design: Beam, written: Beam, program: Program) -> ReadBeam:
    ruleset = program.ruleset
    if found := list(dict.fromkeys(inconsistencies(design, ruleset.terms, ruleset.system))):
        raise InputError(*(entry.problem(path, text, True) for path, text in found[:20]))
    if not entry.tables:
        return ReadBeam(design, program, None)
    design, rows = _with_tables(entry, design, written, ruleset.system)
    return ReadBeam(design, program, rows)


def read_readings(
    entry: Entry, settings: Settings
) -> tuple[dict[Choices, ReadBeam], list[Opening]]:
    """Returns each valid beam that the entry may mean, the likeliest first. Raises if none is."""
    program = program_of(entry, settings)
    ruleset = program.ruleset
    written = entry.validate(ruleset.system)
    if 0 in entry.tables and not written.spans:
        from checker.readers.tables.stations import with_measured_span

        written = with_measured_span(written, entry.tables[0], ruleset.system)
    if written.spans and (found := list(line_faults(written, ruleset.system))):
        raise InputError(*(entry.problem(path, text, True) for path, text in found[:20]))
    try:
        readings, openings = readings_of(written, ruleset.terms, ruleset.system)
    except Contradiction as error:
        raise InputError(entry.problem(error.path, error.message)) from None
    attempts = {
        one.choices: partial(_vetted, entry, one.design, written, program) for one in readings
    }
    return _possible(attempts), openings


def _possible(attempts: Mapping[Choices, Callable[[], T]]) -> dict[Choices, T]:
    """A reading that cannot be built is not the one that was meant."""
    found, errors = {}, []
    for choices, attempt in attempts.items():
        try:
            found[choices] = attempt()
        except InputError as error:
            errors.append(error)
    if not found:
        raise errors[0]
    return found


def read_beam(entry: Entry, settings: Settings) -> ReadBeam:
    """Returns the likeliest valid beam and its code, or raises `InputError`."""
    return next(iter(read_readings(entry, settings)[0].values()))


def invalid(entry: Entry, *problems: Problem) -> Checked:
    return Checked([BeamResult(entry.id, entry.file, entry.line, None, "invalid")], problems)


def request_of(settings: Settings) -> Request:
    engine: Engine = BUILT_IN
    if settings.engine == "durable":
        from checker.checking import durable

        engine = durable.engine()
    illustrate = settings.illustrate
    if settings.working != "none":
        from checker.run.illustrating import for_audit

        illustrate = partial(for_audit, extent=settings.working)
    return Request(
        settings.selection,
        settings.every_check,
        settings.max_ratio,
        settings.stated_tolerance,
        engine,
        illustrate,
    )


def check_entry(entry: Entry, settings: Settings, request: Request | None = None) -> Checked:
    """Returns its results. Whatever goes wrong makes this beam invalid, and stops no other."""
    try:
        readings, openings = read_readings(entry, settings)
        request = request or request_of(settings)
        checked = _possible(
            {
                choices: partial(check_beam, design, program, request, entry, rows)
                for choices, (design, program, rows) in readings.items()
            }
        )
        results = next(iter(checked.values()))
        if openings:
            results = [
                bracketed({choices: own[index] for choices, own in checked.items()}, openings)
                for index in range(len(results))
            ]
    except InputError as error:
        return invalid(entry, *error.problems)
    except Exception as error:
        return invalid(entry, entry.problem((), own_fault(error, "checking this beam")))
    waivers = [
        PlacedWaiver(waiver, entry.file, entry.find(("waivers", index))[1])
        for index, waiver in enumerate(next(iter(readings.values())).design.waivers)
    ]
    return Checked(results, (), tuple(waivers))
