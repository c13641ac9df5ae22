source: >-
  Almeida, Engrenagens Helicoidais, example 1.6
note: "At this width the given J no longer holds, and the answer says so."
design:
  gearcheck: 1
  name: Least face width, helical
  method: agma-shigley
  drive: {power: 74.6 kW, speed: 1120 rpm, driver: uniform, driven: moderate-shock, temperature: 60
      degC}
  require: {SF: 1.5}
  materials:
    hard: {kind: through-hardened-steel, grade: 1, hardness: 235 HB}
    soft: {kind: through-hardened-steel, grade: 2, hardness: 200 HB}
  stages:
    main: {type: helical, normal_module: 8 mm, helix_angle: 25 deg, pressure_angle: 20 deg, face_width: 120
        mm, quality: Qv 8, pinion: {teeth: 18, material: hard}, gear: {teeth: 36, material: soft}}
  given: {main.Km: 1.3, main.Ks: 1.09, main.KR: 0.833, main.YN: 1, main.pinion.J: 0.46, main.gear.J: 0.52}
values:  # id: [figure, tolerance in per cent]
  main.Ft: [8003.1, 0.5]
  main.Kv: [1.35, 0.5]
limits:
  - {key: main.face_width, select: [bending], figure: [27.66, 0.5]}
