"""Runs a plan of rules over a beam, and returns the outcomes that a report shows.

A rule's compiled fast pass finds its worst plain pass, and the places that need a full check.
"""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.checking.check_rule import BUILT_IN, Engine, Outcome, check_rule
from checker.checking.places.core import BeamPlace, Place
from checker.checking.programs import Plan
from checker.rules.ruleset import Rule
from checker.rules.vocabulary import Undecided

# The highest ratio of a plain pass, its place, and the places that need a full check.
FastPass = tuple[float, Place | None, Sequence[Place]]


class Finding(NamedTuple):
    rule: Rule
    outcome: Outcome


def fast_pass(beam: BeamPlace, rule: Rule) -> FastPass | None:
    """Returns None where the rule applies nowhere."""
    found: FastPass | int = beam.program.fast_passes[rule](beam)
    return None if isinstance(found, int) else found


def past_guards(beam: BeamPlace, plan: Plan) -> list[Rule]:
    """Returns the rules of the plan that may apply somewhere in this span."""
    values, answers = beam.program.values, []
    for guard in plan.guards:
        try:
            answers.append(values[guard.tree](beam))
        except Undecided:
            answers.append(True)
    return plan.past_guards(tuple(answers))


def check_at(places: Iterable[Place], rule: Rule, engine: Engine = BUILT_IN) -> list[Outcome]:
    return [check_rule(place.beam.program, engine, rule, place) for place in places]


def _outcomes(
    beam: BeamPlace, rule: Rule, found: FastPass, engine: Engine = BUILT_IN
) -> list[Outcome]:
    _, worst, needs_full_check = found
    if worst is None or not needs_full_check:
        return check_at([worst] if worst else needs_full_check, rule, engine)
    # In the order of the full list, so that ties fall the same way with or without a fast pass.
    chosen = {worst, *needs_full_check}
    return check_at((place for place in beam.places[rule.place_kind] if place in chosen), rule)


def _not_applicable(beam: BeamPlace, rule: Rule, unmet: int) -> Outcome:
    """Returns the reason of the condition that came nearest to letting the rule apply."""
    if rule.switched_off:
        reason = f"switched off: {rule.switched_off}"
    elif unmet < 0 or not beam.places[rule.place_kind]:
        reason = beam.program.vocabulary.place_kinds[rule.place_kind].nowhere
    else:
        reason = rule.conditions[unmet].reason
    return Outcome("not_applicable", beam, None, reason)


def _worst_pass(rule: Rule, passes: Sequence[Outcome]) -> Outcome:
    """Where a given row passes, an estimated one does not stand in for it."""
    given = [one for one in passes if not one.place.estimated] if rule.place_kind == "row" else []
    return max(given or passes, key=lambda outcome: outcome.rank)


def worst_of(rule: Rule, outcomes: Sequence[Outcome]) -> list[Outcome]:
    """Returns the worst of each failing zone, and what could not be checked; or the worst pass."""
    if len(outcomes) == 1 and outcomes[0].status != "not_applicable":
        return [outcomes[0]]
    broken: dict[object, Outcome] = {}
    for outcome in outcomes:
        if outcome.status in ("fail", "warning"):
            group = outcome.place.group(rule.field), outcome.status
            if group not in broken or outcome.rank > broken[group].rank * (1 + 1e-12):
                broken[group] = outcome
    kept = sorted(broken.values(), key=lambda outcome: outcome.place.position(rule.field) or 0.0)
    undecided = [outcome for outcome in outcomes if outcome.status == "not_checked"]
    # An estimate adds nothing to a failure that is certain.
    certain = [one for one in undecided if not (one.place.estimated and one.reading)]
    if gaps := certain or ([] if broken else undecided):
        missing = tuple(dict.fromkeys(key for outcome in gaps for key in outcome.missing))
        kept.append(max(gaps, key=lambda gap: gap.rank)._replace(missing=missing))
    passes = [outcome for outcome in outcomes if outcome.status == "pass"]
    if passes and not broken and not certain:
        kept.append(_worst_pass(rule, passes))
    return kept


def worst_cases(beam: BeamPlace, plan: Plan, engine: Engine = BUILT_IN) -> list[Finding]:
    """Returns at least one finding for each rule of the plan, in its order."""
    passes, findings = beam.program.fast_passes, []
    running = set(past_guards(beam, plan) if engine.compiled else plan.running)
    for rule in plan.rules:
        found: FastPass | int = 0  # its guard is not met
        if rule in running:
            everywhere = -1.0, None, beam.places[rule.place_kind]
            found = passes[rule](beam) if engine.compiled else everywhere
        if isinstance(found, int):
            findings.append(Finding(rule, _not_applicable(beam, rule, found)))
            continue
        outcomes = _outcomes(beam, rule, found, engine)
        if worst := worst_of(rule, outcomes):
            findings += [Finding(rule, outcome) for outcome in worst]
        else:
            unmet = max([outcome.unmet for outcome in outcomes], default=-1)
            findings.append(Finding(rule, _not_applicable(beam, rule, unmet)))
    return findings


def main_cases(beam: BeamPlace, plan: Plan) -> list[Finding]:
    """Returns whatever did not plainly pass, and the governing pass. It is much faster than all."""
    passes = beam.program.fast_passes
    found: list[tuple[Rule, FastPass]] = [
        (rule, one) for rule in past_guards(beam, plan) if type(one := passes[rule](beam)) is tuple
    ]
    governing = governing_pass(found)
    return [
        Finding(rule, outcome)
        for rule, one in found
        if one[2] or rule is governing
        for outcome in worst_of(rule, _outcomes(beam, rule, one))
    ]


def governing_pass(found: Sequence[tuple[Rule, FastPass]]) -> Rule | None:
    """Returns the rule that is nearest its limit. A strength rule outranks any detailing rule."""
    passes = {rule: ratio for rule, (ratio, _, unclear) in found if not unclear}
    strengths = [rule for rule in passes if rule.utilisation]
    return max(strengths or passes, key=passes.__getitem__, default=None)
