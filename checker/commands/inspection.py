"""How a table is understood, before anything is checked."""

from dataclasses import replace

from checker.commands.conversion import faults_of, written
from checker.design.problems import InputError
from checker.readers.files import Source, gather
from checker.results import Inspection
from checker.run.runner import entries_of
from checker.run.settings import Settings

_SHOWN = 3


def inspected(file: Source, settings: Settings) -> Inspection:
    try:
        entries, inputs = entries_of([file], settings)
    except InputError as error:
        inputs = gather([file], replace(settings, encoding=None).reading)
        entries, inputs.errors = [], list(error.problems)
    mapping: dict[str, str] = {}
    for sheet in inputs.sheets:
        headings = [column.heading for column in sheet.columns]
        for column in sheet.columns:
            if column.proposal:
                plain = column.heading and headings.count(column.heading) == 1
                mapping[column.heading if plain else f"column {column.letter}"] = column.proposal
    beams = [written(entry, settings, True) for entry in entries[:_SHOWN]]
    for beam, entry in zip(beams, entries, strict=False):
        if entry.problems:
            beam.pop("open_points", None)  # They are among the errors.
    errors = [*inputs.errors, *faults_of(entries, settings)]
    return Inspection(inputs.sheets, len(entries), beams, mapping, errors, inputs.notices)
