- id: Kmb
  scope: stage
  title: Mounting factor
  accepts: {least: 1}
  source: &spread {document: shigley-8, clause: Eq. 15-11, status: secondary, via: shigley-notes}
  remedy: the positions under shafts put a member outside its bearings, so correct straddle_mounted
  cases:
    - when: straddle_mounted == "both"
      valid:
        - not applicable(pinion.span_offset) or pinion.span_offset <= 0.5
        - not applicable(gear.span_offset) or gear.span_offset <= 0.5
      formula: 1.00
    - when: straddle_mounted == "one"
      valid: >-
        not (applicable(pinion.span_offset) and applicable(gear.span_offset))
        or min(pinion.span_offset, gear.span_offset) <= 0.5
      formula: 1.10
    - {when: straddle_mounted == "neither", formula: 1.25}
  examples:
    - {given: {straddle_mounted: both}, expect: 1.00}
    - {given: {straddle_mounted: one}, expect: 1.10}
    - {given: {straddle_mounted: neither}, expect: 1.25, from: &ex Shigley Example 15-1}
    - {expect: incomplete}
    - {given: {straddle_mounted: both, gear.span_offset: 0.8}, expect: out-of-range}
    - {given: {straddle_mounted: one, pinion.span_offset: 0.8, gear.span_offset: 0.2}, expect: 1.10}
    - given: {straddle_mounted: one, pinion.span_offset: 0.8, gear.span_offset: 0.8}
      expect: out-of-range

- id: Km
  scope: stage
  title: Load-distribution factor
  aliases: [KH, KHbeta]
  accepts: {least: 1}
  note: The limit of 14 in is that of the later ANSI/AGMA 2003-D19.
  source: *spread
  valid: b <= 14
  remedy: for a face over 14 in, state Km under given
  with: {b: in}
  formula: Kmb + 0.0036 * b^2
  examples:
    - {given: {Kmb: 1.25, b: 1.1 in}, expect: 1.254, from: *ex}
    - {given: {Kmb: 1, b: 15 in}, expect: out-of-range}

- id: Cxc
  scope: stage
  title: Crowning factor for pitting
  aliases: [Zxc]
  accepts: {least: 1}
  note: For uncrowned teeth the source says 2.0 or more.
  source: {document: shigley-8, clause: Eq. 15-12, status: secondary, via: shigley-notes}
  cases:
    - {when: crowned, formula: 1.5}
    - {when: not crowned, formula: 2.0}
  examples: [{given: {crowned: true}, expect: 1.5}, {expect: 2, from: *ex}]

- id: Kx
  scope: stage
  title: Lengthwise curvature factor
  aliases: [Ybeta]
  source: {document: shigley-8, clause: Eq. 15-13, status: secondary, via: shigley-notes}
  formula: 1
  examples: [{expect: 1, from: *ex}]
