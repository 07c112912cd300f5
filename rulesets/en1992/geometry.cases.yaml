# A case on each side of every rule of geometry.yaml (EN 1992-1-1:2004).
# The figures are model-calculated, apart from the ruleset, by tests/oracle/en_*.py.
# Units are mm, MPa, kN and kN·m.

- name: a span of three depths
  # leff = 1250 + 400, against 3 × 550 = 1650
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 1250, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    geometry.deep_beam: {status: pass}

- name: a shorter span is deep
  # leff = 1200 + 400, against 3 × 550 = 1650
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 1200, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    geometry.deep_beam: {status: not_checked}

- name: a little compression
  # 200 000/(300 × 550), against 0.1 × 30/1.5
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100, Nu: 200}]}
  expect:
    geometry.axial: {status: pass, value: 1.212, limit: 2.0}

- name: a column's compression
  # 400 000/(300 × 550), against 0.1 × 30/1.5
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100, Nu: 400}]}
  expect:
    geometry.axial: {status: not_checked, value: 2.424, limit: 2.0}

- name: held often enough
  # 50 × 300/∛(550/300)
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    stability.lateral: {status: pass, value: 6000.0, limit: 12260.0}

- name: too long between restraints
  # 50 × 300/∛(550/300)
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 13000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    stability.lateral: {status: not_checked, value: 13000.0, limit: 12260.0}
