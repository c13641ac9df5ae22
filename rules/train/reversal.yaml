- default: reversed_bending
  scope: pinion
  title: Teeth loaded both ways
  source: &one_way {document: gearcheck, clause: one-way load unless stated, status: unverified}
  cases:
    - when: stated(idler) and idler
      source: &idler {document: gearcheck, clause: an idler works on both flanks, status: unverified}
      assumes: &why the wheel is an idler
      formula: true
    - {when: otherwise, formula: false}
  examples: [{expect: false}, {given: {idler: true}, expect: true}]

- default: reversed_bending
  scope: gear
  title: Teeth loaded both ways
  source: *one_way
  cases:
    - when: stated(next.pinion.idler) and next.pinion.idler
      source: *idler
      assumes: *why
      formula: true
    - {when: otherwise, formula: false}
  examples: [{expect: false}, {given: {next.pinion.idler: true}, expect: true}]
