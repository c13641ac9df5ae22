title: Geometry factor of helical teeth, for a mate of 75 teeth
note: Chart readings by the author of mech325-solver; good to about 0.01.
source: {document: shigley-8, clause: "Fig. 14-7", status: secondary, via: mech325-solver}
keys:
  - {name: teeth, match: log}
  - {name: helix, unit: deg, match: linear, range: [5, 35], across: [5, 10, 15, 20, 25, 30, 34.5]}
values: [{name: J}]
rows:
  - [20, 0.469, 0.495, 0.506, 0.505, 0.490, 0.465, 0.435]
  - [30, 0.525, 0.546, 0.554, 0.551, 0.532, 0.500, 0.464]
  - [60, 0.583, 0.607, 0.615, 0.604, 0.577, 0.536, 0.490]
  - [150, 0.625, 0.650, 0.655, 0.641, 0.609, 0.563, 0.511]
  - [500, 0.651, 0.674, 0.682, 0.667, 0.630, 0.581, 0.522]
