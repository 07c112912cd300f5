"""Writes an edited design over the YAML that it came from, so that comments and layout survive."""

import contextlib
from collections.abc import Iterator, Sequence
from typing import Any

import yaml

from checker.design.model import Beam
from checker.design.problems import InputError, KeyPath
from checker.design.validation import tidy_keys
from checker.readers.rewrite import Node, Source, dump_yaml, flow, key_in, spliced, typed
from checker.readers.yaml_reader import parse_yaml

Splice = tuple[int, int, str]
# An edit can reach other beams through anchors, and these are then put right in turn.
_ROUNDS = 6


def beam_keys(data: Any) -> Any:
    """Returns a beam's keys in our spelling, numbers as numbers. A null takes a default back."""
    if not isinstance(data, dict):
        return typed(data)
    return typed(tidy_keys(data, Beam) | {key: None for key, own in data.items() if own is None})


def design_keys(data: dict[str, Any]) -> dict[str, Any]:
    """Returns the same of a whole design."""
    top = {str(key).strip().lower(): value for key, value in data.items()}
    top = {key: beam_keys(v) if key == "defaults" else typed(v, key) for key, v in top.items()}
    return top | {"beams": list(map(beam_keys, data[key_in(data, "beams")]))}


def _differences(old: Any, new: Any, path: KeyPath) -> Iterator[KeyPath]:
    """Yields the smallest parts that can be set anew. One that has lost a key is set whole."""
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict) and old and old.keys() <= new.keys():
        for key in new:
            yield from _differences(old.get(key, ...), new[key], (*path, key))
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        pairs = enumerate(zip(old, new, strict=True))
        inner = [one for i, pair in pairs for one in _differences(*pair, (*path, i))]
        yield from inner if all(len(one) > len(path) + 1 for one in inner) else [path]
    else:
        yield path


def _block(beam: Any, column: int) -> str:
    if not isinstance(beam, dict):
        return flow(beam)
    lines = []
    for key, value in beam.items():
        if isinstance(value, list) and any(isinstance(item, dict) for item in value):
            lines += [f"{flow(key)}:", *(f"  - {flow(item)}" for item in value)]
        else:
            lines.append(f"{flow(key)}: {flow(value)}")
    return ("\n" + " " * column).join(lines) or "{}"


def _lines_of(source: Source, first: Node, last: Node) -> tuple[int, int]:
    """Returns the stretch of the whole lines on which these nodes stand."""
    text = source.text
    return text.rfind("\n", 0, first.start) + 1, text.index("\n", max(last.end - 1, 0)) + 1


def _removed(source: Source, first: Node, last: Node) -> Iterator[Splice]:
    start, end = _lines_of(source, first, last)
    indent = " " * first.column
    yield start, end, "".join(f"{indent}{remark}\n" for remark in source.remarks(start, end))
    yield from source.without_anchors(last)


def _of_mapping(source: Source, node: Node, old: Any, new: Any) -> Iterator[Splice]:
    entries = node.entries or {}
    both = isinstance(old, dict) and isinstance(new, dict)
    gone = [key_in(entries, key) for key in old if key not in new] if both else []
    # A key that is merged in, or that shares its line with others, cannot be cut out alone.
    if not (both and entries) or (
        gone and (node.is_flow or not set(gone) <= set(list(entries)[1:]))
    ):
        column = node.items[0].column if node.items else node.column
        above = "".join(f"{one}\n{' ' * column}" for one in source.remarks(node.start, node.end))
        start = node.start if node.is_flow else source.text.rfind("\n", 0, node.start) + 1
        inline = node.is_flow or start + column != node.start
        yield node.start, node.end, above + (flow(new) if inline else _block(new, column))
        yield from source.without_anchors(node)
        return
    for key in gone:
        yield from _removed(source, *entries[key])
    for key in new:
        for path in _differences(old.get(key, ...), new[key], (key,)):
            yield from source.splices(node, path, None, new)


def _listing(source: Source) -> Node:
    entries = source.root.entries or {}
    return entries[key_in(entries, "beams")][1]


def _with_beams(text: str, beams: Sequence[Any], origins: Sequence[int | None]) -> str:
    """Returns the text without the beams that are gone, and with the new ones at its end."""
    source = Source(text)
    listing, kept = _listing(source), set(origins)
    splices = [
        splice
        for index, node in enumerate(listing.items)
        if index not in kept
        for splice in _removed(source, node, node)
    ]
    last = listing.items[-1]
    start, end = _lines_of(source, listing, last)
    dash = text.index("-", start) - start
    added = [beam for beam, origin in zip(beams, origins, strict=True) if origin is None]
    lines = "".join(f"\n{' ' * dash}- {_block(beam, dash + 2)}\n" for beam in added)
    return spliced(text, [*splices, (end, end, lines)])


def _edited(text: str, file: str, wanted: dict[str, Any]) -> str | None:
    for _ in range(_ROUNDS):
        now = design_keys(parse_yaml(text, file).data)
        if now == wanted:
            return text
        source = Source(text)
        splices = [
            splice
            for node, old, new in zip(
                _listing(source).items, now["beams"], wanted["beams"], strict=True
            )
            if old != new
            for splice in _of_mapping(source, node, old, new)
        ]
        splices += _of_mapping(source, source.root, now | {"beams": 0}, wanted | {"beams": 0})
        text = spliced(text, dict.fromkeys(splices))
    return None


def saved(text: str, file: str, design: dict[str, Any], origins: Sequence[int | None]) -> str:
    """Returns YAML that reads as the design. `origins` has each beam's index in the old text.

    Where its layout cannot be kept, the design is written anew below its comments.
    """
    wanted, whole = design_keys(design), text if text.endswith("\n") else f"{text}\n"
    with contextlib.suppress(InputError, yaml.YAMLError, LookupError, ValueError):
        if list(origins) != list(range(len(_listing(Source(whole)).items))):
            whole = _with_beams(whole, wanted["beams"], origins)
        if edited := _edited(whole, file, wanted):
            return edited
    remarks = Source(text).remarks(0, len(text))
    return "".join(f"{remark}\n" for remark in remarks) + dump_yaml(wanted)
