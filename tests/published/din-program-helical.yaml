source: >-
  Output of the program hanslhansl/din3990 (commit 5024995), run on a design of ours. These are
  not published figures. It stops the root-angle iteration after five steps, which is worth up
  to 0.08 %.
design:
  gearcheck: 1
  name: Through-hardened helical pair of limited life
  method: din-3990-11
  drive: {power: 30 kW, speed: 480 rpm, driver: uniform, driven: light-shock, cycles: 2e6}
  materials:
    harder: {kind: through-hardened-steel, hardness: 290 HB, yield_strength: 700 MPa, contact_limit: 760
        MPa, bending_limit: 310 MPa}
    softer: {kind: through-hardened-steel, hardness: 240 HB, yield_strength: 600 MPa, contact_limit: 690
        MPa, bending_limit: 290 MPa}
  stages:
    main:
      type: helical
      normal_module: 6 mm
      pressure_angle: 20 deg
      helix_angle: 9 deg
      hand: right
      face_width: 70 mm
      quality: DIN 8
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.375}
      pinion_offset_ratio: 0.15
      pinion_shaft: {layout: a, span: 300 mm, diameter: 80 mm, stiffening: true}
      pinion: {teeth: 21, profile_shift: 0.2, material: harder, finish: cut, roughness: 18 um}
      gear: {teeth: 67, profile_shift: 0.1, material: softer, finish: cut, roughness: 18 um}
values:  # id: [figure, tolerance in per cent]
  main.a: [269.05, 0.15]
  main.alpha_wt: [21.222, 0.15]
  main.eps_alpha: [1.5871, 0.15]
  main.eps_beta: [0.58094, 0.15]
  main.Ft: [9356.9, 0.15]
  main.v: [3.2062, 0.15]
  main.Kv: [1.0966, 0.15]
  main.fma: [0.02, 0.15]
  main.fsh: [0.0045358, 0.15]
  main.Fbetax: [0.026033, 0.15]
  main.ybeta: [0.011517, 0.15]
  main.KHbeta: [1.7922, 0.15]
  main.KFbeta: [1.6069, 0.15]
  main.KHalpha: [1.1, 0.15]
  main.KFalpha: [1.1, 0.15]
  main.ZH: [2.4055, 0.15]
  main.Zeps: [0.83851, 0.15]
  main.Zbeta: [0.99383, 0.15]
  main.Rz100: [12.942, 0.15]
  main.ZLVR: [0.85, 0.15]
  main.sigma_H0: [446.33, 0.15]
  main.Yeps: [0.71236, 0.15]
  main.Ybeta: [0.95643, 0.15]
  main.pinion.ZBD: [1.021, 0.15]
  main.pinion.ZW: [1, 0.15]
  main.pinion.ZX: [1, 0.15]
  main.pinion.sigma_H: [749.14, 0.15]
  main.pinion.sigma_HG: [896.42, 0.15]
  main.pinion.SH: [1.1966, 0.15]
  main.pinion.sFn: [12.467, 0.15]
  main.pinion.hF: [11.607, 0.15]
  main.pinion.rhoF: [2.9917, 0.15]
  main.pinion.YFa: [2.4602, 0.15]
  main.pinion.YSa: [1.6677, 0.15]
  main.pinion.YRrelT: [0.9, 0.15]
  main.pinion.YX: [0.994, 0.15]
  main.pinion.sigma_F: [150.89, 0.15]
  main.pinion.sigma_FG: [598.07, 0.15]
  main.pinion.SF: [3.9636, 0.15]
  main.gear.ZBD: [1, 0.15]
  main.gear.ZW: [1, 0.15]
  main.gear.ZX: [1, 0.15]
  main.gear.sigma_H: [733.72, 0.15]
  main.gear.sigma_HG: [915.85, 0.15]
  main.gear.SH: [1.2482, 0.15]
  main.gear.sFn: [13.44, 0.15]
  main.gear.hF: [11.403, 0.15]
  main.gear.rhoF: [2.7904, 0.15]
  main.gear.YFa: [2.2134, 0.15]
  main.gear.YSa: [1.7869, 0.15]
  main.gear.YRrelT: [0.9, 0.15]
  main.gear.YX: [0.994, 0.15]
  main.gear.sigma_F: [145.47, 0.15]
  main.gear.sigma_FG: [705.24, 0.15]
  main.gear.SF: [4.8481, 0.15]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
