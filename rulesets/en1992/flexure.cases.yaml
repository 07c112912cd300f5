# A case on each side of every rule of flexure.yaml (EN 1992-1-1:2004).
# The figures are model-calculated, apart from the ruleset, by tests/oracle/en_*.py.
# Units are mm, MPa, kN and kN·m.

- name: three 20 mm bars carry 150 kN·m
  # Fs = 942.5 × 434.8 = 409.8 kN;  0.8 x = 409 800/(20 × 300) = 68.3;  409.8 × (500 − 34.1) = 190.9
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    flexure.strength: {status: pass, value: 150, limit: 190.9}

- name: they do not carry 200 kN·m
  # Fs = 942.5 × 434.8 = 409.8 kN;  0.8 x = 409 800/(20 × 300) = 68.3;  409.8 × (500 − 34.1) = 190.9
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 200, Vu: 100}]}
  expect:
    flexure.strength: {status: fail, value: 200, limit: 190.9}

- name: enough steel
  # 0.26 × 2.896/500 × 300 × 500
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    flexure.min_steel: {status: pass, value: 942.5, limit: 225.9}

- name: too little steel
  # 0.26 × 2.896/500 × 300 × 505
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 2-10, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 20, Vu: 100}]}
  expect:
    flexure.min_steel: {status: fail, value: 157.1, limit: 228.2}

- name: below 4 %
  # 0.04 × 300 × 550
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    flexure.max_steel: {status: pass, value: 942.5, limit: 6600.0}

- name: above 4 %
  # 0.04 × 300 × 260
  beam: {code: en1992, section: {b: 300, h: 260},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 4-32, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    flexure.max_steel: {status: fail, value: 3217.0, limit: 3120.0}

- name: a shallow neutral axis
  # x = 942.5 × 434.8/(0.8 × 20 × 300), over d = 500;  (1 − 0.44)/1.25
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    flexure.ductility: {status: pass, value: 0.1707, limit: 0.448}

- name: a deep neutral axis
  # x = 3217 × 434.8/(0.8 × 20 × 300), over d = 494;  (1 − 0.44)/1.25
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 4-32, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    flexure.ductility: {status: warning, value: 0.5899, limit: 0.448}

- name: 25 % with class B
  # 0.44 + 1.25 × 85.37/500, and at least 0.7
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500, ductility: B}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], redistribution: -25}
  expect:
    flexure.redistribution: {status: pass, value: 0.75, limit: 0.7}

- name: 25 % with too much steel
  # 0.44 + 1.25 × 177.9/497.5, and at least 0.7
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500, ductility: B}, cover: 32, exposure: XC1, bottom: 4-25, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], redistribution: -25}
  expect:
    flexure.redistribution: {status: fail, value: 0.75, limit: 0.8869}

- name: a neighbour of half the span
  # 6000/3000
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: one_end_continuous, support_width: 400, before: [3000]},
         concrete: {fck: 30}, steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], redistribution: -10}
  expect:
    flexure.redistribution_spans: {status: pass, value: 2.0, limit: 2}

- name: a shorter neighbour
  # 6000/2500
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: one_end_continuous, support_width: 400, before: [2500]},
         concrete: {fck: 30}, steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}], redistribution: -10}
  expect:
    flexure.redistribution_spans: {status: fail, value: 2.4, limit: 2}

- name: top bars for 65 % of the fixed-end moment
  # 0.65 × 40 × 6²/12
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: one_end_continuous, support_width: 400, after: [6000], monolithic: true},
         concrete: {fck: 30}, steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: factored, w: 40}], self_weight: false}
  expect:
    flexure.face_moment: {status: pass, value: 78.0, limit: 125.8}

- name: too few for that
  # 0.65 × 40 × 6²/12
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: one_end_continuous, support_width: 400, after: [6000], monolithic: true},
         concrete: {fck: 30}, steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 2-12,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: factored, w: 40}], self_weight: false}
  expect:
    flexure.face_moment: {status: fail, value: 78.0, limit: 51.42}

- name: top bars for 15 % of the span moment
  # 0.15 × 150
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400, monolithic: true},
         concrete: {fck: 30}, steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 2-12,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    flexure.partial_fixity: {status: pass, value: 22.5, limit: 51.42}

- name: none at a monolithic end
  # 0.15 × 150
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400, monolithic: true},
         concrete: {fck: 30}, steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    flexure.partial_fixity: {status: fail, value: 22.5, limit: 0}

- name: the bars carry the tension
  # (942.5 + 226.2) × 434.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 2-12,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100, Nu: -100}]}
  expect:
    axial.tension: {status: pass, value: 100, limit: 508.1}

- name: they do not carry 600 kN
  # (942.5 + 226.2) × 434.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 2-12,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100, Nu: -600}]}
  expect:
    axial.tension: {status: fail, value: 600, limit: 508.1}

- name: both faces have bars
  # 100 × (0.5 − 0.275) − 5
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 2-12,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 5, Vu: 100, Nu: -100}]}
  expect:
    axial.opposite_face: {status: pass, value: 17.5, limit: 50.27}

- name: the top has none
  # 100 × (0.5 − 0.275) − 5
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 5, Vu: 100, Nu: -100}]}
  expect:
    axial.opposite_face: {status: fail, value: 17.5, limit: 5.625}

- name: compression bars are held
  # The tension bars alone carry 357.6 kN·m.  15 × 20
  beam: {code: en1992, section: {b: 300, h: 450},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 4-32, top: 2-20,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 400, Vu: 100}]}
  expect:
    ties.spacing: {status: pass, value: 200, limit: 300}

- name: they are held too seldom
  # The tension bars alone carry 357.6 kN·m.  15 × 20
  beam: {code: en1992, section: {b: 300, h: 450},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 4-32, top: 2-20,
         stirrups: {bar: 8, spacing: 320}, forces: [{Mu: 400, Vu: 100}]}
  expect:
    ties.spacing: {status: fail, value: 320, limit: 300}

- name: closed links hold them
  beam: {code: en1992, section: {b: 300, h: 450},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 4-32, top: 2-20,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 400, Vu: 100}]}
  expect:
    ties.closed: {status: pass}

- name: open links do not
  beam: {code: en1992, section: {b: 300, h: 450},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 4-32, top: 2-20,
         stirrups: {bar: 8, spacing: 200, closed: false}, forces: [{Mu: 400, Vu: 100}]}
  expect:
    ties.closed: {status: fail}
