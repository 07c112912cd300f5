"""What a check returns. The JSON report is these objects, field for field."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, Literal

from checker.design.problems import KeyPath, Problem
from checker.design.units import System
from checker.illustrations import Drawing, Working

Status = Literal["pass", "fail", "not_checked", "not_applicable", "warning", "waived"]
Verdict = Literal["invalid", "fail", "incomplete", "pass"]

REPORT_FORMAT = 1
VERDICTS: tuple[Verdict, ...] = ("invalid", "fail", "incomplete", "pass")
EXIT_STATUS: dict[Verdict, int] = {"invalid": 2, "fail": 1, "incomplete": 3, "pass": 0}


@dataclass(slots=True)
class WaiverRecord:
    """A waiver, and what became of it."""

    rule: str
    beam: str | None
    reason: str
    approved_by: str
    ratio: float | None
    expires: str | None
    file: str | None
    line: int | None
    state: Literal["holds", "expired", "worse", "unused", "ambiguous"]
    where: str | None = None
    covers: list[str] = field(default_factory=list)  # of a pattern: the beams for which it holds


@dataclass(slots=True)
class Check:
    """One rule at its worst place, or at the worst place of one failing zone."""

    rule: str
    clause: str
    title: str
    status: Status
    value: float | None = None
    relation: str | None = None
    limit: float | None = None
    unit: str | None = None
    ratio: float | None = None
    governed_by: str | None = None
    at: float | None = None
    combination: str | None = None
    where: str | None = None
    reason: str | None = None
    missing: tuple[str, ...] = ()
    values: dict[str, float] = field(default_factory=dict)
    # Which of the code's alternatives gave a value, such as {"Vc": "row (b)"}.
    basis: dict[str, str] = field(default_factory=dict)
    key: str | None = None
    line: int | None = None
    caveat: str | None = None
    office: str | None = None
    waiver: WaiverRecord | None = None
    mend: str | None = None
    working: Working | None = None
    confirm: str | None = None  # what the drawing must show, with its figures


@dataclass(slots=True)
class ConditionResult:
    condition: str
    holds: bool


@dataclass(slots=True)
class ReactionResult:
    """At one support, by elastic analysis. Upward is positive, so a negative one is uplift."""

    support: int  # counted from 1
    greatest: float
    least: float
    by_case: dict[str, float]  # unfactored; of a load that is patterned, the greatest


@dataclass(slots=True)
class Analysis:
    """How forces were found from the loads."""

    method: str
    clause: str | None
    span: float
    combinations: list[str]
    conditions: list[ConditionResult]
    reactions: list[ReactionResult] = field(default_factory=list)


@dataclass(slots=True)
class StatedValue:
    """The submitter's figure against ours."""

    name: str
    clause: str
    stated: float
    calculated: float | None
    unit: str
    difference: float | None
    status: Literal["agrees", "safe_side", "unsafe_side", "not_compared"]
    line: int | None = None


@dataclass(slots=True)
class Requirement:
    """The least steel that meets the strength rules, beside what is provided."""

    name: str
    where: str
    required: float | None
    provided: float
    unit: str


@dataclass(slots=True)
class BeamResult:
    id: str
    file: str
    line: int | None
    code: str | None
    verdict: Verdict
    units: System | None = None
    governing: str | None = None
    ratio: float | None = None
    assumptions: list[str] = field(default_factory=list)
    analysis: Analysis | None = None
    checks: list[Check] = field(default_factory=list)
    stated: list[StatedValue] = field(default_factory=list)
    required: list[Requirement] = field(default_factory=list)
    drawing: Drawing | None = None
    # By rule: what the published code asks, where an office's ruleset asks less of this beam.
    looser: dict[str, str] = field(default_factory=dict)
    member: str | None = None  # the beam, if this is one of its several spans
    unread: list[str] = field(default_factory=list)  # keys of its own that change nothing
    storey: str | None = None
    # The keys whose defaults a check reads that governs or does not pass.
    bearing: list[str] = field(default_factory=list)

    def check(self, rule: str) -> Check:
        """A rule's worst check. KeyError if the rule was not run."""
        checks = [check for check in self.checks if check.rule == rule]
        if not checks:
            raise KeyError(rule)
        return max(checks, key=severity)

    @property
    def governing_check(self) -> Check | None:
        return self.check(self.governing) if self.governing else None


def as_one_result(spans: Sequence[BeamResult]) -> BeamResult:
    """Returns the worst span's result under the beam's own id, with the checks of every span."""
    worst = min(spans, key=lambda span: (VERDICTS.index(span.verdict), -(span.ratio or 0.0)))
    checks = [check for span in spans for check in span.checks]
    return replace(worst, id=worst.member or worst.id, member=None, checks=checks)


def by_beam(results: Sequence[BeamResult]) -> list[list[BeamResult]]:
    """Returns the results in order, with the spans of each beam together."""
    beams: list[list[BeamResult]] = []
    for result in results:
        if result.member is None or result.id == f"{result.member}/1" or not beams:
            beams.append([])
        beams[-1].append(result)
    return beams


_SEVERITY = {"not_applicable": 0, "pass": 1, "warning": 2, "waived": 3, "not_checked": 4, "fail": 5}


def severity(check: Check) -> tuple[int, float]:
    """Orders checks from best to worst. A limit of zero that is broken is worse than any ratio."""
    unbounded = float("inf") if check.status == "fail" and check.limit is not None else 0.0
    return _SEVERITY[check.status], unbounded if check.ratio is None else check.ratio


def by_importance(result: BeamResult) -> list[int]:
    """Returns the index of each check: failures, the governing, other unpassed, the rest."""
    governing = result.governing_check

    def rank(index: int) -> tuple[bool, bool, tuple[int, float]]:
        check = result.checks[index]
        own = severity(check) if check.status != "pass" else (1, 0.0)
        return check.status == "fail", check is governing, own

    return sorted(range(len(result.checks)), key=rank, reverse=True)


@dataclass(slots=True)
class OpenClause:
    topic: str
    clause: str
    reason: str


@dataclass(slots=True)
class RulesetRecord:
    code: str
    name: str
    units: System
    sha256: str
    checked_against: str
    offices: list[str]
    undecided: list[OpenClause]
    notes: list[str]
    # Each rule that an office has added, changed or switched off.
    differences: dict[str, str]
    # The national annex, and the parameters that it sets.
    annex: str | None = None
    annex_parameters: list[str] = field(default_factory=list)


@dataclass(slots=True)
class InputRecord:
    file: str
    role: Literal["design", "forces", "ruleset", "settings"]
    sha256: str


@dataclass(slots=True)
class ColumnRecord:
    letter: str
    heading: str
    meaning: str | None  # as `--column` would give it; None if it is not understood
    unit: str
    samples: list[str]
    proposal: str | None = None
    cells: list[str] = field(default_factory=list)  # of a schedule's first rows


@dataclass(slots=True)
class SheetRecord:
    """How a table was understood."""

    file: str
    name: str
    kind: str
    columns: list[ColumnRecord] = field(default_factory=list)


@dataclass(slots=True)
class Inspection:
    sheets: list[SheetRecord]
    count: int
    beams: list[dict[str, Any]]  # the first few, as a design file would give them
    mapping: dict[str, str]  # proposed, for the columns that are not understood
    errors: list[Problem]
    notices: list[Problem]


@dataclass(slots=True)
class ProjectRecord:
    name: str | None = None
    number: str | None = None
    designer: str | None = None
    reviewer: str | None = None


@dataclass(slots=True)
class SettingsRecord:
    """What was in force."""

    select: list[str] = field(default_factory=list)
    ignore: list[str] = field(default_factory=list)
    code: str | None = None
    rulesets: list[str] = field(default_factory=list)
    max_ratio: float | None = None
    allow_incomplete: bool = False
    stated_tolerance: float = 0.02
    config: str | None = None
    paths: list[str] = field(default_factory=list)
    include: list[str] = field(default_factory=list)
    exclude: list[str] = field(default_factory=list)
    columns: dict[str, str] = field(default_factory=dict)
    defaults: str | None = None
    combinations: list[str] = field(default_factory=list)
    # The day against which waivers were tested for expiry, where any can expire.
    waivers_on: str | None = None
    sheets: list[str] = field(default_factory=list)
    encoding: str | None = None
    skip_others: bool = False


@dataclass(slots=True)
class Report:
    format: int
    verdict: Verdict
    errors: list[Problem]
    beams: list[BeamResult]
    version: str = ""
    date: str | None = None
    project: ProjectRecord = field(default_factory=ProjectRecord)
    settings: SettingsRecord = field(default_factory=SettingsRecord)
    inputs: list[InputRecord] = field(default_factory=list)
    rulesets: list[RulesetRecord] = field(default_factory=list)
    waivers: list[WaiverRecord] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)
    skipped: list[str] = field(default_factory=list)
    seal: str | None = None  # a digest of what checking again cannot tell, such as the designer

    @property
    def exit_status(self) -> int:
        if self.verdict == "incomplete" and self.settings.allow_incomplete:
            return 0
        return EXIT_STATUS[self.verdict]

    def count(self, verdict: Verdict) -> int:
        return sum(beam.verdict == verdict for beam in self.beams)

    def beam(self, id: str) -> BeamResult:
        """The first beam with this id. KeyError if there is none."""
        for beam in self.beams:
            if beam.id == id:
                return beam
        raise KeyError(id)

    def spans(self, id: str) -> list[BeamResult]:
        """Each span of the beam with this id, or the one span that has it."""
        return [beam for beam in self.beams if id in (beam.id, beam.member)]

    def code_name(self, beam: BeamResult) -> str:
        names = (r.name for r in self.rulesets if (r.code, r.units) == (beam.code, beam.units))
        return next(names, beam.code or "")


@dataclass(frozen=True, slots=True)
class Zone:
    """A length of like stirrups."""

    start: float
    end: float
    stirrups: str
    count: int
    first: float | None  # from the support's face
    span: int | None  # its number, in a beam of several


@dataclass(slots=True)
class Suggestion:
    """What `suggest` did to one beam."""

    result: BeamResult  # of the beam as it was given
    outcome: Literal["kept", "changed", "blocked"] = "kept"
    changes: list[str] = field(default_factory=list)
    zones: list[Zone] = field(default_factory=list)
    required: list[Requirement] = field(default_factory=list)
    mass: tuple[str | None, str] | None = None
    obstacles: list[Check] = field(default_factory=list)
    edits: dict[KeyPath, object] = field(default_factory=dict)
