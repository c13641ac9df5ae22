source: >-
  Output of the program hanslhansl/din3990 (commit 5024995), run on the design in its
  examples/example_1.py. These are not published figures. It stops the root-angle iteration
  after five steps, which is worth up to 0.08 %.
design:
  gearcheck: 1
  name: Carburized spur pair
  method: din-3990-11
  drive: {power: 55 kW, speed: 980 rpm, driver: uniform, driven: heavy-shock, cycles: 1e10}
  materials:
    case: {kind: carburized-steel, contact_limit: 1500 MPa, bending_limit: 430 MPa}
  stages:
    main:
      type: spur
      module: 4 mm
      pressure_angle: 20 deg
      face_width: 48.64 mm
      quality: DIN 7
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}
      pinion: {teeth: 19, profile_shift: 0.5, material: case, finish: ground, roughness: 5 um}
      gear: {teeth: 104, profile_shift: 0.15, material: case, finish: ground, roughness: 5 um}
  given: {main.fma: 0 um}
values:  # id: [figure, tolerance in per cent]
  main.a: [248.51, 0.15]
  main.alpha_wt: [21.532, 0.15]
  main.eps_alpha: [1.5363, 0.15]
  main.Ft: [14103, 0.15]
  main.v: [3.8998, 0.15]
  main.Kv: [1.036, 0.15]
  main.fsh: [0.0049526, 0.15]
  main.Fbetax: [0.006587, 0.15]
  main.ybeta: [0.00098805, 0.15]
  main.KHbeta: [1.1065, 0.15]
  main.KFbeta: [1.0865, 0.15]
  main.KHalpha: [1, 0.15]
  main.KFalpha: [1, 0.15]
  main.ZH: [2.3959, 0.15]
  main.Zeps: [0.90621, 0.15]
  main.Zbeta: [1, 0.15]
  main.Rz100: [3.6914, 0.15]
  main.ZLVR: [1, 0.15]
  main.sigma_H0: [875.38, 0.15]
  main.Yeps: [0.73818, 0.15]
  main.Ybeta: [1, 0.15]
  main.pinion.ZBD: [1.0055, 0.15]
  main.pinion.ZW: [1, 0.15]
  main.pinion.ZX: [1, 0.15]
  main.pinion.sigma_H: [1246.8, 0.15]
  main.pinion.sigma_HG: [1500, 0.15]
  main.pinion.SH: [1.2031, 0.15]
  main.pinion.sFn: [8.7487, 0.15]
  main.pinion.hF: [8.1747, 0.15]
  main.pinion.rhoF: [1.3161, 0.15]
  main.pinion.YFa: [2.2463, 0.15]
  main.pinion.YSa: [1.9147, 0.15]
  main.pinion.YRrelT: [1, 0.15]
  main.pinion.YX: [1, 0.15]
  main.pinion.sigma_F: [453.4, 0.15]
  main.pinion.sigma_FG: [860, 0.15]
  main.pinion.SF: [1.8968, 0.15]
  main.gear.ZBD: [1, 0.15]
  main.gear.ZW: [1, 0.15]
  main.gear.ZX: [1, 0.15]
  main.gear.sigma_H: [1239.9, 0.15]
  main.gear.sigma_HG: [1500, 0.15]
  main.gear.SH: [1.2098, 0.15]
  main.gear.sFn: [9.2395, 0.15]
  main.gear.hF: [7.8342, 0.15]
  main.gear.rhoF: [1.326, 0.15]
  main.gear.YFa: [2.1617, 0.15]
  main.gear.YSa: [2.0088, 0.15]
  main.gear.YRrelT: [1, 0.15]
  main.gear.YX: [1, 0.15]
  main.gear.sigma_F: [457.74, 0.15]
  main.gear.sigma_FG: [860, 0.15]
  main.gear.SF: [1.8788, 0.15]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
