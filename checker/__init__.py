"""Checks reinforced concrete beams against a design code.

>>> import checker
>>> report = checker.check("examples/is456-floor.yaml")
>>> report.verdict
'fail'
"""

from typing import TYPE_CHECKING, Any

from checker.version import __version__

if TYPE_CHECKING:
    from checker.api import BeamResult, Check, Problem, Report, answer, check, to_json

__all__ = ["BeamResult", "Check", "Problem", "Report", "__version__", "answer", "check", "to_json"]


def __getattr__(name: str) -> Any:
    # Loaded on first use, so that `beamcheck --help` does not wait for the engine.
    if name in __all__:
        from checker import api

        return getattr(api, name)
    raise AttributeError(f"module 'checker' has no attribute {name!r}")
