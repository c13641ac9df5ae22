- id: ratio
  scope: drive
  title: Overall ratio
  source: &train {document: gearcheck, clause: stages in series, status: unverified}
  formula: product(stages.u)
  examples: [{given: {first.u: 1.25, last.u: 1.5}, expect: 1.875}]

- id: efficiency
  scope: drive
  title: Overall efficiency
  source: *train
  formula: product(stages.efficiency)
  examples: [{given: {first.efficiency: 98 %, last.efficiency: 97 %}, expect: 0.9506}]

- id: n_out
  scope: drive
  title: Output speed
  unit: rpm
  source: *train
  formula: last.gear.n
  examples: [{given: {speed: 3600, first.u: 1.25, last.u: 1.5}, expect: 1920}]

- id: T_out
  scope: drive
  title: Output torque
  unit: N*m
  source: *train
  formula: last.gear.T
  examples: [{given: {power: 0.25 cv, speed: 3600, first.u: 1.25, last.u: 1.5}, expect: 0.9145}]

- id: P_out
  scope: drive
  title: Output power
  unit: kW
  source: *train
  formula: last.gear.P
  examples: [{given: {power: 4 kW, first.efficiency: 98 %}, expect: 3.92}]
