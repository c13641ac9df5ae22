- id: Fr
  scope: stage
  title: Radial force
  aliases: [Wr]
  unit: N
  source: &forces {document: shigley-8, clause: Eq. 13-40, status: secondary, via: mech325-solver}
  formula: Ft * tan(alpha_t)
  examples: [{given: {Ft: 40.4 lbf, alpha_t: 22.8}, expect: 17.0 lbf, from: Shigley Example 13-9}]

- id: Fa
  scope: stage
  title: Axial force
  aliases: [Wa]
  unit: N
  accepts: {least: 0}
  source: *forces
  formula: Ft * tan(beta)
  examples: [{given: {Ft: 40.4 lbf, beta: 30}, expect: 23.3 lbf, from: Shigley Example 13-9}]
