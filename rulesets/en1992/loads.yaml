edition: EN 1990, from secondary sources

loads:
  clause: EN 1990 6.10
  reversible: [wind]
  # Each variable load leads in turn, first with permanent load that harms and then with one that helps.
  combinations:
    - factors: {dead: G_leading, live: gamma_Q, roof: Q_roof, wind: Q_wind}
      one_of: &with_snow {snow: Q_snow, rain: Q_snow}
    - factors: {dead: G_leading, live: Q_live, roof: gamma_Q, wind: Q_wind}
      one_of: *with_snow
      needs: [roof]
    - factors: {dead: G_leading, live: Q_live, roof: Q_roof, wind: Q_wind}
      one_of: &snow_leading {snow: gamma_Q, rain: gamma_Q}
      needs: [snow, rain]
    - factors: {dead: G_leading, live: Q_live, roof: Q_roof, wind: gamma_Q}
      one_of: *with_snow
      needs: [wind]
    - factors: {dead: gamma_G, live: Q_live, roof: Q_roof, wind: Q_wind}
      one_of: *with_snow
      when: two_expressions
    - factors: {dead: 1, live: gamma_Q, roof: Q_roof, wind: Q_wind}
      one_of: *with_snow
      needs: [live]
    - factors: {dead: 1, live: Q_live, roof: gamma_Q, wind: Q_wind}
      one_of: *with_snow
      needs: [roof]
    - factors: {dead: 1, live: Q_live, roof: Q_roof, wind: Q_wind}
      one_of: *snow_leading
      needs: [snow, rain]
    - factors: {dead: 1, live: Q_live, roof: Q_roof, wind: gamma_Q}
      one_of: *with_snow
      needs: [wind]
  # Every variable load is taken in full.
  overturning:
    - factors: {dead: 1.1, live: gamma_Q, roof: gamma_Q, wind: gamma_Q}
      one_of: *snow_leading
      favourable: {dead: 0.9}
  # The quasi-permanent combination, 6.16b. Roofs and wind have no lasting share.
  service:
    steady: {dead: 1}
    variable: {live: sustained_live}
    heaviest_of: {snow: psi2_snow, rain: psi2_snow}
  named_service:
    characteristic:   # 6.14b
      - factors: {dead: 1, live: 1, roof: psi0_roof, wind: psi0_wind}
        one_of: &with_service_snow {snow: psi0_snow, rain: psi0_snow}
      - factors: {dead: 1, live: psi0_live, roof: 1, wind: psi0_wind}
        one_of: *with_service_snow
        needs: [roof]
      - factors: {dead: 1, live: psi0_live, roof: psi0_roof, wind: psi0_wind}
        one_of: {snow: 1, rain: 1}
        needs: [snow, rain]
      - factors: {dead: 1, live: psi0_live, roof: psi0_roof, wind: 1}
        one_of: *with_service_snow
        needs: [wind]

quantities:
  category: {title: Category of use, formula: "'B'"}
  high_snow: {title: "The site is above 1000 m, or Nordic", formula: false}
  two_expressions: {title: Expressions 6.10a and 6.10b are used, formula: expression == '6.10ab'}
  G_leading:
    title: Factor on permanent load beside a leading variable load
    cases:
      Expression 6.10b: {when: two_expressions, formula: xi * gamma_G}
      Expression 6.10: gamma_G
  psi0_live: {title: ψ0 of imposed load, clause: EN 1990 Table A1.1, formula: "psi_live(category, 0)"}
  sustained_live: {title: Lasting share of the live load, clause: EN 1990 Table A1.1, formula: "psi_live(category, 2)"}
  Q_live: {title: Factor on imposed load that accompanies, formula: gamma_Q * psi0_live}
  Q_roof: {title: Factor on roof load that accompanies, formula: gamma_Q * psi0_roof}
  Q_snow: {title: Factor on snow that accompanies, formula: gamma_Q * psi0_snow}
  Q_wind: {title: Factor on wind that accompanies, formula: gamma_Q * psi0_wind}
  shear_reach: {title: Support face to the critical section for shear, clause: 6.2.1(8), formula: d}
  shear_clear:
    title: A point load nearer than this keeps the critical section at the face
    clause: 6.2.1(8)
    formula: 2 * d
