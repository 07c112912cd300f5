"""Settles what each column of a schedule holds: by the user's word, its heading, or its cells."""

import re
from collections import Counter
from collections.abc import Mapping, Sequence
from difflib import get_close_matches
from fnmatch import fnmatchcase
from typing import Any

from checker.design.problems import quoted, refusal
from checker.readers.tables import cells as cell_kinds
from checker.readers.tables.columns import (
    ALONG,
    IGNORE,
    NAMES,
    Mapped,
    by_heading,
    mapping_of,
    read_mapping,
)
from checker.readers.tables.headings import Column, find_columns, headless_columns
from checker.readers.tables.meaning import FACES, Meaning, place_in
from checker.readers.tables.sheets import Sheet, letter_of, text_of
from checker.results import ColumnRecord

INDEX = Meaning("index")
_LEAST_KNOWN, _SAMPLED_ROWS = 3, 200
# A heading that says one thing, and the cells that show it to mean another.
_OVERRULED = {
    "Vu": "stirrups",
    "V": "stirrups",
    "span.clear": "place",
    "zone": "place",
    "bars": "stirrups layer",
}
_ONLY_OF_BEAMS = ("stirrups", "Mu", "Vu", "concrete", "steel", "span", "dead", "live", "cover")
# Keys that a heading suggests by having a word of each pattern.
_LIKELY = {
    "stirrups.bar": ("stirrups?|links?", "dia|diameter"),
    "stirrups.legs": ("stirrups?|links?", "legs?"),
    "bottom.bar": ("pos|bot|bottom", "dia|diameter"),
    "top.bar": ("neg|top", "dia|diameter"),
    "bottom.count": ("pos|bot|bottom", "n|nos?|pieces"),
    "top.count": ("neg|top", "n|nos?|pieces"),
    "section.b": ("wide|breite|ancho",),
    "section.h": ("deep|peralte|altura",),
}
_DEPTH_FIRST = re.compile(r"(?<![a-z])(?:[hd]|depth|height)\s*[x×*/]\s*(?:bw?|w|width|breadth)\b")
_FACE_IN_HEADING = {"top": "top", "bot": "bottom", "side": "side_bars", "skin": "side_bars"}
_COUNTERS = ("", "no", "sno", "srno", "slno", "index", "item", "n")


def columns_of(sheet: Sheet, mapping: Mapping[str, str]) -> list[Column] | None:
    """Leaves the sheet at its first row of data. None if it has no heading that we know."""
    named = {heading.strip().lower(): key for heading, key in mapping.items()}

    def known(column: Column) -> bool:
        return (
            column.heading.lower() in named
            or column.name.lower() in named
            or bool(by_heading(column))
        )

    letters = [
        name
        for name in mapping
        if name.removeprefix("column ").isupper() and len(name.split()[-1]) < 3
    ]
    found = find_columns(sheet, known, _LEAST_KNOWN)
    return found or (headless_columns(sheet) if len(letters) > 1 else None)


def samples_of(sheet: Sheet, columns: Sequence[Column]) -> list[list[str]]:
    """Returns the first cells of each column."""
    rows: list[list[Any]] = sheet.first_rows(_SAMPLED_ROWS)
    # A caption, or a heading that repeats, says nothing of a column.
    rows = [row for row in rows if len({text_of(cell) for cell in row} - {""}) > 1]
    return [
        [t for row in rows if c.index < len(row) and (t := text_of(row[c.index])) != c.heading]
        for c in columns
    ]


def understood(
    columns: Sequence[Column], samples: Sequence[Sequence[str]], mapping: Mapping[str, str]
) -> dict[int, Mapped]:
    """Returns the meaning of each column that has one, by its index."""
    headings = {text.lower() for column in columns for text in (column.heading, column.name)}
    stated, found = {}, {}
    for column in columns:
        if (key := mapping_of(column, mapping, headings)) and (own := read_mapping(key)):
            stated[column.index] = own._replace(unit=own.unit or column.unit)
        elif own := by_heading(column):
            shown = cell_kinds.shown_by(samples[column.index])
            if shown and shown in _OVERRULED.get(own.meaning.key, "").split():
                own = Mapped(Meaning(shown, own.meaning.place))
            if own.meaning.key == "torsion" and any(t[:1].isdigit() for t in samples[column.index]):
                own = own._replace(meaning=Meaning("Tu"))
            found[column.index] = own
    # What the user has mapped takes the place of a heading that seems to say the same.
    given = {own.meaning for own in stated.values()} - {Meaning("notes")}
    found = {i: own for i, own in found.items() if own.meaning not in given} | stated
    for column in columns:
        if column.index not in found and (
            own := _by_cells(column, samples[column.index], found, mapping)
        ):
            found[column.index] = own
        own = found.get(column.index)
        if own and own.meaning.key == "size" and _DEPTH_FIRST.search(column.heading.lower()):
            found[column.index] = own._replace(order=("h", "b"))
    return _grouped(_with_lengths(dict(sorted(found.items()))))


def _by_cells(
    column: Column, texts: Sequence[str], others: Mapping[int, Mapped], mapping: Mapping[str, str]
) -> Mapped | None:
    patterns = [heading.lower() for heading, key in mapping.items() if key.lower() == IGNORE]
    if any("*" in one and fnmatchcase(column.heading.lower(), one) for one in patterns):
        return Mapped(Meaning(IGNORE))
    if column.words in _COUNTERS and column.index < 2 and cell_kinds.counts_rows(texts):
        return Mapped(INDEX)
    key = cell_kinds.shown_by(texts)
    if key == "stirrups" and re.search(r"(?i)\d\s*-?\s*l(?:eg|\b)", column.heading):
        return None  # The legs are in the heading, so the cells do not say all.
    meaning = Meaning(key or "", place_in(column.heading) if key == "stirrups" else "")
    rivals = {"size": "section", "concrete": "concrete", "steel": "steel", "stirrups": "stirrups"}
    taken = any(
        (
            other.meaning.key == key
            or other.meaning.key.split(".")[0] in (key, rivals.get(key or ""))
        )
        and (other.meaning.place == meaning.place or not (other.meaning.place and meaning.place))
        for other in others.values()
    )
    return Mapped(meaning, column.unit) if key and not taken else None


def _with_lengths(found: dict[int, Mapped]) -> dict[int, Mapped]:
    """An analysis program's Length runs between joints, and gives way to a clear span."""
    keys = {own.meaning.key for own in found.values()}
    meant = IGNORE if "span.clear" in keys else "span.centres" if "unique_name" in keys else None
    return {
        index: own._replace(meaning=Meaning(meant))
        if meant and own.meaning.key == "span.length"
        else own
        for index, own in found.items()
    }


def _grouped(found: dict[int, Mapped]) -> dict[int, Mapped]:
    """Several counts and diameters of one layer pair up in their order."""
    seen, grouped = Counter[Meaning](), {}
    for index, own in found.items():
        face, _, part = own.meaning.key.partition(".")
        paired = face in FACES and part in ("count", "bar")
        grouped[index] = own._replace(
            meaning=own.meaning._replace(group=seen[own.meaning] if paired else 0)
        )
        seen[own.meaning] += 1
    return grouped


def refuse_repeats(sheet: Sheet, columns: Sequence[Column], found: Mapping[int, Mapped]) -> None:
    first: dict[Meaning, Column] = {}
    for index, (meaning, _, _) in found.items():
        if meaning.key not in (IGNORE, "notes") and meaning in first:
            headings = f"{quoted(first[meaning].heading)} and {quoted(columns[index].heading)}"
            raise refusal(f"the columns {headings} both give {meaning.key}", sheet.file)
        first[meaning] = columns[index]


def is_about_beams(found: Mapping[int, Mapped], samples: Sequence[Sequence[str]]) -> bool:
    """A table of pictures has names, widths and tops too."""
    keys = {own.meaning.key.partition(".")[0].partition("_")[0] for own in found.values()}
    return not keys.isdisjoint(_ONLY_OF_BEAMS) or any(
        cell_kinds.BARS.match(text) for texts in samples for text in texts[:20]
    )


def shows_reinforcement(rows: Sequence[Sequence[Any]]) -> bool:
    """Returns whether some row has bars beside stirrups or a size, whatever the headings say."""
    for row in rows:
        texts = [part for cell in row for part in text_of(cell).replace(";", ",").split(",")]
        bars = sum(bool(cell_kinds.BARS.match(text)) for text in texts)
        sized = any(cell_kinds.SIZE.fullmatch(text) and "/" not in text for text in texts)
        lettered = sum(
            bool(cell_kinds.BARS.match(t)) and not t.replace("-", "").isdigit() for t in texts
        )
        if (bars and (sized or any(map(cell_kinds.is_stirrups, texts)))) or lettered > 1:
            return True
    return False


def _nearest_name(column: Column) -> str | None:
    """A proposal may be saved unread, so a likeness must be close."""
    words = re.findall(r"[a-z]+", column.name.lower())
    for guess, patterns in _LIKELY.items():
        if all(any(re.fullmatch(pattern, word) for word in words) for pattern in patterns):
            return guess
    known = {
        name.lower(): key
        for key in (*NAMES, *ALONG, "top", "bottom")
        for name in (key, *NAMES.get(key, "").split(", "))
        if len(name) > 3
    }
    near = get_close_matches(column.name.lower()[:60], known, 1, 0.75)
    return known[near[0]] if near else None


def proposal(column: Column, texts: Sequence[str]) -> str:
    """Returns a mapping to start from. A column of figures that nothing explains gets `?`."""
    filled = [text for text in texts if text not in ("", *cell_kinds.DASHES)]
    key = cell_kinds.shown_by(texts) or _nearest_name(column)
    if (
        filled
        and all(cell_kinds.BARS.match(text) or text == "0" for text in filled)
        and set(filled) != {"0"}
    ):
        faces = re.findall(r"\b(top|bot(?!h)|side|skin)", column.heading.lower())
        key = _FACE_IN_HEADING[faces[0]] if faces else "bars"
    if key:
        placed = key in (*ALONG, *FACES)
        return f"{key} {place_in(column.heading) if placed else ''}".strip()
    return "?" if any(text[0].isdigit() or text[0] in "+-" for text in filled) else IGNORE


def records_of(
    columns: Sequence[Column], samples: Sequence[Sequence[str]], found: Mapping[int, Mapped]
) -> list[ColumnRecord]:
    return [
        ColumnRecord(
            letter_of(column.index),
            column.heading,
            str(own.meaning) if own else None,
            own.unit if own else column.unit,
            list(dict.fromkeys(filter(None, texts)))[:3],
            None if own else proposal(column, texts),
            list(texts[:5]),
        )
        for column, texts in zip(columns, samples, strict=True)
        for own in [found.get(column.index)]
        if column.heading or any(texts)
    ]
