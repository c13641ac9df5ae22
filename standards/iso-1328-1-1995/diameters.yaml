title: Ranges of diameter, each with the geometric mean of its ends
note: A size on a boundary belongs to the lower range.
source: {document: iso-1328-1-1995, clause: "ranges of size", status: unverified}
keys: [{name: diameter, unit: mm, match: up-to, range: [5, 10000]}]
values: [{name: mean, unit: mm}]
rows:
  - [20, 10]
  - [50, 31.6228]
  - [125, 79.0569]
  - [280, 187.083]
  - [560, 395.98]
  - [1000, 748.331]
  - [1600, 1264.91]
  - [2500, 2000]
  - [4000, 3162.28]
  - [6000, 4898.98]
  - [8000, 6928.2]
  - [10000, 8944.27]
