"""The checks that hold or do not apply, kept out of memory until a report writes them.

They are nine tenths of a large report, and neither waivers nor mends nor a verdict reads them.
"""

import pickle
import tempfile
from collections.abc import Iterator, Sequence
from dataclasses import fields, replace
from operator import attrgetter

from checker.design.problems import refusal
from checker.results import BeamResult, Check

_IN_MEMORY = 10_000_000  # bytes
_FIELDS = attrgetter(*(field.name for field in fields(Check)))


def packed(result: BeamResult) -> tuple[BeamResult, bytes]:
    """Returns the result with only what did not pass and what governs, and the other checks."""
    kept, others = [], list[tuple[object, ...] | None]()
    for check in result.checks:
        if check.status in ("pass", "not_applicable") and check.rule != result.governing:
            others.append(_FIELDS(check))
        else:
            kept.append(check)
            others.append(None)
    return replace(result, checks=kept), pickle.dumps(others)


class Shelf(tempfile.SpooledTemporaryFile[bytes]):
    """What `packed` took from each result, in the order of the report."""

    def __init__(self) -> None:
        super().__init__(_IN_MEMORY)

    def put(self, others: Sequence[bytes]) -> None:
        try:
            for one in others:
                self.write(one)
        except OSError as error:
            raise refusal(f"cannot write a temporary file: {error.strerror}") from None

    def whole(self, results: Sequence[BeamResult]) -> Iterator[BeamResult]:
        """Yields each result with all its checks again."""
        self.seek(0)
        for result in results:
            kept = iter(result.checks)
            checks = [Check(*keys) if keys else next(kept) for keys in pickle.load(self)]
            yield replace(result, checks=checks)
