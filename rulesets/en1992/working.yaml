# How the working reads. ../working.yaml explains the keys.
edition: EN 1992-1-1:2004

symbols:
  Mu: M_Ed
  Vu: V_Ed
  V_here: V_Ed
  Tu: T_Ed
  T_here: T_Ed
  Nu: N_Ed
  M_peak: "M_Ed,max"
  M_sagging: "M_Ed,span"
  M_face: "M_Ed,face"
  M_bars: "M_Ed,bars"
  M_shifted: "M_Ed,shifted"
  moment_within: "M_Ed,shifted"
  moment_around: "M_Ed,lap"
  M_fixed_face: M_fixed
  M_capacity: M_Rd
  V_capacity: V_Rd
  Ms: M_qp
  M_characteristic: M_k
  M_stated_characteristic: M_k
  named_service_moment: M_k
  service_moment: M_G
  fy: f_yk
  fyt: f_ywk
  fywd: f_ywd
  spacing_allowed: s_max
  size_allowed: φ_max
  Ec: E_cm
  Ec_eff: "E_c,eff"
  fck_shear: "f_ck,v"
  fcd_shear: "f_cd,v"
  fctm_of: f_ctm
  fctd_of: f_ctd
  f_block: ηf_cd
  lambda_block: λ
  eps_cu: ε_cu3
  alpha_cc_shear: α_cc
  db: φ
  db_equivalent: φ_eq
  cc: c
  n: α_e
  n_long: "α_e,eff"
  bf: b_eff
  bf_support: "b_eff,sup"
  overhang: "b_eff,i"
  overhang_available: b_i
  L: l_eff
  support_reach: a
  Ag: A_c
  x_singly: x_u1
  M_singly: M_Rd1
  a_for: λx
  As_singly_for: "A_s,req"
  As_for: "A_s,req"
  As_needed: "A_s,req"
  As_yielding: "A_s,bal"
  As_flexure: "A_s,M"
  k1_redistribution: k_1
  k1_recommended: k_1
  k2_redistribution: k_2
  delta_for: δ_min
  Av_s: A_sw/s
  Av_s_least: A_sw/s
  Av_s_min: "A_sw,min/s"
  Av_s_steep: "A_sw,45/s"
  At_s_steep: "A_t,45/s"
  Av_s_for_shear: "A_sw,req/s"
  one_leg_along: A_st/s
  Al: ΣA_sl
  Al_relief: ΔA_sl
  steel_running: A_sl
  V_over_stirrups: V_Ed s/A_sw
  k_size: k
  k1_axial: k_1
  C_Rd_c: "C_Rd,c"
  v_Rd_c: "v_Rd,c"
  V_Rd_c: "V_Rd,c"
  V_Rd_s: "V_Rd,s"
  V_Rd_max: "V_Rd,max"
  V_crushing: "V_Rd,max"
  T_Rd_c: "T_Rd,c"
  T_Rd_max: "T_Rd,max"
  nu: ν
  nu_1: ν_1
  cot_theta: cot θ
  cot_theta_t: cot θ
  cot_theta_span: cot θ
  cot_theta_needed: cot θ
  cot_theta_f: cot θ′
  cot_alpha: cot α
  cot_alpha_web: cot α
  cot_alpha_bent: cot α′
  sin_alpha: sin α
  cos_alpha_flattest: cos α
  q_links: q_w
  q_web: q_w
  q_bent: q_b
  v_flange: v_Ed
  V_flange: "V_Ed,mean"
  V_sagging: V_Ed
  Asf: A_sf/s_f
  flange_steel: A_sf/s_f
  Asf_needed: "A_sf,req/s_f"
  u_web: u
  rho_w_min: "ρ_w,min"
  c_min_dur: "c_min,dur"
  c_dur_listed: "c_min,dur"
  c_dur_class: "c_min,dur"
  c_min_b: "c_min,b"
  cover_allowance: Δc_dev
  sigma_s_under: σ_s
  sigma_axial: σ_N
  k_depth: k
  h_c_ef: "h_c,ef"
  A_c_ef: "A_c,eff"
  rho_p_eff: "ρ_p,eff"
  eps_crack: Δε
  k2_crack: k_2
  s_r_max: "s_r,max"
  class_width: w_max
  system_factor: K
  K_system: K
  rho_ratio: ρ_0/ρ
  creep: φ_∞
  zeta: ζ
  zeta_first: ζ_0
  S_about: S
  shrinkage_curve: l²/r_cs
  shift: a_l
  F_end: F_E
  lb_full: "l_b,rqd"
  lbd: l_bd
  ld: l_bd
  ld_hooked: "l_bd,bent"
  ldc: "l_bd,c"
  l_needed: l_bd
  l_bent_needed: "l_bd,bent"
  lap_needed: l_0
  c_d_bent: "c_d,side"
  c_d_lap: c_d
  alpha_straight: α_2
  alpha_lap: α_2
  alpha_bend: α_bend
  alpha_bent: α′
  lap_share: σ_sd/f_yd
  stress_share: σ_sd/f_yd

minor_steps:
  [gamma_c, gamma_s, gamma_G, xi, alpha_cc, alpha_cc_shear, alpha_ct, fck_shear_greatest, k1_axial,
   cot_theta_least, cot_theta_greatest, cot_theta_tension, cot_theta_flattest, cot_theta_flange,
   k_flange, k1_stress, k2_stress, k3_stress, k3_crack, k4_crack, k1_gap, k2_gap, beta_1, beta_2,
   beta_3, rho_max, w_max_dry, w_max_other, delta_least, delta_least_A, large_bar, mandrel,
   k1_recommended, q_links, M_stated_characteristic, spare_steel, ratio_modified, As_needed]
