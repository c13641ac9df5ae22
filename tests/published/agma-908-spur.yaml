source: >-
  AGMA 908-B89, clause 7 tables, as reproduced in GitHub afuentesaz/AGMAStandards
  AGMA2101E25Calc/Calc/SelfTest908.cs
note: >-
  Each stage is one entry of the tables. Load, module and material do not affect I or J.
design:
  gearcheck: 1
  name: Spur geometry factors
  method: agma-2001-d04
  drive: {power: 1 kW, speed: 1000 rpm, life: 10000 h, reliability: 99 %, temperature: 60 degC}
  materials:
    steel: {kind: carburized-steel, grade: 1}
  stages:
    first:
      type: spur
      module: 4 mm
      face_width: 10 modules
      pressure_angle: 20 deg
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}
      tooth_thinning: 0.024 modules
      quality: A 7
      enclosure: precision
      pinion: {teeth: 21, material: steel}
      gear: {teeth: 35, material: steel}
    second:
      type: spur
      module: 4 mm
      face_width: 10 modules
      pressure_angle: 20 deg
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}
      tooth_thinning: 0.024 modules
      quality: A 7
      enclosure: precision
      pinion: {teeth: 21, material: steel}
      gear: {teeth: 135, material: steel}
    third:
      type: spur
      module: 4 mm
      face_width: 10 modules
      pressure_angle: 20 deg
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}
      tooth_thinning: 0.024 modules
      quality: A 7
      enclosure: precision
      pinion: {teeth: 17, material: steel, profile_shift: 0.25}
      gear: {teeth: 17, material: steel, profile_shift: -0.25}
    fourth:
      type: spur
      module: 4 mm
      face_width: 10 modules
      pressure_angle: 20 deg
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}
      tooth_thinning: 0.024 modules
      quality: A 7
      enclosure: precision
      pinion: {teeth: 35, material: steel, profile_shift: 0.25}
      gear: {teeth: 135, material: steel, profile_shift: -0.25}
  given:
    first.Ko: 1
    second.Ko: 1
    third.Ko: 1
    fourth.Ko: 1
values:  # id: [figure, tolerance in per cent]
  first.I: [0.091, 0.7]
  first.pinion.J: [0.34, 2.1]
  first.gear.J: [0.37, 1.9]
  second.I: [0.118, 0.6]
  second.pinion.J: [0.35, 2]
  second.gear.J: [0.43, 1.7]
  third.I: [0.08, 0.8]
  third.pinion.J: [0.36, 2]
  third.gear.J: [0.24, 3]
  fourth.I: [0.129, 0.5]
  fourth.pinion.J: [0.45, 1.6]
  fourth.gear.J: [0.42, 1.7]
