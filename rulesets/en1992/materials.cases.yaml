# A case on each side of every rule of materials.yaml (EN 1992-1-1:2004).
# The figures are model-calculated, apart from the ruleset, by tests/oracle/en_*.py.
# Units are mm, MPa, kN and kN·m.

- name: C30 is a class of the code
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    material.concrete: {status: pass}

- name: 100 MPa is beyond the code
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 100},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    material.concrete: {status: fail}

- name: 500 MPa is covered
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    material.steel: {status: pass}

- name: mild steel is not covered
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 250, fyt: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    material.steel: {status: fail}

- name: C30 suits XC3
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC3, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    material.exposure: {status: pass, value: 30, limit: 30}

- name: C25 is weak for XC3
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 25},
         steel: {fy: 500}, cover: 32, exposure: XC3, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    material.exposure: {status: warning, value: 25, limit: 30}

- name: ordinary concrete
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    material.ordinary: {status: pass}

- name: lightweight concrete is not covered
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400},
         concrete: {fck: 30, lambda: 0.85}, steel: {fy: 500}, cover: 32, exposure: XC1,
         bottom: 3-20, top: none, stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    material.ordinary: {status: not_checked}

- name: no fire rating
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    fire.rating: {status: not_applicable}

- name: fire is not decided
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], fire: 1}
  expect:
    fire.rating: {status: not_checked}

- name: no seismic frame
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    seismic.frame: {status: not_applicable}

- name: a ductile frame is not decided
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], seismic: special}
  expect:
    seismic.frame: {status: not_checked}

- name: nor is an earthquake load
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: dead, w: 10}, {case: earthquake, w: 5}],
         self_weight: false}
  expect:
    seismic.frame: {status: not_checked}
