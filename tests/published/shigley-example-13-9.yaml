source: >-
  Shigley, Example 13-9 (edition not stated), as reproduced at holooly.com
design:
  gearcheck: 1
  name: Motor shaft with a helical pinion
  method: geometry
  drive: {power: 1 hp, speed: 1800 rpm}
  stages:
    main: {type: helical, normal_diametral_pitch: 12 /in, helix_angle: 30 deg, hand: right, pressure_angle: 20
        deg, face_width: 1.25 in, pinion: {teeth: 18}, gear: {teeth: 36}}
  shafts:
    motor:
      gears: {main.pinion: {at: 13 in}}
      rotation: ccw
      bearings: {A: {at: 0 in, locating: true}, B: {at: 10 in}}
values:  # id: [figure, tolerance in per cent]
  main.alpha_t: [22.8, 0.5]
  main.pinion.d: [43.993, 0.5]
  main.v: [4.1453, 0.5]
  main.pinion.T: [3.9545, 0.5]
  main.Ft: [179.71, 0.5]
  main.Fr: [75.62, 0.5]
  main.Fa: [103.64, 0.5]
  motor.A.Fa: [103.64, 0.5]
  motor.A.Frr: [13.789, 3]
  motor.A.Frt: [53.823, 0.5]
  motor.B.Frr: [89.409, 0.5]
  motor.B.Frt: [233.53, 0.5]
