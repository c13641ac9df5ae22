- default: SF
  scope: require
  title: Least bending safety factor
  source: &unity {document: gearcheck, clause: the method sets no least safety, status: unverified}
  formula: 1
  examples: [{expect: 1}]

- default: SH
  scope: require
  title: Least pitting safety factor
  source: *unity
  formula: 1
  examples: [{expect: 1}]
