- id: Cp
  scope: stage
  title: Elastic coefficient
  aliases: [ZE]
  unit: MPa**0.5
  source: {document: shigley-8, clause: Eq. 14-13, status: secondary, via: pydome}
  cases:
    - when: stated(pinion.material.elastic_modulus) or stated(gear.material.elastic_modulus)
      formula: >-
        sqrt(1 / (pi * ((1 - pinion.material.poisson^2) / pinion.material.elastic_modulus
        + (1 - gear.material.poisson^2) / gear.material.elastic_modulus)))
    - when: >-
        not (stated(pinion.material.elastic_modulus) or stated(gear.material.elastic_modulus))
        and (pinion.material.metal == "steel" or gear.material.metal == "steel")
      source: {document: shigley-8, clause: Table 14-8, status: secondary, via: shigley-notes}
      table: &pairs
        name: shigley-8/elastic-coefficient
        by: {pinion: pinion.material.metal, gear: gear.material.metal}
    # The rows without steel were seen only in the like table of Norton's Machine Design.
    - when: otherwise
      source: {document: shigley-8, clause: Table 14-8, status: unverified}
      table: *pairs
  examples:
    - given: {pinion.material.elastic_modulus: 200 GPa, gear.material.elastic_modulus: 200 GPa}
      expect: 187.03
      from: Almeida, spur example 1.9
    - given: {pinion.material.kind: carburized-steel, gear.material.kind: tin-bronze}
      expect: 1900 psi**0.5
    - given: {pinion.material.kind: grey-cast-iron, gear.material.kind: grey-cast-iron}
      expect: 1960 psi**0.5
      from: Shigley Problem 14-30
