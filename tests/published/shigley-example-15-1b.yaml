source: >-
  Shigley 10th ed., Example 15-1, at 1e9 cycles and 99.5 %, as reproduced in GitHub
  r3kste/pydome tests/gears/test_bevel.py and acmeanvil/Cruncha
  templates/mechanical/gears/mechanical.bevelGears.rating.cruncha.md
design:
  gearcheck: 1
  name: Mitre gears, 1e9 cycles
  method: agma-shigley
  drive: {power: 5 hp, speed: 600 rpm, driver: uniform, driven: uniform, cycles: 1e9, reliability: 99.5
      %, temperature: 77 degF}
  require: {SF: 1.5, SH: 1.5}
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
values:  # id: [figure, tolerance in per cent]
  main.I: [0.065, 3]
  main.pinion.J: [0.216, 2.5]
  main.pinion.YN: [0.8618, 0.5]
  main.pinion.ZN: [1, 0.5]
  main.KR: [1.075, 0.5]
  main.CR: [1.037, 0.5]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: fail
limits:
  - {key: drive.power, select: [bending], figure: [5.2199, 3]}
  - {key: drive.power, select: [pitting], figure: [1.9239, 3]}
