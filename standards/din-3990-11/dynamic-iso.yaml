title: Constant K1 of the dynamic factor, by ISO grade
note: A grade finer than the first row takes that row.
source: {document: din-3990-11, clause: "Table 3.1", status: secondary, via: din3990}
keys: [{name: grade, match: up-to}]
values: [{name: spur, unit: N/mm}, {name: helical, unit: N/mm}]
rows:
  - [5, 7.5, 6.7]
  - [6, 14.9, 13.3]
  - [7, 26.8, 23.9]
  - [8, 39.1, 34.8]
  - [9, 52.8, 47.0]
  - [10, 76.6, 68.2]
  - [11, 102.6, 91.4]
