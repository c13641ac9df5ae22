- id: tR
  scope: member
  title: Rim thickness under the root
  aliases: [sR]
  unit: mm
  source: &rim {document: shigley-8, clause: Eq. 14-39, status: secondary, via: pydome}
  cases:
    - {when: stated(rim_thickness), formula: rim_thickness}
    - {when: stated(bore) and not stated(rim_thickness), formula: (df - bore) / 2}
    - {when: otherwise, formula: inf, assumes: "solid, since no bore or rim_thickness is stated"}
  examples:
    - {given: {df: 38, bore: 25}, expect: 6.5, from: PMR-3307}
    - {given: {rim_thickness: 12}, expect: 12}
    - {expect: inf}

- refuse: bore_too_large
  scope: member
  title: The bore leaves a rim
  source: *rim
  when: s > 0 and bore >= df
  key: bore
  message: a bore of {bore} leaves nothing under a root diameter of {df}; make it smaller
  examples: [{given: {bore: 40, df: 38}, expect: refused}, {given: {bore: 25, df: 38}, expect: accepted}]

- refuse: rim_too_thick
  scope: member
  title: A stated rim fits between the root and the bore
  source: *rim
  when: >-
    s > 0 and (2 * rim_thickness > df or stated(bore) and 2 * rim_thickness > 1.01 * (df - bore))
  key: rim_thickness
  message: >-
    a rim of {rim_thickness} does not fit between the root diameter, {df}, and the bore or centre;
    correct it, or state the bore alone
  examples:
    - {given: {rim_thickness: 12, bore: 25, df: 38}, expect: refused}
    - {given: {rim_thickness: 12, df: 38}, expect: accepted}

- refuse: ring_has_no_bore
  scope: gear
  title: An internal gear has a rim, not a bore
  source: *rim
  when: internal and stated(bore)
  key: bore
  message: an internal gear has no bore; state its rim_thickness instead
  examples: [{given: {internal: true, bore: 25}, expect: refused}, {given: {bore: 25}, expect: accepted}]
