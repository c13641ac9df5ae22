title: Slip-layer thickness
note: The strength is the tensile strength of iron, and else the yield strength.
source: {document: iso-6336-3-2006, clause: "clause 13", status: unverified}
keys:
  - {name: material, unit: text, match: exact}
  - {name: strength, unit: MPa, match: linear}
values: [{name: thickness, unit: mm}]
rows:
  - [iron, 150, 0.3124]
  - [iron, 300, 0.3095]
  - [structural, 300, 0.0833]
  - [structural, 400, 0.0445]
  - [through-hardened, 500, 0.0281]
  - [through-hardened, 600, 0.0194]
  - [through-hardened, 800, 0.0064]
  - [through-hardened, 1000, 0.0014]
