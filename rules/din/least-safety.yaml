- default: SF
  scope: require
  title: Least bending safety factor
  source: &custom
    {document: gearcheck, clause: least safety customary with DIN 3990, status: unverified}
  formula: 1.4
  examples: [{expect: 1.4}]

- default: SH
  scope: require
  title: Least pitting safety factor
  source: *custom
  formula: 1
  examples: [{expect: 1}]
