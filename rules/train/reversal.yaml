- default: reversed_bending
  scope: member
  title: Teeth loaded both ways
  source: {document: gearcheck, clause: one-way load unless stated, status: unverified}
  formula: false
  examples: [{expect: false}]
