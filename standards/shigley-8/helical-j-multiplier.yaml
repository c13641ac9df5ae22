title: Multiplier on the helical geometry factor, for the mate's teeth
note: Chart readings by the author of mech325-solver; good to about 0.005.
source: {document: shigley-8, clause: "Fig. 14-8", status: secondary, via: mech325-solver}
keys:
  - {name: mate, match: log}
  - {name: helix, unit: deg, match: linear, range: [5, 35], across: [5, 10, 15, 20, 25, 30, 34.5]}
values: [{name: multiplier}]
rows:
  - [20, 0.928, 0.929, 0.930, 0.933, 0.938, 0.944, 0.952]
  - [30, 0.953, 0.955, 0.956, 0.959, 0.962, 0.966, 0.972]
  - [50, 0.981, 0.981, 0.982, 0.983, 0.985, 0.987, 0.991]
  - [75, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000, 1.000]
  - [150, 1.021, 1.021, 1.020, 1.019, 1.017, 1.015, 1.011]
  - [500, 1.038, 1.037, 1.035, 1.033, 1.030, 1.026, 1.021]
