source: >-
  A 2017 student design report on a two-stage spur reducer
note: "Torques and least diameters are recomputed; the report's masses come from a drawn tooth."
design:
  gearcheck: 1
  name: Two-stage reducer
  method: geometry
  drive: {power: 0.25 cv, speed: 3600 rpm}
  require: {shaft: 2}
  materials:
    aisi1020: {kind: through-hardened-steel, density: 7.88 g/cm**3}
    aisi1050: {kind: through-hardened-steel, yield_strength: 344 MPa}
  stages:
    first:
      type: spur
      module: 2 mm
      pressure_angle: 20 deg
      face_width: 16 mm
      backlash: 0.076 mm
      rack: {addendum: 1, dedendum: 1.16667}
      pinion: {teeth: 20, material: aisi1020, bore: 15 mm}
      gear: {teeth: 25, material: aisi1020, bore: 15 mm}
    second:
      type: spur
      module: 2 mm
      pressure_angle: 20 deg
      face_width: 16 mm
      rack: {addendum: 1, dedendum: 1.16667}
      pinion: {teeth: 20, material: aisi1020, bore: 15 mm}
      gear: {teeth: 30, material: aisi1020, bore: 17 mm}
  shafts:
    input:
      gears: {first.pinion: {at: 20 mm}}
      rotation: cw
      bearings: {A: {at: 0 mm, designation: 6802 ZZ, locating: true}, B: {at: 70 mm, designation: 6802
            ZZ}}
      diameter: 15 mm
      material: aisi1050
      key: {length: 16 mm}
      fit: H1/js1
    middle:
      gears: {first.gear: {at: 20 mm}, second.pinion: {at: 50 mm}}
      bearings: {C: {at: 0 mm, designation: 6802 ZZ, locating: true}, D: {at: 70 mm, designation: 6802
            ZZ}}
      diameter: 15 mm
      material: aisi1050
    output:
      gears: {second.gear: {at: 50 mm}}
      bearings: {E: {at: 0 mm, designation: 6803 ZZ, locating: true}, F: {at: 70 mm, designation: 6803
            ZZ}}
      diameter: 17 mm
      material: aisi1050
values:  # id: [figure, tolerance in per cent]
  drive.ratio: [1.875, 0.5]
  drive.n_out: [1920, 0.5]
  drive.T_out: [0.9145, 0.5]
  first.pinion.df: [35.333, 0.5]
  first.gear.da: [54, 0.5]
  second.gear.df: [55.333, 0.5]
  first.v: [7.54, 0.5]
  second.v: [6.032, 0.5]
  first.jt_min: [0.076, 0.5]
  first.jt_max: [0.127, 0.5]
  first.jn: [0.0714, 0.5]
  first.pinion.mass: [0.1336, 2]
  first.gear.mass: [0.2218, 2]
  second.gear.mass: [0.3234, 2]
  input.T: [0.4877, 0.5]
  input.d_min: [2.925, 0.5]
  output.d_min: [3.606, 0.5]
  input.key_b: [5, 0.5]
  input.key_h: [5, 0.5]
  input.key_t1: [3.0, 0.5]
  input.key_t2: [2.3, 0.5]
  input.clearance_min: [-0.0006, 0.5]
  input.clearance_max: [0.0018, 0.5]
verdicts:
  first.standard_module: pass
  first.interference: pass
