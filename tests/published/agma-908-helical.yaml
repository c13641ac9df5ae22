source: >-
  AGMA 908-B89, clause 7 tables, as reproduced in GitHub afuentesaz/AGMAStandards
  AGMA2101E25Calc/Calc/SelfTest908.cs and efirvida/python-gearbox tests/test_agma908_tables.py
note: >-
  Each stage is one entry of the tables. Load, module and material do not affect I or J.
design:
  gearcheck: 1
  name: Helical geometry factors
  method: agma-2001-d04
  drive: {power: 1 kW, speed: 1000 rpm, life: 10000 h, reliability: 99 %, temperature: 60 degC}
  materials:
    steel: {kind: carburized-steel, grade: 1}
  stages:
    first:
      type: helical
      normal_module: 4 mm
      helix_angle: 15 deg
      hand: right
      face_width: 2 axial_pitches
      pressure_angle: 20 deg
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}
      tooth_thinning: 0.024 modules
      quality: A 7
      enclosure: precision
      pinion: {teeth: 17, material: steel}
      gear: {teeth: 135, material: steel}
    second:
      type: helical
      normal_module: 4 mm
      helix_angle: 30 deg
      hand: right
      face_width: 2 axial_pitches
      pressure_angle: 20 deg
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}
      tooth_thinning: 0.024 modules
      quality: A 7
      enclosure: precision
      pinion: {teeth: 21, material: steel, profile_shift: 0.25}
      gear: {teeth: 35, material: steel, profile_shift: -0.25}
    third:
      type: helical
      normal_module: 4 mm
      helix_angle: 30 deg
      hand: right
      face_width: 2 axial_pitches
      pressure_angle: 20 deg
      rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}
      tooth_thinning: 0.024 modules
      quality: A 7
      enclosure: precision
      pinion: {teeth: 55, material: steel, profile_shift: 0.5}
      gear: {teeth: 55, material: steel, profile_shift: -0.5}
    fourth:
      type: helical
      normal_module: 4 mm
      helix_angle: 20 deg
      hand: right
      face_width: 2 axial_pitches
      pressure_angle: 14.5 deg
      rack: {addendum: 1, dedendum: 1.157, root_radius: 0.157}
      tooth_thinning: 0.024 modules
      quality: A 7
      enclosure: precision
      pinion: {teeth: 35, material: steel}
      gear: {teeth: 35, material: steel}
  given:
    first.Ko: 1
    second.Ko: 1
    third.Ko: 1
    fourth.Ko: 1
values:  # id: [figure, tolerance in per cent]
  first.I: [0.244, 0.3]
  first.pinion.J: [0.48, 1.5]
  first.gear.J: [0.59, 1.2]
  second.I: [0.174, 0.4]
  second.pinion.J: [0.49, 1.5]
  second.gear.J: [0.44, 1.6]
  third.I: [0.141, 0.5]
  third.pinion.J: [0.55, 1.3]
  third.gear.J: [0.47, 1.5]
  fourth.I: [0.125, 0.5]
  fourth.pinion.J: [0.43, 1.7]
  fourth.gear.J: [0.43, 1.7]
