source: >-
  Almeida, Engrenagens Retas, example 1.9
design:
  gearcheck: 1
  name: Pitting safety, spur
  method: agma-shigley
  drive: {power: 2500 W, speed: 660 rpm, cycles: 1e7, reliability: 95 %, temperature: 60 degC}
  materials:
    steel: {kind: through-hardened-steel, grade: 1, hardness: 220 HB, elastic_modulus: 200 GPa, poisson: 0.3}
  stages:
    main: {type: spur, module: 6 mm, pressure_angle: 20 deg, face_width: 12 modules, quality: Qv 7,
      mounting: medium, pinion: {teeth: 20, material: steel}, gear: {teeth: 40, material: steel}}
  options: {Km: table}
  given: {main.Ko: 1.25}
values:  # id: [figure, tolerance in per cent]
  main.b: [72, 0.5]
  main.Ft: [602.86, 0.5]
  main.Kv: [1.31, 0.5]
  main.I: [0.107, 0.5]
  main.pinion.Ks: [1.133, 0.5]
  main.Cp: [187.03, 0.5]
  main.pinion.sigma_H: [268.22, 0.5]
  main.pinion.Sc: [688.4, 0.5]
  main.KR: [0.885, 0.5]
  main.pinion.SH: [2.9, 0.5]
verdicts:
  main.pinion.pitting: pass
  main.face_width_range: pass
