source: >-
  A 2017 student design report on a two-stage spur reducer
design:
  gearcheck: 1
  name: Two-stage reducer
  method: geometry
  drive: {power: 0.25 cv, speed: 3600 rpm}
  require: {shaft: 2}
  materials:
    aisi1050: {kind: through-hardened-steel, yield_strength: 344 MPa}
  stages:
    first: {type: spur, module: 2 mm, pressure_angle: 20 deg, face_width: 16 mm, pinion: {teeth: 20},
      gear: {teeth: 25}}
    second: {type: spur, module: 2 mm, pressure_angle: 20 deg, face_width: 16 mm, pinion: {teeth: 20},
      gear: {teeth: 30}}
  shafts:
    input: {gears: {first.pinion: {at: 20 mm}}, material: aisi1050}
    output: {gears: {second.gear: {at: 50 mm}}, material: aisi1050}
  claims:
    first.gear.n: 301.59 rad/s
    second.gear.n: 201.06 rad/s
    first.v: 7539 m/s
    first.pinion.T: 47.74 N*m
    first.gear.T: 59.68 N*m
    second.gear.T: 89.52 N*m
    input.d_min: 13.49 mm
    output.d_min: 16.63 mm
claims:
  first.gear.n: agrees
  second.gear.n: agrees
  first.v: wrong
  first.pinion.T: wrong
  first.gear.T: carried
  second.gear.T: carried
  input.d_min: carried
  output.d_min: carried
