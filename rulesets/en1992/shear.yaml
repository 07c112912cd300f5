edition: EN 1992-1-1:2004

quantities:
  fck_shear: {title: Strength that counts in shear, clause: 3.1.2(2), formula: "min(fck, fck_shear_greatest)"}
  fcd_shear: {title: Design strength of the struts, clause: 3.1.6(1), formula: alpha_cc_shear * fck_shear / gamma_c}
  fctd: {title: Design tensile strength, clause: 3.1.6(2), formula: fctd_of(fck_shear)}
  k_size: {title: Size factor, clause: 6.2.2(1), formula: "min(2, 1 + sqrt(200 * mm / d))"}
  A_sl:
    title: Tension steel that runs lbd + d past the section
    clause: 6.2.2(1)
    cases:
      some bars stop:
        when: (sagging and bottom_curtailed) or (not sagging and top_curtailed)
        formula: steel_running(ld + d)
      all bars run through: As_developed
  rho_l: {title: Ratio of that steel, clause: 6.2.2(1), formula: "min(0.02, A_sl / (bw * d))"}
  sigma_cp:
    title: Axial stress
    clause: 6.2.2(1)
    cases:
      with axial force: {when: Nu != 0, formula: "min(Nu / Ag, 0.2 * fcd)"}
      no axial force: 0
  v_Rd_c:
    title: Shear strength of the concrete, as a stress
    clause: 6.2.2(1)
    greatest:
      by the steel ratio: C_Rd_c * k_size * cbrt(100 * rho_l * fck_shear / MPa) * MPa
      the least: v_min
  V_Rd_c:
    title: Shear resistance without links
    clause: 6.2.2(1)
    formula: max(0, v_Rd_c + k1_axial * sigma_cp) * bw * d

  cot_alpha:
    title: Slope of the links
    cases:
      inclined: {when: has_stirrups and alpha != 90, formula: cos(alpha) / sin(alpha)}
      square to the axis: 0
  sin_alpha: {title: Sine of their angle, formula: 1 / sqrt(1 + cot_alpha ** 2)}
  cot_alpha_bent: {title: Slope of the bent-up bars, formula: cos(alpha_bent) / sin(alpha_bent)}
  cos_alpha_flattest:
    title: Cosine of the flattest shear steel
    greatest:
      links: cot_alpha * sin_alpha
      bent-up bars: {when: bent_here, formula: cos(alpha_bent)}
  bent_share: {title: Share of a bent-up bar's slope that counts, formula: 0.75}
  q_links:
    title: Upward force of the links, per unit length
    clause: 6.2.3(4)
    cases:
      square to the axis: {when: cot_alpha == 0, formula: Av_s * fywd}
      inclined: Av_s * fywd * sin_alpha
  q_bent:
    title: The same of bent-up bars; one group crosses a crack only once
    clause: 6.2.3(4)
    cases:
      a series: {when: bent_series, formula: A_bent * fyd * sin(alpha_bent) / s_bent}
      one group: A_bent * fyd * sin(alpha_bent) / (z * (cot_theta_greatest + cot_alpha_bent))
  q_web:
    title: Upward force of all shear steel, per unit length
    cases:
      with bent-up bars: {when: bent_here, formula: q_links + q_bent}
      links alone: q_links
  has_shear_steel: {title: There are links or bent-up bars, formula: has_stirrups or bent_here}
  cot_alpha_web:
    title: Mean slope of that steel
    cases:
      with bent-up bars: {when: bent_here, formula: (q_links * cot_alpha + q_bent * cot_alpha_bent) / q_web}
      links alone: cot_alpha
  cot_theta_flattest:
    title: Flattest strut that is allowed here
    clause: 6.2.3(2)
    cases:
      under axial tension: {when: Nu < 0, formula: cot_theta_tension}
      otherwise: cot_theta_greatest
  cot_theta:
    title: The best strut, at which links and strut are equally strong
    clause: 6.2.3(2)
    formula: max(cot_theta_least, min(cot_theta_flattest, sqrt(max(0, bw * nu_1 * fcd_shear / q_web - 1))))
  V_Rd_s:
    title: Resistance of the shear steel
    clause: 6.2.3(3)
    cases:
      square to the axis: {when: cot_alpha_web == 0, formula: q_web * z * cot_theta}
      inclined: {clause: 6.2.3(4), formula: q_web * z * (cot_theta + cot_alpha_web)}
  V_Rd_max:
    title: Resistance of the struts
    clause: 6.2.3(3)
    of: {cot: number}
    cases:
      links square to the axis: {when: cot_alpha_web == 0, formula: bw * z * nu_1 * fcd_shear * cot / (1 + cot ** 2)}
      inclined steel: {clause: 6.2.3(4), formula: bw * z * nu_1 * fcd_shear * (cot + cot_alpha_web) / (1 + cot ** 2)}
  V_Rd:
    title: Shear resistance; that of the concrete is not added to that of the links
    clause: 6.2.1(3)
    greatest:
      links and struts: {when: has_shear_steel, formula: "min(V_Rd_s, V_Rd_max(cot_theta))"}
      the concrete alone: {when: bars_known or not has_shear_steel, formula: V_Rd_c}
  V_crushing:
    title: Resistance of the steepest struts
    clause: 6.2.3(3)
    cases:
      with the links as they are: {when: given(has_stirrups), formula: V_Rd_max(cot_theta_least)}
      links are not given: bw * z * nu * fcd_shear * cot_theta_least / (1 + cot_theta_least ** 2)
  V_capacity: {title: Shear that the section may carry, formula: V_Rd}
  cot_theta_needed:
    title: Steepest strut at which the shear steel carries the shear
    clause: 6.2.3(2)
    formula: max(cot_theta_least, min(cot_theta_flattest, Vu / (q_web * z) - cot_alpha_web))
  Av_s_min:
    title: Least links per unit length
    clause: 9.2.2(5)
    unit: area_per_length
    formula: rho_w_min * bw * sin_alpha
  Av_s_for_shear:
    title: Links that the shear needs, per unit length
    unit: area_per_length
    cases:
      the concrete carries it: {when: Vu <= V_Rd_c or not has_shear_steel, formula: 0}
      the links carry it: Vu / (fywd * z * cot_theta)
  f_hanger: {title: Design stress of links that lift a load, formula: fywd}

  # The flange's force changes as the moment does, so its mean over Δx follows the mean shear.
  V_sagging:
    title: Shear, where the flange is in compression
    cases:
      in compression: {when: flange_compressed, formula: V_here}
      in tension: 0
  V_flange:
    title: Mean shear over half the way from zero to the greatest moment
    clause: 6.2.4(3)
    least:
      the shear here: Vu
      under uniform load: {when: loaded and uniform_loads, formula: 0.75 * largest(V_sagging)}
  v_flange:
    title: Shear between the web and one side of the flange
    clause: 6.2.4(3)
    formula: V_flange * (bf - bw) / (flange_sides * bf * z * hf)
  flange_use: {title: That shear over the most that the struts carry, clause: 6.2.4(4), formula: 2 * v_flange / (nu * fcd_shear)}
  cot_theta_f:
    title: Flattest strut that the flange allows
    clause: 6.2.4(4)
    formula: max(1, min(cot_theta_flange, (1 + sqrt(max(0, 1 - flange_use ** 2))) / flange_use))
  Asf_needed:
    title: Steel across the flange, per unit length
    clause: 6.2.4(4)
    unit: area_per_length
    formula: v_flange * hf / (fyd * cot_theta_f)
  Asf:
    title: Steel across the flange that the design states
    unit: area_per_length
    cases:
      as stated: {when: given(flange_steel), formula: flange_steel}
      none: 0

rules:
  shear.strength:
    title: Shear strength
    clause: 6.2.1(3)
    value: Vu
    at_most: V_Rd
    doubt:
      not bars_known: {reason: the concrete alone may carry it, missing: bottom}
    values: [V_Rd_c, V_Rd_s, cot_theta, z, d]
    field: stirrups
    utilisation: true
  shear.section:
    title: Crushing of the struts, under the shear at the face
    clause: 6.2.1(8)
    value: V_here
    at_most: V_crushing
    explanation: more links cannot mend this
    values: [nu, fcd=fcd_shear, z]
    field: section
    utilisation: true
  shear.strut_angle:
    title: The strut that the links rely on, under the shear at the face
    clause: 6.2.1(8)
    when:
      V_here > Vu and has_shear_steel: the shear is not read at d from a face
    value: V_here
    at_most: V_Rd_max(cot_theta_needed)
    advisory: true
    explanation: it holds only as a fan of steeper struts; closer links would allow one angle throughout
    values: [cot_theta=cot_theta_needed]
    field: stirrups
  shear.min_steel:
    title: Least links
    clause: 9.2.2(5)
    value: Av_s
    at_least: Av_s_min
    or: &not_needed
      a minor member that needs no links: {clause: 6.2.1(4), when: lintel, value: Vu, at_most: V_Rd_c}
    doubt:
      minor and Vu <= V_Rd_c: the code's example of a member without links is a lintel of up to 2 m
    field: stirrups
  shear.max_spacing:
    title: Link spacing
    clause: 9.2.2(6)
    when: &linked
      has_stirrups: there are no links
    value: s
    at_most: s_max
    or: *not_needed
    values: [d]
    field: stirrups
  shear.leg_spacing:
    title: Spacing of legs across the width
    clause: 9.2.2(8)
    when: *linked
    value: leg_spacing
    at_most: s_legs_max
    or: *not_needed
    values: [d, legs]
    field: stirrups
  shear.angle:
    title: Angle of inclined links
    clause: 9.2.2(1)
    when:
      has_inclined_stirrups: there are no inclined links
      has_stirrups: there are no links
    value: alpha
    at_least: 45
    field: stirrups
  shear.bent_angle:
    title: Angle of bent-up bars
    clause: 9.2.2(1)
    when: &bent
      has_bent_up: there are no bent-up bars
      bent_here: there are no bent-up bars
    value: alpha_bent
    at_least: 45
    field: bent_up
  shear.bent_spacing:
    title: Length served by bent-up bars
    clause: 9.2.2(7)
    when: *bent
    value: s_bent
    at_most: s_bent_max
    field: bent_up
  shear.link_share:
    title: Share of the shear that links carry beside bent-up bars
    clause: 9.2.2(4)
    when:
      has_bent_up: there are no bent-up bars
      bent_here and Vu > V_Rd_c: no bent-up bars are relied on
    value: beta_3 * Vu
    at_most: q_links * z * (cot_theta + cot_alpha)
    field: stirrups
  shear.hanger: {clause: 6.2.1(9)}
  shear.girder: {clause: 9.2.5}
  shear.flange:
    title: Crushing of the flange in shear
    clause: 6.2.4(4)
    when:
      flanged: there is no flange
      flange_compressed: the flange is not in compression
    value: v_flange
    at_most: nu * fcd_shear / 2
    values: [bf, V_flange]
    field: section.hf
  shear.flange_steel:
    title: Steel across the flange
    clause: 6.2.4(4)
    when:
      flanged: there is no flange
      flange_compressed and v_flange > k_flange * fctd: the concrete carries the flange's shear
    value: Asf
    at_least: Asf_needed
    doubt:
      isolated and not given(flange_steel):
        reason: the flange needs bars across it
        missing: inputs.flange_steel
    advisory: not given(flange_steel)
    explanation: inputs.flange_steel states the steel that crosses the web
    confirm: "{Asf_needed} of slab steel across the web"
    values: [Asf_needed, v_flange, cot_theta_f]
    field: section.hf
