title: Life factor for reliability
note: The figures are those in the SKF catalogue. Between rows, the higher reliability counts.
source: {document: iso-281, clause: Table 12, status: unverified}
keys: [{name: reliability, match: up-to}]
values: [{name: a1}]
rows:
  - [0.9, 1]
  - [0.95, 0.64]
  - [0.96, 0.55]
  - [0.97, 0.47]
  - [0.98, 0.37]
  - [0.99, 0.25]
