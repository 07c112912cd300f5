edition: EN 1992-1-1:2004 and EN 1990, with their recommended values
# The nationally determined parameters. An annex may give each another value, and nothing else.
# `within` catches a slip of the pen. Those bounds are ours.

tables:
  psi_live:
    title: ψ0 and ψ2 of imposed load, by category
    clause: EN 1990 Table A1.1
    national: true
    columns: [0, 2]
    rows:
      A: [0.7, 0.3]
      B: [0.7, 0.3]
      C: [0.7, 0.6]
      D: [0.7, 0.6]
      E: [1.0, 0.8]
      F: [0.7, 0.6]
      G: [0.7, 0.3]
  least_class:
    title: Indicative least strength
    clause: Table E.1N
    national: true
    unit: stress
    rows: {X0: 12, XC1: 20, XC2: 25, XC3: 30, XC4: 30, XD1: 30, XD2: 30, XD3: 35, XS1: 30, XS2: 35,
           XS3: 35, XF1: 30, XF2: 25, XF3: 30, XF4: 30, XA1: 30, XA2: 30, XA3: 35}
  relieving_strength:
    title: Strength that lowers the structural class by one
    clause: Table 4.3N
    national: true
    unit: stress
    rows: {X0: 30, XC1: 30, XC2: 35, XC3: 35, XC4: 40, XD1: 40, XD2: 40, XD3: 45, XS1: 40, XS2: 45,
           XS3: 45}
  durability_table:
    title: Least cover for durability, by structural class
    clause: Table 4.4N
    national: true
    unit: length
    columns: [2, 3, 4, 5, 6]
    rows:
      X0: [10, 10, 10, 15, 20]
      XC1: [10, 10, 15, 20, 25]
      XC2: [15, 20, 25, 30, 35]
      XC3: [15, 20, 25, 30, 35]
      XC4: [20, 25, 30, 35, 40]
      XD1: [25, 30, 35, 40, 45]
      XS1: [25, 30, 35, 40, 45]
      XD2: [30, 35, 40, 45, 50]
      XS2: [30, 35, 40, 45, 50]
      XD3: [35, 40, 45, 50, 55]
      XS3: [35, 40, 45, 50, 55]
  system_factor:
    title: K, by structural system
    clause: Table 7.4N
    national: true
    rows: {simple: 1.0, one_end_continuous: 1.3, continuous: 1.5, cantilever: 0.4}

quantities:
  expression: {title: Expression of EN 1990 for strength, national: true, formula: "'6.10'"}
  gamma_G: {title: Factor on permanent load, clause: EN 1990 6.10, national: true, within: [1.1, 1.5], formula: 1.35}
  gamma_Q: {title: Factor on variable load, clause: EN 1990 6.10, national: true, within: [1.3, 1.8], formula: 1.5}
  xi: {title: Reduction of permanent load, clause: EN 1990 6.10b, national: true, within: [0.8, 1], formula: 0.85}
  psi0_roof: {title: ψ0 of a roof's imposed load, clause: EN 1990 Table A1.1, national: true, within: [0, 1], formula: 0}
  psi0_wind: {title: ψ0 of wind, clause: EN 1990 Table A1.1, national: true, within: [0, 1], formula: 0.6}
  psi0_snow:
    title: ψ0 of snow
    clause: EN 1990 Table A1.1
    national: true
    cases:
      high or Nordic sites: {when: high_snow, formula: 0.7}
      other sites: 0.5
  psi2_snow:
    title: ψ2 of snow
    clause: EN 1990 Table A1.1
    national: true
    cases:
      high or Nordic sites: {when: high_snow, formula: 0.2}
      other sites: 0

  gamma_c: {title: Partial factor for concrete, clause: 2.4.2.4, national: true, within: [1.2, 1.8], formula: 1.5}
  gamma_s: {title: Partial factor for steel, clause: 2.4.2.4, national: true, within: [1, 1.3], formula: 1.15}
  fck_greatest: {title: Highest class, clause: 3.1.2(2), national: true, within: [50, 100], unit: stress, formula: 90}
  fck_shear_greatest:
    {title: Highest strength that counts in shear, clause: 3.1.2(2), national: true, unit: stress, formula: 90}
  alpha_cc: {title: Factor on strength in bending, clause: 3.1.6(1), national: true, within: [0.8, 1], formula: 1}
  alpha_cc_shear: {title: Factor on strength in struts, clause: 3.1.6(1), national: true, within: [0.8, 1], formula: 1}
  alpha_ct: {title: Factor on tensile strength, clause: 3.1.6(2), national: true, within: [0.8, 1], formula: 1}
  fyk_greatest: {title: Highest grade of steel, clause: 3.2.2(3), national: true, within: [400, 700], unit: stress, formula: 600}

  c_dur_class:
    title: Least cover for durability in this class
    clause: 4.4.1.2(5)
    national: true
    formula: durability_table(exposure_class, structural_class)
  cover_allowance: {title: Allowance on cover for deviation, clause: 4.4.1.3, national: true, formula: 10}
  cover_on_blinding: {title: Cover on blinding, clause: 4.4.1.3(4), national: true, unit: length, formula: 40}
  cover_on_soil: {title: Cover against soil, clause: 4.4.1.3(4), national: true, unit: length, formula: 75}

  k1_redistribution:
    title: Least δ at no depth of the neutral axis
    clause: 5.5(4)
    national: true
    formula: k1_recommended
  k2_redistribution:
    title: Rise of the least δ with xu/d
    clause: 5.5(4)
    national: true
    formula: 1.25 * (0.6 + 0.0014 / eps_cu)
  delta_least: {title: Least δ with steel of class B or C, clause: 5.5(4), national: true, within: [0.6, 1], formula: 0.7}
  delta_least_A: {title: Least δ with steel of class A, clause: 5.5(4), national: true, within: [0.6, 1], formula: 0.8}

  C_Rd_c: {title: Factor of the concrete's shear strength, clause: 6.2.2(1), national: true, formula: 0.18 / gamma_c}
  v_min:
    title: Least shear strength of the concrete
    clause: 6.2.2(1)
    national: true
    formula: 0.035 * k_size ** 1.5 * sqrt(fck_shear)
  k1_axial: {title: Share of the axial stress in shear, clause: 6.2.2(1), national: true, within: [0, 0.2], formula: 0.15}
  nu:
    title: Strength of concrete that is cracked in shear, over fcd
    clause: 6.2.2(6)
    national: true
    formula: 0.6 * (1 - fck_shear / (250 * MPa))
  nu_1: {title: The same for the struts of the web, clause: 6.2.3(3), national: true, formula: nu}
  cot_theta_least: {title: Steepest strut, clause: 6.2.3(2), national: true, within: [0.5, 2], formula: 1}
  cot_theta_greatest: {title: Flattest strut, clause: 6.2.3(2), national: true, within: [1, 3], formula: 2.5}
  cot_theta_tension:
    {title: Flattest strut under axial tension, clause: 6.2.3(2), national: true, formula: cot_theta_greatest}
  cot_theta_flange: {title: Flattest strut in a flange, clause: 6.2.4(4), national: true, within: [1, 2.5], formula: 2}
  k_flange: {title: Share of fctd that a flange carries unaided, clause: 6.2.4(6), national: true, formula: 0.4}

  k1_stress: {title: Share of fck against cracks along the bars, clause: 7.2(2), national: true, formula: 0.6}
  k2_stress: {title: Share of fck for linear creep, clause: 7.2(3), national: true, formula: 0.45}
  k3_stress: {title: Share of fyk in service, clause: 7.2(5), national: true, within: [0.5, 1], formula: 0.8}
  w_max_dry: {title: Crack width in X0 and XC1, clause: Table 7.1N, national: true, within: [0.2, 0.45], unit: length, formula: 0.4}
  w_max_other: {title: Crack width in other classes, clause: Table 7.1N, national: true, within: [0.2, 0.4], unit: length, formula: 0.3}
  k3_crack: {title: Share of the cover in crack spacing, clause: 7.3.4(3), national: true, formula: 3.4}
  k4_crack: {title: Share of φ/ρ in crack spacing, clause: 7.3.4(3), national: true, formula: 0.425}
  steel_factor:
    title: Factor on span over depth for the stress in the steel
    clause: 7.4.2(2)
    national: true
    formula: spare_steel
  ratio_allowed:
    title: Greatest span over effective depth
    clause: 7.4.2(2)
    national: true
    formula: ratio_modified

  k1_gap: {title: Clear gap in bar diameters, clause: 8.2(2), national: true, formula: 1}
  k2_gap: {title: Clear gap beyond the aggregate, clause: 8.2(2), national: true, unit: length, formula: 5}
  mandrel:
    title: Least mandrel, in bar diameters
    clause: Table 8.1N
    national: true
    cases:
      up to 16 mm: {when: db <= 16, formula: 4}
      larger bars: 7
  large_bar: {title: Largest ordinary bar, clause: 8.8(1), national: true, unit: length, formula: 32}

  rho_min:
    title: Least steel ratio
    clause: 9.2.1.1
    national: true
    formula: max(0.26 * fctm / fy, 0.0013)
  rho_max: {title: Greatest steel ratio, clause: 9.2.1.1(3), national: true, within: [0.02, 0.08], formula: 0.04}
  beta_1: {title: Share of the span moment at a pinned end, clause: 9.2.1.2(1), national: true, within: [0, 0.5], formula: 0.15}
  beta_2: {title: Share of the span steel at a support, clause: 9.2.1.4(1), national: true, within: [0.2, 0.5], formula: 0.25}
  beta_3: {title: Share of the shear that links carry, clause: 9.2.2(4), national: true, within: [0.25, 1], formula: 0.5}
  rho_w_min: {title: Least link ratio, clause: 9.2.2(5), national: true, formula: 0.08 * sqrt(fck) / fyt}
  s_max: {title: Greatest spacing of links, clause: 9.2.2(6), national: true, formula: 0.75 * d * (1 + cot_alpha)}
  s_bent_max:
    title: Greatest spacing of bent-up bars
    clause: 9.2.2(7)
    national: true
    formula: 0.6 * d * (1 + cot_alpha_bent)
  s_legs_max:
    title: Greatest spacing of legs across the width
    clause: 9.2.2(8)
    national: true
    formula: min(0.75 * d, 600)
