- id: Ks
  scope: member
  title: Size factor
  accepts: {least: 1}
  source: {document: agma-2001-d04, clause: clause 20, status: unverified}
  variants: [unity]
  formula: 1
  assumes: as for most gears; the standard has no formula, so for large teeth state Ks under given
  examples: [{expect: 1}]
