title: Fewest teeth of the smaller member of a 20 deg straight bevel pair
note: The book starts at 16 and 16, so no smaller pair is allowed.
source: {document: shigley-8, clause: "Table 13-3", status: unverified}
keys: [{name: larger, match: from}]
values: [{name: smaller}]
rows:
  - [1, 16]
  - [17, 15]
  - [20, 14]
  - [30, 13]
