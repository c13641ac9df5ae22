title: Ranges of module, each with the geometric mean of its ends
note: A size on a boundary belongs to the lower range.
source: {document: iso-1328-1-1995, clause: "ranges of size", status: unverified}
keys: [{name: module, unit: mm, match: up-to, range: [0.5, 70]}]
values: [{name: mean, unit: mm}]
rows:
  - [2, 1]
  - [3.5, 2.64575]
  - [6, 4.58258]
  - [10, 7.74597]
  - [16, 12.6491]
  - [25, 20]
  - [40, 31.6228]
  - [70, 52.915]
