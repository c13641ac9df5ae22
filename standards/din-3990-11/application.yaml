title: Application factor
note: Guide values, as printed in the FVA-Workbench 9.2 help. The 2.25 is a lower bound.
source: {document: din-3990-11, clause: "Table A.1", status: secondary, via: din3990}
keys:
  - {name: driver, unit: text, match: exact}
  - {name: driven, unit: text, match: exact, across: [uniform, light-shock, moderate-shock, heavy-shock]}
values: [{name: KA}]
rows:
  - [uniform, 1.00, 1.25, 1.50, 1.75]
  - [light-shock, 1.10, 1.35, 1.60, 1.85]
  - [medium-shock, 1.25, 1.50, 1.75, 2.00]
  - [heavy-shock, 1.50, 1.75, 2.00, 2.25]
