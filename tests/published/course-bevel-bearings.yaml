source: >-
  A course worksheet on a 15/45 straight bevel reducer
note: "The bearings' radial loads are recomputed at the mean pitch point."
design:
  gearcheck: 1
  name: Bevel reducer
  method: geometry
  drive: {power: 3.75 kW, speed: 600 rpm}
  stages:
    main: {type: straight-bevel, module: 5 mm, pressure_angle: 20 deg, shaft_angle: 90 deg, face_width: 32
        mm, efficiency: 98 %, pinion: {teeth: 15}, gear: {teeth: 45}}
  shafts:
    input:
      gears: {main.pinion: {at: 97.32 mm, apex: before}}
      rotation: cw
      bearings: {A: {at: 165 mm, locating: true}, B: {at: 240 mm}}
    output:
      gears: {main.gear: {at: 92.44 mm, apex: before}}
      bearings: {D: {at: 0 mm}, C: {at: 150 mm, locating: true}}
values:  # id: [figure, tolerance in per cent]
  main.pinion.T: [59.7, 0.3]
  main.gear.T: [175.5, 0.3]
  main.gear.n: [200, 0.3]
  main.pinion.delta: [18.43, 0.3]
  main.gear.delta: [71.57, 0.3]
  main.pinion.dm: [64.9, 0.3]
  main.v: [2.356, 0.3]
  main.vm: [2.038, 0.3]
  main.Ftm: [1840, 0.3]
  main.pinion.Fa: [212, 0.3]
  main.pinion.Fr: [635, 0.3]
  main.gear.Fa: [635, 0.3]
  main.gear.Fr: [212, 0.3]
  main.R: [118.585, 0.3]
  main.pinion.ha: [7.04, 0.3]
  main.gear.ha: [2.96, 0.3]
  input.A.Fr: [3674, 0.3]
  input.B.Fr: [1729, 0.3]
  input.A.Fa: [212, 0.3]
  output.C.Fr: [1257, 0.3]
  output.D.Fr: [780, 0.3]
  output.C.Fa: [635, 0.3]
