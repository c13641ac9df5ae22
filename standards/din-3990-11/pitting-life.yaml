title: Cycles at the ends of each life curve for pitting
source: {document: din-3990-11, clause: "4.1.2", status: secondary, via: din3990}
keys: [{name: curve, unit: text, match: exact}]
values: [{name: static}, {name: endurance}]
rows:
  - [no-pitting, 1e5, 5e7]
  - [some-pitting, 6e5, 1e9]
  - [iron-or-nitrided, 1e5, 2e6]
