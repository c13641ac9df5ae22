title: Lower deviation of shafts j
source: {document: iso-286-1, clause: Tables 4 and 5, status: secondary, via: fit-calculation}
keys:
  - {name: size, unit: mm, match: up-to}
  - {name: grade, match: exact, across: [5, 6, 7, 8]}
values: [{name: ei, unit: um}]
rows:
  - [3, -2, -2, -4, -6]
  - [6, -2, -2, -4, ~]
  - [10, -2, -2, -5, ~]
  - [18, -3, -3, -6, ~]
  - [30, -4, -4, -8, ~]
  - [50, -5, -5, -10, ~]
  - [80, -7, -7, -12, ~]
  - [120, -9, -9, -15, ~]
  - [180, -11, -11, -18, ~]
  - [250, -13, -13, -21, ~]
  - [315, -16, -16, -26, ~]
  - [400, -18, -18, -28, ~]
  - [500, -20, -20, -32, ~]
