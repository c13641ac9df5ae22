# A helical reducer. Put your own figures in; every dimensional value carries its unit, SI or US.
# `gearcheck schema` describes every key.
gearcheck: 1
name: Helical reducer
method: agma-shigley            # `gearcheck rules` lists the methods
drive:
  power: 4 kW                   # or torque: 26 N*m
  speed: 1450 rpm               # of the first stage's pinion
  driver: uniform               # uniform | light-shock | medium-shock | heavy-shock
  driven: uniform               # uniform | light-shock | moderate-shock | heavy-shock
  life: 20000 h                 # or cycles: 1e8
  reliability: 99 %
  temperature: 70 degC
require: {SF: 1.5, SH: 1.2}     # least safety factors
materials:
  steel: {kind: through-hardened-steel, grade: 1, hardness: 260 HB}
stages:                         # in order of power flow
  main:
    type: helical
    normal_module: 2.5 mm       # or transverse_module, or normal_diametral_pitch: 10 /in
    helix_angle: 25 deg
    hand: right                 # of the pinion
    pressure_angle: 20 deg
    face_width: 40 mm           # or 2.1 axial_pitches
    quality: Qv 8
    enclosure: commercial       # open | commercial | precision | extra-precision
    pinion_offset_ratio: 0      # the pinion's distance from mid-span, over the span
    pinion: {teeth: 21, material: steel, bore: 25 mm}
    gear: {teeth: 64, material: steel, bore: 35 mm}
