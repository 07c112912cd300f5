"""Where an office's ruleset asks less of a beam than the published code does."""

from collections.abc import Sequence
from functools import lru_cache

from checker.checking.check_rule import Outcome
from checker.checking.places.core import BeamPlace
from checker.checking.programs import Plan, without_office
from checker.checking.stages import TableRows, places_of
from checker.checking.worst_cases import worst_cases
from checker.design.model import Beam
from checker.design.units import show
from checker.rules.program import Program
from checker.rules.ruleset import Rule

_LENIENCY = {"not_applicable": 0, "pass": 0, "warning": 1, "not_checked": 2, "fail": 3}


def looser_rules(
    design: Beam, spans: Sequence[BeamPlace], plan: Plan, rows: TableRows | None
) -> list[dict[str, str]]:
    """Returns for each span, by rule id, a sentence on what the code itself asks of it."""
    program = spans[0].program
    doubtful = _may_be_looser(program) if program.ruleset.office.files else None
    own = [rule for rule in plan.rules if rule in doubtful] if doubtful else []
    if not own:
        return [{} for _ in spans]
    published = places_of(design, without_office(program), rows)
    return [_looser(*pair, own) for pair in zip(spans, published, strict=True)]


def _looser(beam: BeamPlace, published: BeamPlace, rules: Sequence[Rule]) -> dict[str, str]:
    ruleset, code = beam.program.ruleset, published.program
    ours = _worst(beam, rules)
    theirs = _worst(published, [code.ruleset.rules[rule.id] for rule in rules])
    return {
        id: _sentence(code.ruleset.rules[id], outcome)
        for id, outcome in theirs.items()
        if outcome.reading and (ours[id].reading or ours[id].status != "not_checked")
        if outcome.status == "fail" or not ruleset.rules[id].switched_off
        if _demand(ours[id]) < _demand(outcome, 1 - 1e-6)
    }


@lru_cache(maxsize=64)
def _may_be_looser(program: Program) -> frozenset[Rule]:
    """Returns the changed rules, but for those that only gained a limit or an input's default."""
    ruleset = program.ruleset
    code = without_office(program).ruleset
    redefined = ruleset.office.touched - program.vocabulary.facts.keys()
    return frozenset(
        rule
        for id, rule in ruleset.rules.items()
        if rule.office and id in code.rules
        if rule.switched_off or redefined or not _only_gains_limits(rule, code.rules[id])
    )


def _only_gains_limits(rule: Rule, published: Rule) -> bool:
    limit = rule.comparison.limit
    added = [one for one in limit.options if one.name in rule.office_limits] if limit else []
    gained = {part for option in added for part in (option.when, option.value)}
    return [x for x in rule.expressions() if x not in gained] == list(published.expressions())


def _demand(outcome: Outcome, share: float = 1.0) -> tuple[int, float]:
    return _LENIENCY[outcome.status], outcome.rank * share if outcome.reading else 0.0


def _worst(beam: BeamPlace, rules: Sequence[Rule]) -> dict[str, Outcome]:
    findings = sorted(worst_cases(beam, Plan(rules)), key=lambda one: _demand(one.outcome))
    return {str(rule.id): outcome for rule, outcome in findings}


def _sentence(rule: Rule, outcome: Outcome) -> str:
    beam, reading = outcome.place.beam, outcome.reading
    text = f"The office's rule is looser than {beam.program.ruleset.name} {rule.clause}"
    if reading and reading.value is not None and reading.limit is not None:
        kind = reading.comparison.kind
        value, limit = (show(x, kind, beam.system) for x in (reading.value, reading.limit))
        text += f", where this beam has {value} against a limit of {limit}"
    return f"{text}. By the code this beam fails." if outcome.status == "fail" else f"{text}."
