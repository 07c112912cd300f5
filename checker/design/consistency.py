"""Faults that lie between a beam's fields, or between the beam and its code."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from checker.design.declared import DeclaredInput
from checker.design.line import path_in, spans_of
from checker.design.line_consistency import Inconsistency, line_faults
from checker.design.model import Beam
from checker.design.positions import Share
from checker.design.problems import KeyPath, quoted, suggestion
from checker.design.reinforcement import Extent
from checker.design.units import System, show

_ALONG_A_SPAN = ("bottom", "top", "stirrups", "bent_up", "loads", "forces", "laps")
_NOISE = 1 + 1e-9
# A shorter length along a span, above zero, was surely meant in m or ft.
_SHORTEST = {"SI": (25.0, "m"), "US": (0.9, "ft")}


@dataclass(frozen=True, slots=True)
class CodeTerms:
    """What a code expects of a design. The rulesets supply it."""

    id: str
    name: str
    strength: str
    exposures: tuple[str, ...]
    exposure_classes: tuple[str, ...]
    service_forces: bool
    inch_bars: bool
    layer_gap: float  # the default between layers, unless a bar is larger
    specimen: str  # cylinder or cube: that of `strength`
    inputs: Mapping[str, DeclaredInput]


def inconsistencies(beam: Beam, terms: CodeTerms, system: System) -> Iterator[Inconsistency]:
    """Yields each fault with the path at which it was written."""
    if found := list(line_faults(beam, system)):
        yield from found
    elif not beam.spans:
        yield from (*_span(beam), *_of_one_span(beam, terms, system))
    else:
        for span in spans_of(beam):
            for path, message in _of_one_span(span.design, terms, system):
                written = path_in(beam, span.number, path)
                shared = written[0] in _ALONG_A_SPAN and "clear span" in message
                yield written, f"in span {span.number}, {message}" if shared else message


def _of_one_span(beam: Beam, terms: CodeTerms, system: System) -> Iterator[Inconsistency]:
    yield from _against_code(beam, terms)
    yield from _declared(beam, terms, system) if beam.inputs else ()
    yield from _section(beam)
    yield from _loads(beam)
    yield from _positions(beam, system)


def _against_code(beam: Beam, terms: CodeTerms) -> Iterator[Inconsistency]:
    for key in ("fc", "fck"):
        if key != terms.strength and getattr(beam.concrete, key) is not None:
            given = "cylinder" if key == "fc" else "cube"
            needs = f"{terms.name} needs the {terms.specimen} strength, {terms.strength}"
            twice = f"give one strength, {terms.strength}"
            message = f"this is a {given} strength; {needs}" if given != terms.specimen else twice
            yield ("concrete", key), message
    if beam.exposure is not None and beam.exposure not in terms.exposures:
        hint = suggestion(beam.exposure, terms.exposures)
        yield ("exposure",), f"{quoted(beam.exposure)} is not an exposure of {terms.name}{hint}"
    for index, name in enumerate(beam.exposure_classes):
        if name.upper() not in terms.exposure_classes:
            known = ", ".join(terms.exposure_classes) or "none"
            yield ("exposure_classes", index), f"the classes of {terms.name} are: {known}"
    for index, entry in enumerate(beam.stirrups or ()):
        if entry.first and entry.first > entry.spacing:
            message = "this is more than one spacing; give the length without stirrups by `from`"
            yield ("stirrups", index, "first"), message
    service = terms.service_forces
    for index, row in enumerate(beam.forces):
        factored, plain = (row.Mu, row.Vu, row.Tu, row.Nu), (row.M, row.V, row.T, row.N)
        wrong_kind = factored if service else plain
        if wrong_kind.count(None) < 4:
            key = next(k for k, v in zip("MVTN", wrong_kind, strict=True) if v is not None)
            wanted = "service forces: M, V, T, N" if service else "factored forces: Mu, Vu, Tu, Nu"
            yield ("forces", index, f"{key}u" if service else key), f"{terms.name} takes {wanted}"
        elif (plain if service else factored).count(None) == 4 and row.Ms is None:
            yield ("forces", index), "this row gives no force"
    if service:
        for index, load in enumerate(beam.loads):
            if load.case == "factored":
                yield ("loads", index, "case"), f"{terms.name} takes service loads only"


def _declared(beam: Beam, terms: CodeTerms, system: System) -> Iterator[Inconsistency]:
    for name, value in (beam.inputs or {}).items():
        if name not in terms.inputs:
            hint = suggestion(name, terms.inputs) if terms.inputs else ""
            yield ("inputs", name), f"{terms.name} has no such input{hint}"
        elif value is not None:
            try:
                terms.inputs[name].read(value, system)
            except ValueError as error:
                yield ("inputs", name), str(error)


def _section(beam: Beam) -> Iterator[Inconsistency]:
    section = beam.section
    h, d = section.h, section.d
    if h is not None and d is not None and d >= h:
        yield ("section", "d"), "the bars would lie outside the section: d must be less than h"
    depth = d or h
    if section.d_prime is not None and depth is not None and section.d_prime >= depth:
        yield ("section", "d_prime"), "d_prime must be less than the effective depth"
    if section.shape == "rectangular":
        if section.hf or section.bf or section.web_gap or section.isolated:
            key = next(k for k in ("hf", "bf", "web_gap", "isolated") if getattr(section, k))
            yield ("section", key), "a rectangular section has no flange; add shape: T or L"
        return
    if section.bf is not None and section.bf < section.b:
        yield ("section", "bf"), "the flange must be at least as wide as the web"
    if section.hf is not None and depth is not None and section.hf >= depth:
        yield ("section", "hf"), "the flange must be thinner than the beam is deep"
    if section.isolated and section.web_gap is not None:
        yield ("section", "web_gap"), "an isolated beam has no next web; give bf"


def _span(beam: Beam) -> Iterator[Inconsistency]:
    span = beam.span
    if sides := bool(span.before) + bool(span.after):
        wanted = {"continuous": 2, "one_end_continuous": 1}.get(span.support or "", 0)
        if sides != wanted:
            fits = "continuous" if sides == 2 else "one_end_continuous"
            yield (
                ("span", "before" if span.before else "after"),
                f"neighbours on {'both sides' if sides == 2 else 'one side'} need support: {fits},"
                f" but the support is {span.support or 'not given'}",
            )


def _loads(beam: Beam) -> Iterator[Inconsistency]:
    if beam.span.support == "cantilever":
        for index, load in enumerate(beam.loads):
            if load.end_moments:
                yield ("loads", index, "end_moments"), "a cantilever takes no moments from sway"
    if beam.loads:
        if beam.forces:
            yield ("loads",), "give loads or forces, not both"
        if beam.self_weight is not False and beam.section.h is None:
            yield ("section", "h"), "self-weight needs h; give it, or say self_weight: false"


def _positions(beam: Beam, system: System) -> Iterator[Inconsistency]:
    places: list[tuple[KeyPath, float]] = []
    extents: tuple[tuple[str, Sequence[Extent] | None], ...] = (
        ("bottom", beam.bottom),
        ("top", beam.top),
        ("stirrups", beam.stirrups),
        ("bent_up", beam.bent_up),
        ("loads", beam.loads),
    )
    clear = beam.span.clear
    for name, entries in extents:
        for index, entry in enumerate(entries) if entries else ():
            start, to, ends = entry.start, entry.to, entry.ends
            if start is None and to is None and ends is None:
                continue
            if ends is not None and (start is not None or to is not None):
                yield (name, index, "ends"), "give ends, or from and to, not both"
            elif ends == 0 or (start or 0) >= (clear or 1e9 if to is None else to):
                yield (name, index), "this extent has no length within the span"
            for key, x in (("from", start), ("to", to), ("ends", ends)):
                if x is not None and not isinstance(x, Share):
                    places.append(((name, index, key), x))
    for index, at in enumerate([row.at for row in beam.forces or beam.loads]):
        if type(at) is float:
            places.append((("forces" if beam.forces else "loads", index, "at"), at))
    for index, row in enumerate(beam.required_steel):
        if type(row.at) is float:
            places.append((("required_steel", index, "at"), row.at))
    for index, lap in enumerate(beam.laps):
        places += [(("laps", index, "from"), lap.start), (("laps", index), lap.start + lap.length)]
    shortest, unit = _SHORTEST[system]
    for path, x in places:
        if clear is None:
            yield path, "a position needs span.clear"
        elif x > clear * _NOISE:
            shown = show(x, "length", system), show(clear, "length", system)
            yield path, "{} lies outside the clear span of {}".format(*shown)
        elif 0 < x < shortest:
            yield path, f"{show(x, 'length', system)} is implausible; did you mean '{x:g} {unit}'?"
