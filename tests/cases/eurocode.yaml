# Eurocode 2: beams whose main figures are published, and traps. Any other figure is model-calculated.
# docs/eurocode.md lists the choices that they assume.

- name: jrc-tee-midspan
  source: 'JRC report 89037 (2014), as public projects quote it'
  beam:
    code: en1992
    section: {shape: T, b: 250, d: 372, bf: 2611, hf: 180}
    concrete: C25/30
    steel: B500B
    bottom: {area: 556}
    forces: [{Mu: 85}]
  expect:
    flexure.strength: {status: pass, value: 85, limit: 89.3}
    flexure.min_steel: {status: pass, limit: 124.0}

- name: jrc-shear-without-links
  source: 'JRC report 89037 (2014), as public projects quote it'
  beam:
    code: en1992
    section: {b: 250, d: 372}
    concrete: C25/30
    steel: B500B
    bottom: {area: 565}
    stirrups: none
    forces: [{Mu: 40, Vu: 115.52}]
  expect:
    shear.strength: {status: fail, value: 115.52, limit: 47.9}

- name: jrc-shear-links
  source: 'JRC report 89037 (2014), as public projects quote it'
  beam:
    code: en1992
    section: {b: 250, d: 372}
    concrete: C25/30
    steel: B500B
    bottom: {area: 565}
    stirrups: 6@175
    forces: [{Mu: 40, Vu: 115.52}]
  expect:
    shear.strength: {status: pass, limit: 117.6}
    shear.min_steel: {status: pass, value: 0.323, limit: 0.2}
    shear.max_spacing: {status: pass, value: 175, limit: 279}

- name: jrc-link-spacings
  source: 'JRC report 89037 (2014), as public projects quote it'
  beam:
    code: en1992
    section: {b: 250, h: 400}
    concrete: C25/30
    steel: B500B
    cover: 30
    bottom: 3-16
    stirrups: 8@275
    forces: [{Mu: 60, Vu: 60}]
  expect:
    shear.max_spacing: {status: fail, value: 275, limit: 266}
    shear.leg_spacing: {status: pass, value: 182, limit: 266}

- name: jrc-lap
  source: 'JRC report 89037 (2014), as public projects quote it'
  beam:
    code: en1992
    section: {b: 300, h: 500}
    span: {clear: 5000, support: simple}
    concrete: C25/30
    steel: B500B
    cover: 22
    bottom: 3-16
    stirrups: 8@250
    laps: [{face: bottom, from: 2000, length: 800, percent: 100}]
    forces: [{Mu: 114, Vu: 20}]
  expect:
    anchorage.lap: {status: fail, value: 800, limit: 841}

- name: jrc-span-depth-end-span
  source: 'JRC report 89037 (2014), as public projects quote it'
  beam:
    code: en1992
    section: {b: 500, h: 300, d: 250}
    span: {clear: 6000, support: one_end_continuous}
    concrete: C25/30
    steel: B500B
    bottom: {area: 550}
    top: {area: 800}
    forces: [{at: mid, Mu: 56.35}, {at: right, Mu: -70}]
  expect:
    deflection.span_depth: {status: pass, value: 24, limit: 26.4}

- name: ecp-links-and-strut-together
  source: 'The European Concrete Platform''s Worked Examples, as public projects quote them'
  beam:
    code: en1992
    section: {b: 150, h: 600, d: 550}
    concrete: C30/37
    steel: {fy: 450}
    bottom: {area: 1500}
    stirrups: 12@150
    forces: [{Mu: 100, Vu: 350}]
  expect:
    shear.strength: {status: pass, limit: 380}

- name: mento-links
  source: A test of mento 1.6.1
  beam:
    code: en1992
    section: {b: 200, h: 600}
    concrete: C25/30
    steel: B500B
    cover: 26
    bottom: 4-16
    stirrups: 6@250
    forces: [{Mu: 50, Vu: 100}]
  expect:
    flexure.strength: {status: pass, limit: 177.48}
    shear.strength: {status: pass, value: 100, limit: 123.92}
    shear.min_steel: {status: pass, value: 0.2262, limit: 0.16}
    shear.max_spacing: {status: pass, limit: 420}

- name: mento-axial-compression
  source: A test of mento 1.6.1
  beam:
    code: en1992
    section: {b: 200, h: 600}
    concrete: C25/30
    steel: B500B
    cover: 26
    bottom: 4-16
    stirrups: none
    forces: [{Mu: 50, Vu: 30, Nu: 50}]
  expect:
    shear.strength: {status: pass, limit: 63.59}
    shear.min_steel: {status: fail}

- name: tcc-continuous-beam-links
  source: 'The Concrete Centre''s Worked Examples, as public projects quote them'
  beam:
    code: en1992-uk
    section: {b: 300, h: 450, d: 392}
    concrete: C30/37
    steel: B500B
    cover: 35
    exposure: XC3
    top: 3-25
    bottom: none
    stirrups: 8@200
    forces: [{Mu: -150, Vu: 164.5}]
  expect:
    cover.min: {status: pass, value: 35, limit: 35}
    shear.strength: {status: pass, value: 164.5, limit: 192.8}
    shear.min_steel: {status: pass, value: 0.503, limit: 0.263}
    shear.max_spacing: {status: pass, limit: 294}

- name: tcc-wide-beam-support
  source: 'The Concrete Centre''s Worked Examples, as public projects quote them'
  beam:
    code: en1992-uk
    section: {b: 2000, h: 300, d: 226}
    concrete: C35/45
    steel: B500B
    top: {area: 6770}
    bottom: none
    redistribution: -15
    forces: [{Mu: -550}]
  expect:
    flexure.strength: {status: pass, limit: 556.4}
    flexure.redistribution: {status: pass}

- name: tcc11-singly
  source: 'The Concrete Centre''s spreadsheet TCC11, as a public project quotes it'
  beam:
    code: en1992-uk
    section: {b: 300, d: 455}
    concrete: C45/55
    steel: B500B
    bottom: {area: 871.4}
    forces: [{Mu: 160}]
  expect:
    flexure.strength: {status: pass, limit: 163.0}
    flexure.min_steel: {status: pass, limit: 269.4}

- name: tcc11-steep-strut
  source: 'The Concrete Centre''s spreadsheet TCC11, as a public project quotes it'
  beam:
    code: en1992-uk
    section: {b: 350, d: 560}
    concrete: C25/30
    steel: B500B
    bottom: {area: 982}
    stirrups: 4L-12@176
    forces: [{Mu: 50, Vu: 742}]
  expect:
    shear.strength: {status: pass, limit: 759.6}
    shear.min_steel: {limit: 0.28}
    shear.max_spacing: {limit: 420}

- name: trap-alpha-cc-in-shear
  source: The Concrete Centre's design tables
  beam:
    code: en1992-uk
    section: {b: 300, d: 500}
    concrete: C25/30
    steel: B500B
    bottom: {area: 2500}
    stirrups: 4L-12@100
    forces: [{Mu: 100, Vu: 580}]
  expect:
    shear.strength: {status: pass, limit: 607.5}
    shear.section: {status: pass}

- name: trap-k-cap
  source: The Concrete Centre's design tables
  beam:
    code: en1992-uk
    section: {b: 300, d: 150}
    concrete: C30/37
    steel: B500B
    bottom: {area: 450}
    stirrups: none
    forces: [{Mu: 10, Vu: 35}]
  expect:
    shear.strength: {status: fail, limit: 33.75}

- name: trap-high-strength-block
  source: model-calculated
  beam:
    code: en1992
    section: {b: 300, d: 500}
    concrete: C90/105
    steel: B500B
    bottom: {area: 5000}
    forces: [{Mu: 940}]
  expect:
    flexure.strength: {status: fail, limit: 922.9}
    flexure.min_steel: {limit: 393.5}

- name: trap-cot-theta-cap
  source: model-calculated
  beam:
    code: en1992
    section: {b: 300, d: 500}
    concrete: C30/37
    steel: B500B
    bottom: {area: 1200}
    stirrups: 8@270
    forces: [{Mu: 100, Vu: 220}]
  expect:
    shear.strength: {status: fail, limit: 182.1}

- name: trap-angle-chosen-for-the-load
  source: model-calculated
  beam:
    code: en1992
    section: {b: 200, h: 600}
    concrete: C25/30
    steel: B500B
    cover: 26
    bottom: 4-16
    stirrups: 6@250
    forces: [{Mu: 50, Vu: 350}]
  expect:
    shear.strength: {status: fail, limit: 123.92}

- name: trap-strut-at-the-face
  source: model-calculated
  beam:
    code: en1992
    section: {b: 250, h: 560, d: 500}
    span: {clear: 3333, support: simple}
    self_weight: false
    concrete: C30/37
    steel: B500B
    bottom: {area: 4000}
    stirrups: 4L-12@100
    loads: [{case: factored, w: 420}]
  expect:
    shear.section: {status: fail}

- name: strut-c70-recommended
  source: model-calculated
  beam:
    code: en1992
    section: {b: 200, d: 500}
    concrete: C70/85
    steel: B500B
    bottom: {area: 2000}
    stirrups: 4L-12@75
    forces: [{Mu: 100, Vu: 800}]
  expect:
    shear.strength: {status: pass, limit: 907.2}

- name: trap-uk-shear-stops-at-c50
  source: model-calculated
  beam:
    code: en1992-uk
    section: {b: 200, d: 500}
    concrete: C70/85
    steel: B500B
    bottom: {area: 2000}
    stirrups: 4L-12@75
    forces: [{Mu: 100, Vu: 800}]
  expect:
    shear.strength: {status: fail, limit: 720}

- name: trap-cover-for-bond
  source: model-calculated
  beam:
    code: en1992
    section: {b: 300, h: 600}
    concrete: C30/37
    steel: B500B
    cover: 30
    exposure: XC1
    bottom: 3-32
    top: 2-12
    stirrups: 8@200
  expect:
    cover.min: {status: fail, value: 30, limit: 34}

- name: trap-uk-span-depth-caps
  source: model-calculated
  beam:
    code: en1992-uk
    section: {b: 600, h: 250, d: 200}
    span: {clear: 6000, support: simple}
    concrete: C30/37
    steel: B500B
    bottom: {area: 800}
    forces: [{at: mid, Mu: 31}]
  expect:
    deflection.span_depth: {status: pass, value: 30, limit: 40}

- name: tee-effective-width
  source: model-calculated
  beam:
    code: en1992
    section: {shape: T, b: 300, h: 500, d: 450, hf: 120, web_gap: 2700}
    span: {clear: 5700, support: simple, support_width: 300}
    self_weight: false
    concrete: C30/37
    steel: B500B
    bottom: {area: 2000}
    loads: [{case: dead, w: 30}, {case: live, w: 20}]
  expect:
    flexure.strength: {status: pass, value: 317.25, limit: 382.0, values: {bf: 2040}}

- name: inclined-links
  source: model-calculated
  beam:
    code: en1992
    section: {b: 150, h: 800, d: 750}
    concrete: C30/37
    steel: {fy: 450}
    bottom: {area: 1500}
    stirrups: [{bar: 10, spacing: 150, angle: 45}]
    forces: [{Mu: 100, Vu: 550}]
  expect:
    shear.strength: {status: pass, limit: 608.9}
    shear.max_spacing: {status: pass, limit: 1125}

- name: redistribution-recommended
  source: model-calculated
  beam:
    code: en1992
    section: {b: 300, d: 500}
    concrete: C30/37
    steel: B500B
    top: {area: 2100}
    bottom: none
    redistribution: -15
    forces: [{Mu: -350}]
  expect:
    flexure.strength: {status: pass, limit: 387.0}
    flexure.redistribution: {status: fail}

- name: redistribution-uk
  source: model-calculated
  beam:
    code: en1992-uk
    section: {b: 300, d: 500}
    concrete: C30/37
    steel: B500B
    top: {area: 2100}
    bottom: none
    redistribution: -15
    forces: [{Mu: -350}]
  expect:
    flexure.strength: {status: pass, limit: 374.8}
    flexure.redistribution: {status: pass}

- name: crack-width-ecp
  source: model-calculated
  beam:
    code: en1992
    section: {b: 400, h: 600}
    concrete: C30/37
    steel: {fy: 450}
    cover: 30
    exposure: XC3
    bottom: 6-24
    top: 4-12
    stirrups: 10@200
    options: {crack_width: calculate}
    forces: [{Mu: 450, Ms: 300}]
  expect:
    crack.width: {status: pass, value: 0.2095, limit: 0.3}

- name: crack-width-xc1-recommended
  source: model-calculated
  beam:
    code: en1992
    section: {b: 300, h: 550}
    concrete: C30/37
    steel: B500B
    cover: 30
    exposure: XC1
    bottom: 3-20
    stirrups: 10@200
    options: {crack_width: calculate}
    forces: [{Mu: 180, Ms: 130}]
  expect:
    crack.width: {status: pass, value: 0.335, limit: 0.4}

- name: crack-width-xc1-uk
  source: model-calculated
  beam:
    code: en1992-uk
    section: {b: 300, h: 550}
    concrete: C30/37
    steel: B500B
    cover: 30
    exposure: XC1
    bottom: 3-20
    stirrups: 10@200
    options: {crack_width: calculate}
    forces: [{Mu: 180, Ms: 130}]
  expect:
    crack.width: {status: fail, value: 0.335, limit: 0.3}

- name: cover-reduced-for-strength
  source: model-calculated
  beam:
    code: en1992
    section: {b: 250, h: 600}
    concrete: C35/45
    steel: B500B
    cover: 30
    exposure: XC3
    bottom: 5-20
    top: 2-12
    stirrups: 10@200
  expect:
    cover.min: {status: pass, value: 30, limit: 30}
    spacing.min_clear: {status: fail, value: 17.5, limit: 25}

- name: long-span-fragile-partitions
  source: model-calculated
  beam:
    code: en1992
    section: {b: 300, h: 650, d: 590}
    span: {clear: 8000, support: simple}
    concrete: C30/37
    steel: B500B
    bottom: {area: 1963}
    service: {partitions: fragile}
    forces: [{at: mid, Mu: 400}]
  expect:
    deflection.span_depth: {status: pass, value: 13.56, limit: 15.3}

- name: torsion-struts-hold
  source: model-calculated
  beam:
    code: en1992
    section: {b: 400, h: 600}
    concrete: C30/37
    steel: B500B
    cover: 35
    bottom: 4-25
    top: 4-16
    side_bars: 1-16
    stirrups: 10@125
    forces: [{Mu: 150, Vu: 225, Tu: 55}]
  expect:
    torsion.section: {status: pass}

- name: deep-beam
  source: model-calculated
  beam:
    code: en1992
    section: {b: 400, h: 1000}
    span: {clear: 2400, support: simple, support_width: 300}
    concrete: C30/37
    steel: B500B
    cover: 35
    exposure: XC1
    bottom: 4-20
    stirrups: 10@200
    loads: [{case: dead, w: 100}]
  expect:
    geometry.deep_beam: {status: not_checked}

- name: complete-beam-passes
  source: model-calculated
  beam:
    code: en1992
    section: {b: 300, h: 600}
    span: {clear: 5600, support: simple, support_width: 400}
    concrete: C30/37
    steel: B500B
    cover: 30
    exposure: XC1
    bottom: 4-20
    top: 2-16
    stirrups: 8@200
    loads: [{case: dead, w: 15}, {case: live, w: 12}]
  expect:
    verdict: pass
    flexure.strength: {value: 199.5, limit: 281.2}
    flexure.min_steel: {limit: 249.4}
    shear.strength: {value: 99.6, limit: 271.4}
    shear.max_spacing: {limit: 414}
    cover.min: {limit: 22}
    deflection.span_depth: {value: 10.87, limit: 27.8}
