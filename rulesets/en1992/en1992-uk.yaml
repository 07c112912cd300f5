edition: The UK National Annexes to EN 1992-1-1 (2009) and EN 1990
annex: UK National Annex
extends: en1992

checked_against: >-
  As en1992. The annexes and BS 8500-1 were not seen. Their values rest on two secondary sources,
  except as the notes say.

notes:
  - >-
    From one secondary source: the covers of BS 8500-1, of an older edition; the crack width of
    0.3 mm in X0 and XC1; redistribution above C50. From memory: the large bar of 40 mm, and that
    the annex keeps the values of 5.5(4) k5 and k6, 6.2.4, 7.2, Table 8.1N and 9.2.1.4.
  - >-
    Cover for durability is tabulated for 50 years in X0 (as XC1) and XC. Elsewhere it depends on
    the cement, so give inputs.durability_cover.
  - >-
    Not applied: the cap of 200 bw² on the struts, whose units are unconfirmed; the simpler load
    arrangement; and 310/σs in span over depth, for which Expression 7.17 stands.

tables:
  least_class:
    clause: BS 8500-1
    rows: {XC3: 25, XC4: 25}
  cover_by_strength:
    title: Least cover for durability over 50 years, by fck
    clause: BS 8500-1
    unit: length
    columns: [25, 28, 30, 40]
    between_columns: lower
    rows:
      XC3: [35, 30, 25, 20]
      XC4: [35, 30, 25, 20]

quantities:
  xi: 0.925
  psi0_roof: 0.7
  psi0_wind: 0.5
  fck_shear_greatest: 50
  alpha_cc: 0.85
  c_dur_class:
    clause: BS 8500-1
    cases:
      outside the table:
        when: design_life > 50 or fck < least_class(exposure_class) or chlorides
        formula: durability_cover
      dry or under water: {when: "exposure_class in ('X0', 'XC1')", formula: 15 * mm}
      rarely dry: {when: exposure_class == 'XC2', formula: 25 * mm}
      wet and dry: cover_by_strength(exposure_class, fck)
  k1_redistribution:
    cases:
      up to 500 MPa: {when: fy <= 500, formula: 0.4}
      stronger steel, as recommended: k1_recommended
  k2_redistribution:
    cases:
      up to 500 MPa: {when: fy <= 500, formula: 0.6 + 0.0014 / eps_cu}
      stronger steel, as recommended: 1.25 * (0.6 + 0.0014 / eps_cu)
  nu_1: nu * (1 - 0.5 * cos_alpha_flattest)
  cot_theta_tension: 1.25
  w_max_dry: 0.3
  steel_factor: min(spare_steel, 1.5)
  ratio_allowed: min(ratio_modified, 40 * K_system)
  large_bar: 40
  beta_1: 0.25
