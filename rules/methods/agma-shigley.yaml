title: AGMA as in Shigley's Mechanical Engineering Design, 8th ed., ch. 13-15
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
      - shigley/bending-geometry
      - shigley/pitting-geometry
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
