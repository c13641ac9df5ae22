title: Geometry by ISO 21771, speeds and forces; no strength rating
rules:
  - all: [materials/surface, materials/hardness, train/teeth]
  - cylindrical:
      - geometry/tooth-size
      - geometry/rack
      - geometry/protuberance
      - geometry/centre-distance
      - geometry/tooth-depth
      - geometry/tooth-thickness
      - geometry/interference
      - geometry/contact
      - geometry/undercut
      - geometry/rim
      - textbook/face-width
  - parts: [bevel-geometry]
  - all: [textbook/standard-sizes, train/speed, train/load, train/output]
  - cylindrical: [geometry/forces]
  - parts: [gearbox, shafts]
