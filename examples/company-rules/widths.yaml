title: Least face width by duty
source: {document: Company standard DS-12, clause: Table 3}
keys:
  - {name: duty, unit: text, match: exact}
  - {name: module, unit: mm, match: linear, across: [1, 10]}
values: [{name: width, unit: mm}]
rows:
  - [uniform, 10, 90]
  - ["*", 12, 110]
