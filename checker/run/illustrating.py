"""All that the audit report shows of a beam beyond its checks."""

from collections.abc import Sequence

from checker.checking.check_beam import CheckedSpan
from checker.explain.illustrate import illustrated, with_drawings
from checker.illustrations import Extent
from checker.results import BeamResult
from checker.suggest.steel_table import steel_table


def for_audit(spans: Sequence[CheckedSpan], extent: Extent) -> list[BeamResult]:
    results = illustrated(spans, extent)
    return results if extent == "alone" else _with_steel(results, spans)  # `explain` has no table.


def drawn(spans: Sequence[CheckedSpan]) -> list[BeamResult]:
    """Returns the results with all that a page shows before a clause is opened."""
    return _with_steel(with_drawings(spans), spans)


def _with_steel(results: list[BeamResult], spans: Sequence[CheckedSpan]) -> list[BeamResult]:
    for result, span in zip(results, spans, strict=True):
        if result.drawing:
            result.drawing.steel = steel_table(span.beam)
    return results
