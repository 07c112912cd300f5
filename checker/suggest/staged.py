"""A variant of a beam, with each stage of its check run once, and only if it is needed."""

from functools import cached_property

from checker.checking.build_places import build_places, unloaded
from checker.checking.places.core import BeamPlace
from checker.checking.readings import harshest
from checker.checking.stages import Analysed, TableRows, forces_of, layouts_of
from checker.design.model import Beam
from checker.rules.program import Program


def _structure(design: Beam) -> tuple[object, ...]:
    """All that a search may change, and that bears on the forces. It never changes the loads."""
    spans = [(span.section, span.unbraced) for span in design.spans]
    return design.section, design.span, design.supports, design.concrete, spans


class Staged:
    def __init__(
        self, design: Beam, program: Program, rows: TableRows | None, earlier: "Staged | None"
    ) -> None:
        """Raises `Misplaced` where the bars do not fit."""
        self.design, self.program, self.rows = design, program, rows
        self.layouts = layouts_of(design, program)
        alike = earlier and _structure(earlier.design) == _structure(design)
        self.latest: Analysed | None = earlier.latest if earlier and alike else None
        self._places: dict[int, BeamPlace] = {}

    @cached_property
    def _analysed(self) -> Analysed:
        self.latest = forces_of(self.design, self.layouts, self.program, self.rows, self.latest)
        return self.latest

    def bare(self, index: int) -> BeamPlace:
        """Returns a span that serves the rules which need no forces."""
        return self._places.get(index) or unloaded(self.layouts[index], self.program)

    def span(self, index: int) -> BeamPlace:
        """Returns it under the forces with which whatever passes does so in every reading."""
        if index not in self._places:
            forces = harshest(self._analysed.forces[index])
            self._places[index] = build_places(self.layouts[index], forces, self.program)
        return self._places[index]
