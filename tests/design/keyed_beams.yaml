# Beams in which some keys matter, as changes to the tests' usual one. "is" marks IS 456.
given: {}
is: {}
eurocode: {code: en1992, exposure: XC3, steel: {fy: 500}, redistribution: -25}
service: {code: aci318-99-wsd, forces: [{M: 80, V: 60}]}
loaded: &loaded
  loads: &loads [{case: dead, w: 14}, {case: live, w: 9}]
  options: {deflection: calculate}
is loaded: *loaded
tee: {section: {shape: T, b: 300, h: 600, hf: 100, bf: 1500}}
layers: {bottom: [3-20, {bars: 2-20, from: 600, to: 5400}], loads: [{case: dead, w: 14}]}
area: {section: {b: 300, h: 600, d: 540}, bottom: {area: 900}}
inner:
  span: {clear: 6000, support: continuous, support_width: 400, before: [4000], after: [4000]}
  loads: *loads
even:
  span: {clear: 6000, support: one_end_continuous, support_width: 400, after: [6000]}
  loads: *loads
bracket: &bracket
  span: {clear: 700, support: cantilever, support_width: 500}
  top: 4-20
  anchorage: {hook: 90}
  forces: [{at: left, Mu: -150, Vu: 200}]
is bracket: {<<: *bracket, span: {clear: 700, support: cantilever, support_width: 300}, top: 3-20}
is frame:
  seismic: {frame: special, Vg: 50, column_breadth: 400}
  span: {clear: 6000, support: continuous, end: column, support_width: 400}
  stirrups: {bar: 10, spacing: 100, first: 50}
  forces: [{Mu: -50, Vu: 90}]
twisted:
  span: {clear: 6000, support: continuous}
  stirrups: {bar: 10, spacing: 100}
  forces: [{Mu: 100, Vu: 90, Tu: 60}]
bent: {bent_up: {bars: 2-16, from: 100, to: 500}, forces: [{at: 300, Vu: 200}]}
sides: {section: {b: 300, h: 1200}, side_bars: {bars: 3-12}}
lapped:
  bottom: 2-20+1-16
  laps: {face: bottom, from: 500, length: 900}
  loads: [{case: dead, w: 3}]
point: {loads: [{case: dead, P: 90, at: 2000}]}
slab: {loads: [{case: dead, q: 5, width: 3000}]}
panel: {loads: [{case: dead, q: 5, panel: 3000}]}
sway: {loads: [{case: wind, end_moments: 30}]}
zones: {stirrups: [{bar: 10, spacing: 100, ends: 900}, 10@250], loads: [{case: dead, w: 14}]}
tip zones:
  span: {clear: 2000, support: cantilever}
  top: 3-20
  stirrups: [{bar: 10, spacing: 100, ends: 1200}, 10@600]
  loads: [{case: dead, P: 90, at: 2000}]
is line:
  span: null
  supports: [{type: column, width: 400, below: {b: 300, height: 3000}}, {type: wall, width: 300}, free]
  spans: [{clear: 3000}, {clear: 2500}]
  top: [2-16, {bars: 2-20, layer: 1, over: 2, left: 900, right: 900}]
  loads: *loads
line given:
  span: null
  supports: [fixed, fixed]
  spans: [{clear: 6000}]
  forces: [{Mu: 90, Vu: 60, Tu: 60}]
