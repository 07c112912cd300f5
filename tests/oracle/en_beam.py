"""The beam that the Eurocode 2 cases vary, with its materials and its section worked out."""

import random
from dataclasses import dataclass, field
from math import log, pi

ES = 200_000
NOT_APPLICABLE = {"status": "not_applicable"}
# Far below any real force, to show that a condition on a force has no hidden threshold.
TRACE = 5e-7


def area(bars):
    return bars[0] * pi * bars[1] ** 2 / 4 if bars else 0.0


def clamp(x, low, high):
    return max(low, min(high, x))


def bisect(rising, low, high):
    for _ in range(70):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(middle) < 0 else (low, middle)
    return low


def fctm_of(fck):
    return 0.3 * fck ** (2 / 3) if fck <= 50 else 2.12 * log(1 + (fck + 8) / 10)


@dataclass
class Beam:
    """One layer of bars at each face, and one row of forces, in kN and kN·m."""

    uk: bool = False
    b: float = 300
    h: float = 550
    flange: tuple | None = None  # shape, thickness, gap to the next web
    ln: float = 6000
    support: str = "simple"
    width: float = 400
    fck: float = 30
    fy: float = 500
    fyt: float = 500
    cover: float = 32
    exposure: str = "XC1"
    bottom: tuple | None = (3, 20)
    top: tuple | None = None
    side: tuple | None = None
    link: float = 8
    s: float | None = 200
    legs: int = 2
    angle: float = 90
    M: float = 150
    V: float = 100
    T: float = 0
    N: float = 0
    Ms: float | None = None
    Mk: float | None = None
    more: dict = field(default_factory=dict)  # further keys of the design

    def __post_init__(self):
        self.link = self.link if self.s else 0
        self.sags = self.M >= 0
        self.bars, self.others = (self.bottom, self.top)[:: 1 if self.sags else -1]
        self.As, self.As2, self.db = area(self.bars), area(self.others), self.bars[1]
        self.c = self.cover + self.link
        self.d = self.h - self.c - self.db / 2
        self.d2 = self.c + self.others[1] / 2 if self.others else 0
        self.z = 0.9 * self.d
        self.spacing = (self.b - 2 * self.c - self.db) / (self.bars[0] - 1)
        reach = min(self.h, self.width) / 2
        self.L = self.ln + reach * (1 if self.support == "cantilever" else 2)
        share = {"one_end_continuous": 0.85, "continuous": 0.7}.get(self.support, 1)
        self.bf, self.hf = self.flange_width(share * self.L), self.flange[1] if self.flange else 0
        self.bc = self.bf if self.sags else self.b
        self.Ac = self.b * self.h + (self.bf - self.b) * self.hf
        self.yg = self.centroid(self.bf)
        self._materials()

    def _materials(self):
        over = max(self.fck - 50, 0)
        self.fcd, self.fyd = (0.85 if self.uk else 1) * self.fck / 1.5, self.fy / 1.15
        self.fctm, self.Ecm = fctm_of(self.fck), 22_000 * ((self.fck + 8) / 10) ** 0.3
        self.ecu = 0.0026 + 0.035 * ((90 - self.fck) / 100) ** 4 if over else 0.0035
        self.lam, self.fb = 0.8 - over / 400, (1 - over / 200) * self.fcd

    def flange_width(self, l0):
        if not self.flange:
            return self.b
        bi = self.flange[2] / 2
        return self.b + (2 if self.flange[0] == "T" else 1) * min(0.2 * bi + 0.1 * l0, 0.2 * l0, bi)

    def centroid(self, bf):
        wings, at = (bf - self.b) * self.hf, self.hf / 2 if self.sags else self.h - self.hf / 2
        return (self.b * self.h**2 / 2 + wings * at) / (self.b * self.h + wings)

    def concrete(self, x):
        """Returns the force of the block, and its moment about the compression face."""
        a = self.lam * x
        t = min(a, self.hf)
        web, wings = self.fb * self.b * a, self.fb * (self.bc - self.b) * t
        return web + wings, web * a / 2 + wings * t / 2

    def bending(self, N=0.0, doubly=True, share=1.0):
        """Returns the neutral axis, and the resistance in kN·m."""
        layers = [(share * self.As, self.d), (self.As2 * doubly, self.d2)]

        def pulls(x):
            return [
                (A * clamp(ES * self.ecu * (y - x) / x, -self.fyd, self.fyd), y) for A, y in layers
            ]

        x = bisect(lambda x: self.concrete(x)[0] - sum(F for F, _ in pulls(x)) - N * 1e3, 0, self.h)
        return x, (sum(F * y for F, y in pulls(x)) - self.concrete(x)[1] + N * 1e3 * self.yg) / 1e6

    def steel_for(self, M):
        def resistance(x):
            force, moment = self.concrete(x)
            return (force * self.d - moment) / 1e6

        x = bisect(lambda x: resistance(x) - M, 0, self.d / self.lam)
        if x > self.d * self.ecu / (self.ecu + self.fyd / ES):
            return self.As * M / self.bending()[1]
        return self.concrete(x)[0] / self.fyd

    def cracked(self, n):
        """Returns the neutral axis and the inertia."""
        layers, wings = [(self.As, self.d), (self.As2, self.d2)], self.bc - self.b

        def moment(x, power):
            concrete = self.b * x**power + wings * (x**power - max(x - self.hf, 0) ** power)
            bars = sum((n - (y < x)) * A * (x - y) ** (power - 1) for A, y in layers)
            return concrete / power + bars

        x = bisect(lambda x: moment(x, 2), 0, self.h)
        return x, moment(x, 3)

    def uncracked(self, n):
        wings, at = self.bf - self.b, self.hf / 2 if self.sags else self.h - self.hf / 2
        parts = [(self.b * self.h, self.h / 2), (wings * self.hf, at)]
        parts += [((n - 1) * self.As, self.d), ((n - 1) * self.As2, self.d2)]
        x = sum(A * y for A, y in parts) / sum(A for A, _ in parts)
        own = (self.b * self.h**3 + wings * self.hf**3) / 12
        return x, own + sum(A * (y - x) ** 2 for A, y in parts)

    def keys(self):
        def bars(pair):
            return "{}-{}".format(*pair) if pair else "none"

        def given(**keys):
            return {key: value for key, value in keys.items() if value}

        links = {"bar": self.link, "spacing": self.s}
        links |= given(legs=self.legs != 2 and self.legs, angle=self.angle != 90 and self.angle)
        row = {"Mu": self.M, "Vu": self.V} | given(Tu=self.T, Nu=self.N, Ms=self.Ms)
        flange = dict(zip(("shape", "hf", "web_gap"), self.flange or (), strict=False))
        keys = {
            "code": "en1992-uk" if self.uk else "en1992",
            "section": {"b": self.b, "h": self.h} | flange,
            "span": {"clear": self.ln, "support": self.support, "support_width": self.width},
            "concrete": {"fck": self.fck},
            "steel": {"fy": self.fy} | given(fyt=self.fyt != self.fy and self.fyt),
            "cover": self.cover,
            "exposure": self.exposure,
            "bottom": bars(self.bottom),
            "top": bars(self.top),
            "stirrups": links if self.s else "none",
            "forces": [row] + [{"Ms": self.Mk, "combination": "characteristic"}] * bool(self.Mk),
        } | given(side_bars=self.side and bars(self.side))
        for key, value in self.more.items():
            merges = isinstance(value, dict) and isinstance(keys.get(key), dict)
            keys[key] = keys[key] | value if merges else value
        if "loads" in keys:
            keys |= {"forces": None, "self_weight": False}
        return {key: value for key, value in keys.items() if value is not None}


def case(name, beam, expect):
    return {"name": f"en1992: {name}", "tolerance": 1e-5, "beam": beam.keys(), "expect": expect}


def drawn(chance, **fixed):
    """Returns a beam at random, with forces near what it can carry."""
    pick = chance.choice
    keys = {
        "uk": chance.random() < 0.4,
        "b": pick((230, 300, 350, 450, 800)),
        "h": pick((220, 310, 400, 550, 700, 850, 1000, 1200)),
        "fck": pick((20, 25, 28, 30, 32, 35, 40, 45, 50, 53, 60, 64, 80, 90)),
        "fy": pick((400, 500, 500, 540, 600)),
        "fyt": pick((400, 500)),
        "cover": pick((20, 30, 45)),
        "flange": pick((None, None, (pick("TL"), pick((60, 150)), pick((500, 2500, 9000))))),
        "ln": pick((3000, 5000, 6900, 9000)),
        "width": pick((200, 400, 700)),
        "s": pick((None, 75, 125, 200, 300, 450)),
        "link": pick((8, 12)),
        "legs": pick((2, 2, 4)),
        "bottom": (pick((2, 3, 4)), pick((10, 12, 16, 20, 25, 32))),
        "top": pick((None, (2, 12), (3, 20))),
    } | fixed
    if keys["b"] < 300:
        keys["bottom"] = 2, keys["bottom"][1]
    sign = -1 if keys.get("M", 1) < 0 else 1
    beam = Beam(**keys)
    M = sign * round(beam.bending()[1] * chance.uniform(0.2, 1.15), 2)
    V = round(beam.b * beam.d * pick((0.2, 0.5, 1, 2, 5)) * chance.uniform(0.7, 1.3) / 1e3, 2)
    return keys | {"M": M, "V": V}


def chances(name, count):
    return [(f"{name} {n}", random.Random(f"{name} {n}")) for n in range(count)]


def holds(condition, broken="fail"):
    return {"status": "pass" if condition else broken}


def at_most(value, limit, broken="fail"):
    return holds(value <= limit * (1 + 1e-12), broken) | {"value": value, "limit": limit}


def at_least(value, limit, broken="fail"):
    return holds(value >= limit * (1 - 1e-12), broken) | {"value": value, "limit": limit}


def either(main, *others):
    """Returns the first that passes; else only the status of the main one."""
    return next(
        (one for one in (main, *others) if one["status"] == "pass"), {"status": main["status"]}
    )
