title: Rockwell C from Rockwell 15N
note: Recalled figures, good to a few per cent. State a hardness in the scale that a rule reads.
source: {document: gearcheck, clause: hardness conversion for steel, status: unverified}
keys: [{name: hardness, unit: HR15N, match: linear}]
values: [{name: HRC, unit: HRC}]
rows:
  - [69.4, 20]
  - [72.2, 25]
  - [75.0, 30]
  - [77.7, 35]
  - [80.4, 40]
  - [83.5, 46]
  - [84.5, 48]
  - [85.5, 50]
  - [87.9, 55]
  - [89.3, 58]
  - [90.2, 60]
  - [91.1, 62]
  - [91.8, 64]
  - [93.2, 68]
