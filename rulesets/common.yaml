edition: every code; no clause of any stands here
# What the codes take from geometry and mechanics alone, and the judgements that are ours.

design:
  layer_gap: {si: 25, us: 1}

loads:
  patterned: [live, roof]   # by span, and each load on its own
  may_be_absent: [live, roof, snow, rain]
  service:
    steady: {dead: 1}
    variable: {live: 1}
    heaviest_of: {roof: 1, snow: 1, rain: 1}

given_rows:
  near_support: 0.15    # within this share of the span, a row speaks for the support
  end_length: 0.25      # forces are wanted within this share of each end, and a moment between
  point_load_reach: 2   # a point load is looked for within this many depths of a face
  steep_shear: 1.5      # shear that falls this much faster there than further in betrays one
  same_shear: 0.01      # so does a step of more than this share between two rows at one place

# Rules that mends and `suggest` treat apart, each by the start of its id.
search:
  tension_steel: [flexure.strength, working_stress.steel, working_stress.reinforced]
  compression_steel: [flexure.ductility, working_stress.concrete]
  stirrups: [shear.strength]
  table_bars:
    [flexure.strength, flexure.min_steel, working_stress.steel, working_stress.concrete,
     working_stress.reinforced, torsion.tension_face, torsion.longitudinal, deep.flexure]
  table_stirrups:
    [shear.strength, shear.min_steel, torsion.stirrups, torsion.min_stirrups, seismic.shear]
  hooks: [anchorage.]
  ties: [ties.closed]

quantities:
  # What is taken where a design leaves an input out.
  fyt: {title: Yield strength of the stirrups, formula: fy}
  coating: {title: Coating of the bars, formula: "'none'"}
  indirect_support: {title: The beam hangs from its supports, formula: false}
  end_restraint: {title: Restraint at the outer end, formula: "'unrestrained'"}
  redistribution: {title: Change of moment by redistribution, formula: 0}
  sustained_live: {title: Lasting share of the live load, formula: 0.25}
  partitions: {title: Elements carried, formula: "'robust'"}
  unbraced: {title: Distance between lateral restraints, formula: ln}
  embedment: {title: Straight length past a support's face, formula: support_width - cover_side}

  cantilever: {title: The span is a cantilever, formula: support == 'cantilever'}
  continuous:
    title: The span is continuous at one end or both
    formula: support in ('continuous', 'one_end_continuous')
  end_span: {title: The span is continuous at one end only, formula: support == 'one_end_continuous'}
  in_slab: {title: The flange is part of a slab, formula: flanged and not isolated}

  b:
    title: Width of the compression face
    formula: compressed_width
  compressed_width:
    title: Width of the compression face
    cases:
      the flange: {when: flange_compressed, formula: bf}
      the web: bw
  outline:
    title: Concrete on the compression side
    formula: compression_outline(b)
  Ag:
    title: Gross area
    cases:
      flanged: {when: flanged, formula: bw * h + (bf - bw) * hf}
      rectangular: bw * h
  y_g:
    title: Compression face to the centroid of the concrete
    formula: gross_centroid(bf)
  Ig:
    title: Gross moment of inertia
    formula: gross_inertia(bf)
  n:
    title: Modular ratio
    formula: Es / Ec
  x_cr:
    title: Neutral axis of the cracked section
    formula: cracked_axis(outline, full_bars, n, n)
  Icr:
    title: Cracked moment of inertia
    formula: cracked_inertia(outline, full_bars, n, n, x_cr)
  fs_service:
    title: Steel stress under service load
    formula: n * Ms * (d - x_cr) / Icr
  s_or_span:
    title: Stirrup spacing; the span where there are no stirrups
    cases:
      with stirrups: {when: has_stirrups, formula: s}
      without: ln
  x1:
    title: Width of the stirrup, between the centres of its legs
    formula: bw - 2 * cover_side - db_stirrup
  y1:
    title: Depth of the stirrup, between the centres of its legs
    formula: h - cover_vertical - db_stirrup
  hooked:
    title: The bars end in a hook
    cases:
      as stated: {when: given(hook), formula: hook != 'none'}
      assumed:
        formula: true
        assumes: bars end in a standard 90° hook where their straight length is too short

  # A cantilever has no second load path, so nothing that holds it up is assumed.
  hook_counts:
    title: The bars end in a hook that may be relied on
    formula: (given(hook) or not cantilever) and hooked

  # An end whose restraint is not known is tried from a pin up to this share of full fixity.
  end_fixity:
    title: Greatest share of full fixity at the outer ends
    cases:
      unrestrained: {when: end_restraint == 'unrestrained', formula: 0}
      spandrel: {when: end_restraint == 'spandrel', formula: 0.5}
      column: 1
  shift: {title: Shift of the moment diagram, unit: length, formula: 0}
  I_analysis:
    title: Inertia of a span in the analysis; that of its gross section
    formula: at(mid_bottom, Ig)

  M_anchored:
    title: Moment that the bars can carry, as far as both their ends develop them
    formula: at(anchored, M_capacity)
  M_hooked:
    title: The same, with standard hooks
    formula: at(anchored_by_hooks, M_capacity)
  lap_relied_on:
    title: The lap carries a force; of bars that are drawn to overlap, only if the others cannot
    cases:
      a listed lap: {when: not drawn_overlap or has_axial or has_torsion, formula: true}
      bars of two sizes: {when: unlike_overlap, formula: "Mu > at(unlapped, M_capacity)"}
      like bars, which count as continuous: >-
        frame != 'none' or integrity != 'none' or moment_around(ld) > at(unlapped, M_capacity)
  M_web:
    title: Moment that the web can carry without its flange
    formula: at(web_alone, M_capacity)
  P_hung:
    title: Point loads that hang within half a depth of this one
    formula: hung_within(d)
  Av_s_hanging:
    title: Stirrups that serve a hung load
    cases:
      over one depth around a point load: {when: P_hung > 0, formula: stirrups_around(d)}
      under a line load: Av_s
  A_hanger:
    title: Stirrups that lift the reaction to the top of the girder
    formula: Vu / f_hanger
  # Programs round the areas that they print, and tables of bars do too.
  rounding: {title: Share of the steel that an analysis asks for which must be there, formula: 0.995}
  Al_here:
    title: Bars that bending does not need, with the side bars
    formula: >-
      max(0, As_top_here - As_top_asked) + max(0, As_bottom_here - As_bottom_asked) + 2 * As_side

rules:
  material.round_bars:
    title: Steel that is written with R
    clause: design input
    when:
      bars_marked_round or stirrups_marked_round: no bar is written with R
    require: plain_stated or (fyt_stated and not bars_marked_round)
    advisory: true
    explanation: R often marks plain mild steel; state steel.fyt for stirrups, or steel.plain
    confirm: that the bars written with R have the strength and the ribs of the others
    field: steel
  geometry.effective_depth:
    title: Stated effective depth
    clause: design input
    when:
      d_is_stated: d is worked out from the bars
      in_tension: no face is in tension
      As > 0: there are no tension bars
    value: d_stated
    at_most:
      1.02 × the depth of the bars: 1.02 * d_bars
    values: [d_bars]
    field: section.d
  geometry.compression_depth:
    title: Stated depth of the compression bars
    clause: design input
    when:
      d_prime_is_stated: the depth is worked out from the bars
      in_tension and As_opposite > 0 and given(d_prime_bars): no bars say where they lie
    value: d_prime
    at_least:
      the depth of the bars, less 2 % of d: d_prime_bars - 0.02 * d
    advisory: not needs_compression_bars
    explanation: the bars lie deeper than section.d_prime says
    values: [d_prime_bars]
    field: section.d_prime
  geometry.sideways:
    title: An L beam that nothing holds sideways
    clause: equilibrium
    when:
      isolated and shape == 'L': the section is symmetric, or a slab holds it
      not (given(unbraced) and unbraced == 0): it is held sideways all along
      flange_compressed and Mu > 0: the flange is not in compression
    value: Mu
    at_most: {the web alone: M_web}
    doubt:
      "true":
        reason: a flange on one side turns the neutral axis, which is not modelled
        missing: span.unbraced
    field: bars
  shear.hanger:
    title: Stirrups for a hung load
    clause: equilibrium
    when:
      has_hung_load: no load hangs
      w_hung + P_hung / d > 0: no load hangs here
    value: Av_s_hanging
    unit: area_per_length
    at_least:
      shear, and the whole load: Av_s_for_shear + (w_hung + P_hung / d) / f_hanger
    explanation: stirrups must lift a hung load to the top, beside carrying the shear
    values: [w_hung, P_hung]
    field: stirrups
  shear.hung_forces:
    title: Hung loads within given forces
    clause: equilibrium
    when:
      loads_hang and forces_given: no hung load is hidden in given forces
    require: false
    advisory: true
    explanation: forces do not tell how much load hangs
    confirm: stirrups for the whole of each hung load, beside those for shear
    field: stirrups
  shear.girder:
    title: Stirrups in the girder that carries the beam
    clause: equilibrium
    when:
      hangs_from_girder: the beam bears on its supports
      indirect_support and sagging != cantilever and Vu > 0: this support is no girder
    per: end
    require: false
    advisory: true
    explanation: the girder is not part of this beam
    confirm: "{A_hanger} of extra stirrup legs in the girder, around this beam"
    values: [A_hanger]
  anchorage.continuity:
    title: Top bars over a support that lets the beam turn
    clause: equilibrium
    when:
      turns_between_spans: no such support lies between two spans
      not sagging and Mu > 0: nothing hogs there
      As_passing < As: all top bars pass over it
    value: Mu
    at_most: {the bars that pass over it: "at(passing, M_capacity)"}
    or:
      a lap beyond its centre:
        when: embedment_stated
        value: support_width / 2 + 1.3 * ld
        at_most: embedment
    explanation: such a support takes no moment, so bars that end in it carry none across it
    values: [As_passing]
    field: bars
  required.top:
    title: Top steel that the analysis asks for
    clause: analysis
    when:
      has_required_steel: no required steel is given
      As_top_asked > 0: it asks for none
    value: As_top_here
    at_least: rounding * As_top_asked
    explanation: the analysis may know of forces that its table does not print
    field: top
    utilisation: true
  required.bottom:
    title: Bottom steel that the analysis asks for
    clause: analysis
    when:
      has_required_steel: no required steel is given
      As_bottom_asked > 0: it asks for none
    value: As_bottom_here
    at_least: rounding * As_bottom_asked
    explanation: the analysis may know of forces that its table does not print
    field: bottom
    utilisation: true
  required.stirrups:
    title: Stirrups that the analysis asks for
    clause: analysis
    when:
      has_required_steel: no required steel is given
      Av_s_asked + At_s_asked > 0: it asks for none
    value: Av_s_here
    unit: area_per_length
    at_least: rounding * (Av_s_asked + 2 * At_s_asked)
    explanation: the analysis may know of forces that its table does not print
    field: stirrups
    utilisation: true
  required.hoops:
    title: Torsion hoops that the analysis asks for
    clause: analysis
    when:
      has_required_steel: no required steel is given
      At_s_asked > 0: it asks for none
    value: At_s_here
    unit: area_per_length
    at_least: rounding * At_s_asked
    explanation: the analysis may know of forces that its table does not print
    field: stirrups
  required.torsion_bars:
    title: Torsion bars that the analysis asks for
    clause: analysis
    when:
      has_required_steel: no required steel is given
      Al_asked > 0: it asks for none
    value: Al_here
    at_least: rounding * Al_asked
    explanation: the analysis may know of forces that its table does not print
    field: side_bars
  forces.positions:
    title: Forces where they are greatest
    clause: design input
    when:
      rows_placed: no force row has a position
      given(support): the supports are not given
    require: rows_reach_what_matters
    doubt:
      "true":
        reason: the rows leave out a support, or the place where the moment should be greatest
        missing: forces
    field: forces
  forces.signs:
    title: A hogging moment at a fixed support
    clause: design input
    when:
      forces_given and given(support) and support != 'simple': no forces are given at a fixed support
    require: not only_sags
    advisory: true
    explanation: no row hogs, so the top bars are not checked; a hogging moment is negative
    field: forces
  forces.earthquake:
    title: Earthquake forces on a seismic frame
    clause: design input
    when:
      frame != 'none' and loaded: no seismic frame is declared, or its forces are given
      not cantilever: a cantilever takes no moment from sway
    require: has_earthquake
    doubt:
      frame != 'ordinary':
        reason: only gravity loads are given; add the earthquake's end_moments, or give forces
        missing: loads
    advisory: true
    explanation: no load is of the case earthquake
    field: seismic
  forces.redistribution:
    title: Redistribution within the forces
    clause: design input
    when:
      redistributed and redistribution != 0: moments are not redistributed
    require: not loaded
    doubt:
      by_coefficients:
        reason: moments from the code's coefficients may not be redistributed
        missing: options.analysis
    advisory: true
    explanation: the moments from loads are the elastic ones; give forces to check those redistributed
    field: redistribution
  support.uplift:
    title: No uplift at a support
    clause: design input
    when:
      may_lift: every load presses the beam down
      support_type != 'fixed' and not held_down and (overhangs or not cantilever): the support holds the beam down
    value: uplift
    at_most: 0
    doubt:
      support_type in ('wall', 'unknown'):
        reason: the beam lifts off a wall unless it is tied down
        missing: supports.held_down
    advisory: true
    explanation: the support, and its joint with the beam, must carry this tension
    confirm: a tie between the beam and its support for {uplift}
    values: [reaction, uplift]
    field: span
