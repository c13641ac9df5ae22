source: >-
  DIN 3990-11:1989, worked example 1, as held in hanslhansl/din3990, tests/test_1.py (seen
  there; the standard itself was not)
note: >-
  The safety factors are printed to two digits. The example rates for endurance, so any long
  life will do, and its sigma_FE of 860 and 590 MPa are entered halved.
design:
  gearcheck: 1
  name: DIN 3990-11 example 1
  method: din-3990-11
  drive: {power: 1500 kW, speed: 275.2 rpm, cycles: 1e10}
  materials:
    case: {kind: carburized-steel, contact_limit: 1500 MPa, bending_limit: 430 MPa}
    tempered: {kind: through-hardened-steel, hardness: 266 HB, yield_strength: 900 MPa, contact_limit: 740
        MPa, bending_limit: 295 MPa}
  stages:
    main:
      type: helical
      normal_module: 16 mm
      pressure_angle: 20 deg
      helix_angle: 7 deg
      hand: right
      face_width: 480 mm
      quality: DIN 6
      contact_pattern: favourable
      pinion_offset_ratio: 0.151
      pinion_shaft: {layout: e, span: 1125 mm, diameter: 370 mm, stiffening: false}
      pinion:
        teeth: 23
        profile_shift: 0.313
        material: case
        finish: ground
        roughness: 6 um
        rack: {addendum: 1, dedendum: 1.4, root_radius: 0.4, protuberance: 0.02}
      gear:
        teeth: 113
        profile_shift: -0.071
        material: tempered
        finish: cut
        roughness: 12 um
        rack: {addendum: 1, dedendum: 1.25, root_radius: 0.25}
  given: {main.KA: 1.25, main.fma: 10 um}
values:  # id: [figure, tolerance in per cent]
  main.pinion.SH: [2.1, 2.5]
  main.pinion.SF: [4.8, 1.1]
  main.gear.SH: [1.2, 4.3]
  main.gear.SF: [3.3, 1.6]
verdicts:
  main.pinion.bending: pass
  main.pinion.pitting: pass
  main.gear.bending: pass
  main.gear.pitting: pass
