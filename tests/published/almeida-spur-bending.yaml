source: >-
  Almeida, Engrenagens Retas, example 1.7
design:
  gearcheck: 1
  name: Bending stress, spur
  method: agma-shigley
  drive: {power: 0.25 kW, speed: 400 rpm}
  stages:
    main: {type: spur, module: 1.5 mm, pressure_angle: 20 deg, face_width: 18 mm, quality: Qv 8, mounting: medium,
      pinion: {teeth: 17}, gear: {teeth: 25}}
  options: {Km: table}
  given: {main.Ko: 1.3, main.Ks: 0.978, main.pinion.J: 0.30}
values:  # id: [figure, tolerance in per cent]
  main.Ft: [468.42, 0.5]
  main.Kv: [1.09, 0.5]
  main.Km: [1.6, 0.5]
  main.pinion.sigma_F: [128.23, 0.5]
verdicts:
  main.pinion.bending: incomplete
