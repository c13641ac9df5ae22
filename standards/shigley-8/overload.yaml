title: Overload factor
note: The book's own table, not AGMA's. It has no heavy-shock driver and no light-shock load.
source: {document: shigley-8, clause: "Fig. 14-17", status: secondary, via: mech325-solver}
keys:
  - {name: driver, unit: text, match: exact}
  - {name: driven, unit: text, match: exact, across: [uniform, moderate-shock, heavy-shock]}
values: [{name: Ko}]
rows:
  - [uniform, 1.00, 1.25, 1.75]
  - [light-shock, 1.25, 1.50, 2.00]
  - [medium-shock, 1.50, 1.75, 2.25]
