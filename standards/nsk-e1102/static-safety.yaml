title: Least static safety factor
note: For quiet running the catalogue asks for 2 (ball) and 3 (roller).
source: {document: nsk-e1102, clause: Table 5.8, status: secondary, via: nsk}
keys:
  - {name: element, unit: text, match: exact}
  - {name: duty, unit: text, match: exact, across: [normal, shock]}
values: [{name: S0}]
rows:
  - [ball, 1, 1.5]
  - [roller, 1.5, 2]
