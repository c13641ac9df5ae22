title: Ranges of width, each with the geometric mean of its ends
note: A size on a boundary belongs to the lower range.
source: {document: iso-1328-1-1995, clause: "ranges of size", status: unverified}
keys: [{name: width, unit: mm, match: up-to, range: [4, 1000]}]
values: [{name: mean, unit: mm}]
rows:
  - [10, 6.32456]
  - [20, 14.1421]
  - [40, 28.2843]
  - [80, 56.5685]
  - [160, 113.137]
  - [250, 200]
  - [400, 316.228]
  - [650, 509.902]
  - [1000, 806.226]
