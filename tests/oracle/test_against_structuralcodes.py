"""Seeded sections under Eurocode 2, against an independent library."""

import math

import pytest
from helpers import report_of
from structuralcodes.codes import ec2_2004 as ec2
from structuralcodes.geometry import RectangularGeometry, add_reinforcement
from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
from structuralcodes.materials.constitutive_laws import ParabolaRectangle, UserDefined
from structuralcodes.sections import BeamSection

from .en_beam import Beam, chances, drawn


def seeded(name, count, **fixed):
    return [
        Beam(**drawn(chance, uk=False, flange=None, **fixed)) for _, chance in chances(name, count)
    ]


def check(beam, rule, **keys):
    return report_of(beam.keys() | {"id": "B"} | keys, select=rule).beams[0].check(rule)


def section_of(beam, law):
    geometry = RectangularGeometry(beam.b, beam.h, GenericMaterial(2400, law), concrete=True)
    steel = ElasticPlasticMaterial(200_000, ec2.fyd(beam.fy, 1.15), 7850, eps_su=1.0)
    for bars, depth in ((beam.bottom, beam.d), (beam.top, beam.d2)):
        for index in range(bars[0] if bars else 0):
            across = 40 * (index - (bars[0] - 1) / 2)
            geometry = add_reinforcement(geometry, (across, beam.h / 2 - depth), bars[1], steel)
    return BeamSection(geometry)


def resistance(beam, law):
    return abs(section_of(beam, law).section_calculator.calculate_bending_strength().m_y) / 1e6


def test_bending_agrees():
    for beam in seeded("library bending", 25):
        fcd, crushing = ec2.fcd(beam.fck, 1.0, 1.5), ec2.eps_cu3(beam.fck)
        over = max(beam.fck - 50, 0)
        stress, start = -(1 - over / 200) * fcd, -(0.2 + over / 400) * crushing
        block = UserDefined([-crushing, start - 1e-9, start, 0, 1], [stress, stress, 0, 0, 0])
        ours = check(beam, "flexure.strength")
        assert ours.limit == pytest.approx(resistance(beam, block), rel=2e-3)
        # The code's other diagram is close to the block while the bars yield.
        if ours.values["xu"] < 0.45 * beam.d:
            curve = (
                ec2.eps_c2(beam.fck),
                ec2.eps_cu2(beam.fck),
                ec2.n_parabolic_rectangular(beam.fck),
            )
            parabola = ParabolaRectangle(fcd, *curve)
            assert ours.limit == pytest.approx(resistance(beam, parabola), rel=0.02)


def test_shear_agrees():
    for number, beam in enumerate(seeded("library shear", 60)):
        beam.N, beam.angle = (0, 150, -30)[number % 3], (90, 60)[number % 2]
        N, Ac, fcd = beam.N * 1e3, beam.b * beam.h, ec2.fcd(beam.fck, 1.0, 1.5)
        best = ec2.VRdc(beam.fck, beam.d, beam.As, beam.b, N, Ac, fcd)
        Asw = beam.legs * math.pi * beam.link**2 / 4
        for step in range(1501 if beam.s else 0):
            theta = max(21.8, math.degrees(math.atan2(1, 1 + step / 1000)))
            links = ec2.VRds(Asw, beam.s, beam.z, theta, beam.fyt, beam.angle)
            struts = ec2.VRdmax(beam.b, beam.z, beam.fck, theta, 0, Ac, fcd, beam.angle)
            best = max(best, min(links, struts))
        assert check(beam, "shear.strength").limit == pytest.approx(best / 1e3, rel=1e-3)


def test_crack_width_agrees():
    for beam in seeded("library cracks", 60, top=None):
        beam.Ms = 0.6 * beam.M
        n = 200_000 / ec2.Ecm(ec2.fcm(beam.fck))
        n_rho = n * beam.As / (beam.b * beam.d)
        x = beam.d * (math.sqrt(n_rho**2 + 2 * n_rho) - n_rho)
        stress = beam.Ms * 1e6 / (beam.As * (beam.d - x / 3))
        rho = beam.As / (beam.b * ec2.hc_eff(beam.h, beam.d, x))
        close = beam.spacing <= ec2.w_spacing(beam.c, beam.db)
        spacing = (
            ec2.sr_max_close(beam.c, beam.db, rho, 0.8, 0.5) if close else ec2.sr_max_far(beam.h, x)
        )
        strain = ec2.eps_sm_eps_cm(stress, n, rho, 0.4, ec2.fctm(beam.fck), 200_000)
        ours = check(beam, "crack.width", options={"crack_width": "calculate"})
        assert ours.value == pytest.approx(ec2.wk(spacing, strain), rel=1e-6)


def test_the_factor_on_least_steel_under_tension_agrees():
    for N in (-50, -400, -2000):
        beam = Beam(N=N, M=20, bottom=(4, 32))
        in_service = N * 1e3 / (0.85 * 1.35)
        theirs = ec2.kc_rect_area(beam.h, beam.b, ec2.fctm(30), in_service / 1e3)
        assert check(beam, "crack.min_steel").values["k_c"] == pytest.approx(theirs)
