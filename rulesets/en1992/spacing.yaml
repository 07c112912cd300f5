edition: EN 1992-1-1:2004

quantities:
  design_life: {title: "Design life, in years", formula: 50}
  quality_control: {title: The concrete has special quality control, formula: false}
  cast_against: {title: What the underside is cast against, formula: "'formwork'"}
  chlorides:
    title: The class is one of chlorides or of sea water
    formula: exposure_class in ('XD1', 'XD2', 'XD3', 'XS1', 'XS2', 'XS3')
  corrosion:
    title: Marks with 1 a class that concerns the bars; the others concern the mix
    clause: 4.4.1.2(12)
    cases:
      freezing or chemical attack:
        when: exposure_class in ('XF1', 'XF2', 'XF3', 'XF4', 'XA1', 'XA2', 'XA3')
        formula: 0
      other classes: 1
  corrosion_classes: {title: Marks with 1 a beam that has such a class, formula: largest(corrosion)}
  exposure_known:
    title: A class of corrosion is given
    # Without such a class, reading `exposure` is what asks for it.
    formula: (given(corrosion_classes) and corrosion_classes > 0) or exposure == 'X0'
  class_for_life:
    title: Structural class for the design life
    clause: Table 4.3N
    cases:
      over 50 years: {when: design_life > 50, formula: 6}
      up to 50 years: 4
  class_relief:
    title: Classes that strength and quality control take off
    clause: Table 4.3N
    cases:
      both: {when: quality_control and fck >= relieving_strength(exposure_class), formula: 2}
      one of them: {when: quality_control or fck >= relieving_strength(exposure_class), formula: 1}
      neither: 0
  structural_class: {title: Structural class, clause: Table 4.3N, formula: class_for_life - class_relief}
  c_dur_listed:
    title: Least cover for durability that a listed class asks for
    unit: length
    cases:
      a class of corrosion: {when: corrosion > 0, formula: c_dur_class}
      another class: 0
  c_min_dur:
    title: Least cover for durability
    clause: 4.4.1.2(5)
    greatest:
      the exposure: {when: exposure_known, formula: largest(c_dur_listed)}
      as stated: {when: given(durability_cover), formula: durability_cover}
  c_min_b:
    title: Least cover to the links, for their bond and that of the bars
    clause: Table 4.2
    cases:
      coarse aggregate: {when: aggregate > 32, formula: "max(db_stirrup, db_surface - db_stirrup) + 5 * mm"}
      other aggregate: max(db_stirrup, db_surface - db_stirrup)

rules:
  cover.min:
    title: Nominal cover
    clause: 4.4.1.1
    value: cover
    at_least:
      durability: c_min_dur + cover_allowance
      bond: {when: given(db_surface) and given(db_stirrup), clause: Table 4.2, formula: c_min_b + cover_allowance}
      on blinding:
        when: surface == 'bottom' and cast_against == 'blinding'
        clause: 4.4.1.3(4)
        formula: cover_on_blinding
      against soil:
        when: surface != 'top' and cast_against == 'soil'
        clause: 4.4.1.3(4)
        formula: cover_on_soil
    values: [c_min_dur]
    field: cover
  spacing.min_clear:
    title: Clear gap between bars
    clause: 8.2(2)
    when:
      layer_bars > 1: no layer has two bars
    value: clear_gap
    at_least:
      bar diameter: k1_gap * layer_db
      the aggregate: aggregate + k2_gap
      20 mm: 20
    field: bars
  spacing.layers:
    title: Clear gap between layers
    clause: 8.2(2)
    when:
      inner_layer: no face has two layers
    value: layer_gap
    at_least:
      bar diameter: k1_gap * db_adjacent
      the aggregate: aggregate + k2_gap
      20 mm: 20
    field: layer_gap
