source: >-
  KISSsoft 03/2017 report to ISO 6336:2006 method B on the NREL 5 MW reference gearbox, in
  gfsReboucas/Drivetrain, @NREL_5MW/stage_02.rtf (seen)
note: >-
  One mesh of a planetary stage, seen from the carrier. Kv, KHbeta and the cycles are entered as
  printed.
design:
  gearcheck: 1
  name: NREL 5 MW, second stage, sun and planet
  method: iso-6336-2006
  drive: {torque: 54035.18 N*m, speed: 246.78 rpm, life: 175200 h, oil_viscosity: 220 mm**2/s}
  require: {SF: 1.56, SH: 1.25}
  materials:
    case: {kind: carburized-steel, hardness: 61 HRC, contact_limit: 1500 MPa, bending_limit: 430 MPa,
      elastic_modulus: 206 GPa, poisson: 0.3}
  stages:
    main:
      type: spur
      module: 21 mm
      pressure_angle: 20 deg
      face_width: 550 mm
      centre_distance: 584 mm
      quality: ISO 6
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.38}
      tip_alteration: keep-clearance
      pinion:
        teeth: 18
        profile_shift: 0.389
        material: case
        roughness: 4.8 um
        root_roughness: 20 um
        rim_thickness: 73.5 mm
        web_thickness: 137.5 mm
      gear:
        teeth: 36
        profile_shift: 0.5039
        material: case
        roughness: 4.8 um
        root_roughness: 20 um
        rim_thickness: 73.5 mm
        web_thickness: 137.5 mm
  given:
    main.KA: 1.25
    main.Kgamma: 1.1
    main.Kv: 1.06
    main.KHbeta: 2.06
    main.pinion.N: 7782300000
    main.gear.N: 1297100000
    main.gear.YM: 0.7
values:  # id: [figure, tolerance in per cent]
  main.alpha_wt: [24.169, 0.05]
  main.x_sum: [0.8929, 0.05]
  main.eps_alpha: [1.37, 0.062]
  main.Ft: [285900.438, 0.05]
  main.v: [4.88, 0.13]
  main.CR: [0.862, 0.084]
  main.c_single: [12240, 0.05]
  main.c_gamma_alpha: [15640, 0.05]
  main.c_gamma_beta: [13294, 0.05]
  main.KFbeta: [1.94, 0.29]
  main.KHalpha: [1.0, 0.05]
  main.ZH: [2.25, 0.25]
  main.Zeps: [0.936, 0.079]
  main.sigma_H0: [573.4, 0.05]
  main.ZL: [1.02, 0.075]
  main.Zv: [0.982, 0.076]
  main.ZR: [1.007, 0.075]
  main.pinion.da: [432.838, 0.05]
  main.pinion.df: [341.838, 0.05]
  main.pinion.dNf: [363.547, 0.05]
  main.pinion.dFf: [359.324, 0.05]
  main.pinion.san: [12.91, 0.05]
  main.pinion.fpt: [0.018, 0.05]
  main.pinion.ffalpha: [0.021, 0.05]
  main.pinion.ZBD: [1.08, 0.49]
  main.pinion.ZNT: [0.857, 0.084]
  main.pinion.sigma_H: [1071.17, 0.13]
  main.pinion.sigma_HG: [1295.42, 0.05]
  main.pinion.SH: [1.21, 0.54]
  main.pinion.sFn: [44.78, 0.05]
  main.pinion.hF: [24.33, 0.05]
  main.pinion.rhoF: [9.52, 0.078]
  main.pinion.YF: [1.47, 0.37]
  main.pinion.YS: [2.04, 0.28]
  main.pinion.sigma_F0: [73.95, 0.05]
  main.pinion.sigma_F: [209.38, 0.23]
  main.pinion.YX: [0.84, 0.085]
  main.pinion.YNT: [0.854, 0.084]
  main.pinion.sigma_FG: [589.6, 0.05]
  main.pinion.SF: [2.82, 0.41]
  main.gear.da: [815.663, 0.05]
  main.gear.df: [724.663, 0.05]
  main.gear.dNf: [746.983, 0.05]
  main.gear.dFf: [737.389, 0.05]
  main.gear.san: [14.858, 0.05]
  main.gear.fpt: [0.019, 0.05]
  main.gear.ffalpha: [0.023, 0.05]
  main.gear.ZBD: [1.0, 0.05]
  main.gear.ZNT: [0.905, 0.081]
  main.gear.sigma_H: [994.13, 0.13]
  main.gear.sigma_HG: [1368.61, 0.05]
  main.gear.SH: [1.38, 0.49]
  main.gear.sFn: [47.7, 0.05]
  main.gear.hF: [25.73, 0.05]
  main.gear.rhoF: [8.69, 0.083]
  main.gear.YF: [1.38, 0.39]
  main.gear.YS: [2.18, 0.26]
  main.gear.sigma_F0: [74.21, 0.05]
  main.gear.sigma_F: [210.14, 0.23]
  main.gear.YX: [0.84, 0.085]
  main.gear.YNT: [0.886, 0.082]
  main.gear.sigma_FG: [429.38, 0.05]
  main.gear.SF: [2.04, 0.48]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: fail
  main.gear.bending: pass
  main.gear.pitting: pass
