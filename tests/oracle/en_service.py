"""Eurocode 2: cover, gaps, stresses, cracks and deflection."""

from itertools import product
from math import sqrt

from .en_beam import (
    ES,
    NOT_APPLICABLE,
    TRACE,
    Beam,
    area,
    at_least,
    at_most,
    case,
    chances,
    clamp,
    drawn,
    either,
)

# Table 4.4N at S4, which changes by 5 mm a class; the strength of Table 4.3N; that of Table E.1N.
CLASSES = {
    "X0": (10, 30, 12), "XC1": (15, 30, 20), "XC2": (25, 35, 25), "XC3": (25, 35, 30),
    "XC4": (30, 40, 30), "XD1": (35, 40, 30), "XD2": (40, 40, 30), "XD3": (45, 45, 35),
    "XS1": (35, 40, 30), "XS2": (40, 45, 35), "XS3": (45, 45, 35),
}  # fmt: skip
OF_THE_MIX = {"XF1": 30, "XF2": 25, "XF3": 30, "XF4": 30, "XA1": 30, "XA2": 30, "XA3": 35}
STRESSES = (160, 200, 240, 280, 320, 360, 400, 450)
SIZES = {
    0.2: (25, 16, 12, 8, 6, 5, 4, 0),
    0.4: (40, 32, 20, 16, 12, 10, 8, 6),
    0.3: (32, 25, 16, 12, 10, 8, 6, 5),
}
SPACINGS = {
    0.2: (200, 150, 100, 50, 0, 0),
    0.4: (300, 300, 250, 200, 150, 100),
    0.3: (300, 250, 200, 150, 100, 50),
}
DRYING = {
    20: (0.58, 0.49, 0.30), 40: (0.46, 0.38, 0.24), 60: (0.36, 0.30, 0.19),
    80: (0.28, 0.24, 0.15), 90: (0.25, 0.21, 0.13),
}  # fmt: skip
K = {"simple": 1.0, "one_end_continuous": 1.3, "continuous": 1.5, "cantilever": 0.4}


def between(xs, ys, x):
    x = clamp(x, xs[0], xs[len(ys) - 1])
    i = max(1, next(i for i, own in enumerate(xs) if own >= x))
    return ys[i - 1] + (ys[i] - ys[i - 1]) * (x - xs[i - 1]) / (xs[i] - xs[i - 1])


def covers():
    for name, (at_S4, relieving, least) in CLASSES.items():
        for fck, life, control in product((relieving - 1, relieving), (50, 52), (False, True)):
            steps = 2 * (life > 50) - (fck >= relieving) - control
            inputs = {"design_life": life, "quality_control": control}
            beam = Beam(fck=fck, exposure=name, bottom=(3, 12), more={"inputs": inputs})
            expect = {"cover.min": at_least(32, max(10, at_S4 + 5 * steps) + 10)}
            expect["material.exposure"] = at_least(fck, least, "warning")
            yield case(f"{name}, C{fck}, {life} years, {control}", beam, expect)
    for name, least in OF_THE_MIX.items():
        beam = Beam(exposure="X0", more={"exposure_classes": [name, "XC2"]})
        expect = {"material.exposure": at_least(30, least, "warning"), "cover.min": {"limit": 35}}
        yield case(f"{name} beside XC2", beam, expect)
    beam = Beam(more={"exposure": None, "exposure_classes": ["XF1"]})
    yield case("XF1 alone", beam, {"cover.min": {"status": "not_checked"}})
    beam = Beam(more={"exposure": None, "exposure_classes": ["XC4"]})
    yield case("XC4 as a class alone", beam, {"cover.min": at_least(32, 40)})
    uk = {"X0": {20: 15}, "XC1": {20: 15}, "XC2": {25: 25}}
    uk |= {name: {25: 35, 27: 35, 28: 30, 30: 25, 39: 25, 40: 20} for name in ("XC3", "XC4")}
    for name, fck, cover in ((n, f, c) for n, own in uk.items() for f, c in own.items()):
        beam = Beam(uk=True, fck=fck, exposure=name)
        yield case(f"UK {name}, C{fck}", beam, {"cover.min": at_least(32, cover + 10)})
    for name, fck, life in (("XD1", 40, 50), ("XC3", 24, 50), ("XC1", 30, 52)):
        for inputs in ({}, {"durability_cover": 42}):
            more = {"inputs": inputs | {"design_life": life}}
            expect = at_least(32, 52) if inputs else {"status": "not_checked"}
            beam = Beam(uk=True, fck=fck, exposure=name, more=more)
            yield case(f"UK {name}, C{fck}, {life}, {inputs}", beam, {"cover.min": expect})
    for against, least in (("blinding", 40), ("soil", 75)):
        for cover in ({"bottom": 39, "top": 25, "side": 80}, {"bottom": 80, "top": 25, "side": 39}):
            beam = Beam(more={"cover": cover, "inputs": {"cast_against": against}})
            broken = cover["bottom"] == 39 or against == "soil"
            expect = at_least(39, least) if broken else {"status": "pass"}
            yield case(f"against {against}, {cover}", beam, {"cover.min": expect})
    for size, (link, db) in product((10, 32, 33), ((8, 32), (16, 12))):
        more = {"concrete": {"aggregate": size}, "inputs": {"cover_allowance": 5}}
        beam = Beam(link=link, bottom=(3, db), more=more)
        expect = {
            "cover.min": at_least(32, max(link, db - link) + 5 * (size > 32) + 5),
            "spacing.min_clear": at_least(beam.spacing - db, max(db, size + 5, 20)),
            "spacing.layers": NOT_APPLICABLE,
        }
        yield case(f"aggregate of {size} with {db} mm bars", beam, expect)
        beam = Beam(more=more | {"bottom": [f"2-{db}"] * 2, "layer_gap": 30})
        expect = {"spacing.layers": at_least(30, max(db, size + 5, 20))}
        yield case(f"two layers of {db} with aggregate of {size}", beam, expect)
    beam = Beam(M=TRACE, ln=1900, more={"minor": True})
    yield case("a lintel may crack", beam, {"crack.min_steel": NOT_APPLICABLE})
    beam = Beam(more={"bottom": "1-20"})
    yield case("one bar", beam, {"spacing.min_clear": NOT_APPLICABLE})


def cracks(beam):
    n, gamma = ES / beam.Ecm, 1.35 * (0.925 if beam.uk else 0.85)
    x, inertia = beam.cracked(n)
    bound = beam.M / gamma / (1 + beam.more.get("redistribution", 0) / 100)
    Mk = beam.Mk or max(beam.Ms or 0, bound)
    Mqp, pull = beam.Ms or Mk, max(0, -beam.N) * 1e3 / gamma
    sigma, sigma_k = (n * M * 1e6 * (beam.d - x) / inertia + pull / beam.As for M in (Mqp, Mk))
    w_max = 0.4 if beam.exposure in ("X0", "XC1") and not beam.uk else 0.3
    w_max = beam.more.get("inputs", {}).get("crack_limit", w_max)
    hcr, cracking = beam.h - beam.yg, pull / beam.Ac / beam.fctm
    rho = beam.As / beam.b / min(2.5 * (beam.h - beam.d), beam.h / 2 if pull else (beam.h - x) / 3)
    sr = 3.4 * beam.c + 0.425 * 0.8 * (1 if pull else 0.5) * beam.db / rho
    if beam.spacing > 5 * (beam.c + beam.db / 2):
        sr = 1.3 * (beam.h - (0 if pull else x))
    wk = sr * max(sigma - 0.4 * beam.fctm * (1 + n * rho) / rho, 0.6 * sigma) / ES
    broken = "fail" if beam.Ms and not pull else "not_checked"
    spacing = between(STRESSES, SPACINGS[w_max], sigma) * (sigma <= 360)
    size = between(STRESSES, SIZES[w_max], sigma) * (sigma <= 450)
    size *= beam.fctm / 2.9 * 0.4 * hcr / (2 * (beam.h - beam.d))
    width, k = at_most(wk, w_max, broken), between((300, 800), (1, 0.65), beam.h)
    kc, Act = min(1, 0.4 * (1 + 1.5 * cracking)), beam.b * min(beam.h, hcr * (1 + cracking))
    harmful = beam.exposure[:2] in ("XD", "XS") or "exposure_classes" in beam.more
    x_long, I_long = beam.cracked(n * (1 + creep(beam)))
    return {
        "stress.steel": at_most(
            sigma_k, 0.8 * beam.fy, "fail" if beam.Mk and not pull else "not_checked"
        ),
        "stress.concrete": at_most(Mk * 1e6 * x / inertia, 0.6 * beam.fck, "warning")
        if harmful
        else NOT_APPLICABLE,
        "stress.creep": at_most(Mqp * 1e6 * x_long / I_long, 0.45 * beam.fck, "warning")
        if beam.Ms
        else NOT_APPLICABLE,
        "crack.min_steel": at_least(beam.As, kc * k * beam.fctm * Act / beam.fy),
        "spacing.max": either(
            width, at_most(beam.spacing, spacing), at_most(beam.db, 0 if pull else size)
        )
        | {"values": {"spacing_allowed": spacing, "size_allowed": size}},
        "crack.width": width if "options" in beam.more else NOT_APPLICABLE,
        "skin.steel": at_least(area(beam.side), 0.1 * beam.fctm * beam.b * hcr / beam.fy)
        if beam.h >= 1000
        else NOT_APPLICABLE,
    }


def with_stress(sigma, **keys):
    beam = Beam(**keys)
    x, inertia = beam.cracked(ES / beam.Ecm)
    return Beam(**keys, Ms=sigma * inertia * beam.Ecm / ES / (beam.d - x) / 1e6)


def cracking():
    for name, chance in chances("cracks", 130):
        keys = drawn(chance, exposure=chance.choice(("X0", "XC1", "XC3", "XD1", "XS2")))
        Ms = chance.choice((None, *[round(keys["M"] * chance.uniform(0.4, 0.95), 2)] * 2))
        Mk = chance.choice((None, round(keys["M"] * 0.96, 2)))
        extras = {
            "options": {"crack_width": "calculate"},
            "redistribution": -10,
            "exposure_classes": ["XF2"],
        }
        more = {key: value for key, value in extras.items() if chance.random() < 0.4}
        N = chance.choice((0, 0, 0, 0, -20, -TRACE))
        beam = Beam(**keys, Ms=Ms, Mk=Mk, N=N, side=chance.choice((None, (3, 12))), more=more)
        yield case(name, beam, cracks(beam))
    # Bars close enough for every entry of Table 7.3N, and small enough for every one of 7.2N.
    stresses = (100, 170, 210, 250, 290, 330, 355, 365, 410, 445, 455)
    for limit, sigma in product((0.2, 0.3, 0.4), stresses):
        for keys in (
            {"bottom": (9, 6), "b": 150},
            {"bottom": (6, 12)},
            {"bottom": (2, 10), "b": 450, "h": 950},
            {"bottom": (2, 6), "b": 450, "h": 950},
        ):
            beam = with_stress(sigma, more={"inputs": {"crack_limit": limit}}, **keys)
            yield case(f"{sigma} MPa for {limit} mm, {keys}", beam, cracks(beam))
    more = {"options": {"crack_width": "calculate"}}
    for keys in (
        {"b": 355},
        {"b": 345},
        {"h": 230, "N": -20},
        {"b": 400, "N": -20},
        {"N": -900, "bottom": (4, 32)},
    ):
        beam = Beam(**{"bottom": (2, 20), "M": 40, "Ms": 25} | keys, more=more)
        yield case(f"crack spacing, {keys}", beam, cracks(beam))
    for count in (2, 3):
        beam = Beam(h=1000, side=(count, 12), top=(2, 20))
        yield case(f"{count} side bars", beam, {"skin.spacing": at_most(900 / (count + 1), 300)})
    for beam in (Beam(h=990, side=(2, 12)), Beam(h=1000)):
        yield case(f"no side spacing at {beam.h}", beam, {"skin.spacing": NOT_APPLICABLE})


def notional_size(beam):
    return 2 * beam.Ac / (2 * (beam.bf + beam.h))


def creep(beam):
    fcm, humidity = beam.fck + 8, beam.more.get("inputs", {}).get("humidity", 50)
    a1, a2 = (min(1, (35 / fcm) ** power) for power in (0.7, 0.2))
    drying = 1 + a1 * (1 - humidity / 100) / (0.1 * notional_size(beam) ** (1 / 3))
    return drying * a2 * 16.8 / sqrt(fcm) / (0.1 + 28**0.2)


def ratio_allowed(beam, M):
    needed = beam.steel_for(M) if M else beam.As
    rho, root = needed / (beam.b * beam.d), sqrt(beam.fck)
    basic = 11 + 1.5 * root * root / 1000 / rho + 3.2 * root * max(0, root / 1000 / rho - 1) ** 1.5
    spare = 500 / beam.fy * beam.As / needed
    fragile = beam.more.get("service", {}).get("partitions") == "fragile"
    ratio = K[beam.support] * basic * (min(spare, 1.5) if beam.uk else spare)
    ratio *= (0.8 if beam.bc > 3 * beam.b else 1) * (min(1, 7000 / beam.L) if fragile else 1)
    return min(ratio, 40 * K[beam.support]) if beam.uk else ratio


def lasting(beam, Mqp, Mk):
    """Returns the cracking moment, the inertia and the curvature from shrinkage of a section."""
    n, humidity = ES / beam.Ecm, beam.more.get("inputs", {}).get("humidity", 50)
    x, inertia = beam.uncracked(n)
    Mcr, n_long = beam.fctm * inertia / (beam.h - x), n * (1 + creep(beam))
    zeta = 1 - 0.5 * (Mcr / max(Mqp, Mcr)) ** 2 if Mk > Mcr else 0
    states = ((zeta, *beam.cracked(n_long)), (1 - zeta, *beam.uncracked(n_long)))
    drying = between(
        list(DRYING), [between((40, 60, 80), row, humidity) for row in DRYING.values()], beam.fck
    )
    kh = between((100, 200, 300, 500), (1, 0.85, 0.75, 0.7), notional_size(beam))
    strain = kh * drying / 1000 + 2.5e-6 * (beam.fck - 10)
    S = sum(w * (beam.As * (beam.d - x) + beam.As2 * (beam.d2 - x)) / own for w, x, own in states)
    return Mcr, 1 / sum(w / own for w, _, own in states), max(0, strain * n_long * S)


def deflections(beam, dead, live):
    tip = beam.support == "cantilever"
    moment, sag = (beam.L**2 / 2, beam.L**4 / 8) if tip else (beam.L**2 / 8, 5 * beam.L**4 / 384)
    Mcr, inertia, curvature = lasting(beam, (dead + 0.3 * live) * moment, (dead + live) * moment)
    total = (dead + 0.3 * live) * sag * (1 + creep(beam)) / beam.Ecm / inertia + curvature * moment
    zeta, n = max(0, 1 - (Mcr / (dead * moment)) ** 2), ES / beam.Ecm
    later = total - dead * sag / beam.Ecm * (
        zeta / beam.cracked(n)[1] + (1 - zeta) / beam.uncracked(n)[1]
    )
    fragile = beam.more["service"]["partitions"] == "fragile"
    by_ratio = at_most(
        beam.L / beam.d, ratio_allowed(beam, (1.35 * dead + 1.5 * live) * moment / 1e6)
    )
    calculated = "options" in beam.more or by_ratio["status"] == "fail"
    use = max(250 * total, 500 * later * fragile) / beam.L
    return {
        "deflection.span_depth": either(by_ratio, at_most(use, 1)),
        "deflection.long_term": at_most(total, beam.L / 250) if calculated else NOT_APPLICABLE,
        "deflection.live": at_most(later, beam.L / 500)
        if calculated and fragile
        else NOT_APPLICABLE,
    }


def sagging():
    for name, chance in chances("deflection", 130):
        tip = (
            {"support": "cantilever", "M": -1, "top": (3, 20), "ln": 2500}
            if chance.random() < 0.2
            else {}
        )
        keys = drawn(chance, **tip)
        w = abs(keys["M"]) * 1e6 / Beam(**keys).L ** 2 * (2 if tip else 8) / 1.45
        dead, live = round(0.5 * w, 3), round(0.5 * w, 3)
        more = {
            "loads": [{"case": "dead", "w": dead}, {"case": "live", "w": live}],
            "service": {"partitions": chance.choice(("robust", "fragile"))},
            "inputs": chance.choice(({}, {"humidity": 40}, {"humidity": 70})),
        } | ({"options": {"deflection": "calculate"}} if chance.random() < 0.6 else {})
        beam = Beam(**keys, more=more)
        yield case(name, beam, deflections(beam, dead, live))
    for support, uk, M in product(
        ("one_end_continuous", "continuous"), (False, True), (0, 60, 190)
    ):
        beam = Beam(support=support, uk=uk, M=M)
        expect = {"deflection.span_depth": at_most(beam.L / beam.d, ratio_allowed(beam, M))}
        yield case(f"{support}, {uk}, {M}", beam, expect)
    for hogging, acts_as in (
        (39, "simple"),
        (41, "one_end_continuous"),
        (79, "one_end_continuous"),
        (81, "continuous"),
        (TRACE, "simple"),
    ):
        rows = [{"at": "left", "Mu": -hogging}, {"at": "mid", "Mu": 100}]
        beam = Beam(support="continuous", top=(3, 20), more={"forces": rows})
        expect = at_most(beam.L / beam.d, ratio_allowed(Beam(support=acts_as, top=(3, 20)), 100))
        yield case(
            f"{hogging} % of the span moment at the ends", beam, {"deflection.span_depth": expect}
        )
    beam = Beam(flange=("T", 60, 500), bottom=(4, 32), M=560)
    yield case(
        "a block below the flange",
        beam,
        {"deflection.span_depth": at_most(beam.L / beam.d, ratio_allowed(beam, 560))},
    )
    for gap in (590, 640):
        beam = Beam(flange=("T", 150, gap))
        expect = {"deflection.span_depth": at_most(beam.L / beam.d, ratio_allowed(beam, 150))}
        yield case(f"a flange of {300 + gap}", beam, expect)
    # Both ends are fixed, so the moments are wL²/24 and, at the faces, a little under wL²/12.
    supports = [{"type": "fixed", "width": 400}] * 2
    more = {
        "span": None,
        "supports": supports,
        "spans": [{"clear": 6000}],
        "options": {"deflection": "calculate"},
    }
    keys = {"top": (2, 16), "more": more | {"loads": [{"case": "dead", "w": 30}]}}
    yield from fixed_ends(Beam(**keys), Beam(**keys, M=-1))


def fixed_ends(span, ends):
    L = 6400
    middle, face = 30 * L**2 / 24, 30 * (L**2 / 12 - 200 * (L - 200) / 2)
    _, inertia, curvature = lasting(span, middle, middle)
    inertia = min(inertia, 0.7 * inertia + 0.3 * lasting(ends, face, face)[1])
    total = 30 * L**4 / 384 * (1 + creep(span)) / span.Ecm / inertia + curvature * L**2 / 8
    yield case("fixed ends", span, {"deflection.long_term": at_most(total, L / 250)})


def cases():
    return [*covers(), *cracking(), *sagging()]
