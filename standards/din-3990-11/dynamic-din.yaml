title: Constant K1 of the dynamic factor, by DIN grade
note: A grade finer than the first row takes that row.
source: {document: din-3990-11, clause: "Table 3.1", status: secondary, via: din3990}
keys: [{name: grade, match: up-to}]
values: [{name: spur, unit: N/mm}, {name: helical, unit: N/mm}]
rows:
  - [6, 9.6, 8.5]
  - [7, 15.3, 13.6]
  - [8, 24.5, 21.8]
  - [9, 34.5, 30.7]
  - [10, 53.6, 47.7]
  - [11, 76.6, 68.2]
  - [12, 122.5, 109.1]
