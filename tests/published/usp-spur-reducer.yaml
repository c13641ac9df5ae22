source: >-
  University of São Paulo, PMR-3307, single-stage reducer by AGMA
note: "The figures are recomputed, since the lecture's own hold errors."
design:
  gearcheck: 1
  name: Single-stage reducer
  method: agma-shigley
  drive: {power: 4 kW, speed: 1850 rpm, driver: uniform, driven: uniform, cycles: 1e7, reliability: 99
      %, temperature: 60 degC}
  materials:
    steel: {kind: through-hardened-steel, grade: 1, hardness: 84 HB, elastic_modulus: 206 GPa, poisson: 0.29}
  stages:
    main:
      type: spur
      module: 4 mm
      pressure_angle: 20 deg
      face_width: 12.7 mm
      quality: Qv 8
      enclosure: commercial
      crowned: false
      adjusted_at_assembly: false
      pinion_offset_ratio: 0
      pinion: {teeth: 12, material: steel, bore: 25 mm}
      gear: {teeth: 36, material: steel}
  options: {Ks: unity}
  given:
    main.pinion.J: {value: 0.21, source: "Shigley 8th ed., Fig. 14-6"}
values:  # id: [figure, tolerance in per cent]
  main.pinion.d: [48, 0.5]
  main.gear.d: [144, 0.5]
  main.a: [96, 0.5]
  main.pinion.da: [56, 0.5]
  main.gear.df: [134, 0.5]
  main.h: [9, 0.5]
  main.pb: [11.81, 0.5]
  main.z1_min: [14.61, 0.5]
  main.v: [4.65, 0.5]
  main.Ft: [860.3, 0.5]
  main.Kv_B: [0.63, 0.5]
  main.Kv_A: [70.72, 0.5]
  main.Kv: [1.2534, 0.5]
  main.v_max: [29.13, 0.5]
  main.Cpf: [0.025, 0.5]
  main.Cma: [0.1349, 0.5]
  main.Km: [1.1599, 0.5]
  main.pinion.mB: [0.7222, 0.5]
  main.pinion.KB: [1.8125, 0.5]
  main.gear.KB: [1, 0.5]
  main.pinion.sigma_F: [212.5, 0.5]
  main.pinion.St: [133.1, 0.5]
  main.Cp: [189.2, 0.5]
  main.I: [0.1205, 0.5]
  main.pinion.sigma_H: [780.6, 0.5]
  main.pinion.Sc: [386.5, 0.5]
verdicts:
  main.pinion.bending: fail
  main.pinion.pitting: fail
  main.interference: fail
  main.velocity_limit: pass
  main.temperature: pass
  main.standard_module: pass
  main.pinion.rim_backup: warn
  main.face_width_range: warn
