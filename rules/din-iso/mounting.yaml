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
    - when: stated(pinion.shaft.bearing_1.at) and stated(pinion.seat.at) and u >= 1
      source: &placed {document: gearcheck, clause: positions on the shaft, status: unverified}
      formula: pinion.span_offset
    - when: stated(gear.shaft.bearing_1.at) and stated(gear.seat.at) and u < 1
      source: *placed
      formula: gear.span_offset
    - when: >-
        stated(pinion_shaft.layout)
        and not (stated(pinion.shaft.bearing_1.at) and stated(pinion.seat.at) and u >= 1)
        and not (stated(gear.shaft.bearing_1.at) and stated(gear.seat.at) and u < 1)
      needs: the pinion's distance from mid-span over the span, such as 0.15
    - {when: otherwise, formula: 0}
  examples:
    - {expect: 0}
    - {given: {pinion_shaft.layout: c}, expect: incomplete}
    - given: {u: 3, pinion.seat.at: 35, pinion.shaft.bearing_1.at: 0, pinion.span_offset: 0.25}
      expect: 0.25
    - given: {u: 0.5, gear.seat.at: 35, gear.shaft.bearing_1.at: 0, gear.span_offset: 0.2}
      expect: 0.2
