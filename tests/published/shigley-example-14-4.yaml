source: >-
  Shigley 10th ed., Example 14-4, as reproduced in GitHub r3kste/pydome tests/gears/test_spur.py
  and acmeanvil/Cruncha templates/mechanical/gears/mechanical.gearRating.agma.cruncha.md
design:
  gearcheck: 1
  name: Spur mesh, 4 hp
  method: agma-shigley
  drive: {power: 4 hp, speed: 1800 rpm, driver: uniform, driven: uniform, cycles: 1e8, reliability: 90
      %, temperature: 70 degF}
  materials:
    hard: {kind: through-hardened-steel, grade: 1, hardness: 240 HB}
    soft: {kind: through-hardened-steel, grade: 1, hardness: 200 HB}
  stages:
    main:
      type: spur
      diametral_pitch: 10 /in
      pressure_angle: 20 deg
      face_width: 1.5 in
      quality: Qv 6
      enclosure: commercial
      crowned: false
      adjusted_at_assembly: false
      pinion_offset_ratio: 0
      pinion: {teeth: 17, material: hard}
      gear: {teeth: 52, material: soft}
  given:
    main.pinion.J: {value: 0.30, source: "Shigley, Fig. 14-6"}
    main.gear.J: {value: 0.40, source: "Shigley, Fig. 14-6"}
values:  # id: [figure, tolerance in per cent]
  main.u: [3.059, 0.5]
  main.pinion.d: [43.18, 0.5]
  main.gear.d: [132.08, 0.5]
  main.v: [4.0696, 0.5]
  main.Ft: [733.07, 0.5]
  main.Ko: [1, 0.5]
  main.Kv: [1.377, 0.5]
  main.pinion.Y: [0.303, 0.5]
  main.gear.Y: [0.412, 0.5]
  main.pinion.Ks: [1.043, 0.1]
  main.gear.Ks: [1.052, 0.1]
  main.Km: [1.22, 0.5]
  main.pinion.KB: [1, 0.5]
  main.I: [0.121, 0.5]
  main.Cp: [190.98, 0.1]
  main.KR: [0.85, 0.5]
  main.KT: [1, 0.5]
  main.pinion.YN: [0.977, 0.5]
  main.gear.YN: [0.996, 0.5]
  main.pinion.ZN: [0.948, 0.5]
  main.gear.ZN: [0.973, 0.5]
  main.gear.CH: [1.005, 0.1]
  main.pinion.St: [216.15, 0.5]
  main.gear.St: [194.85, 0.5]
  main.pinion.Sc: [733.6, 0.5]
  main.gear.Sc: [644.66, 0.5]
  main.pinion.sigma_F: [44.244, 0.5]
  main.gear.sigma_F: [33.467, 0.5]
  main.pinion.sigma_H: [485.12, 0.2]
  main.gear.sigma_H: [487.18, 0.2]
  main.pinion.SF: [5.62, 0.5]
  main.gear.SF: [6.82, 0.5]
  main.pinion.SH: [1.69, 0.5]
  main.gear.SH: [1.52, 0.5]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
