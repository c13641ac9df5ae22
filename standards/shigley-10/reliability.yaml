title: Reliability factor of the endurance limit
note: Between rows, the higher reliability counts.
source: {document: shigley-10, clause: Table 6-5, status: secondary, via: me-toolbox}
keys: [{name: reliability, match: up-to}]
values: [{name: ke}]
rows:
  - [0.5, 1]
  - [0.9, 0.897]
  - [0.95, 0.868]
  - [0.99, 0.814]
  - [0.999, 0.753]
  - [0.9999, 0.702]
  - [0.99999, 0.659]
  - [0.999999, 0.62]
