edition: EN 1992-1-1:2004

quantities:
  torsion: {title: Kind of torsion, formula: "'equilibrium'"}
  u_web: {title: Outer perimeter of the web, clause: 6.3.2(1), formula: 2 * (bw + h)}
  t_ef:
    title: Effective wall
    clause: 6.3.2(1)
    greatest:
      area over perimeter: bw * h / u_web
      twice the edge to the centre of a bar: 2 * max(cc, cover_side + db_stirrup) + db
  A_k:
    title: Area within the wall's centre line
    clause: 6.3.2(1)
    cases:
      a solid section: {when: "t_ef < min(bw, h)", formula: (bw - t_ef) * (h - t_ef)}
      too small a section: unknown('the bars leave no core to carry the torque')
  u_k: {title: Perimeter of that line, clause: 6.3.2(1), formula: u_web - 4 * t_ef}
  T_Rd_c: {title: Cracking torque, clause: 6.3.2(5), formula: 2 * A_k * t_ef * fctd}
  torque_needed:
    title: Equilibrium needs the torque
    clause: 6.3.1
    formula: Tu > 0 and not (torsion == 'compatibility' and restrained)
  twisted:
    title: Torsion needs more than the least steel
    clause: 6.3.2(5)
    formula: torque_needed and Tu * V_Rd_c >= T_Rd_c * max(0, V_Rd_c - Vu)
  real_torque: {title: The torque is no trifle, formula: twisted and Tu > 0.05 * T_Rd_c}
  At_s_steep:
    title: One leg that torsion needs at 45°, per unit length
    clause: 6.3.2(2)
    unit: area_per_length
    formula: Tu / (2 * A_k * fywd)
  Av_s_steep:
    title: Links that shear and torsion need at 45°, per unit length
    clause: 6.3.2(2)
    unit: area_per_length
    greatest:
      shear and torsion: Vu / (z * fywd) + 2 * At_s_steep
      torsion in the outer legs: {when: has_stirrups, formula: legs * At_s_steep}
  cot_theta_t:
    title: Steepest strut at which the links carry shear and torsion
    clause: 6.3.2(2)
    cases:
      with links: {when: has_stirrups, formula: "max(cot_theta_least, min(cot_theta_flattest, Av_s_steep / Av_s))"}
      without: cot_theta_flattest
  T_Rd_max:
    title: Resistance of the struts in torsion
    clause: 6.3.2(4)
    of: {cot: number}
    formula: 2 * nu * fcd_shear * A_k * t_ef * cot / (1 + cot ** 2)
  strut_use:
    title: Use of the struts by shear and torsion together
    clause: 6.3.2(4)
    greatest:
      at the angle that the links need: Tu / T_Rd_max(cot_theta_t) + Vu / V_Rd_max(cot_theta_t)
      "towards the face, at the steepest":
        when: V_here > Vu
        formula: T_here / T_Rd_max(cot_theta_least) + V_here / V_Rd_max(cot_theta_least)
  Al:
    title: Longitudinal steel that torsion needs
    clause: 6.3.2(3)
    formula: Tu * u_k * cot_theta_t / (2 * A_k * fyd)
  face_share:
    title: Share of the perimeter that the top or the bottom bars serve
    cases:
      with side bars: {when: As_side > 0, formula: "min(0.5, (x1 + side_gap(h)) / (2 * (x1 + y1)))"}
      no side bars: 0.5
  Al_relief:
    title: Torsion steel that flexural compression replaces
    clause: 6.3.2(3)
    cases:
      "an envelope, whose moment may be absent": {when: enveloped, formula: 0}
      forces that act together: max(0, min(face_share * Al, (Mu / z - Vu * cot_theta_t / 2) / fyd))
  As_flexure:
    title: Tension steel that bending and shear need
    clause: 6.2.3(7)
    formula: As_for(min(Mu + Vu * z * cot_theta_t / 2, M_peak)) + max(0, -Nu) / fyd

rules:
  torsion.section:
    title: Crushing of the struts in shear and torsion
    clause: 6.3.2(4)
    when: &twisted
      has_torsion: there is no torque
      twisted: the least steel is enough for the torque
    value: strut_use
    at_most: 1
    values: [cot_theta=cot_theta_t, A_k, t_ef]
    field: section
    utilisation: true
  torsion.stirrups:
    title: Links for shear and torsion
    clause: 6.3.2(2)
    when: *twisted
    value: Av_s
    at_least: Av_s_steep / cot_theta_flattest
    values: [A_k, t_ef]
    field: stirrups
    utilisation: true
  torsion.longitudinal:
    title: Longitudinal steel for bending and torsion
    clause: 6.3.2(3)
    when: *twisted
    value: As_developed + As_opposite_developed + 2 * As_side
    at_least: As_flexure + Al - Al_relief
    values: [Al, As_flexure, cot_theta=cot_theta_t]
    field: bars
    utilisation: true
  torsion.tension_face:
    title: Tension bars for bending and torsion
    clause: 6.3.2(3)
    when: *twisted
    value: As_developed
    at_least: As_flexure + face_share * Al
    values: [Al, face_share, As_flexure]
    field: bars
    utilisation: true
  torsion.compression_face:
    title: Compression bars for torsion
    clause: 6.3.2(3)
    when: *twisted
    value: As_opposite_developed
    at_least: face_share * Al - Al_relief
    values: [Al, face_share, Al_relief]
    field: compression_bars
  torsion.closed:
    title: Closed links
    clause: 9.2.3
    when: &detailed
      has_torsion: there is no torque
      real_torque: the torque is a trifle, or the least steel is enough
    require: closed and alpha == 90
    explanation: torsion needs closed links, square to the axis
    field: stirrups
  torsion.spacing:
    title: Link spacing in torsion
    clause: 9.2.3
    when: *detailed
    value: s_or_span
    at_most: {u/8: u_web / 8, 0.75 d: 0.75 * d, least dimension: "min(bw, h)"}
    field: stirrups
  torsion.corner_bars:
    title: A bar in each corner
    clause: 9.2.3
    when: *detailed
    value: min(n_outer, n_outer_c)
    at_least: 2
    field: compression_bars
  torsion.bar_spacing:
    title: Spacing of bars round the perimeter
    clause: 9.2.3
    when: *detailed
    value: max(side_gap(h), bar_spacing, bar_gap_c + db_c)
    at_most: {350 mm: 350}
    field: side_bars
  torsion.kind:
    title: Compatibility torsion needs a beam that can shed it
    clause: 6.3.1
    when:
      has_torsion and torsion == 'compatibility': no compatibility torsion is declared
    require: restrained
    advisory: true
    explanation: a simple span or a cantilever is checked for the whole torque
    field: torsion
