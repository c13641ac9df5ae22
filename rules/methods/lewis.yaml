title: Lewis bending and Hertz contact stress, for first sizing only
covers:
  - Lewis bending of spur and helical teeth, with the four Barth factors
  - Hertz contact stress at the pitch point, checked where a material states a contact_limit
omits:
  - fatigue, stress concentration, load distribution, life and reliability
  - thin rims and teeth loaded both ways
  - bevel gears
include: [geometry]
rules:
  - all: [train/least-safety, shigley/material-classes, shigley/elasticity]
  - cylindrical:
      - shigley/overload
      - lewis/velocity-factor
      - shigley/lewis-form
      - lewis/bending
      - shigley/elastic-coefficient
      - lewis/hertz
  - bevel: [unrated/bevel]
