source: >-
  Almeida, Engrenagens Helicoidais, example 1.4
design:
  gearcheck: 1
  name: Bending stress, helical
  method: agma-shigley
  drive: {power: 2 kW, speed: 400 rpm, driver: uniform, driven: uniform}
  stages:
    main: {type: helical, normal_module: 3 mm, helix_angle: 30 deg, pressure_angle: 20 deg, face_width: 2.1
        axial_pitches, quality: Qv 8, mounting: medium, pinion: {teeth: 17}, gear: {teeth: 51}}
  options: {Km: table}
  given: {main.Ks: 1.06, main.pinion.J: 0.40}
values:  # id: [figure, tolerance in per cent]
  main.pinion.d: [58.89, 0.5]
  main.b: [39.56, 0.5]
  main.Ft: [1621.67, 0.5]
  main.Kv: [1.13, 0.5]
  main.Km: [1.6, 0.5]
  main.pinion.sigma_F: [56.76, 0.5]
