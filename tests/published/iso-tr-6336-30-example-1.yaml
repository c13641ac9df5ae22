source: >-
  ISO/TR 6336-30:2017, example 1, as held in gfsReboucas/Drivetrain, MATISO_6336.m (seen there;
  the report itself was not)
note: >-
  The source holds no figures for bending.
design:
  gearcheck: 1
  name: ISO/TR 6336-30 example 1
  method: iso-6336-2006
  drive: {torque: 9000 N*m, speed: 360 rpm, driver: uniform, driven: uniform, life: 50000 h, oil_viscosity: 320
      mm**2/s}
  require: {SH: 1, SF: 1}
  materials:
    case: {kind: carburized-steel, contact_limit: 1500 MPa, elastic_modulus: 206 GPa, poisson: 0.3}
  stages:
    main:
      type: helical
      normal_module: 8 mm
      pressure_angle: 20 deg
      helix_angle: 15.8 deg
      hand: left
      face_width: 100 mm
      centre_distance: 500 mm
      quality: ISO 5
      tip_relief: 70 um
      rack: {addendum: 1, dedendum: 1.4, root_radius: 0.39}
      pinion: {teeth: 17, profile_shift: 0.145, material: case, roughness: 6 um}
      gear: {teeth: 103, material: case, roughness: 6 um}
values:  # id: [figure, tolerance in per cent]
  main.Ft: [127352, 0.05]
  main.v: [2.664, 0.05]
  main.c_th: [17855.84, 0.05]
  main.c_single: [12370.47, 0.05]
  main.c_gamma_alpha: [17464.85, 0.05]
  main.c_gamma_beta: [14845.12, 0.05]
  main.Kv: [1.003, 0.075]
  main.KHbeta: [1.16, 0.46]
  main.KFbeta: [1.12803, 0.076]
  main.KHalpha: [1.0, 0.05]
  main.KFalpha: [1.0, 0.05]
  main.ZH: [2.39533, 0.05]
  main.ZE: [189.8117, 0.05]
  main.Zeps: [0.803, 0.088]
  main.Zbeta: [1.01944, 0.05]
  main.sigma_H0: [1206.58207, 0.05]
  main.ZL: [1.04739, 0.05]
  main.Zv: [0.96911, 0.05]
  main.ZR: [0.96599, 0.05]
  main.pinion.zn: [18.905, 0.05]
  main.pinion.N: [1080000000, 0.072]
  main.pinion.ZBD: [1.0, 0.05]
  main.pinion.ZNT: [0.91, 0.58]
  main.pinion.ZW: [1.0, 0.05]
  main.pinion.sigma_H: [1301.35343, 0.05]
  main.pinion.sigma_HG: [1338.4805, 0.05]
  main.pinion.SH: [1.02853, 0.05]
  main.gear.zn: [114.543, 0.05]
  main.gear.N: [178300000, 0.054]
  main.gear.ZBD: [1.0, 0.05]
  main.gear.ZNT: [0.962, 0.077]
  main.gear.ZW: [1.0, 0.05]
  main.gear.sigma_H: [1301.35343, 0.05]
  main.gear.sigma_HG: [1414.52551, 0.05]
  main.gear.SH: [1.08696, 0.05]
verdicts:
  main.pinion.pitting: pass
  main.gear.pitting: pass
