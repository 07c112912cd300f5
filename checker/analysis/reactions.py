"""The greatest and the least reaction of a support, over every pattern of load."""

from collections.abc import Mapping, Sequence

from checker.analysis.actions import Action
from checker.analysis.frame import Frame, FrameSpan
from checker.analysis.solution import least_factor
from checker.mechanics.continuous import Member, Restraint, Spring, reaction_weights, restraints

# Of one unfactored case: the sum of the effects that lift a support, and of those that press it.
Effects = tuple[float, float]

_FREE = Restraint(0.0)


def case_effects(frame: Frame, springs: Sequence[Spring], case: str) -> dict[int, Effects]:
    """Returns those on each support of the spans that are checked. No spring may be open."""
    spans = frame.spans
    members = [
        Member(
            0.0 if span.tip else span.k,
            (0.0, 0.0),
            [
                fixed
                for one, fixed in zip(span.actions, span.fixed, strict=True)
                if one.case == case
            ],
        )
        for span in spans
    ]
    from_afar = len(spans) > 1
    left, right = restraints(members, springs, frame.rigid) if from_afar else ([], [])
    found = {}
    for support in frame.supports:
        before, after = max(support - 1, 0), min(support, len(spans) - 1)
        if from_afar:
            behind = left[before][0] if support > 0 else _FREE
            ahead = right[after][0] if support < len(spans) else _FREE
        else:
            behind, ahead = Restraint(springs[0].least), Restraint(springs[1].least)
        k = members[before].k if support > 0 else 0.0, members[after].k if support == after else 0.0
        on_left, on_right, arriving = reaction_weights(
            k,
            (spans[before].length, spans[after].length),
            (behind.stiffness, springs[support].least, ahead.stiffness),
        )
        effects = [arriving[0] * behind.least, arriving[0] * behind.most]
        effects += [arriving[1] * ahead.least, arriving[1] * ahead.most]
        for index, weights in ((support - 1, on_left), (support, on_right)):
            if 0 <= index < len(spans):
                effects += _of_span(spans[index], case, weights, index < support)
        lifts = sum([one for one in effects if one < 0])
        found[support] = lifts, sum(effects) - lifts
    return found


def _of_span(
    span: FrameSpan, case: str, weights: tuple[float, float], at_its_right: bool
) -> list[float]:
    return [
        _simple_reaction(span, action, at_its_right) + weights[0] * fixed[0] + weights[1] * fixed[1]
        for action, fixed in zip(span.actions, span.fixed, strict=True)
        if action.case == case
    ]


def _simple_reaction(span: FrameSpan, action: Action, at_its_right: bool) -> float:
    diagram = span.diagram(action.loading)
    sway = (action.sway[1] - action.sway[0]) / span.reach.clear
    return -diagram.shear(diagram.end, True) - sway if at_its_right else diagram.V0 + sway


def reaction_range(
    effects: Mapping[str, Effects],
    patterned: frozenset[str],
    factors: Mapping[str, float],
    favourable: Mapping[str, float],
) -> tuple[float, float]:
    """Returns the least and the greatest under one combination."""
    least = most = size = 0.0
    for case, factor in factors.items():
        lifts, presses = effects.get(case, (0.0, 0.0))
        lower = least_factor(case, factor, patterned, favourable) if factor else 0.0
        one, other = factor * lifts + lower * presses, lower * lifts + factor * presses
        least, most = least + min(one, other), most + max(one, other)
        size += abs(factor) * (presses - lifts)
    # A reaction that is nothing but float noise is no uplift.
    return least if abs(least) > 1e-12 * size else 0.0, most
