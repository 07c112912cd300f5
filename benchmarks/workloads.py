"""The seeded beams that every program checks. No two have the same forces."""

import csv
import json
import math
import random
from pathlib import Path
from typing import Any

Beam = dict[str, Any]

# Shares of the greatest hogging moment, sagging moment and shear.
_ENVELOPE = {"End-I": (1, 0.4, 1), "Middle": (0.2, 0.6, 0.5), "End-J": (1, 0.4, 1)}


def beams(count: int, seed: int = 1) -> list[Beam]:
    """Simple rectangular spans, reinforced by rule of thumb, so that most pass and some fail."""
    rng = random.Random(seed)
    found = []
    for number in range(count):
        b, h = rng.randrange(250, 401, 10), rng.randrange(450, 751, 10)
        clear, db = rng.randrange(8 * h, 12 * h, 10), rng.choice((16, 20, 25))
        n = rng.randint(3, max(3, (b - 70) // (db + 30)))
        Mu = rng.uniform(0.45, 1.02) * 0.87 * 415 * n * math.pi * db**2 / 4 * 0.85 * (h - 60) / 1e6
        found.append(
            {
                "id": f"B{number}",
                "b": b,
                "h": h,
                "clear": clear,
                "n": n,
                "db": db,
                "s": rng.randrange(120, 191, 5),
                "fc": rng.choice((25, 30, 35)),
                "Mu": round(Mu, 2),
                "Vu": round(4000 * Mu / clear, 2),
            }
        )
    return found


def design(code: str, listed: list[Beam], forces: bool = True) -> dict[str, Any]:
    cube = code.startswith("is")
    return {
        "code": code,
        "units": "SI",
        "beams": [
            {
                "id": beam["id"],
                "section": {"b": beam["b"], "h": beam["h"]},
                "concrete": {"fck" if cube else "fc": beam["fc"]},
                "steel": {"fy": 415},
                "cover": 40,
                "exposure": "moderate" if cube else "interior",
                "span": {"clear": beam["clear"], "support": "simple", "support_width": 450},
                "bottom": f"{beam['n']}-{beam['db']}",
                "top": "2-12",
                "stirrups": f"10@{beam['s']}",
            }
            | ({"forces": [{"Mu": beam["Mu"], "Vu": beam["Vu"]}]} if forces else {})
            for beam in listed
        ],
    }


def write_design(path: Path, code: str, listed: list[Beam], forces: bool = True) -> None:
    path.write_text(json.dumps(design(code, listed, forces)), "utf-8")


def write_forces(path: Path, listed: list[Beam]) -> None:
    """An ETABS table: 20 combinations at 10 stations of each beam."""
    rng = random.Random(2)
    with path.open("w", encoding="utf-8") as out:
        out.write(
            "Story,Beam,Unique Name,Output Case,Case Type,Step Type,Station,P,V2,V3,T,M2,M3\n"
        )
        out.write(",,,,,,m,kN,kN,kN,kN-m,kN-m,kN-m\n")
        for number, beam in enumerate(listed):
            for case in range(20):
                share = rng.uniform(0.4, 1)
                for station in range(10):
                    x = station / 9
                    V, M = share * beam["Vu"] * (2 * x - 1), share * beam["Mu"] * 4 * x * (1 - x)
                    at = 0.225 + x * beam["clear"] / 1000
                    out.write(f"L1,{beam['id']},{number},C{case},Combination,,{at:.4f},")
                    out.write(f"0,{V:.4f},0,0,0,{M:.4f}\n")


def materials(code: str) -> dict[str, Any]:
    if code.startswith("is"):
        return {"concrete": {"fck": 30}, "steel": {"fy": 415}, "cover": 30, "exposure": "moderate"}
    return {"concrete": {"fc": 28}, "steel": {"fy": 420}, "cover": 40, "exposure": "interior"}


def write_beams(path: Path, code: str, listed: list[Beam], **defaults: Any) -> None:
    heading = {"code": code, "units": "SI", "defaults": materials(code) | defaults}
    path.write_text(json.dumps(heading | {"beams": listed}), "utf-8")


def loaded_spans(count: int, seed: int = 16) -> list[Beam]:
    """Three in four are continuous, with curtailed bars. All have two zones of stirrups."""
    rng, found = random.Random(seed), []
    for number in range(count):
        clear = rng.randrange(4500, 7001, 10)
        span: dict[str, Any] = {"clear": clear, "support": "simple", "support_width": 450}
        top: list[Any] = ["2-16"]
        if number % 4:
            span |= {"support": "continuous", "before": [clear], "after": [clear]}
            top.append({"bars": "2-20", "layer": 1, "ends": round(0.33 * clear, -1)})
        zones = [{"bar": 10, "spacing": 125, "ends": 1200}, {"bar": 10, "spacing": 200}]
        section = {"b": rng.choice((250, 300, 300, 350)), "h": rng.choice((500, 550, 600))}
        found.append(
            {
                "id": f"B{number}",
                "storey": f"L{1 + number // 25}",
                "section": section,
                "span": span,
                "top": top,
                "bottom": rng.choice(("3-20", "4-20")),
                "stirrups": zones,
                "loads": [
                    {"case": "dead", "w": round(rng.uniform(12, 24), 2)},
                    {"case": "live", "w": round(rng.uniform(6, 14), 2)},
                ],
            }
        )
    return found


def lines(count: int, spans: int, seed: int = 17) -> list[Beam]:
    """Beams of several spans on columns, with extra top bars over each support."""
    rng, found = random.Random(seed), []
    column = {"type": "column", "width": 450, "below": {"b": 450, "height": 3200}}
    for number in range(count):
        top: list[Any] = ["2-16"]
        for support in range(1, spans + 2):
            reach = {"left": 1900} if support > 1 else {}
            reach |= {"right": 1900} if support <= spans else {}
            top.append({"bars": "2-20", "layer": 1, "over": support, **reach})
        listed = [
            {
                "clear": rng.randrange(5000, 6001, 10),
                "loads": [
                    {"case": "dead", "w": round(rng.uniform(12, 20), 2)},
                    {"case": "live", "w": round(rng.uniform(6, 12), 2)},
                ],
            }
            for _ in range(spans)
        ]
        found.append(
            {
                "id": f"B{number}",
                "section": {"b": 350, "h": 600},
                "supports": [column] * (spans + 1),
                "spans": listed,
                "top": top,
                "bottom": "3-20",
                "stirrups": [{"bar": 10, "spacing": 125, "ends": 1200}, "10@200"],
            }
        )
    return found


def write_tower(design: Path, envelopes: Path, count: int = 1051, seed: int = 18) -> None:
    """A schedule without bars, and ETABS's design envelopes: 35 beams on each storey."""
    rng, listed = random.Random(seed), []
    sections = ((300, 600), (400, 600), (400, 750), (300, 700), (600, 750))
    plan = [(*rng.choice(sections), rng.randrange(3400, 8001, 50)) for _ in range(35)]
    with envelopes.open("w", encoding="utf-8", newline="") as out:
        rows = csv.writer(out)
        rows.writerow(
            ["Story", "Label", "UniqueName", "Location", "-ve Moment", "+ve Moment", "Shear Force"]
        )
        rows.writerow(["", "", "", "", "kN-m", "kN-m", "kN"])
        for number in range(count):
            storey, place = divmod(number, len(plan))
            b, h, clear = plan[place]
            span = {"clear": clear, "support": "continuous", "support_width": 600}
            section = {"b": b, "h": h}
            listed.append({"id": f"T{number}", "unique_name": str(number), "section": section})
            listed[-1]["span"] = span
            M = rng.uniform(0.5, 3) * b * (h - 60) ** 2 / 1e6
            for where, shares in _ENVELOPE.items():
                hogging, sagging, V = (share * rng.uniform(0.7, 1) * M for share in shares)
                forces = (round(x, 4) for x in (-hogging, sagging, 5000 * V / clear))
                rows.writerow([f"L{storey}", f"B{place}", number, where, *forces])
    write_beams(design, "aci318-19", listed, concrete={"fc": 45})
