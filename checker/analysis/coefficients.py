"""A continuous span's diagrams by the code's coefficients."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from checker.analysis.actions import Action
from checker.analysis.terms import Coefficients, PerLoad
from checker.mechanics.loading import Loading
from checker.mechanics.roots import root
from checker.mechanics.span import Diagram, supported


class Envelope(NamedTuple):
    """Coefficient shears are greatest values at each end, not those of one diagram."""

    V_left: float
    V_right: float
    w: float


def by_coefficients(
    coefficients: Coefficients,
    actions: Sequence[Action],
    factors: Mapping[str, float],
    clear: float,
) -> tuple[list[Diagram], Envelope]:
    """Returns a diagram with the support moments, one that reaches the span moment, and shears."""
    extra = (coefficients.span - clear) / 2
    start, end = -extra, clear + extra
    w = dead = 0.0
    for action in actions:
        load = factors.get(action.case, 0.0) * sum(line[2] for line in action.loading.lines)
        w, dead = w + load, dead + load if action.case == "dead" else dead
    loading = Loading(((start, end, w),))

    def effect(per_load: PerLoad) -> float:
        return dead * per_load.dead + (w - dead) * per_load.live

    left, right = -effect(coefficients.M_left), -effect(coefficients.M_right)
    sagging = effect(coefficients.M_span)

    def diagram(share: float) -> Diagram:
        return supported(start, end, loading, share * left, share * right)

    def excess(share: float) -> float:
        own = diagram(share)
        return max(map(own.moment, (start, end, *own.where_shear(0.0)))) - sagging

    diagrams = [diagram(1.0)]
    if excess(1.0) < 0 < excess(0.0):
        diagrams.append(diagram(root(excess, 0.0, 1.0)))
    return diagrams, Envelope(effect(coefficients.V_left), effect(coefficients.V_right), w)
