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
