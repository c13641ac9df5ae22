rules:
  - bevel:
      - bevel/tooth-size
      - bevel/cones
      - bevel/tooth-depth
      - bevel/contact
      - bevel/interference
      - bevel/face-width
      - bevel/forces
