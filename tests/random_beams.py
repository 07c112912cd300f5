"""Seeded random beams that use every part of the design file."""

import copy
import random

CODES = ("aci318-25", "aci318-19", "aci318-14", "aci318-11", "aci318-02", "aci318-99")
CODES += ("aci318-99-wsd", "is456", "is456", "is456-wsm")
SUPPORTS = ("simple", "simple", "cantilever", "one_end_continuous", "continuous")


def random_beams(seed, count, **options):
    rng = random.Random(seed)
    return [random_beam(rng, **options) | {"id": f"R{seed}-{n}"} for n in range(count)]


def _span(rng, h, support):
    clear = rng.randrange(3, 6) * h if support == "cantilever" else rng.randrange(7, 15) * h
    span = {"clear": clear, "support": support, "support_width": rng.choice((300, 450, 600))}
    neighbours = [[round(clear * rng.uniform(0.8, 1.2))] * rng.randint(1, 2) for _ in "ab"]
    if support == "continuous":
        span |= dict(zip(("before", "after"), neighbours, strict=True))
    if support == "one_end_continuous":
        end = rng.choice(("column", "spandrel", "unrestrained"))
        span |= {rng.choice(("before", "after")): neighbours[0], "end": end}
    return span


def _bars(rng, clear, plain):
    layers = [f"{rng.randint(2, 4)}-{rng.choice((16, 20, 25))}"]
    if rng.random() < 0.4:
        start = round(clear * rng.uniform(0.05, 0.3))
        extent = rng.choice(({}, {"ends": start}, {"from": start, "to": round(0.85 * clear)}))
        layers.append({"bars": f"2-{rng.choice((16, 20))}", **({} if plain else extent)})
    return layers


def _loads(rng, clear, w):
    loads = [{"case": "dead", "w": w}, {"case": "live", "w": round(w * rng.uniform(0.2, 1), 1)}]
    if rng.random() < 0.3:
        loads.append({"case": "live", "P": 2 * w, "at": round(clear * rng.uniform(0.05, 0.95))})
    if rng.random() < 0.2:
        loads.append({"case": "dead", "w": w, "from": round(0.2 * clear), "to": round(0.6 * clear)})
    if rng.random() < 0.2:
        loads.append({"case": rng.choice(("wind", "earthquake", "snow", "roof")), "w": w / 2})
    return loads


def _forces(rng, clear, support, w, suffix, plain):
    M, V = round(1.5 * w * clear**2 / 1e7, 1), round(0.75 * w * clear / 1e3, 1)
    rows = {
        "simple": ((0, V), (M, 0.1 * V), (0, 0.9 * V)),
        "cantilever": ((-4 * M, 2 * V), (-M, V), (0, 0)),
    }.get(support, ((-M, V), (0.7 * M, 0.1 * V), (-0.8 * M, 0.9 * V)))
    extra = (
        {}
        if plain
        else rng.choice(({}, {}, {"T": rng.uniform(1, 25)}, {"N": rng.uniform(-80, 200)}))
    )
    places = rng.choice((("left", "mid", "right"), (0, clear / 2, clear)))
    return [
        {"at": at} | {key + suffix: value for key, value in ({"M": m, "V": v} | extra).items()}
        for at, (m, v) in zip(places, rows, strict=True)
    ]


def _extras(rng, clear, cube):
    choices = {
        "seismic": {
            "frame": rng.choice(("ordinary", "intermediate", "special")),
            "column_breadth": 400,
        },
        "integrity": rng.choice(("perimeter", "interior")),
        "laps": [
            {"face": rng.choice(("top", "bottom")), "from": 0.3 * clear, "length": 0.2 * clear}
        ],
        "side_bars": rng.choice(("2-12", {"bars": "3-10", "spacing": 150})),
        "bent_up": {"bars": "2-16", "from": 100, "to": 500},
        "options": {"deflection": "calculate", "crack_width": "calculate", "vc": "detailed"},
        "anchorage": {"hook": rng.choice((90, 180, "none"))},
        "redistribution": -10,
        **({"fire": 2} if cube else {"exposure_classes": ["S1"]}),
    }
    return {key: value for key, value in choices.items() if rng.random() < 0.12}


def random_beam(rng, plain=False):
    code, support = rng.choice(CODES), rng.choice(SUPPORTS)
    cube, service = code.startswith("is"), code.endswith(("wsd", "wsm"))
    b, h = rng.randrange(250, 451, 25), rng.randrange(400, 951, 50)
    section, span = {"b": b, "h": h}, _span(rng, h, support)
    if rng.random() < 0.3:
        section |= {"shape": rng.choice("TL"), "hf": rng.choice((100, 150)), "bf": 4 * b}
    clear, w = span["clear"], rng.randrange(4, 30) * (0.7 if service else 1)
    close = rng.randrange(80, 200, 10)
    stirrups = [{"bar": 10, "spacing": close, "legs": rng.choice((2, 2, 4)), "first": 50}]
    if rng.random() < 0.5:
        stirrups = [stirrups[0] | {"ends": round(clear / 4)}, {"bar": 10, "spacing": close + 100}]
    found = {
        "code": code,
        "units": "SI",
        "section": section,
        "span": span,
        "concrete": {"fck" if cube else "fc": rng.choice((25, 30, 40))},
        "steel": {"fy": rng.choice((415, 500))},
        "cover": 40,
        "exposure": "moderate" if cube else "interior",
        "bottom": _bars(rng, clear, plain),
        "top": _bars(rng, clear, plain),
        "stirrups": stirrups,
    }
    if rng.random() < 0.6:
        found["loads"] = _loads(rng, clear, w)
    else:
        found["forces"] = _forces(rng, clear, support, w, "" if service else "u", plain)
    return found if plain else found | _extras(rng, clear, cube)


def under_eurocode(beams):
    """Returns the strength designs among these, as beams of Eurocode 2."""
    found = []
    for number, beam in enumerate(b for b in beams if not b["code"].endswith(("wsd", "wsm"))):
        own = {key: value for key, value in beam.items() if key != "exposure_classes"}
        own |= {"id": f"E{beam['id']}", "code": ("en1992", "en1992-uk")[number % 2]}
        [strength] = beam["concrete"].values()
        found.append(copy.deepcopy(own) | {"concrete": {"fck": strength}, "exposure": "XC3"})
    return found


def with_eurocode(beams):
    """Returns the beams, and a third of them again under Eurocode 2."""
    return beams + under_eurocode(beams[: len(beams) // 3])
