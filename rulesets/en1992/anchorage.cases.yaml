# A case on each side of every rule of anchorage.yaml (EN 1992-1-1:2004).
# The figures are model-calculated, apart from the ruleset, by tests/oracle/en_*.py.
# Units are mm, MPa, kN and kN·m.

- name: straight bars at a pinned end
  # lb,rqd at fyd = 714.8;  FE = 100 × 228.8/450
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    anchorage.support: {status: pass, value: 200, limit: 368}

- name: a heavy shear needs more
  # lb,rqd at fyd = 714.8;  FE = 230 × 526.2/450
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 230}], anchorage: {hook: none}}
  expect:
    anchorage.support: {status: fail}

- name: no bend is needed
  # lb,rqd at fyd = 714.8;  FE = 100 × 228.8/450
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    anchorage.hook: {status: pass, value: 200, limit: 368}

- name: a bend is needed and not stated
  # lb,rqd at fyd = 714.8;  FE = 230 × 526.2/450
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 230}]}
  expect:
    anchorage.hook: {status: warning}

- name: ten diameters into a column
  # 10 × 20, against 300 − 32
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: one_end_continuous, support_width: 300, end: column},
         concrete: {fck: 30}, steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 8, spacing: 200},
         forces: [{at: left, Mu: -80}, {at: mid, Mu: 100}, {at: right, Mu: -80}]}
  expect:
    anchorage.embedment: {status: pass, value: 200, limit: 268}

- name: a narrow column
  # 10 × 20, against 200 − 32
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: one_end_continuous, support_width: 200, end: column},
         concrete: {fck: 30}, steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 8, spacing: 200},
         forces: [{at: left, Mu: -80}, {at: mid, Mu: 100}, {at: right, Mu: -80}]}
  expect:
    anchorage.embedment: {status: fail, value: 200, limit: 168}

- name: two of five bars run on
  # 1571/4
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1,
         bottom: [2-20, {bars: 3-20, layer: 1, from: 600, to: 5400}], top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: factored, w: 30}], self_weight: false}
  expect:
    anchorage.bottom_steel: {status: pass, value: 628.3, limit: 392.7}

- name: two small bars run on
  # 1100/4
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1,
         bottom: [2-10, {bars: 3-20, layer: 1, from: 600, to: 5400}], top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: factored, w: 30}], self_weight: false}
  expect:
    anchorage.bottom_steel: {status: fail, value: 157.1, limit: 274.9}

- name: bars stop a shift beyond their need
  # cot θ = 1, so al = 225;  30 × 1.025 × (6.4 − 1.025)/2
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1,
         bottom: [2-20, {bars: 3-20, layer: 1, from: 600, to: 5400}], top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: factored, w: 30}], self_weight: false}
  expect:
    anchorage.curtailment: {status: pass, value: 82.64, limit: 130.4}

- name: they stop just where the moment allows
  # cot θ = 1, so al = 225;  30 × 2.375 × (6.4 − 2.375)/2
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1,
         bottom: [2-20, {bars: 3-20, layer: 1, from: 1950, to: 4050}], top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: factored, w: 30}], self_weight: false}
  expect:
    anchorage.curtailment: {status: fail, value: 143.4, limit: 130.4}

- name: a light load near the support
  # The shift reaches the face, so 368 mm of lbd = 618.3 count
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 12, spacing: 100}, loads: [{case: factored, P: 200, at: 150}],
         anchorage: {hook: none}, self_weight: false}
  expect:
    anchorage.development: {status: pass, value: 66.17, limit: 116.0}

- name: a heavy one
  # The shift reaches the face, so 368 mm of lbd = 618.3 count
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 12, spacing: 100}, loads: [{case: factored, P: 420, at: 150}],
         anchorage: {hook: none}, self_weight: false}
  expect:
    anchorage.development: {status: fail, value: 139.0, limit: 116.0}

- name: a lap of 900 mm
  # cd = (80 − 20)/2;  0.925 × 1.5 × 150/190.9 × 714.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         laps: [{face: bottom, from: 1000, length: 900, percent: 100}]}
  expect:
    anchorage.lap: {status: pass, value: 900, limit: 779.3}

- name: a lap of 700 mm
  # cd = (80 − 20)/2;  0.925 × 1.5 × 150/190.9 × 714.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         laps: [{face: bottom, from: 1000, length: 700, percent: 100}]}
  expect:
    anchorage.lap: {status: fail, value: 700, limit: 779.3}

- name: 20 mm bars may lap
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         laps: [{face: bottom, from: 1000, length: 900, percent: 100}]}
  expect:
    anchorage.lap_size: {status: pass, value: 20, limit: 32}

- name: 40 mm bars are large
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 2-40, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         laps: [{face: bottom, from: 1000, length: 900, percent: 100}]}
  expect:
    anchorage.lap_size: {status: not_checked, value: 40, limit: 32}

- name: half of two layers
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: [2-20, 2-20], top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         laps: [{face: bottom, from: 1000, length: 900, percent: 50}]}
  expect:
    anchorage.lap_share: {status: pass, value: 50, limit: 50}

- name: all of two layers
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: [2-20, 2-20], top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         laps: [{face: bottom, from: 1000, length: 900, percent: 100}]}
  expect:
    anchorage.lap_share: {status: fail, value: 100, limit: 50}

- name: close links along a lap
  # 50.27/90 × 600, against one bar
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 90}, forces: [{Mu: 150, Vu: 100}],
         laps: [{face: bottom, from: 1000, length: 900, percent: 100}]}
  expect:
    anchorage.lap_links: {status: pass, value: 335.1, limit: 314.0}

- name: the ordinary links
  # 50.27/200 × 600, against one bar
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         laps: [{face: bottom, from: 1000, length: 900, percent: 100}]}
  expect:
    anchorage.lap_links: {status: fail, value: 150.8, limit: 314.0}
