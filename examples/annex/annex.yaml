# A model for your country's annex. These values are no real country's.
annex: Example National Annex
extends: en1992
quantities:
  alpha_cc: 0.85
  cot_theta_greatest: 2
  w_max_dry: 0.3
tables:
  psi_live:
    rows: {B: [0.7, 0.4]}
