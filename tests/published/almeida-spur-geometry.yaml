source: >-
  Almeida, Engrenagens Retas, examples 1.1 to 1.5
design:
  gearcheck: 1
  name: Spur geometry
  method: geometry
  drive: {speed: 1200 rpm}
  stages:
    one: {type: spur, module: 6.5 mm, pressure_angle: 20 deg, pinion: {teeth: 22}, gear: {teeth: 40}}
    two: {type: spur, circular_pitch: 75.4 mm, pressure_angle: 20 deg, ratio: 3.2, pinion: {teeth: 20}}
    three: {type: spur, module: 8 mm, pressure_angle: 25 deg, pinion: {teeth: 15}, gear: {teeth: 18}}
    four: {type: spur, module: 2 mm, pressure_angle: 20 deg, pinion: {teeth: 14}, gear: {teeth: 37}}
    five: {type: spur, module: 2 mm, pressure_angle: 20 deg, pinion: {teeth: 15}, gear: {teeth: 45}}
values:  # id: [figure, tolerance in per cent]
  one.gear.n: [660, 0.1]
  one.pn: [20.42, 0.1]
  one.a: [201.5, 0.1]
  two.mn: [24, 0.1]
  two.gear.z: [64, 0.1]
  two.pinion.db: [451.05, 0.1]
  two.gear.db: [1443.37, 0.1]
  two.a: [1008, 0.1]
  three.z1_min: [9.37, 0.1]
  three.z2_max: [null, 0.1]
  four.z1_min: [14.65, 0.1]
  five.z2_max: [45.48, 0.1]
verdicts:
  three.interference: pass
  four.interference: fail
  five.interference: pass
