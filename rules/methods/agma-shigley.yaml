title: AGMA as in Shigley's Mechanical Engineering Design, 8th ed., ch. 13-15
covers:
  - pitting and bending of spur, helical and straight bevel gears
  - J from the book's charts, or by AGMA 908-B89 for spur and helical teeth off the charts
  - I of internal pairs
  - through-hardened, surface-hardened and nitrided steels, irons and bronzes
  - thin rims and teeth loaded both ways
omits:
  - spiral-bevel, worm and double-helical gears
  - J of internal teeth
  - I of helical gears narrower than two axial pitches
  - scuffing, wear, yield and case depth
  - overhung spur and helical gears
  - resonance
include: [geometry]
rules:
  - all:
      - train/least-safety
      - train/reversal
      - shigley/material-classes
      - shigley/elasticity
      - shigley/mounting
      - shigley/dynamic
  - cylindrical:
      - shigley/overload
      - shigley/lewis-form
      - shigley/size
      - shigley/load-distribution-parts
      - shigley/load-distribution
      - shigley/rim-thickness
  - parts: [agma-908]
  - cylindrical:
      - shigley/bending-geometry
      - shigley/pitting-geometry
      - shigley/surface-condition
      - shigley/elastic-coefficient
      - shigley/stresses
      - shigley/allowable-bending
      - shigley/allowable-contact
      - shigley/bending-life
      - shigley/pitting-life
      - shigley/hardness-ratio
      - shigley/reliability
      - shigley/temperature
      - shigley/safety
  - parts: [bevel-rating]
