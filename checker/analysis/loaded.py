"""From a beam's loads to the forces of each span, under one reading of its supports."""

from collections.abc import Mapping, Sequence
from functools import cached_property

from checker.analysis.actions import NO_LOAD
from checker.analysis.coefficients import by_coefficients
from checker.analysis.combinations import Factors, combinations, without
from checker.analysis.diagram_points import check_points
from checker.analysis.forces import CheckPoints, Known, Reaction, SupportForces, ZeroMoment
from checker.analysis.frame import Frame, frame_of
from checker.analysis.reactions import Effects, case_effects, reaction_range
from checker.analysis.solution import Arrangement, Solution, factored
from checker.analysis.state import State, noise_of
from checker.analysis.terms import AnalysisTerms, PointTerms
from checker.design.line import SpanDesign
from checker.layout.span import BarLayout
from checker.mechanics.continuous import Spring
from checker.mechanics.span import Diagram, fixed_end_moments, supported


class LoadedBeam:
    """Where a spring is open, its forces are the worst that any stiffness gives."""

    def __init__(
        self,
        spans: Sequence[SpanDesign],
        terms: AnalysisTerms,
        frame: Frame,
        springs: Sequence[Spring],
        on_walls: bool = False,
    ) -> None:
        self.designs = spans
        self.terms = terms
        self.frame = frame
        self.springs = springs
        self.on_walls = on_walls  # the reading of supports that may or may not be walls
        self._solutions: dict[object, Solution] = {}
        self._spans: dict[int, LoadedSpan] = {}
        self._readings: dict[object, LoadedBeam] = {}
        self._reactions: dict[int, Reaction] = {}

    def reading(
        self, fixities: Sequence[float] | None = None, on_walls: bool = False
    ) -> "LoadedBeam":
        """Returns the same beam with its open springs settled, or with its supports as walls."""
        key = tuple(fixities or ()), on_walls
        if key not in self._readings:
            springs = self.frame.springs_at(fixities) if fixities else self.springs
            self._readings[key] = LoadedBeam(
                self.designs, self.terms, self.frame, springs, on_walls
            )
        return self._readings[key]

    def span(self, index: int) -> "LoadedSpan":
        if index not in self._spans:
            self._spans[index] = LoadedSpan(self, index)
        return self._spans[index]

    @cached_property
    def combinations(self) -> Sequence[Factors]:
        return self.combinations_for()

    def combinations_for(self, service: str = "") -> Sequence[Factors]:
        """Returns those for strength, or those of a named service combination."""
        frame = self.frame
        lifting = {
            a.case
            for span in frame.spans
            for a in span.actions
            if a.lifts or (len(frame.spans) > 1 and span.tip)
        }
        return combinations(frame.rules, frame.cases, frozenset(lifting), False, service)

    def solution(self, factors: Mapping[str, float], favourable: Mapping[str, float]) -> Solution:
        key = (*factors.items(), None, *favourable.items())
        if key not in self._solutions:
            self._solutions[key] = Solution(self.frame, self.springs, factors, favourable)
        return self._solutions[key]

    @cached_property
    def _effects(self) -> list[dict[str, dict[int, Effects]]]:
        """Those of each case on each support; with open springs, once pinned and once fixed."""
        frame, extremes = self.frame, [self.springs]
        if any(spring.most > spring.least for spring in self.springs):
            extremes = [frame.springs_at([0.0]), frame.springs_at([1.0])]
        return [
            {case: case_effects(frame, springs, case) for case in sorted(frame.cases)}
            for springs in extremes
        ]

    def reaction(self, support: int) -> Reaction:
        """Returns that of a support of the frame, by elastic analysis."""
        if support not in self._reactions:
            rules, cases = self.frame.rules, self.frame.cases
            strength, least = list[float](), list[float]()
            alone: dict[str, list[float]] = {case: [] for case in sorted(cases)}
            for reading in self._effects:
                own = {case: effects[support] for case, effects in reading.items()}
                for one in self.combinations:
                    strength += reaction_range(own, rules.patterned, one.by_case, one.favourable)
                for one in combinations(rules, cases, overturning=True):
                    least += reaction_range(own, rules.patterned, one.by_case, one.favourable)
                for case, (lifts, presses) in own.items():
                    alone[case] += (
                        (lifts, presses) if case in rules.patterned else (lifts + presses,)
                    )
            by_case = {case: max(values, key=abs) for case, values in alone.items()}
            self._reactions[support] = Reaction(max(strength), min(strength + least), by_case)
        return self._reactions[support]


def analyse(spans: Sequence[SpanDesign], terms: AnalysisTerms) -> LoadedBeam:
    frame = frame_of(spans, terms)
    return LoadedBeam(spans, terms, frame, frame.springs)


class LoadedSpan:
    """The `SpanForces` of one span under loads."""

    def __init__(self, beam: LoadedBeam, index: int) -> None:
        self.beam = beam
        self.design = beam.designs[index]
        self.clear = self.design.clear
        self.place_in_beam = index
        self.index = beam.frame.supports[index]  # in the frame
        self.member = beam.frame.spans[self.index]
        self.coefficients = beam.terms.spans[index].coefficients
        self.at_centres = self._at_centres()
        self.known = Known(
            True, True, False, any(one.torque != NO_LOAD for one in self.member.actions)
        )
        self._in_service: dict[float, list[Arrangement]] = {}
        self._service_states: dict[str, list[State]] = {}

    @cached_property
    def states(self) -> list[State]:
        """Heaviest first, so that a rule that load does not affect names the main combination."""
        ordered = sorted(self.beam.combinations, key=lambda one: -self._total(one))
        return [state for combination in ordered for state in self._states(combination)]

    def _at_centres(self) -> tuple[bool, bool]:
        span, stated = self.design, self.design.design.span
        if span.number is not None:
            walls = ("wall", "unknown") if self.beam.on_walls else ("wall",)
            return span.left.kind in walls, span.right.kind in walls
        if stated.monolithic is None:
            on_walls = span.right.free or self.beam.on_walls
        else:
            on_walls = not stated.monolithic
        return on_walls, on_walls

    def _total(self, combination: Factors) -> float:
        factors = combination.by_case
        return sum(factors.get(one.case, 0.0) * one.loading.total() for one in self.member.actions)

    def _states(self, combination: Factors) -> list[State]:
        if self.coefficients:
            diagrams, shears = by_coefficients(
                self.coefficients, self.member.actions, combination.by_case, self.clear
            )
            return [
                State(one, combination, noise_of(one), (True, True), self.clear, None, shears)
                for one in diagrams
            ]
        solution = self.beam.solution(combination.by_case, combination.favourable)
        return [self._state(one, combination) for one in solution.arrangements(self.index)]

    def _state(self, arrangement: Arrangement, combination: Factors) -> State:
        diagram, torque, _, pattern = arrangement
        if not any(pattern) and len(self.beam.frame.spans) == 1:
            combination = without(combination, self.beam.frame.rules.patterned)
        noise = noise_of(diagram)
        return State(
            diagram, combination, noise, self.at_centres, self.clear, torque, None, pattern
        )

    @property
    def length(self) -> float:
        """The span that the moments were found over."""
        return self.coefficients.span if self.coefficients else self.member.length

    def moment(self, side: str, start: float, end: float) -> float:
        return _greatest(self.states, side, start, end)

    def shear(self, x: float, after: bool) -> float:
        return max([state.shear(x, after) for state in self.states])

    def shear_breaks(self) -> set[float]:
        return {x for state in self.states for x in state.diagram.loading.breaks()}

    def at_support(self, x: float) -> SupportForces:
        """A face sags only if the moment is reversed: that of a pinned end's reaction is none."""
        sagging = hogging = 0.0
        for state in self.states:
            diagram, M = state.diagram, state.moment(x, x == 0)
            at_centre = diagram.moment(diagram.end) if x else diagram.moment(diagram.start, True)
            if abs(at_centre) > state.noise:
                sagging, hogging = max(sagging, min(M, at_centre)), max(hogging, -M)
        T = max([state.twist(x, x == 0) for state in self.states])
        return SupportForces(sagging, hogging, self.shear(x, x == 0), T, 0.0, sagging)

    def reaction(self, x: float) -> Reaction:
        return self.beam.reaction(self.index + 1 if x else self.index)

    def inflections(self) -> list[ZeroMoment]:
        found: list[ZeroMoment] = []
        for state in self.states:
            for x in state.diagram.inflections():
                if 0 < x < self.clear and all(at != x for at, _ in state.diagram.loading.couples):
                    rising = 1 if state.diagram.shear(x, True) > 0 else -1
                    V = state.shear(x, True)
                    found += [ZeroMoment(x, "bottom", -rising, V), ZeroMoment(x, "top", rising, V)]
        return found

    def check_points(self, layout: BarLayout, terms: PointTerms) -> CheckPoints:
        return check_points(self.states, layout, terms)

    def in_service(self, share: float) -> list[Arrangement]:
        """Returns the arrangements with this share of the variable loads, most sag first."""
        if share not in self._in_service:
            service = self.beam.frame.rules.service
            variable = dict(service.variable)
            if service.heaviest_of:
                heaviest = max(service.heaviest_of, key=self._weight_of)
                variable[heaviest] = service.heaviest_of[heaviest]
            factors = {**service.steady, **{case: share * f for case, f in variable.items()}}
            found = self.beam.solution(factors, {}).arrangements(self.index)
            self._in_service[share] = sorted(found, key=self.sag, reverse=True)
        return self._in_service[share]

    def _weight_of(self, case: str) -> float:
        spans = self.beam.frame.spans
        return sum(
            one.loading.total() for span in spans for one in span.actions if one.case == case
        )

    def sag(self, arrangement: Arrangement) -> float:
        """Returns EI times the deflection. That of an overhang's tip is negative where it rises."""
        diagram, tip = arrangement.diagram, self.member.tip
        return (
            diagram.tip_deflection(tip < 0) + arrangement.tilt if tip else diagram.span_deflection()
        )

    def service_moment(self, side: str, start: float, end: float, name: str = "") -> float:
        """Returns the greatest under the ruleset's main service combination, or a named one."""
        if name not in self._service_states:
            self._service_states[name] = [
                self._state(one, Factors("", {}, False, {})) for one in self._arrangements(name)
            ]
        return _greatest(self._service_states[name], side, start, end)

    def _arrangements(self, name: str) -> list[Arrangement]:
        if not name:
            return self.in_service(1.0)
        solutions = (self.beam.solution(c.by_case, {}) for c in self.beam.combinations_for(name))
        return [one for solution in solutions for one in solution.arrangements(self.index)]

    def fixed_face_moment(self, x: float) -> float:
        """Returns the greatest at this face of the clear span with fixed ends.

        It is zero unless the moment is read at the face, and a span lies beyond the support.
        """
        end, spans = int(x > 0), self.beam.frame.spans
        beyond = self.index + (1 if end else -1)
        inner = 0 <= beyond < len(spans) and not spans[beyond].tip and not self.member.tip
        if not inner or self.coefficients or self.at_centres[end]:
            return 0.0
        loadings = (state.diagram.loading.within(0.0, self.clear) for state in self.states)
        return max(0.0, *(-fixed_end_moments(supported(0.0, self.clear, w))[end] for w in loadings))

    def under_gravity(self) -> Diagram:
        """Returns the diagram of the clear span on simple supports, for a beam whose ends hinge."""
        factors = {**self.beam.frame.rules.gravity, "factored": 1.0}
        loading = factored(self.member, frozenset(), factors, {}).steady.loading
        return supported(0.0, self.clear, loading.within(0.0, self.clear))


def _greatest(states: Sequence[State], side: str, start: float, end: float) -> float:
    greatest = 0.0
    for state in states:
        low, high = state.extremes(start, end)
        greatest = max(greatest, high if side == "bottom" else -low)
    return greatest
