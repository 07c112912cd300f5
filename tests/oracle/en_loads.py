"""Eurocode 2: the combinations of EN 1990, on a simple span."""

from .en_beam import ES, Beam, at_most, case, chances

PSI = dict.fromkeys("ABG", (0.7, 0.3)) | dict.fromkeys("CDF", (0.7, 0.6)) | {"E": (1.0, 0.8)}


def combined(variable, psi0, leading):
    """Returns the greatest sum with each load leading in turn; or, with none, all accompanying."""
    sums = []
    for snow in ("snow", "rain"):
        own = {k: w for k, w in variable.items() if k not in {"snow", "rain"} - {snow}}
        with_others = sum(psi0[k] * w for k, w in own.items())
        sums += [with_others + (1 - psi0[k]) * w * leading for k, w in own.items()]
    return max(sums, default=0)


def cases():
    for name, chance in chances("loads", 150):
        uk, high, both = (chance.random() < 0.4 for _ in range(3))
        category, dead = chance.choice(sorted(PSI)), chance.choice((2, 10, 30))
        kinds = [k for k in ("live", "roof", "snow", "rain", "wind") if chance.random() < 0.6]
        variable = {kind: chance.choice((1, 3, 12)) for kind in kinds}
        snow = (0.7, 0.2) if high else (0.5, 0)
        psi0 = {"live": PSI[category][0], "roof": 0.7 * uk, "wind": 0.5 if uk else 0.6}
        psi0 |= {"snow": snow[0], "rain": snow[0]}
        led, xi = combined(variable, psi0, True), (0.925 if uk else 0.85) if both else 1
        w = max(1.35 * xi * dead + 1.5 * led, 1.35 * dead + 1.5 * combined(variable, psi0, False))
        lasting = PSI[category][1] * variable.get("live", 0)
        lasting += snow[1] * max(variable.get("snow", 0), variable.get("rain", 0))
        inputs = {
            "category": category,
            "high_snow": high,
            "expression": "6.10ab" if both else "6.10",
        }
        loads = [{"case": kind, "w": size} for kind, size in ({"dead": dead} | variable).items()]
        beam = Beam(
            uk=uk, top=(2, 20), bottom=(5, 25), b=400, more={"loads": loads, "inputs": inputs}
        )
        moment = beam.L**2 / 8e6
        expect = {"stress.creep": {"values": {"Ms": (dead + lasting) * moment}}}
        x, inertia = beam.cracked(ES / beam.Ecm)
        stress = (dead + led) * moment * 1e6 * ES / beam.Ecm * (beam.d - x) / inertia
        if variable.get("wind", 0) < dead:
            expect |= {"flexure.strength": {"value": w * moment}, "stress.steel": {"value": stress}}
            yield case(name, beam, expect)
        # Loads that lift leave the dead load at 1.0, and at 0.9 against uplift.
        variable = {kind: 6 * size + 10 for kind, size in variable.items()}
        loads = [
            {"case": "dead", "w": 2},
            *({"case": k, "w": -size} for k, size in variable.items()),
        ]
        beam = Beam(
            uk=uk, top=(2, 10), bottom=(5, 32), b=400, more={"loads": loads, "inputs": inputs}
        )
        if variable:
            hogging = (1.5 * combined(variable, psi0, True) - 2) * moment
            lifting = 1.5 * combined(variable, dict.fromkeys(psi0, 1), True) - 0.9 * 2
            expect = {
                "flexure.strength": {"value": hogging},
                "support.uplift": {"value": lifting * 3.2},
            }
            yield case(f"{name}, lifting", beam, expect)
    # An overhang of 3 m, with its dead load at 1.1, lifts a span of 2.4 m whose own is at 0.9.
    line = [{"type": "wall", "width": 400}] * 2 + ["free"]
    more = {"span": None, "supports": line, "spans": [{"clear": 2000}, {"clear": 2800}]}
    beam = Beam(top=(3, 20), more=more | {"loads": [{"case": "dead", "w": 10}]})
    uplift = 1.1 * 10 * 3**2 / 2 / 2.4 - 0.9 * 10 * 1.2
    yield case("an overhang", beam, {"span 1": {"support.uplift": {"value": uplift}}})
    beam = Beam(more={"loads": [{"case": "dead", "w": 10}], "self_weight": None})
    keys = case(
        "self-weight", beam, {"flexure.strength": at_most(1.35 * 14.125 * 5.12, beam.bending()[1])}
    )
    del keys["beam"]["self_weight"]
    yield keys
