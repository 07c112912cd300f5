"""Reads the files of a run."""

import os
import re
from collections.abc import Mapping, Sequence
from typing import Any

from checker.design import limits
from checker.design.problems import InputError, Problem, quoted, refusal
from checker.faults import own_fault
from checker.readers import sniffing
from checker.readers.document import Document, TreeLocator
from checker.readers.entries import Design, read_design
from checker.readers.finding import Finder, Found
from checker.readers.held import held
from checker.readers.inputs import (
    DOCUMENTS,
    ENDINGS,
    STAAD,
    TABLES,
    WORKBOOKS,
    Inputs,
    ReadOptions,
    parse_document,
    read_input,
)
from checker.readers.mapping import NamedMapping, plain_data

Source = str | os.PathLike[str] | Mapping[str, Any]

# Counting these refuses too many beams long before parsing them would.
_ID_KEY = re.compile(rb'"id"\s*:|- \{? ?id:')
_SHORTEST_BEAM = 10  # bytes
_SAMPLE = 1_000_000


def _design_in(
    raw: bytes, file: str, named: bool, options: ReadOptions, inputs: Inputs
) -> Design | None:
    if file.lower().endswith(TABLES):
        from checker.readers.tables.reading import read_table

        return read_table(raw, file, named, options, inputs)
    if file.lower().endswith(STAAD):
        from checker.readers.staad.members import read_staad

        return read_staad(raw, file, named, options, inputs)
    document = parse_document(raw, file, options.encoding)
    if not named and not sniffing.looks_like_design(document.data):
        return None
    try:
        return read_design(document)
    except InputError as error:
        inputs.errors += error.problems
        return None


def _may_hold_beams(file: str) -> bool:
    """Returns whether a file that could not be read is our business."""
    if file.lower().endswith((*WORKBOOKS, *STAAD)) or not os.access(file, os.R_OK):
        return True
    start = sniffing.start_of(file, _SAMPLE) if os.path.isfile(file) else b""
    if file.lower().endswith(TABLES):
        return sniffing.text_may_be_schedule(start)
    return sniffing.text_may_be_design(start)


def _is_passed_over(file: str) -> bool:
    """Returns whether a file that was not named can be left unread."""
    lower = file.lower()
    if lower.endswith(tuple(f"{ending}.txt" for ending in ENDINGS)) and os.path.isfile(file):
        start = sniffing.start_of(file, _SAMPLE)
        if sniffing.text_may_be_design(start) or sniffing.text_may_be_schedule(start):
            raise refusal("this looks like a design; take .txt off its name, or exclude it", file)
    if lower.endswith(".txt") and os.path.isfile(file) and sniffing.is_tabbed_schedule(file):
        raise refusal("this looks like a schedule; save it as .tsv or .csv, or exclude it", file)
    return not lower.endswith(ENDINGS) or (os.path.isfile(file) and sniffing.is_our_report(file))


def _read(found: Found, options: ReadOptions, inputs: Inputs) -> None:
    file, named = found
    if named and (advice := sniffing.without_results(file)):
        raise refusal(advice, file)
    design, raw = None, b""
    if named or not _is_passed_over(file):
        try:
            raw = read_input(file)
            design = _design_in(raw, file, named, options, inputs)
        except InputError as error:
            if named or error.problems[0].file != file or _may_hold_beams(file):
                raise
    if design:
        inputs.note(file, "design", raw)
        inputs.designs.append(design)
    elif not any(error.file == file for error in inputs.errors[-1:]):
        inputs.skipped.append(file)


def _refuse_too_many(files: Sequence[Found]) -> None:
    sizes = {f.file: os.path.getsize(f.file) for f in files if os.path.isfile(f.file)}
    documents = [file for file in sizes if file.lower().endswith(DOCUMENTS)]
    if sum(sizes[file] for file in documents) < limits.BEAMS * _SHORTEST_BEAM:
        return
    count = 0
    for file in documents:
        raw = sniffing.start_of(file, limits.JSON_BYTES)
        if sniffing.text_may_be_design(raw[:20_000]) and not sniffing.is_our_report(file):
            count += len(_ID_KEY.findall(raw))
        if count > limits.BEAMS:
            raise refusal(f"over the limit of {limits.BEAMS:,} beams in a run; split it", file)


def _from_mapping(data: Mapping[str, Any], number: int, inputs: Inputs) -> None:
    """Each has a name of its own, so that its waivers stay with it."""
    name, keys = "<mapping>" if number == 1 else f"<mapping {number}>", plain_data(data)
    name = data.name if isinstance(data, NamedMapping) else name
    try:
        inputs.designs.append(read_design(Document(name, keys, TreeLocator(keys))))
    except InputError as error:
        inputs.errors += error.problems


def gather(sources: Sequence[Source], options: ReadOptions, skip_others: bool = False) -> Inputs:
    """With `skip_others`, a named file that is plainly no design is skipped, as in a folder."""
    inputs = Inputs()
    finder, mappings = Finder(options, inputs), 0
    work: list[Found | Mapping[str, Any]] = []
    on_disk = held() is None
    for source in sources:
        if isinstance(source, Mapping):
            work.append(source)
        else:
            name = os.fspath(source)
            work += finder.files(name, skip_others) if on_disk else [Found(name, True)]
    if on_disk:
        _refuse_too_many([one for one in work if isinstance(one, Found)])
    for one in work:
        if not isinstance(one, Found):
            mappings += 1
            _from_mapping(one, mappings, inputs)
            continue
        try:
            _read(one, options, inputs)
        except InputError as error:
            inputs.errors += error.problems
        except Exception as error:
            inputs.errors.append(
                Problem(one.file, None, None, own_fault(error, "reading this file"))
            )
    inputs.skipped.sort()
    if any(inputs.tabs) and not skip_others and not inputs.errors:
        inputs.errors += [
            Problem(None, None, "--sheet", f"no workbook has a sheet {quoted(name)}")
            for name in options.sheets
            if name.strip().lower() not in inputs.tabs
        ]
    return inputs


def holds_design(file: str) -> bool:
    """Whether an existing file is a design or a schedule, sound or not."""
    if not os.path.isfile(file):
        return False
    found = Inputs()
    try:
        _read(Found(file, False), ReadOptions(), found)
    except InputError:
        return True
    return bool(found.designs or found.errors)
