source: >-
  KISSsoft 03/2017 report to ISO 6336:2006 method B on the NREL 5 MW reference gearbox, in
  gfsReboucas/Drivetrain, @NREL_5MW/stage_03.rtf (seen)
note: >-
  KHbeta is an input of the report too. Its bending arms are 0.2 % longer than the formulas
  give, for no known reason.
design:
  gearcheck: 1
  name: NREL 5 MW, third stage
  method: iso-6336-2006
  drive: {torque: 40953 N*m, speed: 1165.9 rpm, life: 175200 h, oil_viscosity: 220 mm**2/s}
  require: {SF: 1.56, SH: 1.25}
  materials:
    case: {kind: carburized-steel, hardness: 61 HRC, contact_limit: 1500 MPa, bending_limit: 430 MPa,
      elastic_modulus: 206 GPa, poisson: 0.3}
  stages:
    main:
      type: helical
      normal_module: 14 mm
      helix_angle: 10 deg
      hand: right
      pressure_angle: 20 deg
      face_width: 360 mm
      centre_distance: 861 mm
      quality: ISO 6
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.38}
      tip_alteration: keep-clearance
      pinion:
        teeth: 24
        profile_shift: 0.48
        material: case
        roughness: 4.8 um
        root_roughness: 20 um
        rim_thickness: 70 mm
        web_thickness: 90 mm
      gear:
        teeth: 95
        profile_shift: 0.6691
        material: case
        roughness: 4.8 um
        root_roughness: 20 um
        rim_thickness: 70 mm
        web_thickness: 90 mm
  given:
    main.KA: 1.25
    main.KHbeta: 1.15
values:  # id: [figure, tolerance in per cent]
  main.ad: [845.85, 0.05]
  main.alpha_t: [20.284, 0.05]
  main.alpha_wt: [22.856, 0.05]
  main.beta_b: [9.391, 0.05]
  main.x_sum: [1.1491, 0.05]
  main.eps_alpha: [1.463, 0.06]
  main.eps_beta: [1.421, 0.061]
  main.eps_gamma: [2.884, 0.05]
  main.Ft: [240064.4, 0.05]
  main.Fa: [42329.8, 0.05]
  main.Fr: [88724.2, 0.05]
  main.v: [20.83, 0.05]
  main.CR: [0.898, 0.081]
  main.CB: [0.975, 0.077]
  main.c_single: [13832, 0.05]
  main.c_gamma_alpha: [18632, 0.05]
  main.c_gamma_beta: [15837, 0.05]
  main.m_red: [0.36503, 0.33]
  main.nE1: [2843, 0.2]
  main.NR: [0.41, 0.3]
  main.fpb: [0.0159, 0.34]
  main.Kv: [1.092, 0.071]
  main.KFbeta: [1.136, 0.07]
  main.KHalpha: [1.069, 0.13]
  main.KFalpha: [1.069, 0.13]
  main.ZH: [2.307, 0.05]
  main.ZE: [189.812, 0.05]
  main.Zeps: [0.827, 0.086]
  main.Zbeta: [1.008, 0.075]
  main.sigma_H0: [570.79, 0.05]
  main.ZL: [1.02, 0.075]
  main.Zv: [1.022, 0.074]
  main.ZR: [1.007, 0.075]
  main.Ybeta: [0.917, 0.08]
  main.pinion.d: [341.183, 0.05]
  main.pinion.db: [320.026, 0.05]
  main.pinion.da: [380.747, 0.05]
  main.pinion.df: [319.623, 0.05]
  main.pinion.dw: [347.294, 0.05]
  main.pinion.dNf: [330.798, 0.05]
  main.pinion.dFf: [328.991, 0.05]
  main.pinion.san: [8.8, 0.05]
  main.pinion.c: [3.5, 0.05]
  main.pinion.zn: [25.037, 0.05]
  main.pinion.fpt: [0.014, 0.05]
  main.pinion.ffalpha: [0.018, 0.05]
  main.pinion.fHbeta: [0.018, 0.05]
  main.pinion.ZNT: [0.85, 0.084]
  main.pinion.sigma_H: [739.61, 0.05]
  main.pinion.sigma_HG: [1338.3, 0.05]
  main.pinion.SH: [1.81, 0.31]
  main.pinion.sFn: [31.18, 0.05]
  main.pinion.hF: [14.06, 0.27]
  main.pinion.rhoF: [5.95, 0.11]
  main.pinion.alpha_F: [23.89, 0.12]
  main.pinion.qs: [2.62, 0.05]
  main.pinion.YF: [1.18, 0.65]
  main.pinion.YS: [2.28, 0.35]
  main.pinion.sigma_F0: [117.92, 0.13]
  main.pinion.sigma_F: [195.64, 0.18]
  main.pinion.YdeltarelT: [1.001, 0.075]
  main.pinion.YRrelT: [0.957, 0.078]
  main.pinion.YX: [0.91, 0.08]
  main.pinion.YNT: [0.85, 0.084]
  main.pinion.sigma_FG: [637.15, 0.05]
  main.pinion.SF: [3.26, 0.33]
  main.gear.d: [1350.517, 0.05]
  main.gear.db: [1266.77, 0.05]
  main.gear.da: [1395.376, 0.05]
  main.gear.df: [1334.252, 0.05]
  main.gear.dw: [1374.706, 0.05]
  main.gear.dNf: [1348.584, 0.05]
  main.gear.dFf: [1341.487, 0.05]
  main.gear.san: [11.034, 0.05]
  main.gear.c: [3.5, 0.05]
  main.gear.zn: [99.104, 0.05]
  main.gear.fpt: [0.017, 0.05]
  main.gear.ffalpha: [0.022, 0.05]
  main.gear.fHbeta: [0.019, 0.05]
  main.gear.ZNT: [0.881, 0.082]
  main.gear.sigma_H: [739.61, 0.05]
  main.gear.sigma_HG: [1387.31, 0.05]
  main.gear.SH: [1.88, 0.3]
  main.gear.sFn: [32.75, 0.05]
  main.gear.hF: [16.11, 0.26]
  main.gear.rhoF: [5.39, 0.12]
  main.gear.alpha_F: [22.2, 0.12]
  main.gear.qs: [3.036, 0.05]
  main.gear.YF: [1.24, 0.63]
  main.gear.YS: [2.35, 0.34]
  main.gear.sigma_F0: [127.69, 0.13]
  main.gear.sigma_F: [211.85, 0.18]
  main.gear.YdeltarelT: [1.005, 0.075]
  main.gear.YRrelT: [0.957, 0.078]
  main.gear.YX: [0.91, 0.08]
  main.gear.YNT: [0.87, 0.083]
  main.gear.sigma_FG: [654.72, 0.05]
  main.gear.SF: [3.09, 0.34]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
