- default: key.form
  scope: shaft
  title: Form of the key
  source: {document: gearcheck, clause: round ends bear least, status: unverified}
  formula: '"A"'
  examples: [{expect: A}]

- default: key.count
  scope: shaft
  title: Number of keys
  source: {document: gearcheck, clause: one key unless stated, status: unverified}
  formula: 1
  examples: [{expect: 1}]

- default: key.yield_strength
  scope: shaft
  title: Yield strength of the key
  source: {document: gearcheck, clause: a soft key steel, status: unverified}
  formula: 295 MPa
  assumes: a key of soft steel, such as E295
  examples: [{expect: 295}]

- default: key
  scope: require
  title: Least safety factor of a key
  source: {document: din-6892, clause: Eq. 35, status: secondary, via: din6892}
  formula: 1
  examples: [{expect: 1}]
