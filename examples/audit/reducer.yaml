# The reducer of a lecture on gear design (University of São Paulo, PMR-3307).
# hand-calculation.csv holds the values that the lecture prints.
gearcheck: 1
name: Single-stage reducer
method: agma-shigley
drive: {power: 4 kW, speed: 1850 rpm, driver: uniform, driven: uniform}
stages:
  main:
    type: spur
    module: 4 mm
    pressure_angle: 20 deg
    face_width: 12.7 mm
    quality: Qv 8
    enclosure: commercial
    pinion_offset_ratio: 0
    pinion: {teeth: 12, bore: 25 mm}
    gear: {teeth: 36}
