source: >-
  ANSI/AGMA 2101-E25, Annex B, as reproduced in GitHub afuentesaz/AGMAStandards
  AGMA2101E25Calc/Calc/SelfTest.cs and AGMA2101E25Calc/Models/Examples.cs
note: >-
  From the edition after D04, whose equations are the same once Ks is 1. The example supplies I and
  J. The shifts and the temperature are ours. It rounds St to 450 MPa, where 65000 psi is 448.
design:
  gearcheck: 1
  name: Carburized helical mesh
  method: agma-2001-d04
  drive: {torque: 1494 N*m, speed: 1450 rpm, life: 10000 h, reliability: 99 %, temperature: 60 degC}
  materials:
    steel: {kind: carburized-steel, grade: 2, hardness: 58 HRC}
  stages:
    main:
      type: helical
      normal_module: 4.5 mm
      helix_angle: 11 deg
      hand: right
      pressure_angle: 20 deg
      face_width: 76.2 mm
      centre_distance: 182.88 mm
      quality: A 6
      enclosure: precision
      crowned: true
      adjusted_at_assembly: false
      pinion_offset_ratio: 0.2037
      pinion: {teeth: 15, material: steel, profile_shift: 0.5}
      gear: {teeth: 63, material: steel, profile_shift: 0.48}
  given:
    main.Ko: 1
    main.Cp: {value: 190 MPa**0.5, source: "ANSI/AGMA 2101-E25, Table 2"}
    main.I: {value: 0.231, source: "ANSI/AGMA 2101-E25, Annex B"}
    main.pinion.J: {value: 0.505, source: "ANSI/AGMA 2101-E25, Annex B"}
    main.gear.J: {value: 0.521, source: "ANSI/AGMA 2101-E25, Annex B"}
values:  # id: [figure, tolerance in per cent]
  main.pinion.d: [68.763374, 0.05]
  main.pinion.dw: [70.338462, 0.05]
  main.vw: [5.340224, 0.05]
  main.Ftw: [42480.314682, 0.05]
  main.pinion.P: [226.854406, 0.05]
  main.Kv_B: [0.25, 0.05]
  main.Kv_A: [92, 0.05]
  main.Kv: [1.078395, 0.05]
  main.Cpf: [0.108324, 0.05]
  main.Cpm: [1.1, 0.05]
  main.Cma: [0.105069, 0.05]
  main.Km: [1.17938, 0.05]
  main.pinion.N: [870000000, 0.05]
  main.gear.N: [207100000, 0.05]
  main.pinion.ZN: [0.902401, 0.05]
  main.gear.ZN: [0.932688, 0.05]
  main.pinion.YN: [0.93988, 0.05]
  main.gear.YN: [0.964201, 0.05]
  main.pinion.sigma_H: [1255.114556, 0.05]
  main.pinion.sigma_F: [306.271849, 0.05]
  main.gear.sigma_F: [296.866188, 0.05]
  main.pinion.Sc: [1550, 0.5]
  main.pinion.St: [450, 0.5]
  main.pinion.SH: [1.114417, 0.1]
  main.gear.SH: [1.15182, 0.1]
  main.pinion.SF: [1.38095, 0.5]
  main.gear.SF: [1.461569, 0.5]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
