source: >-
  Shigley 8th ed., Problem 14-30: the worked answer in the solutions manual, p. 375 (public
  preview on Course Hero)
design:
  gearcheck: 1
  name: Grey iron spur mesh
  method: agma-shigley
  drive: {power: 40 hp, speed: 1145 rpm, driver: uniform, driven: moderate-shock, cycles: 1e7, reliability: 99
      %, temperature: 70 degF}
  materials:
    iron: {kind: grey-cast-iron, class: 40}
  stages:
    main:
      type: spur
      diametral_pitch: 4 /in
      pressure_angle: 20 deg
      face_width: 3.25 in
      quality: Qv 6
      enclosure: commercial
      crowned: false
      adjusted_at_assembly: false
      pinion_offset_ratio: 0
      pinion: {teeth: 22, material: iron}
      gear: {teeth: 60, material: iron}
  options: {Ks: unity, J: chart}
values:  # id: [figure, tolerance in per cent]
  main.v: [8.3769, 0.5]
  main.Ko: [1.25, 0.5]
  main.Kv: [1.534, 0.5]
  main.Km: [1.24, 0.5]
  main.I: [0.1176, 0.5]
  main.Cp: [162.75, 0.5]
  main.pinion.Sc: [517.11, 0.5]
  main.gear.Sc: [517.11, 0.5]
limits:
  - {key: drive.power, select: [pitting], figure: [48.247, 0.5]}
  - {key: drive.power, select: [bending], figure: [57.195, 3]}
