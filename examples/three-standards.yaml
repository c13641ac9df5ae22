# One carburized helical stage, rated by AGMA, DIN and ISO side by side.
gearcheck: 1
name: Mixer drive
method: [agma-2001-d04, din-3990-11, iso-6336-2006]
drive:
  power: 55 kW
  speed: 980 rpm
  driver: uniform
  driven: moderate-shock
  life: 25000 h
  reliability: 99 %
  temperature: 70 degC
  oil_viscosity: 220 mm**2/s
require: {SF: 1.4, SH: 1.1}
materials:
  case: {kind: carburized-steel, grade: 2, quality: MQ, core: medium, hardness: 60 HRC}
stages:
  main:
    type: helical
    normal_module: 4 mm
    helix_angle: 22 deg
    pressure_angle: 20 deg
    face_width: 70 mm
    quality: [A 6, DIN 6, ISO 6]    # one grade for each system
    enclosure: precision
    pinion_offset_ratio: 0
    pinion: {teeth: 21, profile_shift: 0.3, material: case, finish: ground, roughness: 4 um, root_roughness: 16 um}
    gear: {teeth: 79, material: case, finish: ground, roughness: 4 um, root_roughness: 16 um}
