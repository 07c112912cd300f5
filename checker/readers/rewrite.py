"""Changes values in a YAML design, and leaves every other character as it was."""

import json
import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any

import yaml

from checker.design.problems import KeyPath, refusal
from checker.readers.document import same_key
from checker.readers.yaml_reader import LOADER, parse_yaml

# For each beam, by its place in the list: the keys to set.
Edits = dict[int, dict[KeyPath, Any]]

_TEXT_KEYS = (
    "id",
    "label",
    "storey",
    "unique_name",
    "notes",
    "name",
    "number",
    "combination",
    "beam",
)
_PLAIN = re.compile(r"[A-Za-z0-9][\w.+@#/-]*(?: [\w.]+)*", re.ASCII)


def typed(data: Any, key: str = "") -> Any:
    """Plain data, with numbers and booleans where our reader kept their text."""
    if isinstance(data, dict):
        return {k: typed(value, k) for k, value in data.items()}
    if isinstance(data, list):
        return [typed(item, key) for item in data]
    if not isinstance(data, str) or key in _TEXT_KEYS:
        return data
    text = data.strip()
    if re.fullmatch(r"-?\d{1,15}(\.\d+)?", text, re.ASCII):
        return float(text) if "." in text else int(text)
    return {"true": True, "false": False}.get(text.lower(), text)


def dump_yaml(data: Any) -> str:
    return yaml.safe_dump(
        data, sort_keys=False, allow_unicode=True, default_flow_style=None, width=100
    )


def key_in(mapping: dict[str, Any], key: str | int) -> str:
    return next((written for written in mapping if same_key(written, key)), str(key))


def _item(holder: Any, key: str | int) -> Any:
    return holder[key if isinstance(key, int) else key_in(holder, key)]


def edited(data: Any, edits: Edits) -> Any:
    data = json.loads(json.dumps(data))  # a copy in which no two beams share a part
    for index, changes in edits.items():
        for path, value in changes.items():
            holder = data[key_in(data, "beams")][index]
            for key in path[:-1]:
                if isinstance(key, str) and not holder.get(key_in(holder, key)):
                    holder[key_in(holder, key)] = {}
                holder = _item(holder, key)
            holder[key_in(holder, path[-1])] = value
    return data


def flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    plain = isinstance(value, str) and _PLAIN.fullmatch(value) and value.lower() != "null"
    return str(value) if plain else json.dumps(value, ensure_ascii=False)


@dataclass(slots=True)
class Node:
    start: int
    end: int
    column: int
    is_flow: bool = True
    anchors: list[str] = field(default_factory=list)  # those within it too
    entries: dict[str, tuple["Node", "Node"]] | None = None
    items: list["Node"] = field(default_factory=list)


def _mapping_in_list(node: Node, path: KeyPath) -> int | None:
    """Returns the index that the path starts with, if that item can be edited where it stands."""
    index = path[0] if len(path) > 1 else None
    if isinstance(index, int) and node.entries is None and index < len(node.items):
        return index if node.items[index].entries and not node.anchors else None
    return None


class Source:
    def __init__(self, text: str) -> None:
        self.text = text
        lines = re.findall("[^\n\x85\u2028\u2029]*.?", text, re.DOTALL)
        self.line_starts = [0, *accumulate(map(len, lines))]
        self.aliases: list[tuple[str, Node]] = []
        self.anchored: dict[str, Node] = {}
        self.events = yaml.parse(text, LOADER)
        self.root = self._node(
            next(e for e in self.events if isinstance(e, yaml.MappingStartEvent))
        )

    def _at(self, mark: Any) -> int:
        return int(self.line_starts[mark.line] + mark.column)

    def _node(self, event: Any) -> Node:
        node = Node(self._at(event.start_mark), self._at(event.end_mark), event.start_mark.column)
        if isinstance(event, yaml.AliasEvent):
            self.aliases.append((str(event.anchor), node))
        elif event.anchor:
            node.anchors, self.anchored[event.anchor] = [event.anchor], node
        if isinstance(event, yaml.CollectionStartEvent):
            node.is_flow, keys = bool(event.flow_style), []
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                keys.append(getattr(inner, "value", ""))
                node.items.append(self._node(inner))
                node.anchors += node.items[-1].anchors
            node.end = self._at(inner.end_mark) if node.is_flow else node.items[-1].end
            if isinstance(event, yaml.MappingStartEvent):
                pairs = zip(node.items[::2], node.items[1::2], strict=True)
                node.entries = dict(zip(keys[::2], pairs, strict=True))
        return node

    def _value(self, value: Any, within: Node, remarks: list[str]) -> str:
        """With its leading space. The comments of the old value go above the new one."""
        indent = "\n" + " " * (within.items[0].column + 2)
        lines = remarks.copy()
        if (
            isinstance(value, list)
            and any(isinstance(x, dict) for x in value)
            and not within.is_flow
        ):
            return "".join(
                indent + line for line in (*lines, *(f"- {flow(item)}" for item in value))
            )
        return (
            "".join(indent + line for line in (*lines, flow(value))) if lines else f" {flow(value)}"
        )

    def remarks(self, start: int, end: int) -> list[str]:
        """Returns the comments within a stretch of the text."""
        between = re.sub(
            r"""("[^"\n]*"|'[^'\n]*')(?=[^#\n]*(\s#|$))""",
            "",
            self.text[start:end],
            flags=re.MULTILINE,
        )
        return re.findall(r"(?:^|(?<=\s))#.*", between)

    def splices(
        self, node: Node, path: KeyPath, value: Any, whole: Any
    ) -> Iterator[tuple[int, int, str]]:
        """Sets one key below a mapping. `whole` is that mapping's data once it is set."""
        entries = node.entries or {}
        name = key_in(entries, path[0])
        key, old = entries.get(name, (None, None))
        new = whole[key_in(whole, path[0])]
        if key and old and old.entries and len(path) > 1:
            yield from self.splices(old, path[1:], value, new)
        elif key and old and (index := _mapping_in_list(old, path[1:])) is not None:
            yield from self.splices(old.items[index], path[2:], value, new[index])
        elif key and old:
            yield key.end, old.end, ":" + self._value(new, node, self.remarks(key.end, old.end))
            yield from self.without_anchors(old)
        elif node.is_flow:
            end = node.items[-1].end
            yield end, end, f", {name}:{self._value(new, node, [])}"
        else:
            end = (self.text + "\n").index("\n", max(node.end - 1, 0))
            yield end, end, f"\n{' ' * node.items[0].column}{name}:{self._value(new, node, [])}"

    def without_anchors(self, old: Node) -> Iterator[tuple[int, int, str]]:
        """Writes out each alias that would lose its anchor with this node."""
        for anchor, alias in self.aliases:
            if anchor in old.anchors and not old.start <= alias.start < old.end:
                yield alias.start, alias.end, flow(self._data_of(self.anchored[anchor]))

    def _data_of(self, node: Node) -> Any:
        return parse_yaml(" " * node.column + self.text[node.start : node.end], "").data


def _in_order(splice: tuple[int, int, str]) -> tuple[int, int, int]:
    """Of two keys that are added at one place, the more indented closes its mapping first."""
    start, end, text = splice
    return start, end, len(text.lstrip("\n ")) - len(text)


def _rewritten(text: str, edits: Edits, wanted: list[Any]) -> str:
    source = Source(text)
    entries = source.root.entries or {}
    beams = entries[key_in(entries, "beams")][1].items
    splices = {
        splice: None
        for index, changes in edits.items()
        for path, value in changes.items()
        for splice in source.splices(beams[index], path, value, wanted[index])
    }
    return spliced(text, splices)


def spliced(text: str, splices: Iterable[tuple[int, int, str]]) -> str:
    """Returns the text with each (start, end, new text) made. One within another is dropped."""
    pieces, at = [], 0
    for start, end, new in sorted(splices, key=_in_order):
        if start >= at:
            pieces += [text[at:start], new]
            at = end
    return "".join(pieces) + text[at:]


def rewrite_yaml(text: str, file: str, edits: Edits) -> str:
    """A beam that merges another with `<<` is given back what an edit of that one would change."""
    wanted = edited(parse_yaml(text, file).data, edits)
    key = key_in(wanted, "beams")
    for _ in range(10):
        if not edits:
            return text
        text = _rewritten(text, edits, wanted[key])
        edits = {}
        for index, (now, beam) in enumerate(
            zip(parse_yaml(text, file).data[key], wanted[key], strict=True)
        ):
            for name in {*now, *beam}:
                if typed(now.get(name)) != typed(beam.setdefault(name, None)):
                    edits.setdefault(index, {})[name,] = beam[name]
    raise refusal("the anchors in this file are too involved to edit; write JSON with -o", file)
