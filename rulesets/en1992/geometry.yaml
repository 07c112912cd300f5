edition: EN 1992-1-1:2004

quantities:
  support_reach:
    title: Face of a support to the end of the effective span
    clause: 5.3.2.2(1)
    least:
      half the support: support_width / 2
      half the depth: {when: given(h), formula: h / 2}
  L:
    title: Effective span
    clause: 5.3.2.2(1)
    cases:
      no support width:
        when: not given(support_width)
        formula: ln
        assumes: the span is the clear span, since no support width is given
      cantilever: {when: given(support) and cantilever, formula: ln + support_reach}
      on two supports: ln + 2 * support_reach
  l0:
    title: Distance between points of zero moment in the span
    clause: Fig. 5.2
    cases:
      simple span or cantilever: {when: not restrained, formula: L}
      end span: {when: end_span and end_restraint == 'unrestrained' and not in_a_frame, formula: 0.85 * L}
      restrained at both ends: 0.7 * L
  flange_sides:
    title: Sides of the web that have a flange
    cases:
      T beam: {when: shape == 'T', formula: 2}
      L beam: 1
  overhang_available:
    title: Slab available on one side of the web
    clause: 5.3.2.1
    least:
      half the gap to the next web: {when: given(web_gap), formula: web_gap / 2}
      stated width:
        when: given(bf_available) or not given(web_gap)
        formula: (bf_available - bw) / flange_sides
  overhang:
    title: Effective overhang of the flange
    clause: 5.3.2.1
    of: {between: length}
    formula: min(0.2 * overhang_available + 0.1 * between, 0.2 * between, overhang_available)
  bf:
    title: Effective flange width
    clause: 5.3.2.1
    cases:
      rectangular: {when: not flanged, formula: bw}
      as stated:
        when: given(bf_available) and not given(ln)
        formula: bf_available
        assumes: the whole of section.bf is effective, since no span is given
      by the span: bw + flange_sides * overhang(l0)
  bf_support:
    title: Effective flange width over a support
    clause: Fig. 5.2
    cases:
      between two spans: {when: given(ln) and restrained, formula: bw + flange_sides * overhang(0.3 * L)}
      other beams: bf
  deep_beam_span:
    title: Span in the test for a deep beam
    clause: 5.3.1(3)
    cases:
      cantilever: {when: given(support) and cantilever, formula: 2 * L}
      other beams: L
  lintel:
    title: A minor member, of up to 2 m
    clause: 6.2.1(4)
    formula: minor and not (given(ln) and ln > 2 * metre)
  l_0t:
    title: Distance between restraints against twist
    clause: 5.9(3)
    cases:
      cantilever: {when: given(support) and cantilever, formula: 2 * unbraced}
      other beams: unbraced

rules:
  geometry.deep_beam:
    title: Ordinary beam, not a deep one
    clause: 5.3.1(3)
    require: deep_beam_span >= 3 * h
    doubt:
      "true": >-
        a span of less than three depths is a deep beam's, where beam theory does not settle
        strength; check it by other means and record that in a waiver
    field: span.clear
  geometry.axial:
    title: Axial force small enough for a beam
    clause: 6.1(2)
    when:
      has_axial: there is no axial force
      Nu > 0: there is no axial compression
    value: Nu / Ag
    at_most: 0.1 * fcd
    doubt:
      "true": the axial load is that of a column, which these rules do not cover
    caveat: The code sets no bound on a beam's axial load; this one is our reading.
    field: forces
  stability.lateral:
    title: Distance between lateral restraints
    clause: 5.9(3)
    when:
      not in_slab: the slab braces the beam
      in_tension: no face is in compression
    value: l_0t
    at_most:
      slenderness: 50 * b / cbrt(h / b)
      h/b above 2.5: {when: h / b > 2.5, formula: 0}
    doubt:
      "true":
        reason: so slender a beam needs a second-order check, unless a slab holds it all along
        missing: span.unbraced
    field: span.unbraced
