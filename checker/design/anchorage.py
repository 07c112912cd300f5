"""How bars end: in a support, at a cantilever's tip, or within a span."""

from functools import lru_cache
from typing import Annotated, Any

from checker.design.fields import Model, measured, optional, read_by
from checker.design.units import System

_HOOKS = ("none", "90", "180")


def _hook(value: object, _: System) -> str:
    hook = str(value).strip().lower().removesuffix("°").removesuffix(".0")
    if hook not in _HOOKS:
        raise ValueError("a hook is 90, 180 or none")
    return hook


Hook = Annotated[str, read_by(_hook, {"enum": ["none", 90, 180]}, words=_HOOKS)]
Tail = Annotated[float, measured("length", 0, 5000)]


class Anchorage(Model):
    """How the bars of one face end."""

    hook: Hook | None = optional("End hook.", name="hook")
    embedment: Annotated[float, measured("length", 25, 20_000)] | None = optional(
        "Straight length past a support's face.", name="embedment"
    )
    tail: Tail | None = optional("Straight length added to a standard hook.", name="tail")
    confined: bool | None = optional("Hooks lie within a column's ties.", name="confined")
    ties: bool | None = optional(
        "Ties enclose the hooks. They are those for which the code shortens a hook.",
        name="hook_ties",
    )


class EndAnchorage(Anchorage):
    """How the bars end at one support or tip: both faces, or each on its own."""

    top: Anchorage | None = optional("What differs for the top bars.")
    bottom: Anchorage | None = optional("What differs for the bottom bars.")


class BeamAnchorage(EndAnchorage):
    """How bars end in each support that they do not run through."""

    left: EndAnchorage | None = optional("What differs at the beam's left end.")
    right: EndAnchorage | None = optional("What differs at the beam's right end.")
    tip: EndAnchorage | None = optional("At a cantilever's tip, which takes no other key.")


_OF_ONE_FACE = tuple(Anchorage.model_fields)


def anchorage_of(side: str, *levels: EndAnchorage | None) -> Anchorage:
    """Returns one face's anchorage. Each level is overruled by its face, and by the next level."""
    keys: dict[str, Any] = {}
    for level in levels:
        for part in (level, getattr(level, side)) if level else ():
            for key in _OF_ONE_FACE if part else ():
                if (value := getattr(part, key)) is not None:
                    keys[key] = value
    return _anchorage(**keys)


@lru_cache(maxsize=256)
def _anchorage(**keys: Any) -> Anchorage:
    return Anchorage.model_construct(None, **keys)


class InTheOpen(Anchorage):
    """How a bar ends within a span or at a tip, where only the beam can hold its leg."""


@lru_cache(maxsize=256)
def in_the_open(hook: str | None, tail: float | None) -> InTheOpen:
    """Outside a support a hook has no ties, and no leg beyond that which is stated."""
    return InTheOpen.model_construct(
        hook=hook or "none", tail=tail or 0.0, confined=False, ties=False
    )
