source: >-
  Almeida, Engrenagens Helicoidais, example 1.5
design:
  gearcheck: 1
  name: Contact stress, helical
  method: agma-shigley
  drive: {power: 10 kW, speed: 1000 rpm, driver: uniform, driven: uniform}
  materials:
    iron: {kind: grey-cast-iron, elastic_modulus: 105 GPa, poisson: 0.29}
  stages:
    main: {type: helical, normal_module: 3 mm, helix_angle: 30 deg, pressure_angle: 20 deg, face_width: 60
        mm, quality: Qv 7, mounting: medium, pinion: {teeth: 20, material: iron}, gear: {teeth: 32,
        material: iron}}
  options: {Km: table}
  given: {main.Ks: 1.09, main.mN: 0.70}
values:  # id: [figure, tolerance in per cent]
  main.Ft: [2759.82, 0.5]
  main.Kv: [1.287, 0.5]
  main.I: [0.157, 0.5]
  main.Km: [1.7, 0.5]
  main.Cp: [135.1, 0.5]
  main.pinion.sigma_H: [429, 0.5]
