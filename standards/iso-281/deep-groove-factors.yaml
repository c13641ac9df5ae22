title: Factors e and Y of deep-groove ball bearings with normal clearance
note: The relative thrust is f0 Fa / C0. The figures are those in the NSK and SKF catalogues.
source: {document: iso-281, clause: Table 3, status: unverified}
keys: [{name: relative_thrust, match: linear}]
values: [{name: e}, {name: Y}]
rows:
  - [0.172, 0.19, 2.30]
  - [0.345, 0.22, 1.99]
  - [0.689, 0.26, 1.71]
  - [1.03, 0.28, 1.55]
  - [1.38, 0.30, 1.45]
  - [2.07, 0.34, 1.31]
  - [3.45, 0.38, 1.15]
  - [5.17, 0.42, 1.04]
  - [6.89, 0.44, 1.00]
