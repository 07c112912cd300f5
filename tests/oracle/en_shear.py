"""Eurocode 2: shear and torsion. The best strut is found by search, not by formula."""

from itertools import product
from math import cos, radians, sin, sqrt, tan

from .en_beam import (
    NOT_APPLICABLE,
    TRACE,
    Beam,
    area,
    at_least,
    at_most,
    bisect,
    case,
    chances,
    clamp,
    drawn,
    either,
    fctm_of,
    holds,
)


class Web:
    """Forces are in N."""

    def __init__(self, beam, bent=None):
        self.beam, self.fck = beam, min(beam.fck, 50) if beam.uk else beam.fck
        self.fcd, self.nu = self.fck / 1.5, 0.6 * (1 - self.fck / 250)
        self.fctd, self.fywd = 0.7 * fctm_of(self.fck) / 1.5, beam.fyt / 1.15
        self.flattest = 1.25 if beam.uk and beam.N < 0 else 2.5
        self.Asw = area((beam.legs, beam.link)) / beam.s if beam.s else 0
        # Each kind of shear steel: its force along a unit length of beam, and its angle.
        self.steel = [(self.Asw * self.fywd, radians(beam.angle))] * bool(beam.s) + [bent] * bool(
            bent
        )
        self.nu1 = self.nu * (1 - 0.5 * max([0, *(cos(a) for _, a in self.steel)]) * beam.uk)

    def concrete(self, Asl=None):
        beam = self.beam
        k, rho = min(2, 1 + sqrt(200 / beam.d)), min(0.02, (Asl or beam.As) / (beam.b * beam.d))
        v = max(0.12 * k * (100 * rho * self.fck) ** (1 / 3), 0.035 * k**1.5 * sqrt(self.fck))
        return max(0, v + 0.15 * min(beam.N * 1e3 / beam.Ac, 0.2 * beam.fcd)) * beam.b * beam.d

    def ties(self, cot, steel=None):
        return sum(q * self.beam.z * (cot + 1 / tan(a)) * sin(a) for q, a in steel or self.steel)

    def struts(self, cot):
        slope = (
            sum(q * cos(a) for q, a in self.steel) / sum(q * sin(a) for q, a in self.steel)
            if self.steel
            else 0
        )
        return self.beam.b * self.beam.z * self.nu1 * self.fcd * (cot + slope) / (1 + cot**2)

    def best(self):
        return bisect(lambda cot: self.ties(cot) - self.struts(cot), 1, self.flattest)

    def resistance(self):
        truss = min(self.ties(self.best()), self.struts(self.best()))
        return max(self.concrete(), truss)


def shear(beam):
    web, slope = Web(beam), 1 / tan(radians(beam.angle)) if beam.s else 0
    crushing = web.struts(1)
    least = 0.08 * sqrt(beam.fck) * beam.b / sqrt(1 + slope**2) / beam.fyt

    minor, unaided = beam.more.get("minor"), at_most(beam.V, web.concrete() / 1e3)

    def unless_minor(check):
        return either(check, unaided) if minor and beam.ln <= 2000 else check

    broken = "not_checked" if minor and unaided["status"] == "pass" else "fail"
    legs = (beam.b - 2 * beam.cover - beam.link) / (beam.legs - 1)
    linked = {
        "shear.max_spacing": unless_minor(at_most(beam.s or 0, 0.75 * beam.d * (1 + slope))),
        "shear.leg_spacing": unless_minor(at_most(legs, min(0.75 * beam.d, 600))),
        "shear.angle": at_least(beam.angle, 45) if beam.angle != 90 else NOT_APPLICABLE,
    }
    return (linked if beam.s else dict.fromkeys(linked, NOT_APPLICABLE)) | {
        "shear.strength": at_most(beam.V, web.resistance() / 1e3),
        "shear.section": at_most(beam.V, crushing / 1e3),
        "shear.min_steel": unless_minor(at_least(web.Asw, least, broken)),
    }


def flange(beam, V):
    expect = dict.fromkeys(("shear.flange", "shear.flange_steel"), NOT_APPLICABLE)
    if beam.flange:
        web, sides = Web(beam), 2 if beam.flange[0] == "T" else 1
        v = V * 1e3 / beam.z * (beam.bf - beam.b) / sides / beam.bf / beam.hf
        expect["shear.flange"] = at_most(v, web.nu * web.fcd / 2)
        if v > 0.4 * web.fctd:
            cot = bisect(lambda cot: v - web.nu * web.fcd * cot / (1 + cot**2), 1, 2)
            stated = beam.more.get("inputs", {}).get("flange_steel")
            needed = v * beam.hf / beam.fyd / cot
            expect["shear.flange_steel"] = at_least(
                stated or 0, needed, "fail" if stated else "warning"
            )
    return expect


class Tube:
    def __init__(self, beam):
        self.web = web = Web(beam)
        self.u = 2 * (beam.b + beam.h)
        self.t = max(beam.b * beam.h / self.u, 2 * (beam.c + beam.db / 2))
        self.Ak, self.uk = (beam.b - self.t) * (beam.h - self.t), self.u - 4 * self.t
        self.cracking, T = 2 * self.Ak * self.t * web.fctd, beam.T * 1e6
        leg = T / (2 * self.Ak * web.fywd)
        self.links = max(
            beam.V * 1e3 / (beam.z * web.fywd) + 2 * leg, beam.legs * leg * bool(beam.s)
        )
        self.cot = clamp(self.links / web.Asw, 1, web.flattest) if beam.s else web.flattest
        self.Asl = T * self.uk * self.cot / (2 * self.Ak * beam.fyd)
        self.side_gap = (beam.d - beam.d2) / (1 + (beam.side[0] if beam.side else 0))
        x1, y1 = (size - 2 * beam.cover - beam.link for size in (beam.b, beam.h))
        self.share = min(0.5, (x1 + self.side_gap) / (2 * (x1 + y1))) if beam.side else 0.5


def torsion(beam):
    tube, (M, V, T) = Tube(beam), (beam.M * 1e6, beam.V * 1e3, beam.T * 1e6)
    web, cot = tube.web, tube.cot
    crushing = 2 * web.nu * web.fcd * tube.Ak * tube.t * cot / (1 + cot**2)
    bending = beam.steel_for(beam.M) + max(0, -beam.N) * 1e3 / beam.fyd
    relief = clamp((M / beam.z - V * cot / 2) / beam.fyd, 0, tube.share * tube.Asl)
    strength = {
        "torsion.section": at_most(T / crushing + V / web.struts(cot), 1),
        "torsion.stirrups": at_least(web.Asw, tube.links / web.flattest),
        "torsion.longitudinal": at_least(
            beam.As + beam.As2 + 2 * area(beam.side), bending + tube.Asl - relief
        ),
        "torsion.tension_face": at_least(beam.As, bending + tube.share * tube.Asl),
        "torsion.compression_face": at_least(beam.As2, tube.share * tube.Asl - relief),
    }
    across = (beam.b - 2 * beam.c - beam.others[1]) / (beam.others[0] - 1)
    detailing = {
        "torsion.closed": holds(beam.s and beam.angle == 90),
        "torsion.spacing": at_most(
            beam.s or beam.ln, min(tube.u / 8, 0.75 * beam.d, beam.b, beam.h)
        ),
        "torsion.corner_bars": at_least(min(beam.bars[0], beam.others[0]), 2),
        "torsion.bar_spacing": at_most(max(tube.side_gap, beam.spacing, across), 350),
    }
    shed = beam.more.get("torsion") == "compatibility" and beam.support != "simple"
    twisted = not shed and T / tube.cracking + V / web.concrete() > 1
    expect = dict.fromkeys(strength | detailing, NOT_APPLICABLE)
    return (
        expect
        | (strength if twisted else {})
        | (detailing if twisted and tube.cracking / 20 < T else {})
    )


def webs():
    for name, chance in chances("shear", 150):
        keys = drawn(chance) | {"angle": chance.choice((90, 90, 90, 60, 45, 44))}
        N = chance.choice((0, 0, 0, 1500, -40, -TRACE, TRACE))
        inputs = chance.choice(({}, {"flange_steel": 0.3}))
        beam = Beam(**keys, N=N, more={"minor": chance.random() < 0.3, "inputs": inputs})
        yield case(name, beam, shear(beam) | flange(beam, beam.V))
    for ln, s, V in product((2000, 2100), (None, 450), (40, 200)):
        beam = Beam(ln=ln, s=s, V=V, more={"minor": True})
        yield case(f"a minor member of {ln}, {s}, {V}", beam, shear(beam))
    for V in (40, 300):
        beam = Beam(b=600, ln=2000, V=V, more={"minor": True})
        yield case(f"a wide minor member, {V}", beam, shear(beam))
    beam = Beam(more={"stirrups": None, "section": {"d": 500}})
    yield case(
        "links are not given", beam, {"shear.section": at_most(100, Web(beam).struts(1) / 1e3)}
    )
    for V in (60, 66, 250, 330, 420):
        beam = Beam(flange=("T", 60, 2500), V=V)
        yield case(f"a thin flange under {V}", beam, flange(beam, V))
    beam = Beam(s=None, bottom=(4, 32), N=-1200, M=0.1, V=5)
    yield case("tension takes all of VRd,c", beam, {"shear.strength": at_most(5, 0)})


def tubes():
    for name, chance in chances("torsion", 110):
        keys = drawn(
            chance, top=chance.choice(((2, 12), (3, 20))), h=chance.choice((310, 450, 700))
        )
        keys |= {"side": chance.choice((None, (1, 12), (3, 10))), "N": chance.choice((0, 0, -30))}
        keys |= {
            "support": chance.choice(("simple", "continuous")),
            "angle": chance.choice((90,) * 5 + (60,)),
        }
        share = chance.choice((0.04, 0.052, 0.3, 0.6, 1, 2))
        T = chance.choice((round(share * Tube(Beam(**keys)).cracking / 1e6, 3),) * 9 + (TRACE,))
        kind = chance.choice(("equilibrium",) * 4 + ("compatibility",))
        beam = Beam(**keys, T=T, more={"torsion": kind})
        declared = (
            holds(beam.support != "simple", "warning")
            if kind == "compatibility"
            else NOT_APPLICABLE
        )
        yield case(name, beam, torsion(beam) | {"torsion.kind": declared})
    beam = Beam(top=(2, 12), V=50, T=0.33 * Tube(Beam()).cracking / 1e6)
    yield case("just beyond the least steel", beam, torsion(beam))
    twisted = Beam(top=(2, 12), T=30)
    tube = Tube(twisted)
    rows = [{"Mu": 150, "Vu": 100, "Tu": 30, "envelope": True}]
    expect = {"torsion.compression_face": at_least(twisted.As2, tube.Asl / 2)}
    yield case("an envelope has no relief", Beam(top=(2, 12), more={"forces": rows}), expect)
    rows = [{"Mu": 20, "Vu": 100, "Tu": 30}, {"Mu": 150, "Vu": 0}]
    needed = twisted.steel_for(20 + 100 * twisted.z * tube.cot / 2e3) + tube.Asl / 2
    expect = {"torsion.tension_face": at_least(twisted.As, needed)}
    yield case("shear adds to the pull", Beam(top=(2, 12), more={"forces": rows}), expect)


def bent_up_bars():
    for uk, angle, spacing, V in product((False, True), (40, 45, 60), (None, 300, 600), (60, 330)):
        entry = {"bars": "2-16", "angle": angle} | (
            {"spacing": spacing} if spacing else {"from": 100, "to": 550}
        )
        rows = [{"at": x, "Mu": 20, "Vu": size} for x, size in ((100, 1), (300, V), (550, 1))]
        beam = Beam(uk=uk, s=300, V=V, more={"bent_up": entry, "forces": rows})
        slope, pull = 1 / tan(radians(angle)), area((2, 16)) * beam.fyd
        web = Web(beam, (pull / (spacing or beam.z * (2.5 + slope)), radians(angle)))
        links = web.ties(web.best(), web.steel[:1]) / 1e3
        expect = {
            "shear.bent_angle": at_least(angle, 45),
            "shear.strength": at_most(V, web.resistance() / 1e3),
            "shear.link_share": at_most(V / 2, links)
            if web.concrete() < V * 1e3
            else NOT_APPLICABLE,
        }
        if spacing:
            expect["shear.bent_spacing"] = at_most(spacing, 0.6 * beam.d * (1 + slope))
        yield case(f"bent up at {angle}°, {spacing}, {V}, {uk}", beam, expect)


def under_loads():
    for w, s in ((60, 200), (330, 100), (420, 75)):
        keys = {"ln": 3000, "s": s, "link": 10, "flange": ("T", 100, 2500)}
        beam = Beam(**keys, more={"loads": [{"case": "factored", "w": w}]})
        web, at_face, at_d = Web(beam), w * 1.5, w * (1500 - beam.d) / 1e3
        cot = clamp(at_d * 1e3 / web.ties(1), 1, 2.5)
        expect = flange(beam, min(at_d, 0.75 * at_face)) | {
            "shear.strength": at_most(at_d, web.resistance() / 1e3),
            "shear.strut_angle": at_most(at_face, web.struts(cot) / 1e3, "warning"),
        }
        yield case(f"{w} kN/m", beam, expect)
    beam = Beam(flange=("T", 100, 2500), more={"loads": [{"case": "factored", "w": 40}]})
    yield case("the mean shear in a flange", beam, flange(beam, 0.75 * 120))
    for at in (990, 1050):
        loads = [{"case": "factored", "w": 20}, {"case": "factored", "P": 50, "at": at}]
        beam = Beam(more={"loads": loads})
        V = 60 + 50 * (6200 - at) / 6400 - (10 if at > 2 * beam.d else 0)
        yield case(f"a point load at {at}", beam, {"shear.strength": {"value": V}})
    # Under a uniform load and torque, the face has 1500/1000 of the forces at d.
    keys = {"ln": 3000, "top": (3, 20), "s": 75, "link": 12, "cover": 28, "legs": 4}
    loads = [{"case": "factored", "w": 300, "t": 20}]
    tube = Tube(Beam(**keys, V=300, T=20))
    use = 30e6 / (tube.web.nu * 20 * tube.Ak * tube.t) + 450e3 / tube.web.struts(1)
    yield case(
        "torsion at the face",
        Beam(**keys, more={"loads": loads}),
        {"torsion.section": at_most(use, 1)},
    )
    for w in (10, 40):
        beam = Beam(more={"loads": [{"case": "factored", "w": w, "hung": True}]})
        V, web = 3e3 * w, Web(beam)
        needed = (V / (beam.z * 2.5) * (web.concrete() < V) + w) / web.fywd
        yield case(f"{w} kN/m hangs", beam, {"shear.hanger": at_least(web.Asw, needed)})


def cases():
    return [*webs(), *tubes(), *bent_up_bars(), *under_loads()]
