"""An edited design is written over its YAML, and keeps the comments."""

import copy
import random
import re

import pytest
from helpers import EXAMPLES

from checker.readers.saving import design_keys, saved
from checker.readers.yaml_reader import parse_yaml

ANCHORED = """\
# The heading.
code: is456
beams:
  - &typical
    id: B1  # the first
    section: &size {b: 300, h: 500}
    bottom: 3-16  # in one layer
  - {<<: *typical, id: B2}
  - id: B3  # the last
    section: *size
"""
TEXTS = {path.stem: path.read_text("utf-8") for path in EXAMPLES.glob("*.yaml")}


def keys(text):
    return design_keys(parse_yaml(text, "a.yaml").data)


def comments(text):
    return re.findall(r"(?:^|\s)(# .*)", text)


def edit_at_random(design, origins, chance):
    index = chance.randrange(len(origins))
    beam = design["beams"][index]
    match chance.randrange(7):
        case 0:
            beam["section"] = beam.get("section", {}) | {"h": chance.randrange(400, 900)}
        case 1:
            beam["bottom"] = ["2-20", {"bars": "1-16", "from": "1 m"}]
        case 2:
            del beam[chance.choice(list(beam))]
            beam["id"] = beam.get("id", "N")
        case 3:
            beam["notes"] = chance.choice(["yes", "a: b", "1e3", "#1", "'", 'ü"', "[x"])
        case 4:
            design["beams"].append(copy.deepcopy(beam) | {"id": f"N{len(origins)}"})
            origins.append(None)
        case 5 if len(origins) > 1:
            del design["beams"][index], origins[index]
        case _:
            design["defaults"] = design.get("defaults", {}) | {"cover": chance.randrange(20, 60)}


@pytest.mark.parametrize("name", [*sorted(TEXTS), "anchored"])
def test_any_edits_read_back_and_lose_no_comment(name):
    text, chance = TEXTS.get(name, ANCHORED), random.Random(name)
    for _ in range(15):
        design = keys(text)
        origins = list(range(len(design["beams"])))
        for _ in range(chance.randrange(1, 5)):
            edit_at_random(design, origins, chance)
        written = saved(text, "a.yaml", design, origins)
        assert keys(written) == design
        assert set(comments(written)) == set(comments(text))


def test_one_edit_changes_one_line_and_no_edit_none():
    text = TEXTS["is456-continuous"]
    design = keys(text)
    assert saved(text, "a.yaml", design, [0]) == text
    design["beams"][0]["section"]["h"] = 600
    assert saved(text, "a.yaml", design, [0]) == text.replace("h: 550", "h: 600")
