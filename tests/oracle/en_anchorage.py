"""Eurocode 2: anchorage, the shift rule and laps."""

from itertools import product
from math import ceil, sqrt

from .en_beam import (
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
    fctm_of,
    holds,
)
from .en_shear import Tube, Web


def basic_length(beam, size=None):
    size = size or beam.db
    poor = not beam.sags and beam.d > 250
    fbd = (
        2.25
        * (0.7 if poor else 1)
        * min(1, (132 - size) / 100)
        * 0.7
        * fctm_of(min(beam.fck, 60))
        / 1.5
    )
    return size * beam.fyd / (4 * fbd)


def length(beam, share=1.0, bent=False):
    cd = min(beam.c, (beam.spacing - beam.db) / 2)
    alpha = clamp(1 - 0.15 * (cd - (3 if bent else 1) * beam.db) / beam.db, 0.7, 1)
    alpha *= 0.7 if bent and cd > 3 * beam.db else 1
    return max(alpha * share * basic_length(beam), 10 * beam.db, 100)


def shift(beam, V=None):
    if not beam.s:
        return max(beam.d, beam.z * (1.25 if beam.T else 0.5))
    cot = 2.5 if beam.T else clamp((V or beam.V) * 1e3 / Web(beam).ties(1), 1, 2.5)
    return beam.z * cot / 2


def at_the_support(beam):
    stated, tip = beam.more.get("anchorage", {}), beam.support == "cantilever"
    hook, tail, room = stated.get("hook"), stated.get("tail"), beam.width - beam.cover
    twist = Tube(beam).share * Tube(beam).Asl * beam.fyd if beam.T else 0
    pull = max(0, -beam.N) * 1e3 / (beam.As * beam.fyd)
    if beam.sags:
        share = pull + (beam.V * 1e3 * shift(beam) / beam.z + twist) / (beam.As * beam.fyd)
    else:
        share = pull + (-beam.M + twist * beam.z / 1e6) / beam.bending()[1]
    radius = (2.5 if beam.db <= 16 else 4) * beam.db
    takes = radius + beam.db / 2
    bend = (3.14 if hook == 180 else 1.57) * radius + 5 * beam.db - takes
    assumed = hook != "none" and hook != 180 and tail is None
    leg = max(0, 2 * beam.d - beam.h - takes - 5 * beam.db) if assumed and not tip else tail or 0
    bends = hook != "none" and room >= takes and (hook or tail or not tip)
    doubt = assumed and room >= takes and not (beam.sags and hook)
    straight = at_most(length(beam, min(1, share)), room, "not_checked" if doubt else "fail")
    bent = length(beam, min(1, share), True)
    expect = {
        "anchorage.support": either(straight, *[at_most(bent, room + bend + leg)] * bool(bends))
    }
    expect["anchorage.hook"] = NOT_APPLICABLE
    if (not hook or assumed) and room >= takes:
        main = at_most(straight["value"], room, "warning")
        expect["anchorage.hook"] = either(main, *[at_most(bent, room + bend)] * bool(hook))
        expect["anchorage.hook"] |= {
            "values": {"leg_needed": 10 * ceil(max(0, bent - room - bend) / 10)}
        }
    return expect


def supports():
    for name, chance in chances("anchorage", 170):
        top = chance.choice((2, 3)), chance.choice((8, 12, 16, 17, 25, 40))
        tip = {
            "support": "cantilever",
            "M": -1,
            "top": top,
            "b": 450,
            "h": chance.choice((300, 320, 700)),
        }
        keys = drawn(chance, **(tip if chance.random() < 0.5 else {"top": (2, 12)}))
        keys |= {"width": chance.choice((100, 200, 300, 450))}
        if keys["M"] > 0 and chance.random() < 0.3:
            keys |= {"N": -20, "top": None}
        stated = chance.choice(
            ({}, {}, {"hook": 90}, {"hook": 180}, {"hook": "none"}, {"hook": 90, "tail": 150})
        )
        beam = Beam(**keys, more={"anchorage": stated} if stated else {})
        yield case(name, beam, at_the_support(beam))
    for beam in (Beam(top=(2, 12), T=40, V=200), Beam(V=TRACE), Beam(V=1, bottom=(3, 8))):
        yield case(f"anchorage under {beam.V}, {beam.T}", beam, at_the_support(beam))
    yield case(
        "no shear",
        Beam(V=0),
        dict.fromkeys(("anchorage.support", "anchorage.hook"), NOT_APPLICABLE),
    )
    for width, stated in product((200, 300), ({}, {"hook": 90})):
        rows = [{"at": "left", "Mu": -80}, {"at": "mid", "Mu": 100}, {"at": "right", "Mu": -80}]
        span = {"end": "column"}
        more = {"forces": rows, "span": span} | ({"anchorage": stated} if stated else {})
        beam = Beam(top=(3, 16), width=width, support="one_end_continuous", more=more)
        bend = at_most(200, width - 32 + 1.57 * 80 + 100 - 90)
        expect = either(at_most(200, width - 32), *[bend] * bool(stated))
        yield case(f"built into {width}, {stated}", beam, {"anchorage.embedment": expect})
    yield case("pinned", Beam(), {"anchorage.embedment": NOT_APPLICABLE})


def fixity():
    for uk, monolithic, top in product((False, True), (None, True, False), ((2, 8), (2, 12))):
        beam = Beam(
            uk=uk,
            top=top,
            M=190,
            more={"span": {} if monolithic is None else {"monolithic": monolithic}},
        )
        held = Beam(uk=uk, top=top, M=-1).bending()[1]
        expect = at_most((0.25 if uk else 0.15) * 190, held, "fail" if monolithic else "warning")
        yield case(
            f"{uk}, {monolithic}, {top}",
            beam,
            {"flexure.partial_fixity": NOT_APPLICABLE if monolithic is False else expect},
        )
    for kind, top in product(("column", "wall"), ((2, 12), (3, 16))):
        line = [{"type": one, "width": 400} for one in ("wall", kind, "wall")]
        more = {"span": None, "supports": line, "spans": [{"clear": 6000}] * 2}
        beam = Beam(top=top, M=-1, more=more | {"loads": [{"case": "factored", "w": 40}]})
        expect = (
            at_most(0.65 * 40 * 36 / 12, beam.bending()[1]) if kind == "column" else NOT_APPLICABLE
        )
        yield case(f"over a {kind}, {top}", beam, {"span 1": {"flexure.face_moment": expect}})


def curtailment():
    for w, start, s in product((20, 45), (300, 900, 1500), (None, 150, 300)):
        extra = {"bars": "2-20", "layer": 1, "from": start, "to": 6000 - start}
        loads = [{"case": "factored", "w": w}]
        keys = {"s": s, "bottom": (2, 20), "more": {"bottom": ["2-20", extra], "loads": loads}}
        beam = Beam(**keys)
        x = 200 + start + shift(beam, 3 * w)
        expect = {
            "anchorage.curtailment": at_most(w * x * (6400 - x) / 2e6, beam.bending()[1]),
            "anchorage.bottom_steel": at_least(area((2, 20)), area((4, 20)) / 4),
        }
        yield case(f"bars from {start} under {w}, {s}", beam, expect)
    # The extra bars start within lbd + d of the section, so they count for nothing in shear.
    rows = [{"at": 1300, "Mu": 60, "Vu": 70}]
    bars = ["2-20", {"bars": "2-20", "layer": 1, "from": 300, "to": 5700}]
    beam = Beam(s=None, bottom=(2, 20), more={"bottom": bars, "forces": rows})
    yield case(
        "bars that run too short for shear",
        beam,
        {"shear.strength": {"limit": Web(beam).concrete() / 1e3}},
    )
    # Four bars, of which two have run 200 mm past the shift.
    full = Beam(bottom=(4, 20))
    rows = [{"at": 300 + shift(full) + 200, "Mu": 100, "Vu": 100}]
    beam = Beam(more={"bottom": bars, "forces": rows})
    share = 0.5 + 0.5 * 200 / length(full)
    expect = {"flexure.strength": at_most(100, full.bending(share=share)[1])}
    yield case("bars that are partly anchored", Beam(more=beam.more | {"forces": rows}), expect)
    for at, stated in product((150, 300, 600), ({}, {"hook": "none"})):
        more = {"loads": [{"case": "factored", "P": 300, "at": at}]}
        beam = Beam(link=12, s=100, more=more | ({"anchorage": stated} if stated else {}))
        V = 300 * (6200 - at) / 6400
        share = min(1, (368 + at - min(at, shift(beam, V))) / length(beam))
        M, straight = V * (200 + at) / 1e3, beam.bending(share=share)[1]
        expect = at_most(M, straight, "fail" if stated or beam.bending()[1] < M else "not_checked")
        yield case(
            f"a load at {at}, {stated}",
            beam,
            {"anchorage.development": expect if share < 1 else NOT_APPLICABLE},
        )


def bar_ends():
    """Top bars that stop 300 mm past midspan, and some that end over a wall."""
    heavy = {"bottom": (4, 32), "h": 450, "top": (2, 20)}
    rows = [{"at": 3000, "Mu": 350, "Vu": 10}]
    beam = Beam(**heavy, more={"top": {"bars": "2-20", "to": 3300}, "forces": rows})
    partly = Beam(**heavy)
    partly.As2 *= 300 / basic_length(Beam(**heavy, M=-1))
    yield case(
        "compression bars that stop", beam, {"flexure.strength": {"limit": partly.bending()[1]}}
    )
    loads = [{"case": "factored", "P": 100, "at": 1000}, {"case": "factored", "w": 1}]
    beam = Beam(support="cantilever", ln=1200, top=(3, 20), M=-1, more={"loads": loads})
    yield case("a load near the tip", beam, {"anchorage.development": {"status": "not_checked"}})
    for embedment in (1400, 1700):
        line = [{"type": "wall", "width": 400} for _ in range(3)]
        line[1]["anchorage"] = {"embedment": embedment}
        spans = [
            {"clear": 6000, "top": {"bars": "3-20", "to": 6000}},
            {"clear": 6000, "top": "3-16"},
        ]
        more = {
            "span": None,
            "top": None,
            "supports": line,
            "spans": spans,
            "loads": [{"case": "factored", "w": 20}],
        }
        beam = Beam(top=(3, 20), M=-1, more=more)
        expect = either({"status": "fail"}, at_most(200 + 1.5 * length(beam), embedment))
        yield case(
            f"top bars run {embedment} over a wall",
            beam,
            {"span 1": {"anchorage.continuity": expect}},
        )


def laps():
    for name, chance in chances("laps", 80):
        keys = drawn(
            chance,
            s=chance.choice((100, 200)),
            bottom=(3, chance.choice((10, 16, 20, 32, 34, 40, 42))),
            b=450,
        )
        percent, lap = chance.choice((20, 25, 26, 40, 100)), chance.choice((400, 900, 1500))
        entry = {"face": "bottom", "from": 1000, "length": lap, "percent": percent}
        beam = Beam(**keys, N=chance.choice((0, 0, 0, -5)), more={"laps": [entry]})
        x, M_Rd = beam.bending(beam.N)
        counts = beam.others and x > beam.d2 and beam.bending(beam.N, False)[1] < beam.M <= M_Rd
        share = 1 if beam.N or counts else min(1, beam.M / M_Rd)
        cd = min(beam.c, (beam.spacing - 2 * beam.db) / 2)
        alpha = clamp(1 - 0.15 * (cd - beam.db) / beam.db, 0.7, 1) * clamp(
            sqrt(percent / 25), 1, 1.5
        )
        links = at_least(area((1, beam.link)) / beam.s * lap * 2 / 3, 0.785 * beam.db**2)
        expect = {
            "anchorage.lap": at_least(
                lap, max(alpha * share * basic_length(beam), 15 * beam.db, 200)
            ),
            "anchorage.lap_size": at_most(beam.db, 40 if beam.uk else 32, "not_checked"),
            "anchorage.lap_share": NOT_APPLICABLE,
            "anchorage.lap_links": links if beam.db >= 20 and percent >= 25 else NOT_APPLICABLE,
        }
        yield case(name, beam, expect)
    lap = {"face": "top", "from": 2000, "length": 600, "percent": 100}
    for M in (200, 400):
        beam = Beam(bottom=(4, 32), h=450, top=(2, 20), M=M, more={"laps": [lap]})
        top = Beam(bottom=(4, 32), h=450, top=(2, 20), M=-1)
        needed = 1.5 * basic_length(top) if M == 400 else 300
        expect = {"anchorage.lap": at_least(600, needed)}
        expect["anchorage.lap_links"] = holds(False) if M == 400 else NOT_APPLICABLE
        yield case(f"a lap in compression under {M}", beam, expect)
    beam = Beam(s=None, more={"laps": [lap | {"face": "bottom"}]})
    yield case("a lap without links", beam, {"anchorage.lap_links": at_least(0, 314)})
    beam = Beam(top=(2, 20), N=-50, more={"laps": [lap]})
    needed = 0.85 * 1.5 * basic_length(Beam(top=(2, 20), M=-1))
    yield case("axial tension pulls the top", beam, {"anchorage.lap": at_least(600, needed)})
    for w, expect in ((10, NOT_APPLICABLE), (30, {"status": "fail"})):
        bars = [
            "2-20",
            {"bars": "2-16", "layer": 1, "to": 3100},
            {"bars": "2-12", "layer": 1, "from": 2900},
        ]
        beam = Beam(more={"bottom": bars, "loads": [{"case": "factored", "w": w}]})
        yield case(f"a drawn overlap under {w}", beam, {"anchorage.lap": expect})
    for percent in (50, 52):
        entry = lap | {"face": "bottom", "percent": percent}
        beam = Beam(more={"bottom": ["2-20", "2-20"], "laps": [entry]})
        yield case(
            f"{percent} % of two layers", beam, {"anchorage.lap_share": at_most(percent, 50)}
        )


def cases():
    return [*supports(), *fixity(), *curtailment(), *bar_ends(), *laps()]
