# An example of a company's own rules: gearcheck check DESIGN --rules examples/company-rules

- id: b_least
  scope: stage
  title: Least face width for the duty
  unit: mm
  source: {document: Company standard DS-12, clause: Table 3}
  table: {name: widths, by: {duty: drive.driven, module: mn}}
  examples: [{given: {drive.driven: uniform, mn: 5.5}, expect: 50}]

- check: company_width
  scope: stage
  title: The face is wide enough for the duty
  source: {document: Company standard DS-12, clause: "4.1"}
  require: b >= b_least
  key: face_width
  message: the face is {b} wide, and DS-12 asks for {b_least}
  remedy: widen it
  examples:
    - {given: {b: 40, b_least: 30}, expect: pass}
    - {given: {b: 20, b_least: 30}, expect: fail}

- id: Cf
  scope: stage
  replaces: true
  title: Surface condition factor
  source: {document: Company standard DS-12, clause: "4.3"}
  formula: 1.1
  examples: [{expect: 1.1}]
