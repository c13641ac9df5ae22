title: Transverse load factors above 100 N/mm
note: Coarser teeth do not share the load, and take a formula.
source: {document: din-3990-11, clause: "Table 3.3", status: secondary, via: din3990}
keys:
  - {name: surface, unit: text, match: exact}
  - {name: teeth, unit: text, match: exact}
  - {name: grade, match: up-to, across: [6, 7, 8, 9, 10]}
values: [{name: Kalpha}]
rows:
  - [hard, spur, 1.0, 1.0, 1.1, 1.2, ~]
  - [hard, helical, 1.0, 1.1, 1.2, 1.4, ~]
  - [soft, spur, 1.0, 1.0, 1.0, 1.1, 1.2]
  - [soft, helical, 1.0, 1.0, 1.1, 1.2, 1.4]
