title: Helix slope tolerance
note: The values are those in GitHub hanslhansl/din3962, which gives no table number.
source: {document: din-3962-2, clause: "helix slope tolerance", status: unverified}
keys:
  - {name: width, unit: mm, match: up-to}
  - {name: grade, match: exact, across: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]}
values: [{name: fHbeta, unit: um}]
rows:
  - [20, 2, 2.5, 3, 4, 6, 8, 11, 16, 25, 36, 56, 90]
  - [40, 2, 2.5, 3.5, 4.5, 6.5, 9, 13, 18, 28, 40, 63, 100]
  - [100, 2.5, 3, 4, 5, 7, 10, 14, 20, 28, 45, 71, 110]
  - [inf, 3, 3.5, 4.5, 6, 8, 11, 16, 22, 32, 50, 80, 125]
