- id: Kv
  scope: stage
  title: Velocity factor (Barth)
  note: How the teeth are made picks the factor. Until a design says, the greatest of the four holds.
  accepts: {least: 1}
  source: {document: shigley-8, clause: "Eqs. 14-4, 14-5", status: unverified}
  variants: [greatest, cast, cut, hobbed, ground, unity]
  with: {v: ft/min}
  cases:
    - variant: greatest
      formula: max((600 + v) / 600, (50 + sqrt(v)) / 50)
      assumes: the greatest Barth factor; set Kv to cast, cut, hobbed or ground under options
    - variant: cast
      source: {document: shigley-8, clause: Eq. 14-4a, status: secondary, via: unnamed-code}
      formula: (600 + v) / 600
    - variant: cut
      source: {document: shigley-8, clause: Eq. 14-4b, status: secondary, via: unnamed-code}
      formula: (1200 + v) / 1200
    - variant: hobbed
      source: {document: shigley-8, clause: Eq. 14-5a, status: unverified}
      formula: (50 + sqrt(v)) / 50
    - variant: ground
      source: {document: shigley-8, clause: Eq. 14-5b, status: unverified}
      formula: sqrt((78 + sqrt(v)) / 78)
    - variant: unity
      source: {document: gearcheck, clause: no dynamic load, status: unverified}
      formula: 1
  examples:
    - {given: {v: 100 ft/min}, expect: 1.2}
    - {given: {v: 3.05}, expect: 2.0}
    - {variant: cast, given: {v: 3.05}, expect: 2.0, from: &si "the SI forms, Eqs. 14-6a to 14-6d"}
    - {variant: cut, given: {v: 6.1}, expect: 2.0, from: *si}
    - {variant: hobbed, given: {v: 4}, expect: 1.562, from: *si}
    - {variant: ground, given: {v: 4}, expect: 1.166, from: *si}
    - {variant: unity, expect: 1}
