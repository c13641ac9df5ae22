- id: wm
  scope: stage
  title: Mean load per face width, Fm/b
  unit: N/mm
  source: {document: din-3990-11, clause: Eq. (3.07), status: secondary, via: din3990}
  formula: w * Kv
  examples: [{given: {w: 200, Kv: 1.1}, expect: 220}]

- default: pinion_shaft.stiffening
  scope: stage
  title: The pinion stiffens its shaft
  source: {document: din-3990-11, clause: Fig. 3.2, status: unverified}
  cases:
    - when: >-
        applicable(pinion.seat.keyed.key_t2) and u >= 1
        or applicable(gear.seat.keyed.key_t2) and u < 1
      source: {document: gearcheck, clause: a keyed pinion does not stiffen, status: unverified}
      formula: false
    - {when: otherwise, formula: d1 >= 1.15 * pinion_shaft.diameter}
  examples:
    - {given: {u: 0.5, gear.seat.keyed.key_t2: 3.3}, expect: false}
    - {given: {d1: 115, pinion_shaft.diameter: 100}, expect: true}
    - {given: {d1: 114, pinion_shaft.diameter: 100}, expect: false}

- id: K_layout
  scope: stage
  title: Constant K' of the pinion's shaft
  accepts: {}
  on_demand: true
  source: {document: din-3990-11, clause: Fig. 3.2, status: secondary, via: din3990}
  cases:
    - when: pinion_shaft.stiffening
      table: {name: din-3990-11/pinion-layout, by: {layout: pinion_shaft.layout}, column: stiffening}
    - when: not pinion_shaft.stiffening
      table: {name: din-3990-11/pinion-layout, by: {layout: pinion_shaft.layout}, column: plain}
  examples:
    - {given: {pinion_shaft.layout: a, pinion_shaft.stiffening: true}, expect: 0.48}
    - {given: {pinion_shaft.layout: e, pinion_shaft.stiffening: false}, expect: -1.0}

- id: fsh
  scope: stage
  title: Misalignment from the deflection of the pinion and its shaft
  aliases: [f_sh]
  note: The standard's l * s is the span squared times pinion_offset_ratio.
  unit: um
  accepts: {least: 0}
  source: {document: din-3990-11, clause: Eq. (3.14), status: secondary, via: din3990}
  with: {wm: N/mm}
  valid:
    - u < 1 or not applicable(pinion.span_offset) or pinion.span_offset <= pinion_offset_ratio + 0.05
    - u >= 1 or not applicable(gear.span_offset) or gear.span_offset <= pinion_offset_ratio + 0.05
  remedy: the shaft places the pinion further off centre, so correct or remove pinion_offset_ratio
  cases:
    - {when: pinion_offset_ratio == 0, formula: wm * fsh_A * (b / d1)^2}
    - when: pinion_offset_ratio > 0
      valid: pinion_offset_ratio <= 0.3
      remedy: work the deflection out for this shaft and state fsh under given, or correct the offset
      formula: >-
        wm * fsh_A * (abs(1 + K_layout * pinion_offset_ratio * pinion_shaft.span^2 / d1^2
        * (d1 / pinion_shaft.diameter)^4 - 0.3) + 0.3) * (b / d1)^2
  examples:
    - {given: {wm: 400, fsh_A: 0.023, b: 50, d1: 100}, expect: 2.30 um}
    - given: {wm: 400, fsh_A: 0.023, b: 50, d1: 100, u: 3, pinion_offset_ratio: 0,
        pinion.span_offset: 0.25}
      expect: out-of-range
    - given: {wm: 182.34, fsh_A: 0.023, b: 70, d1: 127.571, K_layout: 0.48,
        pinion_offset_ratio: 0.15,
        pinion_shaft.span: 300, pinion_shaft.diameter: 80}
      expect: 4.5137 um
