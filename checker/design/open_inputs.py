"""What a beam's notation leaves open, and the definite beams that it may stand for."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import product
from typing import Any, NamedTuple

from checker.design.bars import bars_of, may_be_layers, repeats_a_size
from checker.design.consistency import CodeTerms
from checker.design.line import spans_of
from checker.design.model import Beam
from checker.design.positions import Bare
from checker.design.problems import KeyPath
from checker.design.reinforcement import Layer, Stirrups, Unsettled
from checker.design.settling import Contradiction, entries_in, settled, with_entries
from checker.design.sizes import MARK_WORDS, MARKS, Bar, marked_bar, marks_of
from checker.design.units import KINDS, System, figure

# A support of unknown width is tried up to this share of the span, and this many mm.
_WIDEST_SHARE, _WIDEST = 0.25, 1200.0


class Choice(NamedTuple):
    words: str
    apply: Callable[[Beam], Beam]


class Opening(NamedTuple):
    missing: str  # the key that settles it
    question: str
    choices: Sequence[Choice]


class Reading(NamedTuple):
    design: Beam
    choices: tuple[int, ...] = ()  # that of each opening


def readings_of(
    beam: Beam, terms: CodeTerms, system: System
) -> tuple[list[Reading], list[Opening]]:
    """Returns each beam that it may mean, the likeliest first. Raises `Contradiction`."""
    if _is_definite(beam, terms):
        return [Reading(beam)], []
    found = (_marks(beam, terms, system), _plus(beam), _spacings(beam), _lengths(beam, system))
    openings = [opening for opening in found if opening]
    readings = []
    for choices in product(*(range(len(opening.choices)) for opening in openings)):
        design = beam
        for opening, index in zip(openings, choices, strict=True):
            design = opening.choices[index].apply(design)
        readings.append(Reading(settled(design, terms), choices))
    return readings, openings


def _is_definite(beam: Beam, terms: CodeTerms) -> bool:
    if beam.spans or beam.side_bars or beam.bent_up or beam.laps or beam.bar_marks or beam.plus:
        return False
    if Unsettled in (type(beam.bottom), type(beam.top), type(beam.stirrups)):
        return False
    if beam.exposure and beam.exposure not in terms.exposures:
        return False
    concrete = beam.concrete
    cube = concrete.fck is not None and terms.specimen == "cube"
    as_it_stands = concrete.grade is None and (concrete.fc is None or terms.strength == "fc")
    return beam.span.measured == "clear" and (cube or as_it_stands)


def _marked(beam: Beam) -> Iterator[tuple[KeyPath, int, bool]]:
    """Yields each number that follows a `#`, and whether it is a stirrup's."""
    for path, entry in entries_in(
        beam, "bottom", "top", "side_bars", "bent_up", "stirrups", "laps"
    ):
        several = getattr(entry, "bars", None)
        for bar in [bar for _, bar in several.sizes] if several else [getattr(entry, "bar", None)]:
            if bar and bar.name.startswith("#"):
                yield path, int(bar.name[1:]), isinstance(entry, Stirrups)


def _marks(beam: Beam, terms: CodeTerms, system: System) -> Opening | None:
    marked = list(_marked(beam)) if system == "SI" or beam.bar_marks else []
    possible = beam.bar_marks or MARKS
    for path, number, stirrup in marked:
        own = marks_of(number, stirrup)
        if len(beam.bar_marks) == 1 and marked_bar(number, possible[0], system):
            own = possible
        if not (possible := tuple(marks for marks in possible if marks in own)):
            message = f"'#' cannot mean in #{number} what it means elsewhere in this beam"
            raise Contradiction(path, f"{message}; for {number} mm write T{number}")
    if not marked:
        return None
    # Where bars are metric, #10 is often written for 10 mm. As an inch size it is 32 mm.
    bars = [path for path, _, stirrup in marked if not stirrup]
    if not terms.inch_bars and bars and "inch" in possible and not beam.bar_marks:
        message = f"'#' marks an inch size; under {terms.name} write 3T10 or 3-10"
        raise Contradiction(bars[0], f"{message}, or give bar_marks")
    if not terms.inch_bars and "mm" in possible:
        possible = ("mm",)
    plain = possible == ("inch",) and all(len(marks_of(*one[1:])) == 1 for one in marked)
    choices = [
        Choice("" if plain else f"# marks {MARK_WORDS[marks]}", partial(_with_marks, marks, system))
        for marks in possible
    ]
    meanings = " or ".join(MARK_WORDS[marks] for marks in possible)
    return Opening("bar_marks", f"whether # marks {meanings}", choices)


def _with_marks(marks: str, system: System, beam: Beam) -> Beam:
    def meant(bar: Bar) -> Bar:
        return (bar.name[0] == "#" and marked_bar(int(bar.name[1:]), marks, system)) or bar

    def change(entries: Sequence[Any]) -> Iterator[Any]:
        for entry in entries:
            if bars := getattr(entry, "bars", None):
                yield entry.model_copy(
                    update={"bars": bars_of([(n, meant(b)) for n, b in bars.sizes])}
                )
            elif getattr(entry, "bar", None):
                yield entry.model_copy(update={"bar": meant(entry.bar)})
            else:
                yield entry

    return with_entries(beam, change, "bottom", "top", "side_bars", "bent_up", "stirrups", "laps")


def _plus(beam: Beam) -> Opening | None:
    in_question = may_be_layers if beam.plus else repeats_a_size
    groups = [
        e.bars for _, e in entries_in(beam, "bottom", "top") if e.bars and in_question(e.bars)
    ]
    if not groups or beam.plus == "same_layer":
        return None

    def stacked(entries: Sequence[Layer]) -> Iterator[Layer]:
        added = 0
        for index, entry in enumerate(entries):
            first = entry.layer or index + 1 + added
            if entry.bars and in_question(entry.bars):
                added += len(entry.bars.sizes) - 1
                for step, term in enumerate(entry.bars.sizes):
                    yield entry.model_copy(update={"bars": bars_of([term]), "layer": first + step})
            else:
                yield entry.model_copy(update={"layer": first})

    choices = [
        Choice("+ joins bars in one layer", lambda design: design),
        Choice(
            "+ starts the next layer", lambda design: with_entries(design, stacked, "bottom", "top")
        ),
    ]
    inside = beam.section.b - 2 * (beam.cover.side or 0.0)
    crowded = not beam.spans and any(sum(n * b.db for n, b in g.sizes) >= inside for g in groups)
    if beam.plus == "next_layer" or crowded:
        del choices[0]
    return Opening("plus", f"whether {groups[0].text} is one layer or more", choices)


def _spacings(beam: Beam) -> Opening | None:
    bare = [e.spacing for _, e in entries_in(beam, "stirrups") if isinstance(e.spacing, Bare)]
    if not bare:
        return None

    def in_cm(entries: Sequence[Stirrups]) -> Iterator[Stirrups]:
        for entry in entries:
            scale = 10 if isinstance(entry.spacing, Bare) else 1
            yield entry.model_copy(update={"spacing": scale * entry.spacing})

    spacing = figure(bare[0])
    choices = [
        Choice(f"@{spacing} is in mm", lambda design: design),
        Choice(f"@{spacing} is in cm", lambda design: with_entries(design, in_cm, "stirrups")),
    ]
    return Opening(
        "stirrups.spacing", f"whether @{spacing} is {spacing} mm or {spacing} cm", choices
    )


def _lengths(beam: Beam, system: System) -> Opening | None:
    stated = [one for one in beam.spans or [beam.span] if one.measured != "clear" and one.clear]
    if not stated:
        return None
    widest = _WIDEST * KINDS["length"].from_si(system)
    either = any(one.measured == "either" for one in stated)
    held = [span.end_at(x) for span in spans_of(beam) for x in span.faces]
    sized = all(end.width for end in held)
    words = "the length is between the centres of the supports"
    longest = Choice("the length is the clear span", partial(_with_clear, 0.0, not either))
    shortest = Choice(
        words if sized else f"{words}, which are wide", partial(_with_clear, widest, True)
    )
    if either:
        question = "whether the length is clear, or between the centres of the supports"
        return Opening("span.clear", question, [longest, shortest])
    choices = [shortest] if sized else [longest, shortest]
    return Opening("span.support_width", "the widths of the supports", choices)


def _with_clear(widest: float, less_supports: bool, beam: Beam) -> Beam:
    """A support without a width is taken as `widest`, within reason."""
    stated: list[Any] = []
    for entry, span in zip(beam.spans or [beam.span], spans_of(beam), strict=True):
        clear = entry.clear or 0.0
        if entry.measured == "centres" or (entry.measured == "either" and less_supports):
            unknown = min(widest, _WIDEST_SHARE * clear)
            clear -= sum(span.end_at(x).width or unknown for x in span.faces) / 2
        # Supports that all but meet leave a beam that is plainly deep.
        clear = max(clear, 0.1 * (entry.clear or 0.0))
        stated.append(entry.model_copy(update={"clear": clear, "measured": "clear"}))
    return beam.model_copy(update={"spans": tuple(stated)} if beam.spans else {"span": stated[0]})
