"""The Python interface."""

import json
import math
import os
from collections.abc import Iterable, Mapping
from typing import Any

from checker.checking.programs import Selection
from checker.design.problems import InputError, Problem, refusal
from checker.readers.files import Source
from checker.readers.mapping import plain_data
from checker.report.json import to_json
from checker.results import BeamResult, Check, Report
from checker.rules.office import read_overlay
from checker.run.runner import refused, run
from checker.run.settings import EVERY_BEAM, Settings

__all__ = ["BeamResult", "Check", "Problem", "Report", "answer", "check", "to_json"]

Paths = str | os.PathLike[str] | Iterable[str | os.PathLike[str]]


def _texts(given: Paths | None) -> tuple[str, ...]:
    if given is None:
        return ()
    if isinstance(given, Iterable) and not isinstance(given, str):
        return tuple(map(str, given))
    return (str(given),)


def check(
    source: Source | Iterable[Source],
    *,
    select: str | Iterable[str] = (),
    ignore: str | Iterable[str] = (),
    code: str | None = None,
    rulesets: Paths = (),
    forces: Paths = (),
    max_ratio: float | None = None,
    allow_incomplete: bool = False,
    mends: bool = False,
) -> Report:
    """Checks a file, a folder, a design as a mapping, or several of these.

    Bad input raises nothing: it is listed in `Report.errors`, and the verdict is `invalid`.
    No `beamcheck.toml` is read.
    """
    several = isinstance(source, Iterable) and not isinstance(source, str | Mapping)
    sources: list[Any] = list(source) if several else [source]  # type: ignore[arg-type]
    select, ignore = _texts(select), _texts(ignore)
    try:
        if not all(isinstance(one, str | os.PathLike | Mapping) for one in sources):
            raise refusal("give a path, a design as a mapping, or several")
        if "" in (*select, *ignore):
            raise refusal("an item of select or ignore is empty")
        overlays = tuple(map(read_overlay, _texts(rulesets)))
    except InputError as error:
        return refused(error, Settings())
    settings = Settings(
        Selection(select, ignore),
        None if code is None else str(code),
        overlays,
        plain_data(max_ratio),
        allow_incomplete,
        forces=_texts(forces),
        mends=EVERY_BEAM if mends else 0,
    )
    return run(sources, settings)


def answer(request: str | bytes) -> str:
    """Returns the JSON that answers a request in JSON. It opens no file that a request names.

    Bad input raises nothing: the answer has `ok: false`, and its `errors`.
    """
    from checker.service.actions import answered, unanswered

    try:
        data = json.loads(request)
    except (ValueError, RecursionError):
        return json.dumps(unanswered(Problem(None, None, "request", "this is not valid JSON")))
    return json.dumps(_finite(answered(data)), separators=(",", ":"))


def _finite(data: Any) -> Any:
    """A design may hold NaN, which is refused where it stands, but which JSON cannot carry back."""
    if isinstance(data, dict):
        return {key: _finite(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return list(map(_finite, data))
    return str(data) if isinstance(data, float) and not math.isfinite(data) else data
