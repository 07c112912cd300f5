"""The submitter's own figures against ours."""

from dataclasses import replace
from typing import Literal

from checker.checking.origin import Origin
from checker.checking.places.core import BeamPlace
from checker.checking.programs import Plan
from checker.checking.worst_cases import worst_cases
from checker.design.problems import InputError, suggestion
from checker.design.units import KINDS, measure
from checker.results import StatedValue
from checker.rules.schema import Stated

_GREEK = str.maketrans({"φ": "phi", "ϕ": "phi", "τ": "tau", "ε": "eps", "ℓ": "l"})


def _plain(name: str) -> str:
    return "".join(letter for letter in name.lower().translate(_GREEK) if letter.isalnum())


def compare_stated(beam: BeamPlace, origin: Origin, tolerance: float) -> list[StatedValue]:
    """Returns each stated figure beside ours. Raises `InputError` for one that is not known."""
    if not beam.design.stated:
        return []
    ruleset = beam.program.ruleset
    names = {_plain(name): name for name in ruleset.stated}
    results = []
    for written, given in beam.design.stated.items():
        path = ("stated", written)
        if _plain(written) not in names:
            message = f"{ruleset.name} has no such figure{suggestion(written, ruleset.stated)}"
            raise InputError(origin.problem(path, message))
        name = names[_plain(written)]
        try:
            theirs = abs(
                measure(given, beam.program.named[ruleset.stated[name].quantity].kind, beam.system)
            )
        except ValueError as error:
            raise InputError(origin.problem(path, str(error))) from None
        results.append(_compared(beam, name, theirs, tolerance, origin.locate(path)[2]))
    return results


def _compared(
    beam: BeamPlace, name: str, theirs: float, tolerance: float, line: int | None
) -> StatedValue:
    program, stated = beam.program, beam.program.ruleset.stated[name]
    rule, quantity = (
        program.ruleset.rules[stated.rule],
        program.ruleset.quantities.get(stated.quantity),
    )
    unit = KINDS[program.named[stated.quantity].kind]
    # The figure is compared even where an office has switched its rule off.
    findings = worst_cases(
        beam, Plan([replace(rule, switched_off="")] if rule.switched_off else [rule])
    )
    worst = max((one for _, one in findings if one.reading), key=lambda one: one.rank, default=None)
    ours = program.number_if_known(stated.quantity, worst.place) if worst else None
    return StatedValue(
        str(name),
        quantity.clause if quantity and quantity.clause else rule.clause,
        theirs / unit.scale(beam.system),
        None if ours is None else ours / unit.scale(beam.system),
        unit.label(beam.system),
        theirs / ours - 1 if ours else None,
        "not_compared" if ours is None else _side(theirs, ours, stated, tolerance),
        line,
    )


def _side(
    theirs: float, ours: float, stated: Stated, tolerance: float
) -> Literal["agrees", "safe_side", "unsafe_side"]:
    if abs(theirs - ours) <= tolerance * abs(ours):
        return "agrees"
    return "unsafe_side" if (theirs > ours) == (stated.unsafe == "higher") else "safe_side"
