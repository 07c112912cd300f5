"""The formats, and what each needs a run to work out."""

from collections.abc import Iterable, Iterator
from importlib import import_module
from typing import NamedTuple

from checker.results import BeamResult, Report


class Format(NamedTuple):
    extensions: tuple[str, ...]
    every_check: bool = False
    working: bool = False
    mends: bool = False
    binary: bool = False
    streams: bool = False  # it is written beam by beam


FORMATS = {
    "text": Format((".txt",), mends=True),
    "json": Format((".json",), every_check=True, streams=True),
    "html": Format((".html", ".htm"), every_check=True, working=True, mends=True),
    "pdf": Format((".pdf",), every_check=True, working=True, mends=True, binary=True),
    "sarif": Format((".sarif", ".sarif.json")),
    "junit": Format((".xml",)),
    "github": Format(()),
    "markdown": Format((".md",)),
    "csv": Format((".csv",), every_check=True, streams=True),
    "xlsx": Format((".xlsx",), every_check=True, binary=True, streams=True),
    "comments": Format((".comments.xlsx",), every_check=True, mends=True, binary=True),
}


def format_of(file: str) -> str | None:
    endings = [(end, name) for name, form in FORMATS.items() for end in form.extensions]
    matches = [pair for pair in endings if file.lower().endswith(pair[0])]
    return max(matches, key=lambda pair: len(pair[0]))[1] if matches else None


def blocks(name: str, report: Report, beams: Iterable[BeamResult]) -> Iterator[bytes]:
    """Yields a report that streams. `beams` are its own, each with all its checks."""
    yield from import_module(f"checker.report.{name}").blocks(report, beams)


def render(name: str, report: Report) -> str | bytes:
    if FORMATS[name].streams:
        return b"".join(blocks(name, report, report.beams))
    rendered: str | bytes = import_module(f"checker.report.{name}").render(report)
    return rendered
