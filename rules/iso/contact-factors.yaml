- id: ZE
  scope: stage
  title: Elasticity factor
  unit: MPa**0.5
  source: {document: iso-6336-2-2006, clause: clause 7, status: unverified}
  formula: >-
    sqrt(1 / (pi * ((1 - pinion.material.poisson^2) / pinion.material.elastic_modulus
    + (1 - gear.material.poisson^2) / gear.material.elastic_modulus)))
  examples:
    - given: {pinion.material.group: Eh, gear.material.group: V}
      expect: 189.8117
      from: &tr ISO/TR 6336-30

- id: Zbeta
  scope: stage
  title: Helix angle factor for contact stress
  aliases: [Z_beta]
  note: DIN 3990, and this standard before its 2008 corrigendum, have the reciprocal.
  source: {document: iso-6336-2-2006, clause: "clause 9, with Cor. 1:2008", status: unverified}
  formula: 1 / sqrt(cos(beta))
  examples: [{given: {beta: 15.8}, expect: 1.01944, from: *tr}]
