title: Modulus of elasticity
note: Recalled. Grey iron runs from 118 to 126 GPa, and the stiffest gives the highest stress.
source: {document: din-3990-11, clause: "Table 4.1", status: unverified}
keys: [{name: metal, unit: text, match: exact}]
values: [{name: E, unit: GPa}]
rows:
  - [steel, 206]
  - [cast-steel, 202]
  - [ductile-iron, 173]
  - [grey-cast-iron, 126]
