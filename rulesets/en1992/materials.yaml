edition: EN 1992-1-1:2004

quantities:
  aggregate: {title: Largest aggregate, formula: 20}
  unit_weight: {title: Unit weight of the concrete, formula: 25 * kN_m3}
  plain: {title: "The bars are plain, not ribbed", formula: false}
  high_strength: {title: The class is above C50/60, clause: Table 3.1, formula: fck > 50}
  fcm: {title: Mean strength, clause: Table 3.1, formula: fck + 8 * MPa}
  fctm:
    title: Mean tensile strength
    clause: Table 3.1
    formula: fctm_of(fck)
  fctm_of:
    title: Mean tensile strength of a class
    clause: Table 3.1
    of: {strength: stress}
    cases:
      up to C50/60: {when: strength <= 50, formula: 0.3 * MPa * cbrt(strength / MPa) ** 2}
      higher classes: 2.12 * MPa * log(1 + (strength + 8 * MPa) / (10 * MPa))
  Ec: {title: Modulus of the concrete, clause: Table 3.1, formula: 22000 * MPa * (fcm / (10 * MPa)) ** 0.3}
  Es: {title: Modulus of the steel, clause: 3.2.7, formula: 200000 * MPa}
  fcd: {title: Design strength of the concrete, clause: 3.1.6(1), formula: alpha_cc * fck / gamma_c}
  fctd_of:
    title: Design tensile strength of a class
    clause: 3.1.6(2)
    of: {strength: stress}
    formula: alpha_ct * 0.7 * fctm_of(strength) / gamma_c
  fyd: {title: Design strength of the bars, clause: 3.2.7, formula: fy / gamma_s}
  fywd: {title: Design strength of the links, clause: 3.2.7, formula: fyt / gamma_s}

rules:
  material.concrete:
    title: Strength class
    clause: Table 3.1
    require: 12 <= fck <= fck_greatest
    explanation: the code covers classes from C12/15 to C90/105
    field: concrete
  material.steel:
    title: Ribbed bars of a grade that the code covers
    clause: 3.2.2(3)
    require: not plain and 400 <= fy <= fyk_greatest and 400 <= fyt <= fyk_greatest
    explanation: the code's rules hold for ribbed bars and links of 400 to 600 MPa
    field: steel
  material.round_bars:
    doubt:
      "true":
        reason: R often marks plain mild steel, which the code does not cover
        missing: steel.plain
  material.exposure:
    title: Indicative strength for the exposure class
    clause: Table E.1N
    value: fck
    at_least: least_class(exposure_class)
    advisory: true
    explanation: the table is informative; the mix must still suit the class
    caveat: The merged cells of Table E.1N, and its value for XF4, are not confirmed.
    field: concrete
  material.ordinary:
    title: Concrete of normal weight, and uncoated bars
    clause: design input
    require: >-
      not (given(lam) and lam < 1) and not (unit_weight_stated and unit_weight < 22 * kN_m3)
      and coating != 'epoxy'
    doubt:
      "true": this ruleset holds no provisions for lightweight concrete or epoxy-coated bars
    field: concrete
  fire.rating:
    title: Fire resistance
    clause: design input
    when:
      has_fire_rating: no fire rating is given
    require: false
    doubt:
      "true": this ruleset holds no fire provisions; check the rating under EN 1992-1-2
    field: fire
  seismic.frame:
    title: Seismic design
    clause: design input
    when:
      frame != 'none' or has_earthquake: no seismic frame or earthquake load is given
    require: false
    doubt:
      "true": this ruleset holds no seismic provisions, and combines no earthquake load; see EN 1998-1
    field: seismic
