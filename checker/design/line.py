"""A beam as a line of spans, each a design of its own with what holds its two ends."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from checker.design.actions import Span
from checker.design.anchorage import Anchorage, EndAnchorage, anchorage_of
from checker.design.model import Beam, Section, SectionChange, SpanEntry
from checker.design.problems import KeyPath
from checker.design.reinforcement import Extent
from checker.design.supports import Column, Support

E = TypeVar("E", bound=Extent)

_REPLACED = ("bottom", "top", "stirrups", "bent_up", "side_bars", "laps", "loads", "forces")
_REPLACED_TOO = (
    "label",
    "unique_name",
    "torsion",
    "service",
    "stated",
    "required_steel",
    "open_points",
)
_FLANGE = {"hf": None, "bf": None, "web_gap": None, "isolated": False}
_RESTRAINT = {"column": "column", "beam": "spandrel"}


@dataclass(slots=True, eq=False)
class SpanEnd:
    number: int  # of the support, from 1
    kind: str | None  # None: `span` does not say what the support is
    width: float | None
    through: bool | None  # another span lies beyond; None where the design does not say
    indirect: bool | None
    anchorage: Mapping[str, Anchorage]  # by side
    columns: tuple[Column, ...] = ()
    held_down: bool | None = None

    @property
    def free(self) -> bool:
        return self.kind == "free"

    @property
    def turns_between_spans(self) -> bool:
        return bool(self.through) and self.kind in ("wall", "beam", "unknown")


@dataclass(slots=True, eq=False)
class SpanDesign:
    design: Beam  # as if it were the beam's only span; its bars over supports are not among its own
    left: SpanEnd
    right: SpanEnd
    clear: float  # without a span it is 1, and positions are shares of it
    offset: float = 0.0  # of its left face from that of the first span
    number: int | None = None  # among `spans`, from 1

    @property
    def faces(self) -> tuple[float, ...]:
        """The position of each support's face."""
        if self.left.free:
            return (self.clear,)
        return (0.0,) if self.right.free else (0.0, self.clear)

    def end_at(self, x: float) -> SpanEnd:
        return self.right if x else self.left

    def design_at(self, x: float, side: str) -> Beam:
        """Returns the design with the support and the anchorage of one face at one end."""
        design, end = self.design, self.end_at(x)
        if end.anchorage[side] is design.anchorage and self.number is None:
            return design
        span = design.span
        if self.number is not None:
            restraint = _RESTRAINT.get(end.kind or "", "unrestrained")
            span = span.model_copy(
                update={
                    "support_width": end.width,
                    "indirect_support": end.indirect,
                    "end": restraint,
                }
            )
        return design.model_copy(update={"span": span, "anchorage": end.anchorage[side]})


def spans_of(beam: Beam) -> list[SpanDesign]:
    """Returns the spans that are checked. The neighbours of a lone `span` are not among them."""
    if not beam.spans:
        return [_lone_span(beam)]
    ends = [_end(beam, index, support) for index, support in enumerate(beam.supports)]
    spans, offset = [], 0.0
    for index, entry in enumerate(beam.spans):
        design = _own_design(beam, index, _span(beam, index, ends))
        design = _with_columns(design, ends[index : index + 2])
        if design.span.support == "cantilever":
            design = _counted_from_support(design, ends[index].free)
        spans.append(
            SpanDesign(design, ends[index], ends[index + 1], entry.clear, offset, index + 1)
        )
        offset += entry.clear + (ends[index + 1].width or 0.0)
    return spans


def path_in(beam: Beam, number: int | None, path: KeyPath) -> KeyPath:
    """Returns where a key of one span's design was written in the beam."""
    if number is None or not path or path[0] == "spans":
        return path
    entry, (key, *rest) = beam.spans[number - 1], path
    own = ("spans", number - 1)
    if key == "span":
        return (
            (*own, *rest)
            if rest and rest[0] in SpanEntry.model_fields
            else ("supports", number - 1)
        )
    if key == "section" and not (entry.section and entry.section.model_fields_set >= set(rest[:1])):
        return path
    return (*own, *path) if getattr(entry, str(key), None) is not None else path


def _sides(*levels: EndAnchorage | None) -> dict[str, Anchorage]:
    return {side: anchorage_of(side, *levels) for side in ("bottom", "top")}


def _at_tip(beam: Beam, *levels: EndAnchorage | None) -> dict[str, Anchorage]:
    """A hook for the supports is none for the tip, but `hook: none` holds everywhere."""
    straight = EndAnchorage.model_construct(hook="none") if beam.anchorage.hook == "none" else None
    return _sides(straight, beam.anchorage.tip, *levels)


def _lone_span(beam: Beam) -> SpanDesign:
    span, given = beam.span, beam.anchorage
    same = {"bottom": given, "top": given}

    def end(number: int, beyond: Sequence[float], own: EndAnchorage | None) -> SpanEnd:
        anchorage = _sides(given, own) if own or given.top or given.bottom else same
        through = _runs_through(span, beyond)
        return SpanEnd(number, None, span.support_width, through, span.indirect_support, anchorage)

    if span.support == "cantilever":
        right = SpanEnd(2, "free", None, False, None, _at_tip(beam, given.right))
        beam = _counted_from_support(beam, False)
    else:
        right = end(2, span.after, given.right)
    return SpanDesign(beam, end(1, span.before, given.left), right, span.clear or 1.0)


def _runs_through(span: Span, beyond: Sequence[float]) -> bool | None:
    if span.before or span.after:
        return bool(beyond)
    if span.support == "continuous":
        return not span.restrained  # With an outer end and no neighbours it is a one-bay frame.
    return False if span.support in ("simple", "cantilever") else None


def _end(beam: Beam, index: int, support: Support) -> SpanEnd:
    given = beam.anchorage
    outer = {0: given.left, len(beam.spans): given.right}
    if support.type == "free":
        anchorage = _at_tip(beam, outer.get(index), support.anchorage)
    else:
        anchorage = _sides(given, outer.get(index), support.anchorage)
    columns = tuple(column for column in (support.above, support.below) if column)
    return SpanEnd(
        index + 1,
        support.type,
        support.width,
        index not in outer,
        support.type == "beam",
        anchorage,
        columns,
        support.held_down,
    )


def _span(beam: Beam, index: int, ends: Sequence[SpanEnd]) -> Span:
    """Returns the span in the words that the codes use for it."""
    entry, own = beam.spans[index], ends[index : index + 2]
    supported = [i for i in range(len(beam.spans)) if not (ends[i].free or ends[i + 1].free)]
    before = tuple(beam.spans[i].clear for i in supported if i < index)
    after = tuple(beam.spans[i].clear for i in supported if i > index)
    held = [end for end in own if not end.free]
    # An overhang gives its back span no continuity that a code's table could count on.
    continuous = sum(
        bool(more) or end.kind == "fixed" for more, end in zip((before, after), own, strict=True)
    )
    support = ("simple", "one_end_continuous", "continuous")[continuous]
    widths = [end.width for end in held if end.width]
    on_a_column = any(end.kind == "column" and not end.through for end in own)
    return Span.model_construct(
        clear=entry.clear,
        support=support if len(held) == 2 else "cantilever",
        support_width=sum(widths) / len(held) if widths else None,
        before=before if len(held) == 2 else (),
        after=after if len(held) == 2 else (),
        end="column" if on_a_column else "unrestrained",
        unbraced=entry.unbraced,
        indirect_support=any(end.indirect for end in held),
        hung_loads=entry.hung_loads,
    )


def _own_design(beam: Beam, index: int, span: Span) -> Beam:
    entry = beam.spans[index]
    keys: dict[str, object] = {
        "id": f"{beam.id}/{index + 1}",
        "span": span,
        "spans": (),
        "supports": (),
    }
    keys["section"] = _section(beam.section, entry.section)
    keys |= {key: getattr(beam, key) for key in _REPLACED}
    if entry.loads is not None or entry.forces is not None:
        keys |= {"loads": (), "forces": ()}
    for key in (*_REPLACED, *_REPLACED_TOO):
        if (value := getattr(entry, key)) is not None:
            keys[key] = value
    for key in ("bottom", "top", "stirrups"):
        if getattr(entry, key) is None and (shared := getattr(beam, key)):
            keys[key] = tuple(_within(one, entry.clear) for one in shared)
    return beam.model_copy(update=keys)


def _with_columns(design: Beam, ends: Sequence[SpanEnd]) -> Beam:
    """Columns that have their sizes give the breadth that the seismic rules ask for."""
    seismic = design.seismic
    if not seismic.frame or seismic.column_breadth or not all(e.columns or e.free for e in ends):
        return design
    breadth = min(column.b for end in ends for column in end.columns)
    return design.model_copy(
        update={"seismic": seismic.model_copy(update={"column_breadth": breadth})}
    )


def _counted_from_support(design: Beam, tip_at_left: bool) -> Beam:
    if not any(entry.counted for entry in design.stirrups or ()):
        return design
    clear, entries = design.span.clear or 0.0, []
    for entry in design.stirrups or ():
        if entry.counted and entry.ends and entry.ends < clear:
            extent = {"start": clear - entry.ends} if tip_at_left else {"to": entry.ends}
            entry = entry.model_copy(update={"ends": None, **extent})
        entries.append(entry)
    return design.model_copy(update={"stirrups": tuple(entries)})


def _within(entry: E, clear: float) -> E:
    """End zones that serve every span may be longer than a short one."""
    return entry.model_copy(update={"ends": clear}) if (entry.ends or 0.0) > clear else entry


def _section(section: Section, change: SectionChange | None) -> Section:
    if change is None:
        return section
    keys = {key: getattr(change, key) for key in change.model_fields_set}
    if keys.get("shape") == "rectangular":
        keys = _FLANGE | keys
    if "h" in keys and "d" not in keys:
        keys["d"] = None  # The beam's effective depth belongs to another section.
    return section.model_copy(update=keys | {"b": keys.get("b") or section.b})
