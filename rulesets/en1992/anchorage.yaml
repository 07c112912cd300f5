edition: EN 1992-1-1:2004

quantities:
  hook_counts:
    formula: (given(hook) or given(tail) or not cantilever) and hooked
  eta_1:
    title: Factor for the conditions of bond
    clause: 8.4.2
    cases:
      "poor, above the lowest 250 mm": {when: not sagging and dt > 250, formula: 0.7}
      good: 1
  f_bd:
    title: Design bond stress
    clause: 8.4.2
    of: {size: length}
    formula: 2.25 * eta_1 * min(1, (132 - size / mm) / 100) * fctd_of(min(fck, 60))
  lb_full:
    title: Basic length for a bar at its design strength
    clause: 8.4.3
    of: {size: length}
    formula: size * fyd / (4 * f_bd(size))
  c_d_bent:
    title: Least of half the gap and the side cover
    clause: Table 8.2
    least:
      side cover: cover_side + db_stirrup
      half the gap: {when: n_outer > 1, formula: (least_bar_spacing - db) / 2}
  c_d: {title: "The same, or the cover at the face", clause: Table 8.2, formula: "min(c_d_bent, cc)"}
  alpha_2:
    title: Factor for cover, from what there is beyond the least
    clause: Table 8.2
    of: {spare: length, size: length}
    formula: max(0.7, min(1, 1 - 0.15 * spare / size))
  alpha_straight: {title: Factor of a straight bar, clause: Table 8.2, formula: "alpha_2(c_d - db, db)"}
  alpha_bend:
    title: Factor of a bent bar
    clause: Table 8.2
    cases:
      over three diameters of cover: {when: c_d_bent > 3 * db, formula: "0.7 * alpha_2(c_d_bent - 3 * db, db)"}
      less cover: 1
  lbd:
    title: Design anchorage length, for a factor and a share of the design strength
    clause: 8.4.4
    of: {factor: number, share: number}
    formula: max(factor * share * lb_full(db), 10 * db, 100)
  ld: {title: Anchorage length of a straight bar, clause: 8.4.4, formula: "lbd(alpha_straight, 1)"}
  ldc: {title: Anchorage length in compression, clause: 8.4.4, formula: "lbd(1, 1)"}
  ld_hooked:
    title: Anchorage length of a bent bar, along its centre line
    clause: 8.4.4
    formula: min(lbd(alpha_bend, 1), ld + hook_credit)

  u_hook: {title: The bars end in a hook of 180°, formula: given(hook) and hook == '180'}
  bend_radius: {title: Radius of a bend's centre line, clause: Table 8.1N, formula: (mandrel + 1) * db / 2}
  bend_room: {title: Length of beam that a bend takes, formula: bend_radius + db / 2}
  leg_room: {title: Leg that the depth holds beyond a standard bend, formula: "max(0, d - bend_room - 5 * db - (h - d))"}
  leg_assumed: {title: The leg of the 90° bend is not stated, formula: hooked and not u_hook and not given(tail)}
  leg:
    title: Straight length added to a standard bend
    cases:
      as far as the beam's depth holds it:
        when: given(tail) and bend_in_beam and not u_hook
        formula: min(tail, leg_room)
      as stated: {when: given(tail), formula: tail}
      none is assumed: {when: u_hook or cantilever or bend_in_beam, formula: 0}
      assumed:
        formula: leg_room
        assumes: the leg of a 90° bend reaches across the depth of the beam
  bend_credit:
    title: Length along a standard bend and its end of 5 diameters, less the length that it takes
    clause: 8.4.3
    cases:
      180°: {when: u_hook, formula: 3.14 * bend_radius + 5 * db - bend_room}
      90°: 1.57 * bend_radius + 5 * db - bend_room
  hook_credit: {title: Straight length that a bend is worth, clause: 8.4.3, formula: bend_credit + leg}

  cot_theta_span:
    title: Steepest strut at which the links of the whole span carry its shear
    clause: 9.2.1.3(2)
    cases:
      with torsion, or unknown shear: {when: has_torsion or not given(V_over_stirrups), formula: cot_theta_greatest}
      in shear alone: max(cot_theta_least, min(cot_theta_greatest, V_over_stirrups / (z * fywd)))
  shift:
    title: Shift of the moment diagram
    clause: 9.2.1.3(2)
    greatest:
      with links: z * cot_theta_span / 2
      without links: {when: Av_s_least == 0, formula: d}
  M_bars:
    title: Moment that stresses the bars as bending and any torque do
    cases:
      with torsion:
        when: has_torsion and twisted and bars_act
        formula: Mu + face_share * Al * fyd * z
      bending alone: Mu
  F_end:
    title: Pull on bottom bars at the face of a support that lets them turn
    clause: 9.2.1.4
    formula: (Vu * shift + M_face + M_bars - Mu) / z + N_end
  free_end: {title: These are bottom bars at an end that is free to turn, clause: 9.2.1.4, formula: pinned and sagging}
  stress_share:
    title: Share of their design strength that the bars carry at the face
    clause: 8.4.3
    cases:
      free to turn: {when: free_end, clause: 9.2.1.4, formula: "min(1, F_end / (As * fyd))"}
      built in: min(1, M_bars / M_Rd + N_end / (As * fyd))
  l_needed: {title: Straight length needed, clause: 8.4.4, formula: "lbd(alpha_straight, stress_share)"}
  l_bent_needed: {title: Length needed along a bent bar, clause: 8.4.4, formula: "lbd(alpha_bend, stress_share)"}
  bend_fits: {title: The support has room for a bend, formula: embedment >= bend_room}
  leg_needed:
    title: Leg beyond a standard bend, to the next 10 mm
    formula: 10 * mm * ceil(max(0, l_bent_needed - embedment - bend_credit) / (10 * mm))
  M_shifted:
    title: Greatest moment within the shift, with what any torque adds
    clause: 9.2.1.3(2)
    formula: moment_within(shift) + M_bars - Mu

  lap_relied_on:
    cases:
      a listed lap: {when: not drawn_overlap or has_axial or has_torsion, formula: true}
      bars that are drawn to overlap: moment_around(shift) > at(unlapped, M_capacity)
  compressed_in_earnest:
    title: Marks with 1 a row that relies on its compression bars
    cases:
      it does: {when: needs_compression_bars, formula: 1}
      it does not: 0
  lap_pulled:
    title: The lap is in tension
    formula: has_torsion or (has_axial and largest(N_tension) > 0) or moment_around(shift) > 0
  lap_share:
    title: Share of their design strength that the lapped bars carry
    clause: 8.7.3
    cases:
      "torsion, axial force or compression that counts":
        when: has_torsion or has_axial or largest(compressed_in_earnest) > 0
        formula: 1
      bending alone: min(1, moment_around(shift) / M_Rd)
  alpha_6: {title: Factor for the share that is lapped, clause: 8.7.3, formula: "max(1, min(1.5, sqrt(lap_percent / 25)))"}
  c_d_lap:
    title: Least of the covers, and half the gap between laps
    clause: Table 8.2
    least:
      the bars alone: c_d
      with the bars beside them: {when: n_outer > 1, formula: (least_bar_spacing - db - lap_db) / 2}
  alpha_lap:
    title: Factor for cover at the lap
    clause: Table 8.2
    cases:
      in tension: {when: lap_pulled, formula: "alpha_2(c_d_lap - lap_db, lap_db)"}
      in compression: 1
  one_leg_along:
    title: One leg of the lightest links along the lap, per unit length
    unit: area_per_length
    cases:
      with links: {when: has_stirrups, formula: Av_s_least / legs}
      without: 0
  lap_needed:
    title: Lap length
    clause: 8.7.3
    formula: max(alpha_lap * alpha_6 * lap_share * lb_full(lap_db), 15 * lap_db, 200)

rules:
  anchorage.support:
    title: Anchorage at the support
    clause: 8.4.4
    when:
      not through: the bars run on into the next span
      has_tension_bars and stress_share > 0: the bars carry no force there
    value: l_needed
    at_most:
      the embedment: {when: not free_end, formula: embedment}
      the embedment at a pinned end: {when: free_end, clause: 9.2.1.4, formula: embedment}
    or:
      with a bend:
        when: hook_counts and bend_fits
        value: l_bent_needed
        at_most: embedment + hook_credit
    doubt:
      leg_assumed and bend_fits and not (free_end and given(hook)):
        reason: the bars need a bend with a longer leg than can be assumed
        missing: anchorage.tail
    explanation: "`anchorage` can state a hook, its tail or a longer embedment"
    caveat: The zones of good bond, and the straight end of a standard bend, are not confirmed.
    values: [ld, stress_share, shift, embedment]
    field: bars
  anchorage.hook:
    title: Bend relied on but not stated
    clause: 8.4.4
    when:
      not given(hook) or leg_assumed: the design states its bends
      not through: the bars run on into the next span
      has_tension_bars and stress_share > 0: the bars carry no force there
      bend_fits: the support has no room for a bend
    value: l_needed
    at_most: embedment
    or:
      a standard bend: {when: given(hook), value: l_bent_needed, at_most: embedment + bend_credit}
    advisory: true
    explanation: the pass rests on a bend or a leg that is not stated; give anchorage.hook and tail
    confirm: a standard 90° bend, with {leg_needed} added to its leg
    values: [leg_needed]
    field: bars
  anchorage.embedment:
    title: Bottom bars into the support
    clause: 9.2.1.5
    when:
      not cantilever: a cantilever has no bottom steel to run on
      sagging and not through and not pinned and has_tension_bars: no bottom bars end in a support that holds them
    value: 10 * db
    at_most: embedment
    or:
      with a bend: {when: given(hook) and hooked and bend_fits, at_most: embedment + bend_credit}
    field: span.support_width
  anchorage.bottom_steel:
    title: Bottom steel that reaches the support
    clause: 9.2.1.4(1)
    when:
      bottom_curtailed: all bottom bars run the whole span
      not cantilever: a cantilever has no bottom steel to run on
      sagging: it concerns bottom bars
    per: end
    value: As
    at_least: beta_2 * As_greatest
    field: bars
  anchorage.development:
    title: Anchorage on both sides of a peak
    clause: 9.2.1.3
    when:
      at_peak and Mu > 0: there is no peak of moment
      near_bar_end: every bar is anchored between the peaks and its ends
    value: M_bars
    at_most: M_anchored
    doubt:
      cantilever and M_bars <= M_hooked:
        reason: straight bars are too short beyond this section; a bend at the tip may do
        missing: anchorage.tip.hook
      M_bars <= M_hooked:
        reason: straight bars are too short beyond this section; a bend would do
        missing: anchorage.hook
    explanation: between this section and their end, the bars are too short for the shift and their force
    values: [ld, shift]
    field: bars
  anchorage.curtailment:
    title: The shifted moment where bars stop
    clause: 9.2.1.3(2)
    value: M_shifted
    at_most: M_capacity
    explanation: the bars that continue must carry the moment of a section one shift further in
    values: [shift, cot_theta=cot_theta_span, ld, As_cut]
    field: bars
  anchorage.continuity:
    or:
      a lap beyond its centre: {when: embedment_stated, value: support_width / 2 + 1.5 * ld, at_most: embedment}
  anchorage.lap:
    title: Lap length
    clause: 8.7.3
    when: &lapped
      lap_relied_on: no lap carries a force
    value: lap_length
    at_least: lap_needed
    values: [lap_needed, lap_db, lap_share, alpha_6]
  anchorage.lap_size:
    title: Size of lapped bars
    clause: "8.8"
    when: *lapped
    value: lap_db
    at_most: large_bar
    doubt:
      "true": large bars are lapped only by exception, which these rules do not cover
  anchorage.lap_share:
    title: Share of the bars in several layers that is lapped
    clause: 8.7.2(4)
    when:
      lap_relied_on: no lap carries a force
      lap_pulled and bars_depth > cc + 1.5 * db: the bars are in one layer, or in compression
    value: lap_percent
    at_most: 50
  anchorage.lap_links:
    title: Links across the outer thirds of a lap
    clause: 8.7.4.1
    when:
      lap_relied_on: no lap carries a force
      lap_share > 0 and lap_db >= 20 and lap_percent >= 25: the links that are there anyway will do
    value: one_leg_along * 2 / 3 * lap_length
    at_least: {the area of one bar: 0.785 * lap_db ** 2}
    field: stirrups
