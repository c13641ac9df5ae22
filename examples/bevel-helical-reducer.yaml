# A right-angle reducer: an overhung bevel pinion, then a helical stage.
gearcheck: 1
name: Bevel-helical reducer
method: agma-shigley
drive:
  power: 3 kW
  speed: 960 rpm
  driver: uniform
  driven: uniform
  life: 12000 h
  reliability: 99 %
  temperature: 70 degC
require: {SF: 1.4, SH: 1.1, shaft: 2}
materials:
  aisi8620:  # the strengths are those of the core
    {kind: carburized-steel, grade: 2, hardness: 60 HRC, yield_strength: 550 MPa,
    tensile_strength: 800 MPa}
  aisi4140:
    {kind: through-hardened-steel, grade: 2, hardness: 320 HB, yield_strength: 750 MPa,
    tensile_strength: 1000 MPa}
stages:
  bevel:
    type: straight-bevel
    module: 3 mm
    pressure_angle: 20 deg
    face_width: 24 mm
    quality: Qv 8
    straddle_mounted: one
    crowned: true
    efficiency: 97 %
    pinion: {teeth: 22, material: aisi8620, bore: 25 mm}
    gear: {teeth: 54, material: aisi8620, bore: 30 mm}
  helical:
    type: helical
    normal_module: 2.5 mm
    helix_angle: 20 deg
    hand: left  # so that its thrust opposes the bevel gear's
    pressure_angle: 20 deg
    face_width: 48 mm
    quality: Qv 8
    enclosure: commercial
    pinion_offset_ratio: 0.21
    efficiency: 98 %
    pinion: {teeth: 23, material: aisi4140, bore: 30 mm}
    gear: {teeth: 80, material: aisi4140, bore: 45 mm}
shafts:
  input:
    gears: {bevel.pinion: {at: 0 mm, apex: before}}
    rotation: ccw
    bearings:
      A: {at: 35 mm, designation: "6305"}
      B: {at: 125 mm, designation: "6205", locating: true}
    diameter: 25 mm
    material: aisi4140
    key: {length: 22 mm}
    fit: H7/k6
  middle:
    gears:
      bevel.gear: {at: 40 mm, apex: after, hub_length: 36 mm}
      helical.pinion: {at: 125 mm}
    mesh_angle: 180 deg
    bearings:
      C: {at: 0 mm, designation: "6206", locating: true}
      D: {at: 175 mm, designation: "6306"}
    diameter: 30 mm
    material: aisi4140
    key: {length: 32 mm}
    fit: H7/k6
  output:
    gears: {helical.gear: {at: 125 mm, diameter: 45 mm}}
    bearings:
      E: {at: 0 mm, designation: "6208", locating: true}
      F: {at: 175 mm, designation: "6208"}
    loads:
      sprocket: {at: 235 mm, radial: 2 kN, angle: 90 deg}
    shoulders:
      left: {at: 9 mm, diameter: 40 mm, radius: 1 mm}
      right: {at: 166 mm, diameter: 40 mm, radius: 1 mm}
    diameter: 40 mm
    material: aisi4140
    key: {length: 45 mm}
    fit: H7/n6
