# A case on each side of every rule of spacing.yaml (EN 1992-1-1:2004).
# The figures are model-calculated, apart from the ruleset, by tests/oracle/en_*.py.
# Units are mm, MPa, kN and kN·m.

- name: cover for XC1
  # The bars ask for 20 − 8 + 10, and S3 for 10 + 10
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    cover.min: {status: pass, value: 32, limit: 22}

- name: too little for XD1
  # S4:  35 + 10
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XD1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    cover.min: {status: fail, value: 32, limit: 45}

- name: three bars
  # (220 − 60)/2, against 20 + 5
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    spacing.min_clear: {status: pass, value: 80, limit: 25}

- name: six bars
  # (220 − 120)/5
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 6-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    spacing.min_clear: {status: fail, value: 20, limit: 25}

- name: layers 30 mm apart
  # 20 + 5
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: [2-20, 2-20], top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], layer_gap: 30}
  expect:
    spacing.layers: {status: pass, value: 30, limit: 25}

- name: layers 20 mm apart
  # 20 + 5
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: [2-20, 2-20], top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], layer_gap: 20}
  expect:
    spacing.layers: {status: fail, value: 20, limit: 25}
