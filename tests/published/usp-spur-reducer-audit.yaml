source: >-
  University of São Paulo, PMR-3307, single-stage reducer by AGMA
note: "The claims are the lecture's printed values."
design:
  gearcheck: 1
  name: Single-stage reducer
  method: agma-shigley
  drive: {power: 4 kW, speed: 1850 rpm, driver: uniform, driven: uniform}
  stages:
    main:
      type: spur
      module: 4 mm
      pressure_angle: 20 deg
      face_width: 12.7 mm
      quality: Qv 8
      enclosure: commercial
      crowned: false
      adjusted_at_assembly: false
      pinion_offset_ratio: 0
      pinion: {teeth: 12, bore: 25 mm}
      gear: {teeth: 36}
  claims:
    main.pinion.d: 48 mm
    main.a: 96 mm
    main.pinion.df: 38 mm
    main.pb: 12.57 mm
    main.Kv_B: 1.26
    main.Kv_A: 35.44
    main.v_max: 8.31 m/s
    main.Kv: 1.61
    main.Ko: 1
    main.Cpf: 0.0975
    main.Cma: 0.14
    main.Km: 1.2375
    main.pinion.mB: 0.72
    main.pinion.KB: 1.81
claims:
  main.pinion.d: agrees
  main.a: agrees
  main.pinion.df: agrees
  main.pb: wrong
  main.Kv_B: wrong
  main.Kv_A: carried
  main.v_max: carried
  main.Kv: wrong
  main.Ko: agrees
  main.Cpf: wrong
  main.Km: carried
  main.pinion.mB: agrees
  main.pinion.KB: agrees
