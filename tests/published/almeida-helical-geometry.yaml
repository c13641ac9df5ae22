source: >-
  Almeida, Engrenagens Helicoidais, examples 1.1 and 1.2
design:
  gearcheck: 1
  name: Helical geometry and forces
  method: geometry
  drive: {torque: 600 kgf*cm}
  stages:
    one: {type: helical, normal_module: 2.5 mm, helix_angle: 20 deg, pressure_angle: 20 deg, pinion: {
        teeth: 20}, gear: {teeth: 40}}
    two: {type: helical, normal_module: 5 mm, helix_angle: 25 deg, pressure_angle: 20 deg, face_width: 72
        mm, pinion: {teeth: 20}, gear: {teeth: 36}}
values:  # id: [figure, tolerance in per cent]
  one.pinion.d: [53.21, 0.1]
  one.alpha_t: [21.18, 0.1]
  one.Ft: [2211.6, 0.1]
  one.Fr: [856.9, 0.1]
  one.Fa: [805.1, 0.1]
  two.mt: [5.52, 0.1]
  two.alpha_t: [21.88, 0.1]
  two.pn: [15.71, 0.1]
  two.pt: [17.33, 0.1]
  two.px: [37.17, 0.1]
  two.z1_min: [11.53, 0.1]
  two.z2_max: [null, 0.1]
verdicts:
  two.interference: pass
