title: Rockwell C from Vickers
note: Recalled figures, good to a few per cent. State a hardness in the scale that a rule reads.
source: {document: gearcheck, clause: hardness conversion for steel, status: unverified}
keys: [{name: hardness, unit: HV, match: linear}]
values: [{name: HRC, unit: HRC}]
rows:
  - [238, 20]
  - [266, 25]
  - [302, 30]
  - [345, 35]
  - [392, 40]
  - [458, 46]
  - [484, 48]
  - [513, 50]
  - [595, 55]
  - [653, 58]
  - [697, 60]
  - [746, 62]
  - [800, 64]
  - [940, 68]
