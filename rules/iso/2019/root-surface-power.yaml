- id: YR_power
  scope: stage
  title: Exponent of the surface factor for iron and nitrided steel
  on_demand: true
  source: {document: iso-6336-3-2019, clause: Eq. (89), status: secondary, via: python-gearbox}
  formula: 0.005
  examples: [{expect: 0.005}]
