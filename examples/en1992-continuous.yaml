# Three bays of an office floor on columns, to Eurocode 2 with the UK annex.
code: en1992-uk
project: {name: "Office floor, grid 4"}

beams:
  - id: B1
    section: {shape: T, b: 300, h: 550, hf: 150, web_gap: 3700}
    concrete: C30/37
    steel: B500B
    cover: 30
    exposure: XC1
    inputs: {category: B, flange_steel: 0.393}  # H10 at 200 in the slab
    supports:
      - {type: column, width: 400, above: {b: 400, height: 3.5 m}, below: {b: 400, height: 3.5 m}}
      - {type: column, width: 400, above: {b: 400, height: 3.5 m}, below: {b: 400, height: 3.5 m}}
      - {type: column, width: 400, above: {b: 400, height: 3.5 m}, below: {b: 400, height: 3.5 m}}
      - {type: column, width: 400, above: {b: 400, height: 3.5 m}, below: {b: 400, height: 3.5 m}}
    spans: [{clear: 6.0 m}, {clear: 5.2 m}, {clear: 6.0 m}]
    top:
      - 2H20
      - {bars: 1H16, layer: 1, over: 1, right: 1.6 m}
      - {bars: 2H16, layer: 1, over: [2, 3], left: 1.8 m, right: 1.8 m}
      - {bars: 1H16, layer: 1, over: 4, left: 1.6 m}
    bottom: 3H20
    stirrups: H8@200
    anchorage: {hook: 90, tail: 300}
    loads:
      - {case: dead, q: 5.25, width: 4 m}
      - {case: live, q: 3.5, width: 4 m}
