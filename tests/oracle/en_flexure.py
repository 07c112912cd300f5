"""Eurocode 2: materials, spans and bending."""

from itertools import product

from .en_beam import (
    NOT_APPLICABLE,
    TRACE,
    Beam,
    at_least,
    at_most,
    case,
    chances,
    drawn,
    either,
    holds,
)


def factors(beam):
    """Returns k1 and k2 of 5.5(4)."""
    slope = 0.6 + 0.0014 / beam.ecu
    if beam.uk and beam.fy <= 500:
        return 0.4, slope
    return 0.44 if beam.fck <= 50 else 0.54, 1.25 * slope


def least_steel(beam):
    width = beam.b
    if beam.flange and not beam.sags:
        bf = beam.flange_width(beam.L * (1 if beam.support == "cantilever" else 0.3))
        depth = beam.h - beam.centroid(bf)
        width = (beam.b * depth + (bf - beam.b) * min(beam.hf, depth)) / depth
    least = at_least(beam.As, max(0.26 * beam.fctm / beam.fy, 0.0013) * width * beam.d)
    needed = beam.steel_for(abs(beam.M)) + max(0, -beam.N) * 1e3 / beam.fyd
    return either(least, at_least(beam.As, 1.2 * needed)) if beam.more.get("minor") else least


def axial(beam):
    N = beam.N * 1e3
    expect = dict.fromkeys(
        ("geometry.axial", "axial.tension", "axial.opposite_face"), NOT_APPLICABLE
    )
    if N > 0:
        expect["geometry.axial"] = at_most(N / beam.Ac, 0.1 * beam.fcd, "not_checked")
    if N < 0:
        expect["axial.tension"] = at_most(-beam.N, beam.fyd * (beam.As + beam.As2) / 1e3)
    if N < 0 and (opening := -N * (beam.d - beam.yg) - abs(beam.M) * 1e6) > 0:
        below = beam.h - beam.d
        C = max(0, min(beam.fb * beam.b * below / 2, beam.fyd * (beam.As + beam.As2) + N))
        held = beam.fyd * beam.As2 * (beam.d - beam.d2) + C * (below - C / (2 * beam.fb * beam.b))
        expect["axial.opposite_face"] = at_most(opening / 1e6, held / 1e6)
    return expect


def expected(beam):
    (x, M_Rd), (k1, k2), M = beam.bending(beam.N), factors(beam), abs(beam.M)
    deepest = max(x, beam.bending()[0])
    x_singly, M_singly = beam.bending(beam.N, doubly=False)
    change = beam.more.get("redistribution", 0)
    delta, reduced = 1 - abs(change) / 100, change < 0 or (change > 0 and beam.sags)
    relied_on = M_singly < M <= M_Rd or (reduced and delta < k1 + k2 * x_singly / beam.d)
    tied = beam.others and x > beam.d2 and relied_on
    span = beam.L * (2 if beam.support == "cantilever" else 1)
    expect = axial(beam) | {
        "flexure.strength": at_most(M, M_Rd),
        "flexure.min_steel": least_steel(beam),
        "flexure.max_steel": at_most(max(beam.As, beam.As2), 0.04 * beam.Ac),
        "flexure.ductility": at_most(deepest / beam.d, (1 - k1) / k2, "warning"),
        "flexure.redistribution": NOT_APPLICABLE,
        "ties.spacing": at_most(beam.s or beam.ln, 15 * beam.others[1]) if tied else NOT_APPLICABLE,
        "ties.closed": holds(beam.s) if tied else NOT_APPLICABLE,
        "geometry.deep_beam": holds(span >= 3 * beam.h, "not_checked"),
        "stability.lateral": NOT_APPLICABLE,
    }
    if reduced:
        steel, by_axis = beam.more.get("steel", {}).get("ductility"), k1 + k2 * deepest / beam.d
        open_ = steel is None and delta >= max(0.7, by_axis)
        least = max(by_axis, 0.7 if steel in ("B", "C") else 0.8)
        expect["flexure.redistribution"] = at_least(
            delta, least, "not_checked" if open_ else "fail"
        )
    if not beam.flange:
        slender, l0t = beam.h / beam.b, beam.ln * span / beam.L
        most = 50 * beam.b / slender ** (1 / 3) if slender <= 2.5 else 0
        expect["stability.lateral"] = at_most(l0t, most, "not_checked")
    return expect


def sections():
    for name, chance in chances("bending", 170):
        hogging = {"M": -1, "top": (3, 20), "support": chance.choice(("continuous", "cantilever"))}
        sagging = {"support": chance.choice(("simple", "one_end_continuous", "continuous"))}
        keys = drawn(chance, **(hogging if chance.random() < 0.25 else sagging))
        more = {"minor": chance.random() < 0.3}
        if chance.random() < 0.5:
            more["redistribution"] = chance.choice((-29, -25, -15, -5, -0.5, 0, 0.5, 10))
            more["steel"] = chance.choice(({}, *({"ductility": one} for one in "ABC")))
        pull = -0.4 * Beam(**keys).As * 0.35
        N = chance.choice((0, 0, 0, 200, 600, pull, TRACE, -TRACE))
        beam = Beam(**keys, N=round(N, 7), more=more)
        yield case(name, beam, expected(beam))


def edges():
    heavy = {"bottom": (4, 32), "h": 450, "s": 150}
    beams = [Beam(**heavy, top=(2, 20), M=M) for M in (250, 370, 385, 420, 500)]
    beams += [Beam(**heavy, top=(2, 20), M=TRACE, more={"redistribution": -15})]
    beams += [Beam(**heavy, M=M, more={"minor": True}) for M in (100, 350)]
    beams += [Beam(bottom=(2, 10), M=M, more={"minor": True}) for M in (20, 27, 30)]
    beams += [Beam(bottom=(2, 10), M=15, N=-10, more={"minor": True})]
    beams += [Beam(M=5, N=N, top=top) for N, top in product((-60, -300), (None, (2, 12)))]
    beams += [Beam(flange=("T", 60, 500), bottom=(4, 25), M=300, more={"minor": True})]
    beams += [Beam(M=TRACE / 10, N=-TRACE / 100), Beam(h=750), Beam(h=780)]
    beams += [Beam(ln=ln, support=one) for ln, one in ((1240, "simple"), (1300, "simple"))]
    beams += [Beam(ln=ln, support="cantilever", M=-50, top=(3, 20)) for ln in (600, 650)]
    beams += [Beam(flange=("T", 400, 9000), M=-50, top=(3, 20), support="continuous")]
    for number, beam in enumerate(beams):
        yield case(f"edge of bending {number}", beam, expected(beam))
    bare = Beam(more={"bottom": "none", "section": {"d": 500}})
    yield case(
        "no bars", bare, {"flexure.strength": {"status": "fail", "limit": 0, "values": {"xu": 0}}}
    )
    for spans, step in (([3000], 2), ([2900], 6000 / 2900)):
        more = {"redistribution": -0.5, "span": {"before": spans}}
        beam = Beam(support="one_end_continuous", more=more)
        yield case(f"beside {spans}", beam, {"flexure.redistribution_spans": at_most(step, 2)})
    beam = Beam(more={"redistribution": 0})
    yield case("none redistributed", beam, {"flexure.redistribution_spans": NOT_APPLICABLE})
    rows = [{"at": "left", "Mu": -TRACE}, {"at": "mid", "Mu": 150}]
    beam = Beam(top=(2, 12), support="continuous", more={"redistribution": -30, "forces": rows})
    yield case("only the hogging is reduced", beam, {"flexure.redistribution": {"limit": 0.8}})


def materials():
    for fck in (11, 12, 90, 95):
        yield case(
            f"fck {fck}",
            Beam(more={"concrete": {"fck": fck}}),
            {"material.concrete": holds(12 <= fck <= 90)},
        )
    for fy, fyt in ((390, 500), (400, 400), (600, 600), (620, 500), (500, 390), (500, 620)):
        covered = min(fy, fyt) >= 400 and max(fy, fyt) <= 600
        yield case(f"fy {fy}, {fyt}", Beam(fy=fy, fyt=fyt), {"material.steel": holds(covered)})
    yield case("plain", Beam(more={"steel": {"plain": True}}), {"material.steel": holds(False)})
    for more, ordinary in (
        ({"concrete": {"lambda": 0.85}}, False),
        ({"concrete": {"lambda": 1, "unit_weight": 22}}, True),
        ({"concrete": {"unit_weight": 21}}, False),
        ({"steel": {"coating": "epoxy"}}, False),
    ):
        yield case(
            f"{more}", Beam(more=more), {"material.ordinary": holds(ordinary, "not_checked")}
        )


def cases():
    return [*sections(), *edges(), *materials()]
