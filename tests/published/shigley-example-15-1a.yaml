source: >-
  Shigley 10th ed., Example 15-1, at 1e7 cycles, as reproduced in GitHub r3kste/pydome
  tests/gears/test_bevel.py and acmeanvil/Cruncha
  templates/mechanical/gears/mechanical.bevelGears.rating.cruncha.md
design:
  gearcheck: 1
  name: Mitre gears, 1e7 cycles
  method: agma-shigley
  drive: {power: 10 hp, speed: 600 rpm, driver: uniform, driven: uniform, cycles: 1e7, reliability: 99
      %, temperature: 77 degF}
  require: {SF: 1, SH: 1}
  materials:
    steel: {kind: through-hardened-steel, grade: 1, hardness: 180 HB}
  stages:
    main:
      type: straight-bevel
      diametral_pitch: 5 /in
      pressure_angle: 20 deg
      shaft_angle: 90 deg
      face_width: 1.1 in
      quality: Qv 7
      crowned: false
      straddle_mounted: neither
      pinion: {teeth: 25, material: steel}
      gear: {teeth: 25, material: steel}
  options: {YN: lower}
  given:
    main.I: {value: 0.065, source: "Shigley, Fig. 15-6"}
    main.J: {value: 0.216, source: "Shigley, Fig. 15-7"}
values:  # id: [figure, tolerance in per cent]
  main.pinion.delta: [45, 0.5]
  main.R: [89.814, 0.5]
  main.v: [3.9898, 0.5]
  main.v_max: [24.227, 0.5]
  main.Ko: [1, 0.5]
  main.Kv: [1.299, 0.5]
  main.pinion.Ks: [0.529, 0.5]
  main.Kmb: [1.25, 0.5]
  main.Km: [1.254, 0.1]
  main.Cs: [0.575, 0.5]
  main.Cxc: [2, 0.5]
  main.Kx: [1, 0.5]
  main.Cp: [190.15, 0.1]
  main.KR: [1, 0.5]
  main.KT: [1, 0.5]
  main.pinion.YN: [1, 0.5]
  main.pinion.ZN: [1.32, 0.5]
  main.pinion.St: [69.085, 0.5]
  main.pinion.Sc: [586.05, 0.5]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
  main.face_width_range: warn
limits:
  - {key: drive.power, select: [bending], figure: [9.806, 0.5]}
  - {key: drive.power, select: [pitting], figure: [8.1281, 0.5]}
