"""Analyses a design's spans with pycba, under patterned live load. It checks nothing."""

import json
import sys
from pathlib import Path

from pycba import BeamAnalysis, LoadPattern


def greatest_moment(beam: dict) -> float:
    span, section = beam["span"], beam["section"]
    clears = [*span.get("before", ()), span["clear"], *span.get("after", ())]
    lengths = [(clear + span["support_width"]) / 1000 for clear in clears]
    dead, live = (load["w"] for load in beam["loads"])
    dead += 24e-6 * section["b"] * section["h"]
    numbers = range(1, len(lengths) + 1)
    patterns = LoadPattern(BeamAnalysis(lengths, 1.0, [-1, 0] * (len(lengths) + 1)))
    patterns.set_dead_loads([[number, 1, dead] for number in numbers], 1.2, 1.2)
    patterns.set_live_loads([[number, 1, live] for number in numbers], 1.6, 0.0)
    return float(patterns.analyze().Mmax.max())


print(max(map(greatest_moment, json.loads(Path(sys.argv[1]).read_text("utf-8"))["beams"])))
