- default: roughness
  scope: member
  title: Flank roughness Rz
  source: {document: gearcheck, clause: Rz is about 6 Ra, status: unverified}
  cases:
    - {when: stated(roughness_ra), formula: 6 * roughness_ra}
    - {when: otherwise, needs: "the flank's Rz, such as 6 um"}
  examples: [{given: {roughness_ra: 1 um}, expect: 6 um}, {expect: incomplete}]

- default: root_roughness
  scope: member
  title: Root roughness Rz
  note: A root that is not ground with the flank is rougher. State it then.
  source: {document: gearcheck, clause: as the flank unless stated, status: unverified}
  formula: roughness
  examples: [{given: {roughness: 6 um}, expect: 6 um}]
