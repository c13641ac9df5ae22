title: Load-distribution factor by face width
note: Recalled, but for the `medium` values up to 150 mm, which Almeida prints.
source: {document: juvinall, clause: Table 15.2, status: unverified}
keys:
  - {name: mounting, unit: text, match: exact}
  - {name: width, unit: mm, match: up-to, across: [50, 150, 225, inf]}
values: [{name: Km}]
rows:
  - [accurate, 1.3, 1.4, 1.5, 1.8]
  - [medium, 1.6, 1.7, 1.8, 2.2]
