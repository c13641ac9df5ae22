title: Elasticity factor
source: {document: din-3990-11, clause: "Table 4.1", status: secondary, via: din3990}
keys:
  - {name: pinion, unit: text, match: exact}
  - {name: gear, unit: text, match: exact, across: [steel, cast-steel, ductile-iron, grey-cast-iron]}
values: [{name: ZE, unit: MPa**0.5}]
rows:
  - [steel, 189.8, 188.9, 181.4, 165.4]
  - [cast-steel, 188.9, 188.0, 180.5, 161.4]
  - [ductile-iron, 181.4, 180.5, 173.9, 156.6]
  - [grey-cast-iron, 165.4, 161.4, 156.6, 146.0]
