- id: key_b
  scope: keyed
  title: Width of the key
  unit: mm
  source: &sizes {document: din-6885-1, clause: "dimensions, high form", status: unverified}
  table: {name: din-6885-1/keys, by: {diameter: diameter}, column: b}
  examples: [{given: {diameter: 17}, expect: 5}, {given: {diameter: 30}, expect: 8}]

- id: key_h
  scope: keyed
  title: Height of the key
  unit: mm
  source: *sizes
  table: {name: din-6885-1/keys, by: {diameter: diameter}, column: h}
  examples: [{given: {diameter: 17}, expect: 5}, {given: {diameter: 30}, expect: 7}]

- id: key_t1
  scope: keyed
  title: Depth of the keyseat in the shaft
  unit: mm
  source: *sizes
  table: {name: din-6885-1/keys, by: {diameter: diameter}, column: t1}
  examples: [{given: {diameter: 17}, expect: 3}, {given: {diameter: 30}, expect: 4}]

- id: key_t2
  scope: keyed
  title: Depth of the keyway in the hub
  unit: mm
  source: *sizes
  table: {name: din-6885-1/keys, by: {diameter: diameter}, column: t2}
  examples: [{given: {diameter: 17}, expect: 2.3}, {given: {diameter: 30}, expect: 3.3}]

- id: A_keyway
  scope: keyed
  title: Area that the keyways take from a hub
  unit: mm**2
  on_demand: true
  note: A rectangle from the axis to the keyway's floor, less its part inside the bore.
  source: {document: gearcheck, clause: a keyway with square corners, status: unverified}
  formula: >-
    key.count * (key_b * (diameter / 2 + key_t2) - key_b / 4 * sqrt(diameter^2 - key_b^2)
    - diameter^2 / 4 * asin(key_b / diameter) / rad)
  examples: [{given: {diameter: 15}, expect: 12.21}]
