"""A beam's assumptions in plain words, those that bear on its verdict first."""

import re
from collections.abc import Iterator
from functools import lru_cache

from checker.design.units import along
from checker.results import BeamResult

# The default of each key as a sentence; where that differs by value, under `key = value`.
_PLAIN = {
    "anchorage.confined = true": "hooks lie within a column's ties",
    "anchorage.confined = false": "hooks lie outside any column's ties",
    "anchorage.embedment": "bars run {} past the face of an end support",
    "concrete.Ec": "the concrete's modulus is {}",
    "concrete.aggregate": "the aggregate is {}",
    "concrete.lambda = 1": "the concrete is of normal weight",
    "concrete.lambda": "the concrete is lightweight, with λ of {}",
    "concrete.unit_weight": "concrete weighs {}",
    "layer_gap": "layers of bars are {} apart",
    "options.displaced_concrete = deduct": "compression bars displace concrete",
    "options.displaced_concrete = ignore": "the concrete that bars displace is not deducted",
    "options.vc": "Vc is by the {} formula",
    "redistribution": "moments are not redistributed",
    "service.loaded_at_days": "the beam is loaded at {} days",
    "service.partitions": "any partitions are {}",
    "service.roof": "the beam is not part of a flat roof",
    "service.sustained_live": "a share of {} of the live load is lasting",
    "span.end": "an outer end is {}",
    "span.indirect_support": "the beam bears on its supports",
    "span.unbraced": "the beam is held sideways only every {}",
    "steel.coating": "the bars are uncoated",
    "steel.fyt": "the stirrups yield at {}, as the bars do",
    "steel.plain = true": "the bars are plain",
    "steel.plain = false": "the bars are deformed",
    "torsion": "any torque is needed for equilibrium",
    "top = none": "there are no top bars",
    "bottom = none": "there are no bottom bars",
    "side_bars = none": "there are no side bars",
}
_DEFAULT = re.compile(r"([\w.]+) = (.*)")
_NO_DEFAULTS = ("top", "bottom", "side_bars", "layer_gap")
# These hold only if the drawing shows them.
_DETAILS = re.compile(
    r"anchorage\.embedment|layer_gap|stirrups are closed|side bars are spread"
    r"|\w+ bars of one size that meet|the schedule's left|extra \w+ bars lie|between two of STAAD"
)


@lru_cache(maxsize=4096)
def in_words(text: str) -> str:
    match = _DEFAULT.fullmatch(text)
    if not match:
        return text
    key, value = match.groups()
    if key == "span.unbraced" and value.endswith(" in"):
        value = along(float(value[:-3]), "US")
    words = key.removeprefix("inputs.").replace("_", " ").replace(".", " ")
    fallback = f"{words}: {{}}" if key.startswith("inputs.") else f"{words} is {{}}"
    return _PLAIN.get(text, _PLAIN.get(key, fallback)).format(value)


def _changes_nothing(text: str, beam: BeamResult) -> bool:
    match = _DEFAULT.fullmatch(text)
    if not match or match[1] in _NO_DEFAULTS:
        return False
    return match[1] not in beam.bearing or match[1].startswith("options.")


def bearing(beam: BeamResult) -> list[str]:
    """Returns the defaults that its verdict rests on, and then how it was modelled."""
    own = [text for text in beam.assumptions if not _changes_nothing(text, beam)]
    return [in_words(text) for text in sorted(own, key=lambda text: not _DEFAULT.fullmatch(text))]


def ordinary(beam: BeamResult) -> list[str]:
    return [in_words(text) for text in beam.assumptions if _changes_nothing(text, beam)]


def details(beam: BeamResult) -> Iterator[str]:
    """Yields what was assumed of the drawing."""
    return (in_words(text) for text in beam.assumptions if _DETAILS.match(text))
