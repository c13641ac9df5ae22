source: >-
  Shigley 8th ed., Problem 13-31: the worked answer in the solutions manual, pp. 346-347 (public
  preview on Course Hero)
design:
  gearcheck: 1
  name: Bearing loads of a spur pair
  method: geometry
  drive: {power: 32 hp, speed: 1800 rpm}
  stages:
    main: {type: spur, diametral_pitch: 5 /in, pressure_angle: 20 deg, face_width: 2.5 in, pinion: {
        teeth: 18}, gear: {teeth: 45}}
  shafts:
    input:
      gears: {main.pinion: {at: 3 in}}
      rotation: cw
      bearings: {A: {at: 0 in, locating: true}, B: {at: 6 in}}
    output:
      gears: {main.gear: {at: 3 in}}
      bearings: {C: {at: 0 in, locating: true}, D: {at: 6 in}}
values:  # id: [figure, tolerance in per cent]
  main.pinion.d: [91.44, 0.5]
  main.gear.d: [228.6, 0.5]
  main.pinion.T: [126.54, 0.5]
  main.Ft: [2766.8, 0.5]
  main.Fr: [1005.3, 0.5]
  input.A.Fr: [1472.4, 0.5]
  input.B.Fr: [1472.4, 0.5]
  output.C.Fr: [1472.4, 0.5]
  output.D.Fr: [1472.4, 0.5]
