# The steps of AGMA 908-B89 that lead to I and J. Each is in the trail only if something reads it.
rules:
  - cylindrical:
      - agma-908/mesh
      - agma-908/curvature
      - agma-908/tool
      - agma-908/generation
      - agma-908/flank
      - agma-908/load-point
      - agma-908/fillet
      - agma-908/parabola
      - agma-908/tooth-form
      - agma-908/low-overlap
