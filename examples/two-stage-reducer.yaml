# A two-stage spur reducer, from the motor's nameplate to the bearings.
gearcheck: 1
name: Two-stage spur reducer
method: agma-shigley
drive:
  power: 4 kW
  speed: 1450 rpm
  driver: uniform
  driven: uniform
  life: 12000 h
  reliability: 99 %
  temperature: 70 degC
require: {SF: 1.5, SH: 1.1, shaft: 2}
materials:
  aisi4140:
    kind: through-hardened-steel
    grade: 2
    hardness: 320 HB
    yield_strength: 750 MPa
    tensile_strength: 1000 MPa
    density: 7850 kg/m**3
stages:
  first:
    type: spur
    module: 2.5 mm
    pressure_angle: 20 deg
    face_width: 32 mm
    quality: Qv 8
    enclosure: commercial
    pinion_offset_ratio: 0.25
    efficiency: 98 %
    pinion: {teeth: 21, material: aisi4140}  # cut on the shaft
    gear: {teeth: 68, material: aisi4140, bore: 35 mm}
  second:
    type: spur
    module: 3 mm
    pressure_angle: 20 deg
    face_width: 45 mm
    quality: Qv 8
    enclosure: commercial
    pinion_offset_ratio: 0.2
    efficiency: 98 %
    pinion: {teeth: 24, material: aisi4140, bore: 35 mm}
    gear: {teeth: 71, material: aisi4140, bore: 45 mm}
shafts:
  input:
    gears: {first.pinion: {at: 35 mm}}
    rotation: cw
    bearings:
      A: {at: 0 mm, designation: 6305-2RS, locating: true}
      B: {at: 140 mm, designation: 6205-2RS}
    loads:
      pulley: {at: -50 mm, radial: 500 N, angle: 90 deg}
    diameter: 25 mm
    material: aisi4140
  middle:
    gears:
      first.gear: {at: 35 mm}
      second.pinion: {at: 98 mm}
    mesh_angle: 180 deg
    bearings:
      C: {at: 0 mm, designation: "6206", diameter: 30 mm, locating: true}
      D: {at: 140 mm, designation: "6306", diameter: 30 mm}
    shoulders:
      left: {at: 8 mm, diameter: 30 mm, radius: 1 mm}
      right: {at: 130.5 mm, diameter: 30 mm, radius: 1 mm}
    diameter: 35 mm
    material: aisi4140
    key: {length: 32 mm}
    fit: H7/k6
  output:
    gears: {second.gear: {at: 98 mm}}
    bearings:
      E: {at: 0 mm, designation: "6008", diameter: 40 mm}
      F: {at: 140 mm, designation: "6008", diameter: 40 mm, locating: true}
    shoulders:
      left: {at: 7.5 mm, diameter: 40 mm, radius: 1 mm}
      right: {at: 132.5 mm, diameter: 40 mm, radius: 1 mm}
    diameter: 45 mm
    material: aisi4140
    key: {length: 45 mm}
    fit: H7/n6
