source: >-
  Shigley 10th ed., Example 14-5, as reproduced in GitHub acmeanvil/Cruncha
  templates/mechanical/gears/mechanical.gearRating.agma.cruncha.md and
  mechanical.gearGeometry.external.cruncha.md
note: "J is given, as the book reads Fig. 14-8 at the wrong member's teeth."
design:
  gearcheck: 1
  name: Helical mesh, 4 hp
  method: agma-shigley
  drive: {power: 4 hp, speed: 1800 rpm, driver: uniform, driven: uniform, cycles: 1e8, reliability: 90
      %, temperature: 70 degF}
  materials:
    hard: {kind: through-hardened-steel, grade: 1, hardness: 240 HB}
    soft: {kind: through-hardened-steel, grade: 1, hardness: 200 HB}
  stages:
    main:
      type: helical
      normal_diametral_pitch: 10 /in
      helix_angle: 30 deg
      hand: right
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
    main.pinion.J: {value: 0.423, source: "Shigley, Figs. 14-7 and 14-8"}
    main.gear.J: {value: 0.529, source: "Shigley, Figs. 14-7 and 14-8"}
values:  # id: [figure, tolerance in per cent]
  main.alpha_t: [22.8, 0.5]
  main.pinion.d: [49.86, 0.5]
  main.Ft: [634.76, 0.5]
  main.Kv: [1.404, 0.5]
  main.mN: [0.6903, 0.5]
  main.I: [0.195, 0.5]
  main.pinion.sigma_F: [23.752, 0.5]
  main.gear.sigma_F: [19.161, 0.5]
  main.pinion.sigma_H: [332.53, 0.5]
  main.pinion.SF: [10.5, 0.6]
  main.gear.SF: [11.9, 0.6]
  main.pinion.SH: [2.46, 0.5]
  main.gear.SH: [2.22, 0.5]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
