"""What the analysis asks of a ruleset, as plain numbers. It asks twice: before, and after."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from checker.analysis.load_factors import LoadFactors
from checker.layout.development import Developing
from checker.layout.span import Segment


class PerLoad(NamedTuple):
    """A moment or a shear for each unit of dead and of live line load."""

    dead: float
    live: float


class Coefficients(NamedTuple):
    span: float  # that they refer to
    M_span: PerLoad
    M_left: PerLoad
    M_right: PerLoad
    V_left: PerLoad
    V_right: PerLoad


class SpanTerms(NamedTuple):
    self_weight: float
    span: float | None = None  # the effective one of a lone span; others run between centres
    inertia: float = 1.0
    coefficients: Coefficients | None = None  # only where the code's conditions hold


@dataclass(frozen=True, slots=True)
class AnalysisTerms:
    """The first round: the spans, and the loads that the design does not list."""

    rules: LoadFactors
    spans: Sequence[SpanTerms]
    end_fixity: float = 0.0  # the most that `span.end` may give, as a share of full fixity


class CriticalSection(NamedTuple):
    reach: float  # from the support's face
    clear: float  # a point load within this of the face forbids its use
    steep: float  # so does a load that is this much heavier there than further in


@dataclass(frozen=True, slots=True)
class PointTerms:
    """The second round: the lengths that place the check points."""

    # For each side of a segment near a support. It lacks those that the design cannot tell.
    critical: Mapping[tuple[Segment, str], CriticalSection] = field(default_factory=dict)
    # By side, the bars that are not developed all along the span.
    developing: Mapping[str, Sequence[Developing]] = field(default_factory=dict)
