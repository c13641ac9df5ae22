title: Upper deviation of holes J
source: {document: iso-286-1, clause: Table 2, status: secondary, via: fit-calculation}
keys:
  - {name: size, unit: mm, match: up-to}
  - {name: grade, match: exact, across: [6, 7, 8]}
values: [{name: ES, unit: um}]
rows:
  - [3, 2, 4, 6]
  - [6, 5, 6, 10]
  - [10, 5, 8, 12]
  - [18, 6, 10, 15]
  - [30, 8, 12, 20]
  - [50, 10, 14, 24]
  - [80, 13, 18, 28]
  - [120, 16, 22, 34]
  - [180, 18, 26, 41]
  - [250, 22, 30, 47]
  - [315, 25, 36, 55]
  - [400, 29, 39, 60]
  - [500, 33, 43, 66]
