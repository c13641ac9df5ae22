- default: end_relief
  scope: stage
  title: End relief
  source: &safe {document: gearcheck, clause: no credit unless stated, status: unverified}
  formula: false
  examples: [{expect: false}]

- default: contact_pattern
  scope: stage
  title: Contact pattern
  source: *safe
  formula: '"unchecked"'
  examples: [{expect: unchecked}]

- default: pinion_offset_ratio
  scope: stage
  title: Pinion offset from mid-span, over the span
  source: {document: gearcheck, clause: pinion at mid-span unless stated, status: unverified}
  cases:
    - when: stated(pinion_shaft.layout)
      needs: the pinion's distance from mid-span over the span, such as 0.15
    - {when: otherwise, formula: 0}
  examples: [{expect: 0}, {given: {pinion_shaft.layout: c}, expect: incomplete}]
