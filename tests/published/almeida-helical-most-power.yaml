source: >-
  Almeida, Engrenagens Helicoidais, example 1.7
design:
  gearcheck: 1
  name: Most power, helical
  method: agma-shigley
  drive: {power: 1 kW, speed: 600 rpm, driver: light-shock, driven: moderate-shock, cycles: 1e8, temperature: 60
      degC}
  require: {SF: 1.5}
  materials:
    steel: {kind: through-hardened-steel, grade: 1, hardness: 200 HB, elastic_modulus: 210 GPa, poisson: 0.3}
    iron: {kind: grey-cast-iron, class: 20, elastic_modulus: 105 GPa, poisson: 0.3}
  stages:
    main: {type: helical, normal_module: 5 mm, helix_angle: 20 deg, pressure_angle: 20 deg, face_width: 2
        axial_pitches, quality: Qv 6, mounting: medium, pinion: {teeth: 16, material: steel}, gear: {
        teeth: 64, material: iron}}
  options: {Km: table, YN: upper}
  given: {main.pinion.Ks: 1.14, main.gear.Ks: 1.144, main.KR: 0.833, main.gear.YN: 1.001, main.pinion.J: 0.465,
    main.gear.J: 0.60}
values:  # id: [figure, tolerance in per cent]
  main.b: [91.85, 0.5]
  main.Ko: [1.5, 0.5]
  main.Kv: [1.31, 0.5]
  main.Km: [1.7, 0.5]
  main.pinion.YN: [0.977, 0.5]
  main.pinion.St: [194.9, 0.5]
  main.gear.St: [34.47, 0.5]
limits:
  - {key: drive.power, select: [bending], figure: [5.67, 0.5]}
