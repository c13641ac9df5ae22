- id: YR_power
  scope: stage
  title: Exponent of the surface factor for iron and nitrided steel
  on_demand: true
  source: {document: iso-6336-3-2006, clause: clause 14, status: unverified}
  formula: 0.0058
  examples: [{expect: 0.0058}]
