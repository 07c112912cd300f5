edition: EN 1992-1-1:2004

tables:
  size_table:
    title: Greatest bar, by crack width and steel stress
    clause: Table 7.2N
    unit: length
    columns: [160, 200, 240, 280, 320, 360, 400, 450]
    between_columns: interpolate
    rows:
      0.2: [25, 16, 12, 8, 6, 5, 4, 0]
      0.3: [32, 25, 16, 12, 10, 8, 6, 5]
      0.4: [40, 32, 20, 16, 12, 10, 8, 6]
  spacing_table:
    title: Greatest bar spacing, by crack width and steel stress
    clause: Table 7.3N
    unit: length
    columns: [160, 200, 240, 280, 320, 360]
    between_columns: interpolate
    rows:
      0.2: [200, 150, 100, 50, 0, 0]
      0.3: [300, 250, 200, 150, 100, 50]
      0.4: [300, 300, 250, 200, 150, 100]

quantities:
  pulled: {title: This face carries axial tension, formula: N_tension > 0}
  gamma_least: {title: Least factor on a load that harms, formula: xi * gamma_G}
  M_bound:
    title: Most that a service moment can be, from the factored one
    cases:
      redistributed: {when: moment_reduced, formula: M_peak / (gamma_least * delta)}
      elastic: M_peak / gamma_least
  M_stated_characteristic:
    title: Characteristic moment from the loads or the rows
    formula: named_service_moment('characteristic')
  M_characteristic:
    title: Characteristic moment
    clause: EN 1990 6.14b
    cases:
      known: {when: given(M_stated_characteristic), formula: M_stated_characteristic}
      at least the quasi-permanent one: {when: given(Ms), formula: "max(Ms, M_bound)"}
      bounded by the factored one: M_bound
  M_qp:
    title: Quasi-permanent moment
    clause: EN 1990 6.16b
    cases:
      known: {when: given(Ms), formula: Ms}
      bounded by the characteristic one: M_characteristic
  sigma_axial:
    title: Most stress that axial tension can add in service
    cases:
      with axial tension: {when: pulled, formula: N_tension / (gamma_least * As)}
      without: 0
  sigma_s_under:
    title: Steel stress in the cracked section
    of: {M: moment}
    formula: n * M * (d - x_cr) / Icr + sigma_axial
  sigma_s: {title: Steel stress under quasi-permanent load, clause: 7.3.3(2), formula: sigma_s_under(M_qp)}

  class_width:
    title: Crack width in this class
    clause: Table 7.1N
    cases:
      "dry, or a class of the mix": {when: "exposure_class in ('X0', 'XC1') or corrosion == 0", formula: w_max_dry}
      other classes: w_max_other
  w_max:
    title: Greatest crack width
    clause: Table 7.1N
    least:
      by the exposure: {when: exposure_known, formula: smallest(class_width)}
      as stated: {when: given(crack_limit), formula: crack_limit}
  aggressive:
    title: Marks with 1 a class in which cracks along the bars do harm
    clause: 7.2(2)
    cases:
      chlorides or freezing: {when: "chlorides or exposure_class in ('XF1', 'XF2', 'XF3', 'XF4')", formula: 1}
      other classes: 0
  aggressive_classes: {title: Marks with 1 a beam that has such a class, formula: largest(aggressive)}

  k_c:
    title: Factor for the stresses before cracking
    clause: 7.3.2(2)
    cases:
      with axial tension: {when: pulled, formula: "min(1, 0.4 * (1 + 1.5 * sigma_axial * As / (Ag * fctm)))"}
      bending alone: 0.4
  k_depth:
    title: Factor for self-equilibrating stresses
    clause: 7.3.2(2)
    formula: max(0.65, min(1, 1 - 0.35 * (h - 300 * mm) / (500 * mm)))
  A_ct:
    title: Web in tension before cracking
    clause: 7.3.2(2)
    cases:
      with axial tension: {when: pulled, formula: "bw * min(h, h_cr * (1 + sigma_axial * As / (Ag * fctm)))"}
      bending alone: bw * h_cr
  spacing_allowed:
    title: Greatest bar spacing
    clause: Table 7.3N
    cases:
      within the table: {when: sigma_s <= 360, formula: "spacing_table(w_max, max(sigma_s, 160))"}
      beyond it: 0
  size_allowed:
    title: Greatest bar
    clause: 7.3.3(2)
    cases:
      within the table:
        when: sigma_s <= 450
        formula: size_table(w_max, max(sigma_s, 160)) * fctm / (2.9 * MPa) * 0.4 * h_cr / (2 * (h - dt))
      beyond it: 0
  h_c_ef:
    title: Depth of the concrete that acts with the bars
    clause: 7.3.2(3)
    cases:
      with axial tension: {when: pulled, formula: "min(2.5 * (h - d), h / 2)"}
      bending alone: min(2.5 * (h - d), (h - x_cr) / 3)
  A_c_ef:
    title: Concrete that acts with the bars; a flange in tension has bars of its own
    clause: 7.3.2(3)
    formula: bw * h_c_ef
  rho_p_eff: {title: Effective steel ratio, clause: 7.3.4(2), formula: As / A_c_ef}
  eps_crack:
    title: Mean strain of the steel, less that of the concrete
    clause: 7.3.4(2)
    formula: max(sigma_s - 0.4 * fctm * (1 + n * rho_p_eff) / rho_p_eff, 0.6 * sigma_s) / Es
  k2_crack:
    title: Factor for the spread of strain
    clause: 7.3.4(3)
    cases:
      with axial tension: {when: pulled, formula: 1}
      bending alone: 0.5
  s_r_max:
    title: Greatest spacing of cracks
    clause: 7.3.4(3)
    cases:
      bars close together:
        when: bar_spacing <= 5 * (cc + db / 2)
        formula: k3_crack * cc + k4_crack * 0.8 * k2_crack * db_equivalent / rho_p_eff
      "far apart, with axial tension": {when: pulled, formula: 1.3 * h}
      bars far apart: 1.3 * (h - x_cr)
  w_k: {title: Crack width, clause: 7.3.4(1), formula: s_r_max * eps_crack}

rules:
  stress.steel:
    title: Steel stress under characteristic load
    clause: 7.2(5)
    when: &with_bars
      in_tension and has_tension_bars: there are no tension bars
    value: sigma_s_under(M_characteristic)
    at_most: k3_stress * fy
    doubt:
      not given(M_stated_characteristic):
        reason: "the factored moment is too high a bound; give a row of Ms with `combination: characteristic`"
        missing: forces.Ms
      pulled: &axial the factored axial tension is too high a bound, and that in service is not described
    values: [M=M_characteristic]
    field: bars
  stress.concrete:
    title: Concrete stress under characteristic load
    clause: 7.2(2)
    when:
      given(aggressive_classes) and aggressive_classes > 0: there are no chlorides and no freezing
      in_tension and has_tension_bars: there are no tension bars
    value: M_characteristic * x_cr / Icr
    at_most: k1_stress * fck
    advisory: true
    explanation: cracks along the bars may let the weather in
    values: [M=M_characteristic]
    field: section
  stress.creep:
    title: Concrete stress under quasi-permanent load
    clause: 7.2(3)
    when:
      in_tension and has_tension_bars: there are no tension bars
      given(Ms): no service moment is given
    value: Ms * x_long / Icr_long
    at_most: k2_stress * fck
    advisory: true
    explanation: creep is then more than linear, and the deflection greater than is calculated
    values: [Ms]
    field: section
  crack.min_steel:
    title: Least steel to control cracks
    clause: 7.3.2(2)
    when:
      in_tension: no face is in tension
      not lintel: a minor member may crack
    value: As
    at_least: k_c * k_depth * fctm * A_ct / fy
    values: [k_c, k=k_depth, A_ct]
    field: bars
  spacing.max:
    title: Crack control, by width or by the tables
    clause: 7.3.3(2)
    when: *with_bars
    # The width leads because its ratio means something: the tables fall to nothing.
    value: w_k
    at_most: {the calculated width: {clause: 7.3.4(1), formula: w_max}}
    or:
      Table 7.3N: {value: bar_spacing, at_most: spacing_allowed}
      Table 7.2N: {when: not pulled, value: db, at_most: size_allowed}
    doubt: &bounded
      not given(Ms):
        reason: the factored moment is too high a bound; give the quasi-permanent one
        missing: forces.Ms
      pulled: *axial
    values: [sigma_s, spacing_allowed, size_allowed]
    field: bars
  crack.width:
    title: Crack width
    clause: 7.3.4(1)
    when:
      crack_width_requested: spacing.max covers the width, unless it is asked for
      in_tension and has_tension_bars: there are no tension bars
    value: w_k
    at_most: w_max
    doubt: *bounded
    values: [Ms=M_qp, sigma_s, s_r_max, rho_p_eff]
    field: bars
  skin.steel:
    title: Side bars on each face
    clause: 7.3.3(3)
    when:
      h >= 1000: the beam is less than 1000 mm deep
      in_tension: no face is in tension
    value: As_side
    at_least: {half of the least for the web: 0.4 * 0.5 * fctm * bw * h_cr / fy / 2}
    field: side_bars
  skin.spacing:
    title: Spacing of side bars below the neutral axis
    clause: 7.3.3(3)
    when:
      h >= 1000: the beam is less than 1000 mm deep
      in_tension and has_tension_bars and As_side > 0: there are no side bars
    value: side_gap(h - x_cr)
    at_most: {300 mm: 300}
    caveat: That the widest spacing of Table 7.3N holds for side bars is our reading.
    field: side_bars
