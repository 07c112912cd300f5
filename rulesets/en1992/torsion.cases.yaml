# A case on each side of every rule of torsion.yaml (EN 1992-1-1:2004).
# The figures are model-calculated, apart from the ruleset, by tests/oracle/en_*.py.
# Units are mm, MPa, kN and kN·m.

- name: the struts hold
  # tef = 104, Ak = 87416, uk = 1284;  the links allow cot θ = 1;  ΣAsl = 337.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.section: {status: pass, value: 0.3492, limit: 1}

- name: the struts crush
  # tef = 104, Ak = 87416, uk = 1284;  the links allow cot θ = 2.5;  ΣAsl = 3378
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 80}], side_bars: 1-12}
  expect:
    torsion.section: {status: fail, value: 1.413, limit: 1}

- name: the links carry the torque
  # tef = 104, Ak = 87416, uk = 1284;  the links allow cot θ = 1;  ΣAsl = 337.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.stirrups: {status: pass, value: 1.047, limit: 0.4158}

- name: the links are too light
  # tef = 97.06, Ak = 91920, uk = 1312;  the links allow cot θ = 2.5;  ΣAsl = 820.6
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 6, spacing: 200}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.stirrups: {status: fail, value: 0.2827, limit: 0.4038}

- name: enough bars in all
  # tef = 104, Ak = 87416, uk = 1284;  the links allow cot θ = 1;  ΣAsl = 337.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.longitudinal: {status: pass, value: 1772.0, limit: 708.1}

- name: too few bars in all
  # tef = 100, Ak = 90000, uk = 1300;  the links allow cot θ = 1.586;  ΣAsl = 1186
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-16, top: 2-10,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 45}], side_bars: 1-12}
  expect:
    torsion.longitudinal: {status: fail, value: 986.5, limit: 1333.0}

- name: enough tension bars
  # tef = 104, Ak = 87416, uk = 1284;  the links allow cot θ = 1;  ΣAsl = 337.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.tension_face: {status: pass, value: 942.5, limit: 586.8}

- name: bending takes all the tension bars
  # tef = 104, Ak = 87416, uk = 1284;  the links allow cot θ = 1;  ΣAsl = 337.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 185, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.tension_face: {status: fail, value: 942.5, limit: 1024.0}

- name: enough top bars
  # tef = 104, Ak = 87416, uk = 1284;  the links allow cot θ = 1;  ΣAsl = 337.8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.compression_face: {status: pass, value: 603.2, limit: 0.0}

- name: too few top bars without a moment
  # tef = 104, Ak = 87416, uk = 1284;  the links allow cot θ = 1.495;  ΣAsl = 1010
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 2-8,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 1, Vu: 100, Tu: 40}], side_bars: 1-12}
  expect:
    torsion.compression_face: {status: fail, value: 100.5, limit: 325.2}

- name: square links
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.closed: {status: pass}

- name: inclined links
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150, angle: 60}, forces: [{Mu: 100, Vu: 100, Tu: 20}],
         side_bars: 1-12}
  expect:
    torsion.closed: {status: fail}

- name: links at 150 mm
  # 1700/8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.spacing: {status: pass, value: 150, limit: 212.5}

- name: links at 250 mm
  # 1700/8
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 250}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.spacing: {status: fail, value: 250, limit: 212.5}

- name: a side bar halves the gap
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.bar_spacing: {status: pass, value: 224.0, limit: 350}

- name: no side bars
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}]}
  expect:
    torsion.bar_spacing: {status: fail, value: 448.0, limit: 350}

- name: a bar in each corner
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.corner_bars: {status: pass, value: 3, limit: 2}

- name: one top bar
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 1-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12}
  expect:
    torsion.corner_bars: {status: fail, value: 1, limit: 2}

- name: a continuous beam sheds its torque
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: continuous, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12,
         torsion: compatibility}
  expect:
    torsion.kind: {status: pass}

- name: a simple span cannot
  beam: {code: en1992, section: {b: 300, h: 550},
         span: {clear: 6000, support: simple, support_width: 400}, concrete: {fck: 30},
         steel: {fy: 500}, cover: 32, exposure: XC1, bottom: 3-20, top: 3-16,
         stirrups: {bar: 10, spacing: 150}, forces: [{Mu: 100, Vu: 100, Tu: 20}], side_bars: 1-12,
         torsion: compatibility}
  expect:
    torsion.kind: {status: warning}
