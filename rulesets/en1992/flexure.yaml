edition: EN 1992-1-1:2004

quantities:
  has_tension_bars: {title: There are tension bars, formula: As > 0}
  has_compression_bars: {title: There are compression bars, formula: As_c > 0}
  bars_act: {title: Some tension bars are anchored here, formula: As_developed > 0}
  displaced_concrete: {title: Concrete that the compression bars displace, formula: "'ignore'"}
  eps_cu:
    title: Crushing strain
    clause: Table 3.1
    cases:
      above C50/60: {when: high_strength, formula: 0.0026 + 0.035 * (0.9 - fck / (100 * MPa)) ** 4}
      up to C50/60: 0.0035
  lambda_block:
    title: Depth of the stress block over that of the neutral axis
    clause: 3.1.7(3)
    cases:
      above C50/60: {when: high_strength, formula: 0.8 - (fck - 50 * MPa) / (400 * MPa)}
      up to C50/60: 0.8
  f_block:
    title: Stress of the block
    clause: 3.1.7(3)
    cases:
      above C50/60: {when: high_strength, formula: (1 - (fck - 50 * MPa) / (200 * MPa)) * fcd}
      up to C50/60: fcd
  block:
    title: Stress block
    clause: 3.1.7(3)
    formula: stress_block(f_block, lambda_block, eps_cu, has_compression_bars and displaced_concrete == 'deduct')
  steel_law: {title: Stress and strain of the steel, clause: 3.2.7, formula: "elastic_plastic(Es, fyd)"}
  xu:
    title: Depth of the neutral axis
    clause: 6.1(2)
    cases:
      with tension steel:
        when: bars_act
        formula: neutral_axis(outline, all_bars, block, steel_law, Nu)
      no tension steel: 0
  M_Rd:
    title: Moment resistance
    clause: 6.1(2)
    cases:
      no tension steel: {when: not bars_act, formula: 0}
      bending alone: {when: Nu == 0, formula: "internal_moment(outline, all_bars, block, steel_law, xu)"}
      with axial force: internal_moment(outline, all_bars, block, steel_law, xu) + Nu * y_g
  M_capacity: {title: Moment that the section may carry, formula: M_Rd}
  z: {title: Lever arm of the truss, clause: 6.2.3(1), formula: 0.9 * d}

  h_cr: {title: Depth in tension before cracking, clause: 7.3.2(2), formula: h - y_g}
  bt:
    title: Mean width in tension
    clause: 9.2.1.1
    cases:
      flange in tension:
        when: flanged and not sagging
        formula: bw + (bf_support - bw) * min(1, hf / (h - gross_centroid(bf_support)))
      the web: bw
  As_min: {title: Least tension steel, clause: 9.2.1.1, formula: rho_min * bt * d}
  a_for:
    title: Depth of a rectangular block that resists a moment
    of: {M: moment, width: length}
    formula: d - sqrt(max(0, d ** 2 - 2 * M / (f_block * width)))
  C_overhangs: {title: Force in the overhangs of the flange, formula: f_block * (b - bw) * hf}
  As_singly_for:
    title: Tension steel for a moment, without compression bars
    of: {M: moment}
    cases:
      rectangular block:
        when: not flange_compressed or a_for(M, b) <= hf
        formula: f_block * b * a_for(M, b) / fyd
      block in the web: (C_overhangs + f_block * bw * a_for(M - C_overhangs * (d - hf / 2), bw)) / fyd
  As_yielding:
    title: Most steel that yields without compression bars
    formula: block_force(outline, block, d * eps_cu / (eps_cu + fyd / Es)) / fyd
  As_for:
    title: Tension steel that a moment needs
    of: {M: moment}
    cases:
      singly reinforced: {when: not has_tension_bars or As_singly_for(M) <= As_yielding, formula: As_singly_for(M)}
      in proportion to the strength: As * M / at(bending, M_Rd)
  As_req: {title: Tension steel required by analysis, formula: As_for(M_peak) + N_tension / fyd}

  k1_recommended:
    title: The recommended least δ at no depth of the neutral axis
    clause: 5.5(4)
    cases:
      above C50/60: {when: high_strength, formula: 0.54}
      up to C50/60: 0.44
  delta:
    title: Moment after redistribution, over the elastic one
    clause: 5.5(4)
    formula: 1 - abs(redistribution) / 100
  delta_for:
    title: Least δ at a depth of the neutral axis
    clause: 5.5(4)
    of: {depth: length}
    formula: k1_redistribution + k2_redistribution * depth / d
  M_hogging:
    title: Greatest hogging moment here
    cases:
      bottom in tension: {when: sagging, formula: 0}
      top in tension: M_peak
  M_sagging: {title: Greatest sagging moment here, formula: M_peak - M_hogging}
  moment_reduced:
    title: Redistribution has lowered the moment on this face
    cases:
      none: {when: not redistributed or redistribution == 0, formula: false}
      support moments lowered: {when: redistribution < 0, formula: not sagging or largest(M_hogging) == 0}
      support moments raised: sagging
  ductile_steel:
    title: The steel is of class B or C
    clause: Table C.1
    formula: given(ductility) and ductility in ('B', 'C')

  x_singly:
    title: Neutral axis without the compression bars
    formula: neutral_axis(outline, tension_bars, block, steel_law, Nu)
  M_singly:
    title: Resistance without the compression bars
    cases:
      bending alone: {when: Nu == 0, formula: "internal_moment(outline, tension_bars, block, steel_law, x_singly)"}
      with axial force: internal_moment(outline, tension_bars, block, steel_law, x_singly) + Nu * y_g
  bars_in_compression:
    title: The bars at the compression face lie above the neutral axis
    formula: has_compression_bars and bars_act and xu > d_prime
  needs_compression_bars:
    title: The beam relies on its compression bars
    formula: >-
      bars_in_compression and Mu > 0
      and (M_singly < Mu <= M_Rd or (moment_reduced and delta < delta_for(x_singly)))

  # Tension that acts inside the bars, not beyond them, opens the opposite face as well.
  M_opening:
    title: Moment about the tension bars that opens the opposite face
    formula: -Nu * (d - y_g) - Mu
  C_cover:
    title: Force in the half of the cover nearest the face, as far as the bars can balance it
    formula: max(0, min(f_block * bw * (h - d) / 2, fyd * (As_developed + As_c) + Nu))
  M_opposite_bars:
    title: Moment of the opposite bars about the tension bars
    cases:
      bars at the opposite face: {when: has_compression_bars, formula: fyd * As_c * (d - d_prime)}
      no such bars: 0

rules:
  flexure.strength:
    title: Flexural strength
    clause: 6.1(2)
    value: Mu
    at_most: M_Rd
    values: [xu, fcd, fyd, bf=b, d, As=As_developed]
    doubt: &unplaced
      not compression_bars_placed:
        reason: it may pass with the compression bars, whose depth is not known
        missing: section.d_prime
    field: bars
    utilisation: true
  flexure.min_steel:
    title: Least tension steel
    clause: 9.2.1.1
    when:
      in_tension: no face is in tension
    value: As
    at_least: As_min
    or:
      1.2 times the steel required, in a minor member: {when: minor, at_least: 1.2 * As_req}
    values: [As_min, bt, fctm, d]
    field: bars
  flexure.max_steel:
    title: Most steel at a face
    clause: 9.2.1.1(3)
    value: max(As, As_opposite)
    at_most: rho_max * Ag
    field: bars
  flexure.ductility:
    title: Depth of the neutral axis
    clause: 5.5(4)
    when:
      in_tension and bars_act: there is no tension steel
    value: xu / d
    at_most: (1 - k1_redistribution) / k2_redistribution
    advisory: true
    explanation: the section is brittle; the code limits this only with redistribution
    caveat: Without redistribution, the limit for δ = 1 is our reading.
    values: [xu, d]
    field: bars
  flexure.redistribution:
    title: Redistribution of moments
    clause: 5.5(4)
    when:
      redistributed: moments are not redistributed
      in_tension and bars_act and moment_reduced: no moment is reduced here
    value: delta
    at_least:
      the neutral axis: delta_for(xu)
      steel of class B or C: {when: ductile_steel, formula: delta_least}
      steel of class A: {when: not ductile_steel, formula: delta_least_A}
    doubt:
      not given(ductility) and delta >= max(delta_least, delta_for(xu)):
        reason: so much redistribution needs steel of class B or C
        missing: steel.ductility
      not compression_bars_placed:
        reason: it may pass with the compression bars, whose depth is not known
        missing: section.d_prime
    values: [xu, d]
    field: redistribution
  flexure.redistribution_spans:
    title: Neighbouring spans alike enough for redistribution
    clause: 5.5(4)
    when:
      redistributed and redistribution != 0: moments are not redistributed
      given(ln): no spans are given
    value: span_step
    at_most: 2
    field: redistribution
  flexure.face_moment:
    title: Least moment at the face of a support
    clause: 5.3.2.2(3)
    when:
      loaded: the forces are given
      not sagging and M_fixed_face > 0: no moment between two spans is read at a face
    value: 0.65 * M_fixed_face
    at_most: M_Rd
    values: [M_fixed_face]
    field: bars
  flexure.partial_fixity:
    title: Top bars at an end that is taken as pinned
    clause: 9.2.1.2(1)
    when:
      given(support) and not cantilever: the beam has no such end
      sagging and not through and joint != 'free': no end is cast with its support
    value: beta_1 * largest(M_sagging)
    at_most: at(opposite, M_Rd)
    advisory: joint == 'unstated'
    explanation: a beam that is cast with its support cracks there; `monolithic` or the kind of support says if it is
    field: compression_bars
  axial.tension:
    title: Strength in axial tension
    clause: 6.1(2)
    when:
      has_axial: there is no axial force
      Nu < 0: there is no axial tension
    value: -Nu
    at_most: fyd * (As_developed + As_opposite_developed)
    field: bars
    utilisation: true
  axial.opposite_face:
    title: Opposite face under axial tension
    clause: 6.1(2)
    when:
      has_axial: there is no axial force
      Nu < 0: there is no axial tension
      M_opening > 0: the moment keeps the opposite face in compression
    value: M_opening
    at_most: M_opposite_bars + C_cover * (h - d - C_cover / (2 * f_block * bw))
    explanation: the axial tension needs bars at both faces
    doubt: *unplaced
    field: compression_bars
  ties.spacing:
    title: Links round compression bars
    clause: 9.2.1.2(3)
    when:
      needs_compression_bars: the beam does not rely on compression bars
    value: s_or_span
    at_most: {15 bar diameters: 15 * db_c_least}
    field: stirrups
  ties.closed:
    title: Closed links round compression bars
    clause: 9.2.1.2(3)
    when:
      needs_compression_bars: the beam does not rely on compression bars
    require: closed
    explanation: the beam relies on its compression bars, which links must hold
    field: stirrups
