"""The JSON report: the result objects, field for field."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cache
from typing import Any

from pydantic import TypeAdapter

from checker.results import BeamResult, Report

# Only the audit report shows these.
_OF_A_BEAM: Any = {"drawing": True, "checks": {"__all__": {"working"}}}
_PICTURES: Any = {"beams": {"__all__": _OF_A_BEAM}}
_BEFORE_BEAMS = {"format", "verdict", "errors"}
_MOST_INDENTED = 100  # beams


@cache
def adapter() -> TypeAdapter[Report]:
    return TypeAdapter(Report)


def blocks(report: Report, beams: Iterable[BeamResult]) -> Iterator[bytes]:
    if len(report.beams) <= _MOST_INDENTED:
        whole = replace(report, beams=list(beams))
        yield adapter().dump_json(whole, indent=2, exclude=_PICTURES) + b"\n"
        return
    yield adapter().dump_json(report, include=_BEFORE_BEAMS)[:-1] + b',"beams":['
    one = TypeAdapter(BeamResult)
    for index, beam in enumerate(beams):
        yield (b"," if index else b"") + one.dump_json(beam, exclude=_OF_A_BEAM)
    yield b"]," + adapter().dump_json(report, exclude={*_BEFORE_BEAMS, "beams"})[1:] + b"\n"


def to_json(report: Report) -> str:
    """The report as JSON text."""
    return b"".join(blocks(report, report.beams)).decode()
