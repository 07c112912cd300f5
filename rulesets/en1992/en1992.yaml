edition: EN 1992-1-1:2004, with its recommended values

include:
  - ../common.yaml
  - ../working.yaml
  - working.yaml
  - parameters.yaml
  - materials.yaml
  - geometry.yaml
  - loads.yaml
  - flexure.yaml
  - shear.yaml
  - torsion.yaml
  - spacing.yaml
  - cracking.yaml
  - deflection.yaml
  - anchorage.yaml

checked_against: >-
  Compared with a scanned copy of EN 1992-1-1:2004 with its corrigenda of 2008 and 2010, whose
  drawings could not be read, and with structuralcodes. A1:2014 and EN 1990 were not seen; the
  combinations rest on secondary sources.

notes:
  - >-
    Not confirmed in the standard's text: the zones of good bond (Fig. 8.2), the straight end of a
    standard bend, the merged cells of Table E.1N, the
    square in ζ (7.4.3), Expression 7.6N, kc under axial tension, ψ of categories F and G and of high snow, and the factors for uplift.
  - >-
    Our readings of loads: rain counts as snow; a roof's imposed load may act with snow or wind;
    live load lies on whichever spans are worst, which includes the arrangements of 5.1.3.
  - >-
    Our readings of spans: a cantilever counts as half a span in the test for a deep beam, and
    twice in that of lateral stability; at a support l0 is 0.3 times the span; the least moment of
    5.3.2.2(3) is asked for between two spans; compression above 0.1 fcd is a column's.
  - >-
    Our readings in shear and torsion: z = 0.9 d also under axial force; the shift and the torsion
    bars follow from the steepest strut that the links allow; the web alone carries the torque; one
    of up to a twentieth of the cracking torque needs steel but not the detailing of 9.2.3.
  - >-
    Our readings in service: stresses and cracks use Es/Ecm; Tables 7.2N and 7.3N are interpolated;
    span over depth takes ρ on the web, and no compression steel; K is at most that of an end span
    where the hogging is below 0.8 of the span moment, and of a simple span below 0.4. A service
    moment that is not given is bounded by the factored one; what fails under that bound is not checked.
  - >-
    Our readings in anchorage: links and cross pressure shorten no length (α3 = α5 = 1); each bar's
    own cover is tested for bond.

design:
  strength: fck
  specimen: cylinder
  exposures: [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3]
  exposure_classes:
    [X0, XC1, XC2, XC3, XC4, XD1, XD2, XD3, XS1, XS2, XS3, XF1, XF2, XF3, XF4, XA1, XA2, XA3]
  inch_bars: false
  starter:
    si: {concrete: C30/37, steel: B500B, cover: 35, exposure: XC1, support_width: 450,
         bottom: 4-20, stirrup: 8}

# A design gives these under `inputs`. A quantity of the same name is the default.
inputs:
  category: {title: Category of use, words: [A, B, C, D, E, F, G]}
  expression: {title: Expression of EN 1990 for strength, words: ["6.10", 6.10ab]}
  high_snow: {title: "The site is above 1000 m, or Nordic", flag: true}
  design_life: {title: "Design life, in years", from: 1, to: 100}
  quality_control: {title: The concrete has special quality control, flag: true}
  cover_allowance: {title: Allowance on cover for deviation, unit: length, from: 0, to: 30}
  durability_cover: {title: Least cover for durability where no table gives it, unit: length, from: 10, to: 100}
  cast_against: {title: What the underside is cast against, words: [formwork, blinding, soil]}
  crack_limit: {title: "Crack width, where the project asks for less than the code", unit: length, from: 0.2, to: 0.4}
  humidity: {title: Relative humidity, unit: percent, from: 40, to: 80}
  flange_steel: {title: Steel across the flange, unit: area_per_length, from: 0, to: 20}

stated:
  Mu: {rule: flexure.strength, quantity: Mu, unsafe: lower}
  MEd: {rule: flexure.strength, quantity: Mu, unsafe: lower}
  MRd: {rule: flexure.strength, quantity: M_Rd, unsafe: higher}
  xu: {rule: flexure.strength, quantity: xu, unsafe: lower}
  d: {rule: flexure.min_steel, quantity: d, unsafe: higher}
  As_required: {rule: flexure.strength, quantity: As_req, unsafe: lower}
  As_min: {rule: flexure.min_steel, quantity: As_min, unsafe: lower}
  Vu: {rule: shear.strength, quantity: Vu, unsafe: lower}
  VEd: {rule: shear.strength, quantity: Vu, unsafe: lower}
  VRd_c: {rule: shear.strength, quantity: V_Rd_c, unsafe: higher}
  VRd: {rule: shear.strength, quantity: V_capacity, unsafe: higher}
  lbd: {rule: flexure.min_steel, quantity: ld, unsafe: lower}

undecided:
  Fire:
    clause: EN 1992-1-2
    reason: A beam with a fire rating is reported as not checked.
  Seismic design:
    clause: EN 1998-1
    reason: A beam in a seismic frame, or under an earthquake load, is reported as not checked.
  Deep beams:
    clause: 5.3.1(3)
    reason: They need a strut-and-tie model, and are reported as not checked.
  Concrete mix:
    clause: Table E.1N
    reason: Only the indicative strength class is compared. Freezing and chemical attack need more.
  Second-order effects:
    clause: 5.9(3)
    reason: A slender beam, or one under a column's load, is reported as not checked.
  Support moment reduced for its width:
    clause: 5.3.2.2(4)
    reason: No reduction is taken over a support that lets the beam turn.
  Plastic analysis:
    clause: 5.6.2
    reason: Only linear analysis with limited redistribution is covered.
  Loads near supports:
    clause: 6.2.3(8)
    reason: No reduction is taken, nor the stronger strut for links at 0.8 fyk.
  Bars in a tension flange:
    clause: 9.2.1.2(2)
    reason: >-
      All bars are taken to lie within the web. Their spread, and the flange's own least steel for
      cracks (7.3.2), are not checked.
  Hollow sections and warping:
    clause: 6.3.1
    reason: Only a solid web is modelled.
  Imposed deformation and early cracking:
    clause: 7.3.2(2)
    reason: Only cracks from load are limited.
  Bends:
    clause: Table 8.1N
    reason: Mandrels are taken as the least allowed. The bearing inside a bend is not checked.
  Anchorage at a loaded tip:
    clause: 9.2.1.3
    reason: The pull from a point load at the very tip of a cantilever is not checked.
  Staggering of laps:
    clause: 8.7.2
    reason: The length, share and links of a lap are checked, and not its distance from the next.
  Large and bundled bars:
    clause: "8.8"
    reason: Bars are taken as single. The further rules for large ones are not checked.
  Top bars at a support taken as pinned:
    clause: 9.2.1.2(1)
    reason: Their area is checked, and not their anchorage.
