- id: Cp
  scope: stage
  title: Elastic coefficient
  aliases: [ZE]
  unit: MPa**0.5
  source: {document: agma-2001-d04, clause: clause 12, status: unverified}
  formula: >-
    sqrt(1 / (pi * ((1 - pinion.material.poisson^2) / pinion.material.elastic_modulus
    + (1 - gear.material.poisson^2) / gear.material.elastic_modulus)))
  examples:
    - given: {pinion.material.kind: carburized-steel, gear.material.kind: carburized-steel}
      expect: 190
      from: ANSI/AGMA 2101-E25 Table 2
