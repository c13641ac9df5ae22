source: >-
  A handbook pair from a public bug report; the other two stages are recomputed from such
  reports
design:
  gearcheck: 1
  name: Geometry pitfalls
  method: geometry
  stages:
    shifted: {type: helical, normal_module: 3 mm, helix_angle: 30 deg, pressure_angle: 20 deg, pinion: {
        teeth: 12, profile_shift: 0.09809}, gear: {teeth: 60}}
    inch: {type: spur, diametral_pitch: 7 /in, pressure_angle: 20 deg, pinion: {teeth: 20}, gear: {
        teeth: 40}}
    shallow: {type: spur, module: 2 mm, pressure_angle: 14.5 deg, pinion: {teeth: 20}, gear: {teeth: 40}}
values:  # id: [figure, tolerance in per cent]
  shifted.a: [125.0, 0.005]
  inch.mn: [3.62857, 0.005]
  inch.pinion.d: [72.5714, 0.005]
verdicts:
  inch.pinion.undercut: pass
  shallow.pinion.undercut: warn
  shallow.gear.undercut: pass
  shifted.interference: pass
