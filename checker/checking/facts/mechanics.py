"""Section mechanics as functions. The ruleset supplies every parameter of the code."""

from functools import lru_cache

from checker.checking.facts.registry import function, need
from checker.checking.places.core import Face
from checker.mechanics import elastic, section
from checker.mechanics.roots import NoSolution
from checker.mechanics.section import Block, Curve, Outline, Steel, Yielding
from checker.rules.tables import Table

# A building repeats its sections, so each distinct one is solved once.
_SECTIONS = 4096
_SECTION = {"outline": "outline", "bars": "steel", "block": "block", "law": "law"}
_CRACKED = {"outline": "outline", "bars": "steel", "n": "number", "n_compression": "number"}


def _positive(**values: float) -> None:
    """A ruleset can pass any number. One that makes no sense is its fault, and not ours."""
    for name, value in values.items():
        if not value > 0:
            raise NoSolution(f"{name} must be above zero")


@function("outline", "face", bf="length")
def compression_outline(face: Face, bf: float) -> Outline:
    """The concrete on the compression side: the web, and a flange of this width if it is wider."""
    stated = face.beam.design.section
    _positive(bf=bf)
    return Outline(stated.b, bf, need(stated.hf, "section.hf") if bf > stated.b else 0.0)


@function("block", stress="stress", beta="number", strain="number", deduct="flag")
@lru_cache(maxsize=64)
def stress_block(stress: float, beta: float, strain: float, deduct: bool) -> Block:
    """A uniform stress over beta times c, at a crushing strain. `deduct`: displaced concrete."""
    _positive(stress=stress, beta=beta, strain=strain)
    return Block(stress, beta, strain, deduct)


@function("law", Es="stress", fy="stress")
@lru_cache(maxsize=64)
def elastic_plastic(Es: float, fy: float) -> Yielding:
    """Steel that is elastic up to fy, and flat after it."""
    _positive(Es=Es, fy=fy)
    return Yielding(Es, fy)


@function("length", **_SECTION, N="force")
@lru_cache(maxsize=_SECTIONS)
def neutral_axis(outline: Outline, bars: Steel, block: Block, law: Yielding, N: float) -> float:
    """The depth of the neutral axis at which the section balances the axial force N."""
    return section.neutral_axis(outline, bars, block, law, N)


@function("moment", **_SECTION, c="length")
@lru_cache(maxsize=_SECTIONS)
def internal_moment(outline: Outline, bars: Steel, block: Block, law: Yielding, c: float) -> float:
    """The moment of the concrete and steel forces about the compression face."""
    _positive(c=c)
    return section.section_moment(outline, bars, block, law, c)


@function("force", outline="outline", block="block", c="length")
def block_force(outline: Outline, block: Block, c: float) -> float:
    """The force in the concrete for a neutral axis at c."""
    return section.block_force(outline, block, c)


@function("curve", Es="stress", peak="stress", offsets="table")
@lru_cache(maxsize=64)
def offset_curve(Es: float, peak: float, offsets: Table) -> Curve:
    """A steel curve from a table of inelastic strain against the share of the peak stress."""
    _positive(Es=Es, peak=peak)
    shares = zip(offsets.rows.numbers, offsets.cells, strict=True)
    return tuple([(share * peak / Es + cells[0], share * peak) for share, cells in shares])


@function("stress", curve="curve", strain="number")
def curve_stress(curve: Curve, strain: float) -> float:
    """The stress at a strain: straight between the curve's points, and flat after the last."""
    return section.curve_stress(curve, strain)


@function("length", **_CRACKED)
@lru_cache(maxsize=_SECTIONS)
def cracked_axis(outline: Outline, bars: Steel, n: float, n_compression: float) -> float:
    """The neutral axis of the cracked elastic section, for these modular ratios."""
    _positive(n=n)
    return elastic.cracked_axis(outline, bars, n, n_compression)


@function("inertia", **_CRACKED, x="length")
def cracked_inertia(
    outline: Outline, bars: Steel, n: float, n_compression: float, x: float
) -> float:
    """The inertia of that section about its neutral axis x."""
    return elastic.cracked_inertia(outline, bars, n, n_compression, x)


def _gross(face: Face, bf: float) -> elastic.Part:
    stated = face.beam.design.section
    h = need(stated.h, "section.h")
    parts = [elastic.rectangle(stated.b, 0.0, h)]
    if bf > stated.b:
        hf = need(stated.hf, "section.hf")
        top = 0.0 if face.tension.side == "bottom" else h - hf
        parts.append(elastic.rectangle(bf - stated.b, top, hf))
    return elastic.combined(parts)


@function("length", "face", bf="length")
def gross_centroid(face: Face, bf: float) -> float:
    """From the compression face to the centroid of the concrete, with a flange of this width."""
    return _gross(face, bf)[1]


@function("inertia", "face", bf="length")
def gross_inertia(face: Face, bf: float) -> float:
    """The inertia of that concrete section."""
    return _gross(face, bf)[2]


@function("length", "face", bf="length", bars="steel", n="number")
def uncracked_centroid(face: Face, bf: float, bars: Steel, n: float) -> float:
    """From the compression face to the centroid of the uncracked transformed section."""
    return elastic.transformed(_gross(face, bf), bars, n)[1]


@function("inertia", "face", bf="length", bars="steel", n="number")
def uncracked_inertia(face: Face, bf: float, bars: Steel, n: float) -> float:
    """The inertia of that section."""
    return elastic.transformed(_gross(face, bf), bars, n)[2]
