"""The structure that is analysed: spans with their actions, on supports that are springs."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.analysis.actions import Action, Reach, actions_of
from checker.analysis.load_factors import LoadFactors
from checker.analysis.terms import AnalysisTerms, SpanTerms
from checker.design.line import SpanDesign, SpanEnd
from checker.mechanics.continuous import Moments, Spring
from checker.mechanics.loading import Loading
from checker.mechanics.span import Diagram, cantilever, fixed_end_moments, supported

# A spring this many times as stiff as the beam is rigid.
_RIGID = 1e12


class FrameSpan:
    __slots__ = ("actions", "fixed", "k", "length", "reach", "tip")

    def __init__(self, reach: Reach, inertia: float, tip: int, actions: Sequence[Action]) -> None:
        self.reach = reach
        self.length = reach.end - reach.start
        self.k = inertia / self.length  # EI/L, with E taken as 1
        self.tip = tip  # -1 if its left end is free, 1 if its right is
        self.actions = actions
        self.fixed = [self.fixed_moments(action.loading) for action in actions]

    def diagram(self, loading: Loading, moments: Moments = (0.0, 0.0)) -> Diagram:
        """Returns the diagram under these end moments. An overhang's needs none."""
        start, end, _ = self.reach
        if self.tip < 0:
            return Diagram(start, end, loading, 0.0, 0.0)
        return (
            cantilever(start, end, loading)
            if self.tip
            else supported(start, end, loading, *moments)
        )

    def fixed_moments(self, loading: Loading) -> Moments:
        free = self.diagram(loading)
        if self.tip:
            return (0.0, free.moment(free.end, True)) if self.tip < 0 else (free.M0, 0.0)
        return fixed_end_moments(free)


@dataclass(frozen=True, eq=False)
class Frame:
    rules: LoadFactors
    spans: Sequence[FrameSpan]
    springs: Sequence[Spring]  # one for each support
    rigid: float
    supports: range  # those of the spans that are checked; any others are only declared

    @cached_property
    def cases(self) -> frozenset[str]:
        return frozenset([action.case for span in self.spans for action in span.actions])

    @cached_property
    def open_supports(self) -> list[int]:
        """The index of each support whose stiffness the design leaves open."""
        return [index for index, spring in enumerate(self.springs) if spring.most > spring.least]

    def springs_at(self, fixities: Sequence[float]) -> list[Spring]:
        """Returns the springs with each open one at a share of its range, taken in turn."""
        springs = list(self.springs)
        for turn, index in enumerate(self.open_supports):
            fixity = fixities[turn % len(fixities)]
            beam = sum(4 * span.k for span in self.spans[max(index - 1, 0) : index + 1])
            most = springs[index].most
            stiffness = _spring(fixity * most / (most + beam), beam) if fixity < 1 else most
            springs[index] = Spring(stiffness, stiffness)
        return springs


def _spring(fixity: float, beam: float) -> float:
    """Returns the stiffness that gives about this share of a fixed end's moment."""
    return beam * fixity / (1 - fixity) if fixity < 1 else beam * _RIGID


def frame_of(spans: Sequence[SpanDesign], terms: AnalysisTerms) -> Frame:
    if spans[0].number is None:
        return _declared(spans[0], terms)
    members = []
    for span, own in zip(spans, terms.spans, strict=True):
        before, beyond = ((end.width or 0.0) / 2 for end in (span.left, span.right))
        reach = Reach(-before, span.clear + beyond, span.clear)
        members.append(_member(span, own, reach, terms.rules))
    ends = [spans[0].left, *(span.right for span in spans)]
    rigid = _RIGID * max(member.k for member in members)
    alone = sum(not end.free for end in ends) == 1
    springs = [_support(end, rigid, alone) for end in ends]
    return Frame(terms.rules, members, springs, rigid, range(len(ends)))


def _member(span: SpanDesign, terms: SpanTerms, reach: Reach, rules: LoadFactors) -> FrameSpan:
    scale = reach.clear / span.clear
    actions = actions_of(span.design.loads, terms.self_weight, reach, rules.patterned, scale)
    tip = span.right.free - span.left.free
    return FrameSpan(reach, terms.inertia, tip, actions)


def _support(end: SpanEnd, rigid: float, alone: bool) -> Spring:
    if end.columns:
        depth = end.width or 0.0
        stiffness = sum(4 * column.b * depth**3 / 12 / column.height for column in end.columns)
        return Spring(stiffness, stiffness)
    if end.kind == "fixed" or (end.kind == "column" and alone):
        return Spring(rigid, rigid)
    return Spring(0.0, rigid if end.kind == "column" else 0.0)


def _declared(span: SpanDesign, terms: AnalysisTerms) -> Frame:
    """A lone span, among neighbours of the same section and loads."""
    stated, [own] = span.design.span, terms.spans
    extra = (own.span or span.clear) - span.clear
    if span.right.free:
        member = _member(span, own, Reach(-extra, span.clear, span.clear), terms.rules)
        rigid = _RIGID * member.k
        return Frame(
            terms.rules, [member], [Spring(rigid, rigid), Spring(0.0, 0.0)], rigid, range(2)
        )
    clears, first = (*stated.before, span.clear, *stated.after), len(stated.before)
    by_length = {
        clear: _member(span, own, Reach(-extra / 2, clear + extra / 2, clear), terms.rules)
        for clear in set(clears)
    }
    members = [by_length[clear] for clear in clears]
    rigid = _RIGID * min(member.k for member in members)
    left, right = (Spring(0.0, _spring(terms.end_fixity, 4 * members[i].k)) for i in (0, -1))
    inner = [Spring(0.0, 0.0)] * (len(members) - 1)
    return Frame(terms.rules, members, [left, *inner, right], rigid, range(first, first + 2))
