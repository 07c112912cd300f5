"""Offices' rulesets in a run: whether they load, and what the report should say of them."""

from collections.abc import Sequence
from dataclasses import replace

from checker.checking.programs import program_for, without_office
from checker.design.problems import InputError, Problem, first_few, refusal
from checker.design.units import System
from checker.readers.inputs import name_of
from checker.results import BeamResult
from checker.rules.catalog import editions, short_path
from checker.rules.office import Overlay
from checker.rules.questions import questions
from checker.rules.written import error_at, position_of


def vet_overlay(overlay: Overlay, overlays: tuple[Overlay, ...]) -> list[System]:
    """Returns the unit systems in which it loads. An office may write for one only."""
    systems, errors = [], []
    for system in editions()[overlay.code].systems:
        try:
            program_for(overlay.code, system, overlays)
            systems.append(system)
        except InputError as error:
            errors.append(error)
    if systems:
        return systems
    [problem, *_] = errors[-1].problems
    if overlay.files and problem.file not in {file for one in overlays for file in one.files}:
        raise _blamed(overlay, problem)
    raise errors[-1]


def _blamed(overlay: Overlay, problem: Problem) -> InputError:
    """Returns the error at the office's entry that spoilt a published one, where that is plain."""
    for one in reversed(overlay.chain):
        for section in ("rules", "quantities", "tables"):
            for name in getattr(one.keys, section) or ():
                if f"{problem.field}.".startswith(f"{section}.{name}."):
                    message = (
                        f"merged with the published entry, this does not hold: {problem.message}"
                    )
                    return error_at(name, problem.field, message)
    problem = replace(problem, file=short_path(problem.file or ""))
    return refusal(f"a change here does not fit the published rules: {problem}", overlay.files[-1])


def questions_on(code: str, system: System, overlays: tuple[Overlay, ...]) -> list[Problem]:
    """Returns a notice for each thing in the offices' files that is probably not meant."""
    program = program_for(code, system, overlays)
    if not program.ruleset.office.files:
        return []
    return questions(program.ruleset, without_office(program).ruleset, program.vocabulary)


def office_notices(beams: Sequence[BeamResult], overlays: tuple[Overlay, ...]) -> list[Problem]:
    """Returns the questions, the rules that prove looser than the code, and unused rulesets."""
    if not overlays:
        return []
    used = dict.fromkeys((beam.code, beam.units) for beam in beams if beam.code and beam.units)
    notices = []
    for code, system in used:
        notices += questions_on(code, system, overlays)
        own = [beam for beam in beams if (beam.code, beam.units) == (code, system)]
        notices += _looser(own, code, system, overlays)
    for overlay in overlays:
        if used and overlay.code not in (code for code, _ in used):
            message = f"not used: it extends {overlay.code}, and no beam is checked to that"
            notices.append(Problem(name_of(overlay.files[-1]), None, None, message))
    return list(dict.fromkeys(notices))


def _looser(
    beams: Sequence[BeamResult], code: str, system: System, overlays: tuple[Overlay, ...]
) -> list[Problem]:
    ruleset, notices = program_for(code, system, overlays).ruleset, []
    for id in dict.fromkeys(id for beam in beams for id in beam.looser):
        affected = [beam for beam in beams if id in beam.looser]
        rule = ruleset.rules[id]
        written = (position_of(one.text) for one in rule.expressions())
        file, line = next(
            (at for at in written if at[0] in ruleset.office.files),
            (ruleset.office.files[-1], None),
        )
        clause = program_for(code, system).ruleset.rules[id].clause
        message = (
            f"looser than {ruleset.name} {clause} for {first_few([b.id for b in affected], 5)}"
        )
        if failing := [beam.id for beam in affected if beam.looser[id].endswith("fails.")]:
            message += f"; by the code this rule fails for {first_few(failing, 5)}"
        notices.append(Problem(file, line, f"rules.{id}", message))
    return notices
