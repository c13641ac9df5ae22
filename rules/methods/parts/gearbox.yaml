rules:
  - all: [train/idler, train/required-output, gearbox/backlash]
  - cylindrical: [gearbox/outline, gearbox/volume]
  - bevel: [bevel/idler, bevel/volume]
  - all: [gearbox/mass]
