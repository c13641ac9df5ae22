title: Endurance limit for bending stress of carburized MQ steel
source: {document: iso-6336-5-2016, clause: "5.5, Table 1", status: secondary, via: hjvandorp-gears}
keys: [{name: core, unit: text, match: exact}]
values: [{name: B, unit: MPa}]
rows:
  - [low, 425]
  - [medium, 461]
  - [high, 500]
