edition: EN 1992-1-1:2004

tables:
  drying_shrinkage:
    title: Drying shrinkage in ‰, by fck and humidity
    clause: Table 3.2
    columns: [40, 60, 80]
    between_columns: interpolate
    open_ended: true
    rows:
      20: [0.58, 0.49, 0.30]
      40: [0.46, 0.38, 0.24]
      60: [0.36, 0.30, 0.19]
      80: [0.28, 0.24, 0.15]
      90: [0.25, 0.21, 0.13]
  k_h:
    title: kh, by notional size
    clause: 3.1.4(6)
    open_ended: true
    rows: {100: 1, 200: 0.85, 300: 0.75, 500: 0.70}

quantities:
  loaded_at_days: {title: "Age at loading, in days", formula: 28}
  humidity: {title: Relative humidity, formula: 50}
  As_needed:
    title: Tension steel that the span needs
    clause: 7.4.2(2)
    cases:
      under a moment: {when: M_peak > 0, formula: As_req}
      no moment: As
  rho_ratio:
    title: Reference steel ratio, over that required on the web
    clause: 7.4.2(2)
    formula: sqrt(fck / MPa) / 1000 / (As_needed / (bw * d))
  ratio_basic:
    title: Basic span over effective depth
    clause: 7.4.2(2)
    cases:
      lightly reinforced:
        when: rho_ratio > 1
        formula: 11 + 1.5 * sqrt(fck / MPa) * rho_ratio + 3.2 * sqrt(fck / MPa) * (rho_ratio - 1) ** 1.5
      heavily reinforced: 11 + 1.5 * sqrt(fck / MPa) * rho_ratio
  spare_steel: {title: Expression 7.17, clause: 7.4.2(2), formula: 500 * MPa / fy * As / As_needed}
  k_wide_flange:
    title: Factor for a wide flange
    clause: 7.4.2(2)
    cases:
      over three times the web: {when: b > 3 * bw, formula: 0.8}
      other sections: 1
  k_span:
    title: Factor for a long span
    clause: 7.4.2(2)
    cases:
      "above 7 m, under fragile partitions": {when: L > 7 * metre and partitions == 'fragile', formula: 7 * metre / L}
      other spans: 1
  end_share:
    title: Greatest hogging moment, over that of the span
    formula: largest(M_hogging) / M_peak
  ends_known:
    title: The moments of a continuous span tell how firmly its ends are held
    formula: continuous and M_peak > 0 and (loaded or largest(M_hogging) > 0)
  K_system:
    title: Factor for the structural system
    clause: Table 7.4N
    least:
      as the span is supported: system_factor(support)
      ends that hold little: {when: ends_known and end_share < 0.8, formula: "system_factor('one_end_continuous')"}
      ends that hardly hold: {when: ends_known and end_share < 0.4, formula: "system_factor('simple')"}
  ratio_modified:
    title: Span over effective depth, with all its factors
    clause: 7.4.2(2)
    formula: K_system * ratio_basic * steel_factor * k_wide_flange * k_span
  deflection_calculated:
    title: Deflections must be calculated
    clause: 7.4.1
    formula: deflection_requested or L / d > ratio_allowed

  h_0: {title: Notional size, clause: B.1, formula: Ag / (bf + h)}
  strength_ratio: {title: "35 MPa over fcm, at most 1", clause: B.1, formula: "min(1, 35 * MPa / fcm)"}
  creep:
    title: Final creep coefficient
    clause: B.1
    formula: >-
      (1 + strength_ratio ** 0.7 * (1 - humidity / 100) / (0.1 * cbrt(h_0 / mm))) * strength_ratio ** 0.2
      * 16.8 / sqrt(fcm / MPa) / (0.1 + loaded_at_days ** 0.2)
  eps_cs:
    title: Final shrinkage
    clause: 3.1.4(6)
    formula: k_h(h_0) * drying_shrinkage(fck, humidity) / 1000 + 2.5 * (fck / MPa - 10) / 1000000
  Ec_eff: {title: Modulus under lasting load, clause: 7.4.3(5), formula: Ec / (1 + creep)}
  n_long: {title: Modular ratio under lasting load, formula: Es / Ec_eff}
  x_long:
    title: Cracked neutral axis under lasting load
    formula: cracked_axis(outline, full_bars, n_long, n_long)
  Icr_long:
    title: Cracked inertia under lasting load
    formula: cracked_inertia(outline, full_bars, n_long, n_long, x_long)
  x_uncracked: {title: Uncracked neutral axis under lasting load, formula: "uncracked_centroid(bf, full_bars, n_long)"}
  I_uncracked: {title: Uncracked inertia under lasting load, formula: "uncracked_inertia(bf, full_bars, n_long)"}
  I_short: {title: Uncracked inertia at loading, formula: "uncracked_inertia(bf, full_bars, n)"}
  Mcr:
    title: Cracking moment
    clause: 7.4.3(3)
    formula: fctm * I_short / (h - uncracked_centroid(bf, full_bars, n))
  # A crack that the characteristic load has opened stays open under the lasting load.
  zeta:
    title: Share of the cracked state
    clause: 7.4.3(3)
    cases:
      uncracked: {when: not has_tension_bars or M_characteristic <= Mcr, formula: 0}
      cracked: 1 - 0.5 * (Mcr / max(Ms, Mcr)) ** 2
  I_section:
    title: Inertia between the two states
    clause: 7.4.3(3)
    cases:
      cracked: {when: zeta > 0, formula: 1 / (zeta / Icr_long + (1 - zeta) / I_uncracked)}
      uncracked: I_uncracked
  I_span:
    title: Inertia of the span
    clause: 7.4.3(7)
    least:
      its own section: I_section
      with its supports:
        when: restrained
        formula: 0.7 * I_section + 0.15 * (at(left_top, I_section) + at(right_top, I_section))
  S_about:
    title: First moment of the bars about an axis
    clause: 7.4.3(6)
    of: {x: length}
    cases:
      with compression bars: {when: has_compression_bars, formula: As * (d - x) - As_c * (x - d_prime)}
      tension bars alone: As * (d - x)
  shrinkage_curve:
    title: Curvature from shrinkage, times the square of the span
    clause: 7.4.3(6)
    formula: >-
      eps_cs * n_long * L ** 2
      * max(0, zeta * S_about(x_long) / Icr_long + (1 - zeta) * S_about(x_uncracked) / I_uncracked)
  delta_shrinkage:
    title: Deflection from shrinkage
    clause: 7.4.3(6)
    cases:
      cantilever: {when: cantilever, formula: shrinkage_curve / 2}
      on two supports: shrinkage_curve / 8
  delta_load: {title: Deflection under quasi-permanent load, clause: 7.4.3(3), formula: service_sag(1) / (Ec_eff * I_span)}
  delta_total: {title: Final deflection, clause: 7.4.3(3), formula: delta_load + delta_shrinkage}
  zeta_first:
    title: Share of the cracked state under the permanent load at loading
    clause: 7.4.3(3)
    formula: 1 - (Mcr / max(service_moment(0), Mcr)) ** 2
  delta_first:
    title: Deflection under the permanent load at loading
    clause: 7.4.3(3)
    formula: service_sag(0) / Ec * (zeta_first / Icr + (1 - zeta_first) / I_short)
  delta_later: {title: Deflection after construction, clause: 7.4.1, formula: delta_total - delta_first}
  total_allowed: {title: Allowed final deflection, clause: 7.4.1, formula: L / 250}
  later_allowed: {title: Allowed deflection after construction, clause: 7.4.1, formula: L / 500}
  deflection_use:
    title: Calculated deflection, over that allowed
    clause: 7.4.1
    greatest:
      final: delta_total / total_allowed
      after construction: {when: partitions == 'fragile', formula: delta_later / later_allowed}

rules:
  deflection.span_depth:
    title: Span over effective depth
    clause: 7.4.2(2)
    when:
      span_face: it is checked once, in the span
      has_tension_bars: there are no tension bars
    value: L / d
    at_most: ratio_allowed
    or:
      calculated deflection: {clause: 7.4.3(3), value: deflection_use, at_most: 1}
    values: [L, d, ratio_basic, steel_factor, As_req]
    field: section.h
  deflection.long_term:
    title: Final deflection
    clause: 7.4.1
    when:
      span_face and has_tension_bars: there are no tension bars
      deflection_calculated: the span over depth is within its limit
    value: delta_total
    at_most: total_allowed
    caveat: The weights of the supports, and shrinkage as on a simple span, are our readings.
    values: [delta_load, delta_shrinkage, creep, eps_cs, zeta, Mcr]
    field: section.h
    utilisation: true
  deflection.live:
    title: Deflection after construction
    clause: 7.4.1
    when:
      span_face and has_tension_bars: there are no tension bars
      partitions == 'fragile': the beam carries nothing fragile
      deflection_calculated: the span over depth is within its limit
    value: delta_later
    at_most: later_allowed
    caveat: All permanent load is taken to act before the partitions can be harmed.
    values: [delta_total, delta_first]
    field: section.h
    utilisation: true
