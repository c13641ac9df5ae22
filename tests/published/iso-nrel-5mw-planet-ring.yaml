source: >-
  KISSsoft 03/2017 report to ISO 6336:2006 method B on the NREL 5 MW reference gearbox, in
  gfsReboucas/Drivetrain, @NREL_5MW/stage_02.rtf (seen)
note: >-
  One mesh of a planetary stage, seen from the carrier. Kv, KHbeta and the cycles are entered as
  printed.
design:
  gearcheck: 1
  name: NREL 5 MW, second stage, planet and ring
  method: iso-6336-2006
  drive: {torque: 108070.37 N*m, speed: 123.39 rpm, life: 175200 h, oil_viscosity: 220 mm**2/s}
  require: {SF: 1.56, SH: 1.25}
  materials:
    case: {kind: carburized-steel, hardness: 61 HRC, contact_limit: 1500 MPa, bending_limit: 430 MPa,
      elastic_modulus: 206 GPa, poisson: 0.3}
    tempered: {kind: through-hardened-steel, hardness: 240 HB, yield_strength: 1000 MPa, contact_limit: 700
        MPa, bending_limit: 290 MPa, elastic_modulus: 206 GPa, poisson: 0.3}
  stages:
    main:
      type: spur
      module: 21 mm
      pressure_angle: 20 deg
      face_width: 550 mm
      centre_distance: 584 mm
      quality: ISO 6
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.38}
      pinion:
        teeth: 36
        profile_shift: 0.5039
        tip_alteration: -0.08333
        material: case
        roughness: 4.8 um
        root_roughness: 20 um
        rim_thickness: 73.5 mm
        web_thickness: 137.5 mm
      gear:
        teeth: 93
        profile_shift: 0.1171
        internal: true
        rack: {addendum: 1, dedendum: 1.25, root_radius: 0.3}
        cutter: {teeth: 30, profile_shift: 0}
        material: tempered
        roughness: 8 um
        root_roughness: 20 um
        rim_thickness: 73.5 mm
        web_thickness: 137.5 mm
  given:
    main.KA: 1.25
    main.Kgamma: 1.1
    main.Kv: 1.06
    main.KHbeta: 1.15
    main.pinion.N: 1297100000
    main.gear.N: 1506300000
    main.pinion.YM: 0.7
values:  # id: [figure, tolerance in per cent]
  main.ad: [598.5, 0.05]
  main.alpha_wt: [15.63, 0.05]
  main.x_sum: [0.621, 0.05]
  main.eps_alpha: [1.618, 0.056]
  main.Ft: [285900.438, 0.05]
  main.c_single: [14053, 0.05]
  main.c_gamma_alpha: [20563, 0.05]
  main.fpb: [0.0207, 0.27]
  main.yalpha: [0.003142, 0.3]
  main.KFbeta: [1.14, 0.47]
  main.KHalpha: [1.0, 0.05]
  main.ZH: [2.85, 0.21]
  main.Zeps: [0.891, 0.082]
  main.sigma_H0: [312.44, 0.05]
  main.ZL: [1.038, 0.074]
  main.Zv: [0.961, 0.078]
  main.ZR: [1.026, 0.074]
  main.pinion.da: [815.663, 0.05]
  main.pinion.dw: [737.684, 0.05]
  main.pinion.dNf: [738.082, 0.05]
  main.pinion.c: [8.459, 0.05]
  main.pinion.ZBD: [1.0, 0.05]
  main.pinion.ZW: [1.0, 0.05]
  main.pinion.ZNT: [0.905, 0.081]
  main.pinion.sigma_H: [404.76, 0.13]
  main.pinion.sigma_HG: [1388.39, 0.05]
  main.pinion.SH: [3.43, 0.28]
  main.pinion.sFn: [47.7, 0.05]
  main.pinion.hF: [18.48, 0.053]
  main.pinion.rhoF: [8.69, 0.083]
  main.pinion.alpha_F: [22.21, 0.05]
  main.pinion.YF: [1.01, 0.53]
  main.pinion.YS: [2.48, 0.23]
  main.pinion.sigma_F0: [61.98, 0.05]
  main.pinion.sigma_F: [102.77, 0.23]
  main.pinion.YdeltarelT: [1.002, 0.075]
  main.pinion.YX: [0.84, 0.085]
  main.pinion.sigma_FG: [429.38, 0.05]
  main.pinion.SF: [4.18, 0.35]
  main.gear.da: [1906.081, 0.05]
  main.gear.df: [2000.581, 0.05]
  main.gear.dw: [1905.684, 0.05]
  main.gear.dNf: [1969.75, 0.05]
  main.gear.san: [18.937, 0.05]
  main.gear.c: [6.709, 0.05]
  main.gear.fpt: [0.022, 0.05]
  main.gear.ffalpha: [0.027, 0.05]
  main.gear.ZBD: [1.0, 0.05]
  main.gear.ZW: [1.135, 0.07]
  main.gear.ZNT: [0.901, 0.081]
  main.gear.sigma_H: [404.76, 0.13]
  main.gear.sigma_HG: [732.21, 0.05]
  main.gear.SH: [1.81, 0.41]
  main.gear.sFn: [56.76, 0.05]
  main.gear.hF: [30.32, 0.05]
  main.gear.rhoF: [8.78, 0.082]
  main.gear.alpha_F: [18.63, 0.052]
  main.gear.YF: [1.2, 0.45]
  main.gear.YS: [2.34, 0.24]
  main.gear.sigma_F0: [69.12, 0.05]
  main.gear.sigma_F: [114.61, 0.23]
  main.gear.YdeltarelT: [1.005, 0.075]
  main.gear.YX: [0.904, 0.081]
  main.gear.sigma_FG: [444.89, 0.05]
  main.gear.SF: [3.88, 0.36]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
