# A single-stage spur reducer between a four-pole motor and a belt conveyor.
gearcheck: 1
name: Conveyor reducer
method: agma-shigley
drive:
  power: 7.5 kW
  speed: 1450 rpm
  driver: uniform
  driven: moderate-shock
  life: 20000 h
  reliability: 99 %
  temperature: 70 degC
require: {SF: 1.5, SH: 1.1}
materials:
  aisi4140: {kind: through-hardened-steel, grade: 1, hardness: 320 HB}
  aisi1045: {kind: through-hardened-steel, grade: 1, hardness: 260 HB}
stages:
  main:
    type: spur
    module: 3 mm
    pressure_angle: 20 deg
    face_width: 42 mm
    quality: Qv 8
    enclosure: commercial
    pinion_offset_ratio: 0
    efficiency: 98 %
    pinion: {teeth: 24, material: aisi4140, bore: 30 mm}
    gear: {teeth: 83, material: aisi1045, bore: 45 mm}
