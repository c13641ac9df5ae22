- default: elastic_modulus
  scope: material
  title: Modulus of elasticity
  source: {document: shigley-8, clause: Table 14-8, status: secondary, via: shigley-notes}
  table: {name: shigley-8/modulus, by: {metal: metal}}
  examples: [{given: {kind: grey-cast-iron}, expect: 22 Mpsi}]

- default: poisson
  scope: material
  title: Poisson's ratio
  source: {document: shigley-8, clause: Table 14-8, status: secondary, via: shigley-notes}
  formula: 0.3
  examples: [{expect: 0.3}]
