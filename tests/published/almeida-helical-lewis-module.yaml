source: >-
  Almeida, Engrenagens Helicoidais, example 1.3
design:
  gearcheck: 1
  name: First module by Lewis
  method: lewis
  drive: {power: 1500 W, speed: 500 rpm}
  materials:
    steel: {kind: through-hardened-steel, allowable_stress: 220 MPa}
  stages:
    main: {type: helical, normal_module: 3 mm, helix_angle: 30 deg, pressure_angle: 20 deg, face_width: 2
        axial_pitches, pinion: {teeth: 15, material: steel}, gear: {teeth: 45, material: steel}}
  options: {Kv: unity}
  given: {main.Ko: 1.25, main.pinion.Y: 0.289}
values:  # id: [figure, tolerance in per cent]
  main.pinion.T: [28.65, 0.5]
limits:
  - {key: main.normal_module, select: [bending], figure: [1.65, 0.5], standard: 2}
