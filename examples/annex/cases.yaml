# The calculations are model-labelled.
- name: the weaker block and the steeper strut
  # 0.8 x = 1000 × 434.8/(17 × 300) = 85.3;  434.8 × (500 − 42.6) = 198.9 kN·m
  # 100.5/200 × 450 × 434.8 × 2 = 196.7 kN
  beam:
    code: en1992
    section: {b: 300, d: 500}
    concrete: C30/37
    steel: B500B
    bottom: {area: 1000}
    stirrups: 8@200
    forces: [{Mu: 150, Vu: 210}]
  expect:
    flexure.strength: {status: pass, limit: 198.9}
    shear.strength: {status: fail, limit: 196.7}
