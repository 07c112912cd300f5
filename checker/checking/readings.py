"""Where the supports are open to several readings, a rule fails only if it fails in each.

If all pass, it passes. Otherwise it is not checked, and asks for the key that would settle it.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.analysis.forces import SpanForces
from checker.analysis.loaded import LoadedBeam, LoadedSpan
from checker.checking.build_places import build_places
from checker.checking.check_rule import Engine
from checker.checking.places.core import BeamPlace
from checker.checking.places.parts import PARTS
from checker.checking.programs import Plan
from checker.checking.worst_cases import Finding, main_cases, worst_cases
from checker.rules.ruleset import Rule
from checker.rules.vocabulary import Undecided

# Shares of full fixity, which the open supports take in turn. The likeliest to pass come first.
_FIXITIES = ((0.5,), (1.0,), (0.0,), (0.75,), (0.25,), (1.0, 0.0), (0.0, 1.0))
_FIXITIES_BETWEEN = ((0.9,), (0.625,), (0.375,), (0.125,))
# A reading that misses by less than this may have a neighbour that passes.
_NEAR_MISS = 1.15


class Opening(NamedTuple):
    missing: str
    doubt: str
    even_so: str


_COLUMNS = Opening(
    "supports.below",
    "it depends on the stiffness of the columns; give their sizes as above and below",
    "no stiffness of the columns saves it",
)
_OUTER_END = Opening(
    "supports",
    "it depends on how far the outer end is fixed; give spans, and supports with their sizes",
    "no fixity of the outer end saves it",
)
_WALLS = Opening(
    "span.monolithic",
    "it holds at the face of the support but not at its centre, where a wall's moment is read",
    "",
)
_UNKNOWN_SUPPORT = _WALLS._replace(missing="supports.type")

Failures = dict[Rule, list[Finding]]


def may_rest_on_walls(forces: LoadedSpan) -> bool:
    """Returns whether nothing says that a continuous span is cast with its supports."""
    span = forces.design
    design, stated = span.design, span.design.span
    if span.number is None:
        silent = stated.monolithic is None and not stated.restrained and stated.continuous
    else:
        silent = any(end.kind == "unknown" and end.through for end in (span.left, span.right))
    elastic = not forces.coefficients and forces.length > forces.clear
    return silent and elastic and not design.seismic.frame


def harshest(forces: SpanForces | Undecided) -> SpanForces | Undecided:
    """Returns the forces under which whatever passes does so in every reading."""
    if isinstance(forces, LoadedSpan) and may_rest_on_walls(forces):
        return forces.beam.reading(on_walls=True).span(forces.place_in_beam)
    return forces


def settled(beam: BeamPlace, findings: list[Finding], plan: Plan, engine: Engine) -> list[Finding]:
    """Returns the findings, with each failure that some reading escapes made a doubt."""
    forces = beam.forces
    if not isinstance(forces, LoadedSpan):
        return findings
    own, changes = _failures(findings), {}
    if may_rest_on_walls(forces):
        opening = _WALLS if forces.design.number is None else _UNKNOWN_SUPPORT
        harsh = main_cases(build_places(beam.layout, harshest(forces), beam.program), plan)
        for rule, found in _failures(harsh).items():
            if rule not in own:
                changes[rule] = _doubted(found, opening)
    if forces.beam.frame.open_supports:
        changes |= _by_stiffness(beam, forces, own)
    if not changes:
        return findings
    # All of them, since another rule may now govern.
    kept: Failures = {}
    for finding in worst_cases(beam, plan, engine):
        if finding.rule not in changes or finding.outcome.status in ("warning", "not_checked"):
            kept.setdefault(finding.rule, []).append(finding)
    return [one for rule in plan.rules for one in (*changes.get(rule, ()), *kept.get(rule, ()))]


def _failures(findings: Sequence[Finding]) -> Failures:
    found: Failures = {}
    for finding in findings:
        if finding.outcome.status == "fail" and finding.rule.place_kind not in PARTS:
            found.setdefault(finding.rule, []).append(finding)
    return found


def _rank(findings: Sequence[Finding]) -> float:
    return max((finding.outcome.rank for finding in findings), default=0.0)


def _doubted(findings: Sequence[Finding], opening: Opening) -> list[Finding]:
    rule, outcome = max(findings, key=lambda finding: finding.outcome.rank)
    return [
        Finding(
            rule,
            outcome._replace(
                status="not_checked", reason=opening.doubt, missing=(opening.missing,)
            ),
        )
    ]


def _certain(
    findings: Sequence[Finding], worst: Sequence[Finding], opening: Opening
) -> list[Finding]:
    """The failures of the mildest reading. Where no reading changes them, the first ones."""
    if _rank(findings) >= _rank(worst) * (1 - 1e-6):
        return list(worst)
    return [
        Finding(
            rule,
            outcome._replace(reason="; ".join(filter(None, (outcome.reason, opening.even_so)))),
        )
        for rule, outcome in findings
    ]


def _by_stiffness(beam: BeamPlace, forces: LoadedSpan, failing: Failures) -> Failures:
    if not failing:
        return {}
    opening = _OUTER_END if forces.design.number is None else _COLUMNS
    tried = list(_tried(beam, forces, Plan(list(failing))))
    always = [rule for rule in failing if all(rule in failures for failures in tried)]
    changes = {
        rule: _certain(min((one[rule] for one in tried), key=_rank), failing[rule], opening)
        for rule in always
    }
    # One reading may break one rule, and the next another.
    others = [{rule: found for rule, found in one.items() if rule not in always} for one in tried]
    mildest = min(others, key=_worst_rank)
    for rule, found in failing.items():
        if rule in mildest:
            changes[rule] = _certain(mildest[rule], found, opening)
        elif rule not in changes:
            changes[rule] = _doubted(found, opening)
    return changes


def _worst_rank(failures: Failures) -> float:
    return max(map(_rank, failures.values()), default=0.0)


def _tried(beam: BeamPlace, forces: LoadedSpan, plan: Plan) -> Iterator[Failures]:
    """Yields the failures of each reading, until one has none."""
    loaded: LoadedBeam = forces.beam
    ranks: dict[Rule, list[float]] = {rule: [] for rule in plan.rules}
    for fixities in (*_FIXITIES, *_FIXITIES_BETWEEN):
        if fixities in _FIXITIES_BETWEEN and not any(
            min(r) < _NEAR_MISS and min(r) < max(r) for r in ranks.values()
        ):
            return
        reading = loaded.reading(fixities).span(forces.place_in_beam)
        failures = _failures(main_cases(build_places(beam.layout, reading, beam.program), plan))
        yield failures
        if not failures:
            return
        for rule, own in ranks.items():
            own.append(_rank(failures.get(rule, ())))
