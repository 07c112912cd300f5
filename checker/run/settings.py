"""What a run is asked to do."""

import datetime
import sys
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from checker.checking.check_beam import Illustrator
from checker.checking.programs import Selection
from checker.design.waivers import Waiver
from checker.illustrations import Extent
from checker.readers.inputs import ReadOptions
from checker.results import ProjectRecord
from checker.rules.office import Overlay

EVERY_BEAM = sys.maxsize
# Mends are a search, so by default only this many failing beams get them.
MENDED_BEAMS = 20
MENDED_IN_AUDIT = 50


class PlacedWaiver(NamedTuple):
    waiver: Waiver
    file: str | None
    line: int | None


@dataclass(frozen=True, slots=True)
class Settings:
    selection: Selection = field(default_factory=Selection)
    code: str | None = None
    overlays: tuple[Overlay, ...] = ()
    max_ratio: float | None = None
    allow_incomplete: bool = False
    stated_tolerance: float = 0.02
    waivers: tuple[PlacedWaiver, ...] = ()
    engine: Literal["builtin", "durable"] = "builtin"
    config: str | None = None
    include: tuple[str, ...] = ()
    exclude: tuple[str, ...] = ()
    forces: tuple[str, ...] = ()
    combinations: tuple[str, ...] = ()
    columns: dict[str, str] = field(default_factory=dict)
    defaults: str | None = None
    sheets: tuple[str, ...] = ()
    encoding: str | None = None
    project: ProjectRecord = field(default_factory=ProjectRecord)
    date: datetime.date | None = None
    # The day against which waivers expire. It is the real one, unless a report is being verified.
    today: datetime.date | None = None
    jobs: int = 1
    # Without `every_check`, a beam lists only what did not pass and what governs, with no values.
    every_check: bool = True
    # Which beams get their working and drawings.
    working: Extent = "none"
    illustrate: Illustrator | None = None  # in place of that
    # How many failing beams get mends.
    mends: int = 0
    bars: tuple[str, ...] = ()
    stirrups: tuple[str, ...] = ()
    omit_stirrups: bool = False
    curtail: bool = True
    # Files that the run writes, which a folder search passes over.
    outputs: tuple[str, ...] = ()

    @property
    def reading(self) -> ReadOptions:
        return ReadOptions(
            self.columns,
            self.defaults,
            self.forces,
            self.combinations,
            self.exclude,
            self.config,
            self.outputs,
            self.sheets,
            self.encoding,
        )
