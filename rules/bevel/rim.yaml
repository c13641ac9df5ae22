# The bevel rating has no rim factor, so a thin rim must at least draw a warning.

- id: mB
  scope: member
  title: Backup ratio at the small end of the teeth
  source: &backup {document: gearcheck, clause: rim backup as for spur teeth, status: unverified}
  applies: &described stated(bore) or stated(rim_thickness)
  cases:
    - {when: stated(rim_thickness), formula: rim_thickness / (h * (R - b) / R)}
    - {when: otherwise, formula: (dfi - bore) / 2 / (h * (R - b) / R)}
  examples:
    - {given: {rim_thickness: 9, h: 10, R: 120, b: 30}, expect: 1.2}
    - {given: {bore: 30, df: 60, h: 10, R: 120, b: 30}, expect: 1}

- check: rim_backup
  scope: member
  title: The rim is thick enough to back the tooth fully
  note: A keyway is not counted. State rim_thickness, less the keyway, to allow for one.
  source: *backup
  severity: warn
  applies: *described
  require: mB >= 1.2
  key: bore
  message: the rim at the small end is {mB} tooth depths before any keyway, and 1.2 is the least
  remedy: the bevel rating assumes a solid rim, so use a smaller bore or cut the teeth on the shaft
  examples:
    - {given: {bore: 20, mB: 1.3}, expect: pass}
    - {given: {bore: 20, mB: 1}, expect: warn}
    - {expect: not-applicable}
