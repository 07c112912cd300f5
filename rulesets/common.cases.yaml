# A case on each side of every rule of common.yaml. They name IS 456, but hold under any code.
# The calculations in the comments are model-labelled. Units are mm, MPa, kN and kN·m.

- name: the stated depth agrees with the bars
  # The bars lie at 550 − 30 − 8 − 20/2 = 502 mm;  1.02 × 502 = 512 mm
  beam:
    code: is456
    section: {b: 300, h: 550, d: 500}
    cover: 30
    bottom: 3-20
    stirrups: 8@200
    forces: [{Mu: 100}]
  expect:
    geometry.effective_depth: {status: pass, value: 500, limit: 512}

- name: the stated depth is more than the bars give
  # The bars lie at 550 − 30 − 8 − 20/2 = 502 mm;  1.02 × 502 = 512 mm
  beam:
    code: is456
    section: {b: 300, h: 550, d: 520}
    cover: 30
    bottom: 3-20
    stirrups: 8@200
    forces: [{Mu: 100}]
  expect:
    geometry.effective_depth: {status: fail, value: 520, limit: 512}

- name: the rows give the end shear and the midspan moment
  # A simple span has its greatest shear at a support, and its greatest moment near midspan
  beam:
    code: is456
    section: {b: 300, h: 550, d: 500}
    span: {clear: 5000, support: simple}
    forces: [{at: left, Mu: 0, Vu: 100}, {at: mid, Mu: 125, Vu: 0}]
  expect:
    forces.positions: {status: pass}

- name: the rows give no shear near a support
  # The only row is at midspan
  # This rule never fails: when it is broken, the status is not_checked.
  beam:
    code: is456
    section: {b: 300, h: 550, d: 500}
    span: {clear: 5000, support: simple}
    forces: [{at: mid, Mu: 125, Vu: 0}]
  expect:
    forces.positions: {status: not_checked}

- name: a cantilever hogs
  # A hogging moment is negative
  beam:
    code: is456
    section: {b: 300, h: 550, d: 500}
    span: {support: cantilever}
    forces: [{Mu: -100}]
  expect:
    forces.signs: {status: pass}

- name: a cantilever that only sags has a doubtful sign
  # A positive moment sags, so the top bars would go unchecked
  # This rule is advice: when it is broken, the status is warning.
  beam:
    code: is456
    section: {b: 300, h: 550, d: 500}
    span: {support: cantilever}
    forces: [{Mu: 100}]
  expect:
    forces.signs: {status: warning}

- name: an overhang of a third of the span lifts nothing
  # At the far wall: 0.9 × 10 × 6/2 − 1.2 × 10 × 2²/(2 × 6) = 23 kN, which presses down
  beam: &overhang
    code: is456
    section: {b: 300, h: 550}
    self_weight: false
    supports: [wall, wall, free]
    spans: [{clear: 6000}, {clear: 2000}]
    loads: [{case: dead, w: 10}]
  expect:
    support.uplift: {status: pass, value: 0}

- name: an overhang as long as the span lifts the far wall
  # 1.2 × 10 × 3²/(2 × 3) − 0.9 × 10 × 3/2 = 4.5 kN
  beam:
    <<: *overhang
    spans: [{clear: 3000}, {clear: 3000}]
  expect:
    support.uplift: {status: not_checked, value: 4.5}

- name: the stated depth of the compression bars agrees with them
  # They lie at 30 + 8 + 20/2 = 48 mm;  48 − 0.02 × 502 = 38 mm
  beam: &doubly
    code: is456
    section: {b: 300, h: 550, d_prime: 40}
    concrete: M20
    steel: Fe415
    cover: 30
    bottom: 5-25
    top: 3-20
    stirrups: 8@200
    forces: [{Mu: 300}]
  expect:
    geometry.compression_depth: {status: pass, value: 40, limit: 38}

- name: the compression bars lie deeper than is stated
  beam: {<<: *doubly, section: {b: 300, h: 550, d_prime: 25}}
  expect:
    geometry.compression_depth: {status: fail, value: 25, limit: 38}

- name: that is only a warning where the beam does not need them
  beam: {<<: *doubly, section: {b: 300, h: 550, d_prime: 25}, bottom: 2-20, forces: [{Mu: 80}]}
  expect:
    geometry.compression_depth: {status: warning}

- name: the web of an isolated L carries its moment
  # 361.05 × 942.5 × 502 × (1 − 942.5 × 415/(300 × 502 × 20)) = 148.6 kN·m
  beam: &ell
    <<: *doubly
    section: {shape: L, b: 300, h: 550, hf: 150, bf: 900, isolated: true}
    span: {clear: 6000, support: simple}
    bottom: 3-20
    top: none
    forces: [{Mu: 140}]
  expect:
    geometry.sideways: {status: pass, value: 140, limit: 148.6}

- name: an isolated L leans on its flange
  beam: {<<: *ell, forces: [{Mu: 155}]}
  expect:
    geometry.sideways: {status: not_checked, limit: 148.6}

- name: it may, where it is held sideways all along
  beam: {<<: *ell, span: {clear: 6000, support: simple, unbraced: 0}, forces: [{Mu: 155}]}
  expect:
    geometry.sideways: {status: not_applicable}

- name: close stirrups lift a secondary beam
  # At midspan V = 60 kN < Vc.  120 000/(361.05 × 502) = 0.662 mm²/mm
  # Over 502 mm:  (300 × 100.5/100 + 202 × 100.5/250)/502 = 0.763 mm²/mm
  beam: &hung
    <<: *ell
    section: {b: 300, h: 550}
    self_weight: false
    stirrups: [{bars: 8@100, from: 2850, to: 3150}, 8@250]
    forces: null
    loads: [{case: dead, P: 80, at: mid, hung: true}]
  expect:
    shear.hanger: {status: pass, value: 0.763, limit: 0.662}

- name: the ordinary stirrups do not
  beam: {<<: *hung, stirrups: 8@250}
  expect:
    shear.hanger: {status: fail, value: 0.402, limit: 0.662}

- name: a slab hangs from an upstand beam
  # At the face V = 135 kN;  pt = 0.626, so Vc = 0.520 × 300 × 502 = 78.3 kN
  # (135 − 78.3) × 1000/(361.05 × 502) + 45/361.05 = 0.437 mm²/mm
  beam: {<<: *hung, stirrups: 8@250, loads: [{case: dead, w: 30, hung: true}]}
  expect:
    shear.hanger: {status: fail, value: 0.402, limit: 0.437}

- name: given forces hide a hung load, and a girder needs stirrups for the reaction
  # 90 000/361.05 = 249.3 mm²
  beam:
    <<: *ell
    span: {clear: 6000, support: simple, hung_loads: true, indirect_support: true}
    forces: [{Mu: 100, Vu: 90}]
  expect:
    shear.hung_forces: {status: warning}
    shear.girder: {status: warning, values: {A_hanger: 249.3}}

- name: loads on the top of a beam on walls need neither
  beam: *ell
  expect:
    shear.hung_forces: {status: not_applicable}
    shear.girder: {status: not_applicable}

- name: the bars that pass over a wall carry its moment
  # 1.5 × 10 × 6²/8 = 67.5 kN·m;  two bars: 361.05 × 628.3 × 502 × (1 − 0.0866) = 104.0 kN·m
  beam: &wall
    <<: *hung
    span: null
    supports: [wall, {type: wall, width: 300}, wall]
    spans: [{clear: 5850, top: 3-20}, {clear: 5850, top: 2-20}]
    bottom: none
    stirrups: 8@200
    loads: [{case: dead, w: 10}]
  expect:
    anchorage.continuity: {status: pass, value: 67.5, limit: 104.0}

- name: bars of two sizes end in the wall
  beam: {<<: *wall, spans: [{clear: 5850, top: 3-20}, {clear: 5850, top: 3-16}]}
  expect:
    anchorage.continuity: {status: fail, value: 67.5, limit: 0}

- name: they run on far enough to lap
  # 300/2 + 1.3 × 940.2 = 1372 mm
  beam:
    <<: *wall
    spans: [{clear: 5850, top: 3-20}, {clear: 5850, top: 3-16}]
    anchorage: {embedment: 1400}
  expect:
    anchorage.continuity: {status: pass, value: 1372, limit: 1400}

- name: a seismic frame has its earthquake
  beam: &frame
    code: is456
    section: {b: 300, h: 550}
    seismic: ductile
    supports: [fixed, fixed]
    spans: [{clear: 5000}]
    loads: [{case: dead, w: 10}, {case: earthquake, end_moments: 60}]
  expect:
    forces.earthquake: {status: pass}

- name: a seismic frame has only gravity loads
  beam: {<<: *frame, loads: [{case: dead, w: 10}]}
  expect:
    forces.earthquake: {status: not_checked}

- name: in an ordinary frame that is a warning, as is redistribution of elastic moments
  beam: {<<: *frame, seismic: ordinary, redistribution: -15, loads: [{case: dead, w: 10}]}
  expect:
    forces.earthquake: {status: warning}
    forces.redistribution: {status: warning}

- name: given forces may be redistributed
  beam: {<<: *ell, redistribution: -15}
  expect:
    forces.redistribution: {status: pass}

- name: coefficients may not
  beam:
    <<: *hung
    span: {clear: 5000, support: continuous, before: [5000], after: [5000]}
    redistribution: 15
    loads: [{case: dead, w: 10}]
  expect:
    forces.redistribution: {status: not_checked}

- name: steel that the analysis asks for
  # 3 × 314.2 = 942.5 and 2 × 201.1 = 402.1 mm²;  157.1/150 = 1.047 mm²/mm;  each limit × 0.995
  # For torsion: (942.5 − 700) + (402.1 − 300) + 2 × 226.2 = 797 mm²
  tolerance: 0.002
  beam: &asked
    code: ACI 318M-19
    section: {b: 300, h: 600}
    span: {clear: 6000, support: continuous}
    top: 3-20
    bottom: 2-16
    side_bars: 2-12
    stirrups: 10@150
    required_steel: [{at: left, top: 700, bottom: 300, Av_s: 0.6, At_s: 0.2, Al: 780}]
  expect:
    required.top: {status: pass, value: 942.5, limit: 696.5}
    required.bottom: {status: pass, value: 402.1, limit: 298.5}
    required.stirrups: {status: pass, value: 1.047, limit: 0.995}
    required.hoops: {status: pass, value: 0.5236, limit: 0.199}
    required.torsion_bars: {status: pass, value: 797, limit: 776.1}

- name: each is short, and a short face lends nothing to torsion
  tolerance: 0.001
  beam:
    <<: *asked
    required_steel: [{at: mid, top: 960, bottom: 420, Av_s: 0.1, At_s: 0.55, Al: 500}]
  expect:
    required.top: {status: fail}
    required.bottom: {status: fail}
    required.stirrups: {status: fail, limit: 1.194}
    required.hoops: {status: fail}
    required.torsion_bars: {status: fail, value: 452.4}

- name: less than a square inch is asked for too
  beam:
    {code: ACI 318-19, units: US, section: {b: 12, h: 24}, top: 2#4, bottom: 2#4, side_bars: none,
     required_steel: [{at: mid, top: 0.5, bottom: 0.5, Al: 0.5}]}
  expect:
    required.top: {status: fail, value: 0.4}
    required.bottom: {status: fail}
    required.torsion_bars: {status: fail, value: 0}

- name: stirrups written with R, and their own strength
  beam: {code: is456, section: {b: 300, h: 550}, steel: {fy: 500, fyt: 250}, stirrups: R8@150}
  expect:
    material.round_bars: {status: pass}

- name: stirrups written with R, taken to be as strong as the bars
  beam: {code: is456, section: {b: 300, h: 550}, steel: Fe500, stirrups: R8@150}
  expect:
    material.round_bars: {status: warning}
