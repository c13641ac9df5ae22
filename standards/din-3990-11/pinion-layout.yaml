title: Constant K' of the pinion's shaft
source: {document: din-3990-11, clause: "Fig. 3.2", status: secondary, via: din3990}
keys: [{name: layout, unit: text, match: exact}]
values: [{name: stiffening}, {name: plain}]
rows:
  - [a, 0.48, 0.8]
  - [b, -0.48, -0.8]
  - [c, 1.33, 1.33]
  - [d, -0.36, -0.6]
  - [e, -0.6, -1.0]
