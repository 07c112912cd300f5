"""Mends that can be applied: each as the beam's own keys, once it is made."""

import copy
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from checker.design.fields import Model, listed
from checker.design.model import Beam
from checker.design.problems import KeyPath
from checker.design.reinforcement import Layer, SideBars, Stirrups
from checker.readers.entries import Entry, merge_keys
from checker.readers.rewrite import typed
from checker.readers.saving import beam_keys
from checker.results import BeamResult, Check
from checker.run.beams import check_entry, read_beam
from checker.run.mends import mends_of
from checker.run.settings import Settings
from checker.suggest.describe import layer_keys, number, stirrup_keys

_OF_SPANS_TOO = ("bottom", "top", "stirrups", "side_bars")


class Mend(NamedTuple):
    span: str
    check: int  # its index among that span's
    words: str
    beam: dict[str, Any] | None  # None where the beam's notation cannot take the change


def _entry_keys(entry: Layer | Stirrups | SideBars) -> Any:
    if isinstance(entry, SideBars):
        return (
            {"bars": entry.bars.text, "spacing": entry.spacing}
            if entry.spacing
            else entry.bars.text
        )
    return layer_keys(entry) if isinstance(entry, Layer) else stirrup_keys(entry)


def _written(entries: Sequence[Layer | Stirrups | SideBars] | None) -> Any:
    """A mapping alone would be merged with that of the defaults, so it stays in its list."""
    keys = list(map(_entry_keys, entries or ()))
    return keys[0] if len(keys) == 1 and isinstance(keys[0], str) else keys or "none"


def _changes(old: Any, new: Any, path: KeyPath) -> Iterator[tuple[KeyPath, Any]]:
    """A search changes only lengths, stresses and words, which a file gives as they are held."""
    if old == new:
        return
    if path and path[-1] in _OF_SPANS_TOO and (len(path) == 1 or path[0] == "spans"):
        yield path, None if new is None else _written(new)
    elif isinstance(new, Model):
        for key, value in vars(new).items():
            yield from _changes(getattr(old, key, None), value, (*path, key))
    elif isinstance(new, tuple):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from _changes(*pair, (*path, index))
    else:
        yield path, number(new) if isinstance(new, float) else new


def _edits(old: Beam, new: Beam) -> dict[KeyPath, Any]:
    edits = dict(_changes(old, new, ()))
    # Reading may have handed the beam's entries down to spans that lack them in the file.
    for key in (key for key in _OF_SPANS_TOO if (key,) in edits):
        for index, span in enumerate(new.spans):
            if (own := getattr(span, key)) is not None:
                edits["spans", index, key] = _written(own)
    if old.cover != new.cover and new.cover.bottom == new.cover.top == new.cover.side:
        edits = {path: value for path, value in edits.items() if path[0] != "cover"}
        edits["cover",] = number(new.cover.side or 0.0)
    return edits


def _set(holder: dict[str, Any], inherited: dict[str, Any], path: KeyPath, value: Any) -> None:
    key, *rest = path
    key = str(key)
    if not rest:
        holder[key] = value
        if value is None:
            del holder[key]
    elif isinstance(rest[0], int):
        items = holder[key] = copy.deepcopy(listed(holder.get(key) or inherited[key]))
        if isinstance(items[rest[0]], str):  # a support by its kind alone
            items[rest[0]] = {"type": items[rest[0]]}
        _set(items[rest[0]], inherited, tuple(rest[1:]), value)
    elif len(rest) == 1:
        holder[key] = merge_keys({key: holder.get(key, {})}, {key: {rest[0]: value}})[key]
    else:
        _set(holder.setdefault(key, {}), {}, tuple(rest), value)


def _failures(results: Sequence[BeamResult], span: str, rule: str) -> int:
    checks: list[Check] = next((one.checks for one in results if one.id == span), [])
    return sum(check.rule == rule and check.status == "fail" for check in checks)


def mends_for(
    entry: Entry, results: Sequence[BeamResult], settings: Settings, only: int | None = None
) -> list[Mend]:
    """Returns a mend for each failure that has one, or for the check with the index `only`.

    Each beam is checked again as it is written.
    """
    beam, found = read_beam(entry, settings), []
    settings = replace(settings, every_check=False)
    before = check_entry(entry, settings).results
    if only is not None:
        results = [replace(result, checks=result.checks[only : only + 1]) for result in results]
    for result, mends in zip(results, mends_of(beam, results, settings), strict=True):
        for index, (check, mend) in enumerate(zip(result.checks, mends, strict=True), only or 0):
            if mend is None:
                continue
            data = beam_keys(entry.data)
            for path, value in _edits(beam.design, mend[0]).items():
                _set(data, typed(entry.defaults) | data, path, value)
            after = check_entry(replace(entry, data=data), settings)
            counts = [_failures(own, result.id, check.rule) for own in (after.results, before)]
            cured = not after.problems and counts[0] < counts[1]
            found.append(Mend(result.id, index, mend[1], data if cured else None))
    return found
