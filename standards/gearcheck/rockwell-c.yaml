title: Other hardness scales from Rockwell C
note: Recalled figures, good to a few per cent. State a hardness in the scale that a rule reads.
source: {document: gearcheck, clause: hardness conversion for steel, status: unverified}
keys: [{name: hardness, unit: HRC, match: linear}]
values: [{name: HR15N, unit: HR15N}, {name: HV, unit: HV}]
rows:
  - [20, 69.4, 238]
  - [25, 72.2, 266]
  - [30, 75.0, 302]
  - [35, 77.7, 345]
  - [40, 80.4, 392]
  - [46, 83.5, 458]
  - [48, 84.5, 484]
  - [50, 85.5, 513]
  - [55, 87.9, 595]
  - [58, 89.3, 653]
  - [60, 90.2, 697]
  - [62, 91.1, 746]
  - [64, 91.8, 800]
  - [68, 93.2, 940]
