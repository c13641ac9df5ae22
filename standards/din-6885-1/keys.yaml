title: Parallel keys, high form
note: >-
  A row holds up to and including its diameter. The figures are those in GitHub
  DanielAguilarJ/Model-Builder-ABACUS-2022 and hanslhansl/din6885.
source: {document: din-6885-1, clause: "dimensions, high form", status: unverified}
keys: [{name: diameter, unit: mm, match: up-to, range: [6, 500]}]
values: [{name: b, unit: mm}, {name: h, unit: mm}, {name: t1, unit: mm}, {name: t2, unit: mm}]
rows:
  - [8, 2, 2, 1.2, 1]
  - [10, 3, 3, 1.8, 1.4]
  - [12, 4, 4, 2.5, 1.8]
  - [17, 5, 5, 3, 2.3]
  - [22, 6, 6, 3.5, 2.8]
  - [30, 8, 7, 4, 3.3]
  - [38, 10, 8, 5, 3.3]
  - [44, 12, 8, 5, 3.3]
  - [50, 14, 9, 5.5, 3.8]
  - [58, 16, 10, 6, 4.3]
  - [65, 18, 11, 7, 4.4]
  - [75, 20, 12, 7.5, 4.9]
  - [85, 22, 14, 9, 5.4]
  - [95, 25, 14, 9, 5.4]
  - [110, 28, 16, 10, 6.4]
  - [130, 32, 18, 11, 7.4]
  - [150, 36, 20, 12, 8.4]
  - [170, 40, 22, 13, 9.4]
  - [200, 45, 25, 15, 10.4]
  - [230, 50, 28, 17, 11.4]
  - [260, 56, 32, 20, 12.4]
  - [290, 63, 32, 20, 12.4]
  - [330, 70, 36, 22, 14.4]
  - [380, 80, 40, 25, 15.4]
  - [440, 90, 45, 28, 17.4]
  - [500, 100, 50, 31, 19.5]
