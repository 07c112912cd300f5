"""Our mechanics against two independent libraries."""

import math
import random

import pytest
from helpers import ACI, beam, report_of, result


def random_section(rng):
    b, h = rng.randrange(300, 501, 25), rng.randrange(450, 901, 50)
    flange = {"shape": "T", "bf": b * rng.choice((2, 3)), "hf": rng.choice((60, 100, 150))}
    sizes = [rng.choice((16, 20, 25, 32)) for _ in range(rng.choice((1, 2, 2, 3)))]
    return {
        "section": {"b": b, "h": h} | (flange if rng.random() < 0.4 else {}),
        "fc": rng.choice((20, 25, 30, 40, 60)),
        "fy": rng.choice((280, 420, 550)),
        "tension": [(rng.randint(2, 4), db) for db in sizes],
        "compression": [(2, rng.choice((12, 20, 25)))] * (rng.random() < 0.6),
        "sagging": rng.random() < 0.75,
    }


def by_concreteproperties(s):
    from concreteproperties import Concrete, ConcreteSection, SteelBar, add_bar
    from concreteproperties import stress_strain_profile as profile
    from sectionproperties.pre.geometry import Geometry
    from shapely import box

    b, h, fc = s["section"]["b"], s["section"]["h"], s["fc"]
    beta = 0.65 if fc >= 55 else min(0.85, 0.85 - 0.05 * (fc - 28) / 7)
    block = profile.RectangularStressBlock(fc, 0.85, beta, 0.003)
    concrete = Concrete("", 0, profile.ConcreteLinear(25e3), "grey", block, 3)
    steel = SteelBar("", 0, profile.SteelElasticPlastic(s["fy"], 200e3, 1), "black")
    outline = box(-b / 2, 0, b / 2, h)
    if bf := s["section"].get("bf"):
        outline = outline.union(box(-bf / 2, h - s["section"]["hf"], bf / 2, h))
    geometry = Geometry(outline, concrete)
    for layers, at_bottom in ((s["tension"], s["sagging"]), (s["compression"], not s["sagging"])):
        seat = 40 + 10
        for n, db in layers:
            y = seat + db / 2 if at_bottom else h - seat - db / 2
            for i in range(n):
                geometry = add_bar(geometry, math.pi * db**2 / 4, steel, 60 * (i - (n - 1) / 2), y)
            seat += db + 40
    found = ConcreteSection(geometry).ultimate_bending_capacity(
        theta=0 if s["sagging"] else math.pi
    )
    return abs(found.m_x) / 1e6


@pytest.mark.parametrize("seed", range(2))
def test_nominal_moment_agrees_with_concreteproperties(seed):
    rng = random.Random(seed)
    sections = [random_section(rng) for _ in range(60)]
    beams = []
    for number, s in enumerate(sections):
        faces = [[f"{n}-{db}" for n, db in s[key]] or "none" for key in ("tension", "compression")]
        bottom, top = faces if s["sagging"] else faces[::-1]
        keys = {
            "concrete": {"fc": s["fc"]},
            "steel": {"fy": s["fy"]},
            "layer_gap": 40,
            "span": None,
        }
        forces = [{"Mu": 10 if s["sagging"] else -10}]
        beams.append(
            beam(
                id=str(number), section=s["section"], bottom=bottom, top=top, forces=forces, **keys
            )
        )
    over_reinforced = 0
    for s, found in zip(sections, report_of(*beams, select="flexure.strength").beams, strict=True):
        values = found.check("flexure.strength").values
        assert values["Mn"] == pytest.approx(by_concreteproperties(s), rel=0.005), s
        over_reinforced += values["eps_t"] < s["fy"] / 200e3
    assert over_reinforced


def by_pycba(lengths, loads):
    from pycba import BeamAnalysis

    analysis = BeamAnalysis(lengths, 1.0, [-1, 0] * (len(lengths) + 1), loads)
    analysis.analyze(400)
    return analysis.beam_results.vRes


def test_patterned_live_load_is_the_worst_of_every_arrangement():
    lengths, dead, live = [4.0, 7.0, 6.0, 3.5, 8.0], 1.2 * 20, 1.6 * 25
    sagging = hogging = 0
    for pattern in range(2 ** len(lengths)):
        loads = [[i + 1, 1, dead + live * (pattern >> i & 1)] for i in range(len(lengths))]
        moments = by_pycba(lengths, loads)[2].M[1:-1]
        sagging, hogging = max(sagging, max(moments)), max(hogging, -min(moments))
    keys = {
        "span": {
            "clear": 6000,
            "support": "continuous",
            "before": [4000, 7000],
            "after": [3500, 8000],
        },
        "loads": [{"case": "dead", "w": 20}, {"case": "live", "w": 25}],
        "self_weight": False,
    }
    weak_below = result(ACI, bottom="2-12", top="5-25", **keys)
    weak_above = result(ACI, bottom="5-25", top="2-12", **keys)
    assert weak_below.analysis.method == "elastic analysis"
    assert weak_below.check("flexure.strength").value == pytest.approx(sagging, rel=1e-3)
    assert weak_above.check("flexure.strength").value == pytest.approx(hogging, rel=1e-6)
