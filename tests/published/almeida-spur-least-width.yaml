source: >-
  Almeida, Engrenagens Retas, example 1.6
design:
  gearcheck: 1
  name: Least face width, spur
  method: agma-shigley
  drive: {power: 74.6 kW, speed: 1120 rpm, driver: uniform, driven: moderate-shock, temperature: 60
      degC}
  require: {SF: 1.5}
  materials:
    hard: {kind: through-hardened-steel, grade: 1, hardness: 235 HB}
    soft: {kind: through-hardened-steel, grade: 2, hardness: 200 HB}
  stages:
    main:
      type: spur
      module: 8 mm
      pressure_angle: 20 deg
      face_width: 80 mm
      quality: Qv 8
      pinion: {teeth: 18, material: hard}
      gear: {teeth: 54, material: soft}
  given: {main.Km: 1.1, main.Ks: 1.01, main.KR: 0.833, main.YN: 1, main.pinion.J: 0.32, main.gear.J: 0.40}
values:  # id: [figure, tolerance in per cent]
  main.Ft: [8831.16, 0.5]
  main.Ko: [1.25, 0.5]
  main.Kv: [1.334, 0.5]
  main.pinion.St: [213.56, 0.5]
  main.gear.St: [253.6, 0.5]
limits:
  - {key: main.face_width, select: [bending], figure: [37.4, 0.5]}
  - {key: main.face_width, select: [main.gear.bending], figure: [25.2, 0.5]}
