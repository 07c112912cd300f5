# A case on each side of every rule of shear.yaml (EN 1992-1-1:2004).
# The figures are model-calculated, apart from the ruleset, by tests/oracle/en_*.py.
# Units are mm, MPa, kN and kN·m.

- name: the links carry 100 kN
  # cot θ = 2.5:  100.5/200 × 450 × 434.8 × 2.5 = 245.9
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.strength: {status: pass, value: 100, limit: 245.9}

- name: they do not carry 260 kN
  # cot θ = 2.5:  100.5/200 × 450 × 434.8 × 2.5 = 245.9
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 260}]}
  expect:
    shear.strength: {status: fail, value: 260, limit: 245.9}

- name: the struts carry 700 kN
  # 300 × 450 × 0.528 × 20/2 = 712.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 700}]}
  expect:
    shear.section: {status: pass, value: 700, limit: 712.8}

- name: they crush under 730 kN
  # 300 × 450 × 0.528 × 20/2 = 712.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 730}]}
  expect:
    shear.section: {status: fail, value: 730, limit: 712.8}

- name: steep struts reach the face
  # The shear at d needs cot θ = 1;  300 × 448.2 × 0.528 × 20/(cot θ + tan θ)
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 3000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 10, spacing: 75}, loads: [{case: factored, w: 330}], self_weight: false}
  expect:
    shear.strut_angle: {status: pass, value: 495.0, limit: 709.9}

- name: flat struts are overloaded at the face
  # The shear at d needs cot θ = 2.337;  300 × 448.2 × 0.528 × 20/(cot θ + tan θ)
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 3000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 10, spacing: 170}, loads: [{case: factored, w: 420}], self_weight: false}
  expect:
    shear.strut_angle: {status: warning, value: 630.0, limit: 513.5}

- name: enough links
  # 0.08 × √30 × 300/500
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.min_steel: {status: pass, value: 0.5027, limit: 0.2629}

- name: too few links
  # 0.08 × √30 × 300/500
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 6, spacing: 250}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.min_steel: {status: fail, value: 0.2262, limit: 0.2629}

- name: links at 200 mm
  # 0.75 × 500
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.max_spacing: {status: pass, value: 200, limit: 375.0}

- name: links at 400 mm
  # 0.75 × 500
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 400}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.max_spacing: {status: fail, value: 400, limit: 375.0}

- name: two legs in a narrow web
  # 300 − 2 × 32 − 8, against 0.75 × 500
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.leg_spacing: {status: pass, value: 228.0, limit: 375.0}

- name: two legs in a wide web
  # 500 − 2 × 32 − 8, against 0.75 × 500
  beam: {code: en1992, section: {b: 500, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.leg_spacing: {status: fail, value: 428.0, limit: 375.0}

- name: links at 60°
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200, angle: 60}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.angle: {status: pass, value: 60, limit: 45}

- name: links at 40°
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200, angle: 40}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.angle: {status: fail, value: 40, limit: 45}

- name: bars bent at 45°
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         bent_up: {bars: 2-16, angle: 45, spacing: 400}}
  expect:
    shear.bent_angle: {status: pass, value: 45, limit: 45}

- name: bars bent at 35°
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         bent_up: {bars: 2-16, angle: 35, spacing: 400}}
  expect:
    shear.bent_angle: {status: fail, value: 35, limit: 45}

- name: bent-up bars at 400 mm
  # 0.6 × 500 × 2
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         bent_up: {bars: 2-16, angle: 45, spacing: 400}}
  expect:
    shear.bent_spacing: {status: pass, value: 400, limit: 600}

- name: bent-up bars at 700 mm
  # 0.6 × 500 × 2
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         bent_up: {bars: 2-16, angle: 45, spacing: 700}}
  expect:
    shear.bent_spacing: {status: fail, value: 700, limit: 600}

- name: links carry half
  # cot θ = 2.237:  100.5/200 × 450 × 434.8 × cot θ
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 300}],
         bent_up: {bars: 2-16, angle: 45, spacing: 400}}
  expect:
    shear.link_share: {status: pass, value: 150.0, limit: 220.0}

- name: links carry less than half
  # cot θ = 2.237:  100.5/200 × 450 × 434.8 × cot θ
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 520}],
         bent_up: {bars: 2-16, angle: 45, spacing: 400}}
  expect:
    shear.link_share: {status: fail, value: 260.0, limit: 220.0}

- name: the flange does not crush
  # 100 000/450 × 890/2080/60, against 0.528 × 20/2
  beam: {code: en1992, section: {b: 300, h: 550, shape: T, hf: 60, web_gap: 2500},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.flange: {status: pass, value: 1.585, limit: 5.28}

- name: a thin flange crushes
  # 400 000/450 × 890/2080/60, against 0.528 × 20/2
  beam: {code: en1992, section: {b: 300, h: 550, shape: T, hf: 60, web_gap: 2500},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 400}]}
  expect:
    shear.flange: {status: fail, value: 6.339, limit: 5.28}

- name: the stated slab steel is enough
  # 100 000/450 × 890/2080/(434.8 × 2)
  beam: {code: en1992, section: {b: 300, h: 550, shape: T, hf: 60, web_gap: 2500},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}],
         inputs: {flange_steel: 0.2}}
  expect:
    shear.flange_steel: {status: pass, value: 0.2, limit: 0.1093}

- name: none is stated
  # 100 000/450 × 890/2080/(434.8 × 2)
  beam: {code: en1992, section: {b: 300, h: 550, shape: T, hf: 60, web_gap: 2500},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: none,
         stirrups: {bar: 8, spacing: 200}, forces: [{Mu: 150, Vu: 100}]}
  expect:
    shear.flange_steel: {status: warning, value: 0, limit: 0.1093}
