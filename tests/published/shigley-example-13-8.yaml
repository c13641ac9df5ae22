source: >-
  Shigley 10th ed., Example 13-8, as reproduced in GitHub acmeanvil/Cruncha
  templates/mechanical/gears/mechanical.bevelGears.geometry.cruncha.md
design:
  gearcheck: 1
  name: Bevel tooth forces
  method: geometry
  drive: {power: 5 hp, speed: 600 rpm}
  stages:
    main: {type: straight-bevel, diametral_pitch: 5 /in, pressure_angle: 20 deg, face_width: 1.309
        in, pinion: {teeth: 15}, gear: {teeth: 45}}
values:  # id: [figure, tolerance in per cent]
  main.pinion.delta: [18.43, 0.5]
  main.pinion.dm: [65.684, 0.5]
  main.vm: [2.0625, 0.5]
  main.Ftm: [1806, 0.5]
  main.gear.Fr: [207.29, 0.5]
  main.gear.Fa: [622.75, 0.5]
