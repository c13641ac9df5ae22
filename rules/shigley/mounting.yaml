- default: crowned
  scope: stage
  title: Crowned teeth
  source: &safe {document: gearcheck, clause: no credit unless stated, status: unverified}
  formula: false
  examples: [{expect: false}]

- default: adjusted_at_assembly
  scope: stage
  title: Adjusted at assembly
  source: *safe
  formula: false
  examples: [{expect: false}]
