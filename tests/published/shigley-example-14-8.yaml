source: >-
  Shigley (2024 release), Example 14-8, final design, as reproduced in GitHub r3kste/pydome
  tests/gears/test_spur.py and the study notes called ES in reference/agma.md
note: "The book's stresses keep the Cma of an earlier trial, hence the 1 % on them."
design:
  gearcheck: 1
  name: Nitrided spur mesh, 100 hp
  method: agma-shigley
  drive: {power: 100 hp, speed: 1120 rpm, driver: uniform, driven: uniform, cycles: 1e9, reliability: 95
      %, temperature: 70 degF}
  require: {SF: 2, SH: 1.4}
  materials:
    nitralloy: {kind: nitrided-steel, alloy: nitralloy-135m, grade: 1, core_hardness: 320 HB}
  stages:
    main:
      type: spur
      diametral_pitch: 4 /in
      pressure_angle: 20 deg
      face_width: 3.5 in
      quality: Qv 6
      enclosure: commercial
      crowned: false
      adjusted_at_assembly: false
      pinion_offset_ratio: 0
      pinion: {teeth: 18, material: nitralloy}
      gear: {teeth: 72, material: nitralloy}
  given:
    main.pinion.J: {value: 0.32, source: "Shigley, Fig. 14-6"}
    main.gear.J: {value: 0.415, source: "Shigley, Fig. 14-6"}
values:  # id: [figure, tolerance in per cent]
  main.v: [6.7005, 0.5]
  main.Ft: [11129, 0.5]
  main.h: [14.287, 0.5]
  main.Kv: [1.48, 0.5]
  main.KR: [0.885, 0.5]
  main.I: [0.1286, 0.5]
  main.pinion.Y: [0.309, 0.5]
  main.gear.Y: [0.4324, 0.5]
  main.pinion.YN: [0.938, 0.5]
  main.gear.YN: [0.961, 0.5]
  main.pinion.ZN: [0.9, 0.5]
  main.gear.ZN: [0.929, 0.5]
  main.gear.CH: [1, 0.5]
  main.pinion.St: [277.93, 0.5]
  main.pinion.Sc: [1172.1, 0.5]
  main.pinion.sigma_F: [131.69, 1]
  main.pinion.SF: [2.24, 1]
  main.pinion.sigma_H: [813.58, 1]
  main.pinion.SH: [1.47, 1]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
