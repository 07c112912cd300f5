# A case on each side of every rule of deflection.yaml (EN 1992-1-1:2004).
# The figures are model-calculated, apart from the ruleset, by tests/oracle/en_*.py.
# Units are mm, MPa, kN and kN·m.

- name: 'a stiff beam: span depth'
  # leff = 6400, d = 500;  As,req = 445.4
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: dead, w: 8}, {case: live, w: 5}],
         service: {partitions: fragile}, options: {deflection: calculate}, self_weight: false}
  expect:
    deflection.span_depth: {status: pass, value: 12.8, limit: 84.14}

- name: 'a shallow beam: span depth'
  # leff = 6280, d = 230;  As,req = 774.9
  beam: {code: en1992, section: {b: 300, h: 280},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: dead, w: 8}, {case: live, w: 2}],
         service: {partitions: fragile}, options: {deflection: calculate}, self_weight: false}
  expect:
    deflection.span_depth: {status: fail}

- name: 'a stiff beam: long term'
  # leff = 6400, d = 500;  φ∞ = 2.377, and the quasi-permanent load is 9.5 kN/m
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: dead, w: 8}, {case: live, w: 5}],
         service: {partitions: fragile}, options: {deflection: calculate}, self_weight: false}
  expect:
    deflection.long_term: {status: pass, value: 10.16, limit: 25.6}

- name: 'a shallow beam: long term'
  # leff = 6280, d = 230;  φ∞ = 2.486, and the quasi-permanent load is 8.6 kN/m
  beam: {code: en1992, section: {b: 300, h: 280},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: dead, w: 8}, {case: live, w: 2}],
         service: {partitions: fragile}, options: {deflection: calculate}, self_weight: false}
  expect:
    deflection.long_term: {status: fail, value: 56.36, limit: 25.12}

- name: 'a stiff beam: live'
  # leff = 6400, d = 500;  φ∞ = 2.377, and the quasi-permanent load is 9.5 kN/m
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: dead, w: 8}, {case: live, w: 5}],
         service: {partitions: fragile}, options: {deflection: calculate}, self_weight: false}
  expect:
    deflection.live: {status: pass, value: 8.951, limit: 12.8}

- name: 'a shallow beam: live'
  # leff = 6280, d = 230;  φ∞ = 2.486, and the quasi-permanent load is 8.6 kN/m
  beam: {code: en1992, section: {b: 300, h: 280},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, loads: [{case: dead, w: 8}, {case: live, w: 2}],
         service: {partitions: fragile}, options: {deflection: calculate}, self_weight: false}
  expect:
    deflection.live: {status: fail, value: 30.87, limit: 12.56}
