# A case on each side of every rule of cracking.yaml (EN 1992-1-1:2004).
# The figures are model-calculated, apart from the ruleset, by tests/oracle/en_*.py.
# Units are mm, MPa, kN and kN·m.

- name: steel within 0.8 fyk
  # αe = 6.091, x = 120.5, I = 1002e6
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200},
         forces: [{Mu: 150, Vu: 100}, {Ms: 110, combination: characteristic}]}
  expect:
    stress.steel: {status: pass, value: 253.8, limit: 400.0}

- name: steel above it
  # αe = 6.091, x = 120.5, I = 1002e6
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200},
         forces: [{Mu: 190, Vu: 100}, {Ms: 180, combination: characteristic}]}
  expect:
    stress.steel: {status: fail, value: 415.3, limit: 400.0}

- name: concrete within 0.6 fck
  # αe = 6.091, x = 120.5, I = 1002e6
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XD1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200},
         forces: [{Mu: 150, Vu: 100}, {Ms: 110, combination: characteristic}]}
  expect:
    stress.concrete: {status: pass, value: 13.23, limit: 18.0}

- name: concrete above it
  # αe = 6.091, x = 120.5, I = 1002e6
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XD1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200},
         forces: [{Mu: 190, Vu: 100}, {Ms: 160, combination: characteristic}]}
  expect:
    stress.concrete: {status: warning, value: 19.25, limit: 18.0}

- name: creep is linear
  # φ∞ = 2.377
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100, Ms: 80}]}
  expect:
    stress.creep: {status: pass, value: 6.215, limit: 13.5}

- name: creep is not linear
  # φ∞ = 2.377
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 4-32, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 420, Vu: 100, Ms: 330}]}
  expect:
    stress.creep: {status: warning, value: 18.81, limit: 13.5}

- name: enough steel for the first crack
  # 0.4 × 0.825 × 2.896 × 300 × 275/500
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    crack.min_steel: {status: pass, value: 942.5, limit: 157.7}

- name: too little for it
  # 0.4 × 0.825 × 2.896 × 300 × 275/500
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 2-8, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 10, Vu: 100}]}
  expect:
    crack.min_steel: {status: fail, value: 100.5, limit: 157.7}

- name: cracks of less than 0.4 mm
  # αe = 6.091, x = 120.5, I = 1002e6
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100, Ms: 100}]}
  expect:
    spacing.max: {status: pass, value: 0.2409, limit: 0.4}

- name: two large bars under high stress
  # αe = 6.091, x = 122.3, I = 1025e6
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC3, bottom: 2-25, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 190, Vu: 100, Ms: 150}]}
  expect:
    spacing.max: {status: fail}

- name: narrow cracks
  # αe = 6.091, x = 120.5, I = 1002e6
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC3, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100, Ms: 80}],
         options: {crack_width: calculate}}
  expect:
    crack.width: {status: pass, value: 0.1783, limit: 0.3}

- name: wide cracks
  # αe = 6.091, x = 120.5, I = 1002e6
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC3, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100, Ms: 135}],
         options: {crack_width: calculate}}
  expect:
    crack.width: {status: fail, value: 0.3504, limit: 0.3}

- name: side bars in a deep web
  # 0.4 × 0.5 × 2.896 × 300 × 500/500/2
  beam: {code: en1992, section: {b: 300, h: 1000},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], side_bars: 3-12}
  expect:
    skin.steel: {status: pass, value: 339.3, limit: 86.89}

- name: none
  # 0.4 × 0.5 × 2.896 × 300 × 500/500/2
  beam: {code: en1992, section: {b: 300, h: 1000},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    skin.steel: {status: fail, value: 0.0, limit: 86.89}

- name: three side bars
  # 900/4
  beam: {code: en1992, section: {b: 300, h: 1000},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 2-20,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], side_bars: 3-12}
  expect:
    skin.spacing: {status: pass, value: 225.0, limit: 300}

- name: one side bar
  # 900/2
  beam: {code: en1992, section: {b: 300, h: 1000},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 2-20,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], side_bars: 1-12}
  expect:
    skin.spacing: {status: fail, value: 450.0, limit: 300}
