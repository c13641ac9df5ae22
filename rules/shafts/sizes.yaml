# The sizes of a shaft agree with those of the parts on it.
- check: gear_bore
  scope: seat
  title: The gear's bore is the shaft's diameter
  source: &sizes {document: gearcheck, clause: a bore matches its seat, status: unverified}
  applies: stated(member.bore) and stated(diameter)
  require: not abs(member.bore / diameter - 1) > 0.1 %
  key: diameter
  message: the gear's bore is {member.bore}, and the shaft's diameter there is {diameter}
  remedy: correct one, or state the seat's own diameter beside the gear's position
  examples:
    - {given: {member.bore: 25, diameter: 25}, expect: pass}
    - {given: {member.bore: 25, diameter: 15}, expect: fail}
    - {given: {diameter: 15}, expect: not-applicable}

- check: under_root
  scope: seat
  title: The teeth do not cut into the diameter that is rated
  source: *sizes
  applies: >-
    stated(diameter) and not stated(member.bore)
    and not (driven > 0 and stated(stage.gear.internal) and stage.gear.internal)
  require: diameter <= member.df
  key: diameter
  message: the shaft's diameter is {diameter}, and the gear's root diameter {member.df}
  remedy: state the seat's own diameter beside the gear's position, no larger than the root
  examples:
    - {given: {diameter: 30, member.df: 35}, expect: pass}
    - {given: {diameter: 40, member.df: 35}, expect: fail}

- id: step
  scope: shaft
  title: Greatest difference between its diameters
  unit: mm
  on_demand: true
  accepts: {least: 0}
  source: &steps {document: gearcheck, clause: a step is a notch, status: unverified}
  cases:
    - {when: stated(diameter), formula: greatest(abs(sections.diameter - diameter))}
    - {when: otherwise, formula: greatest(sections.diameter) + greatest(-sections.diameter)}
  examples: [{given: {diameter: 25}, expect: 0}, {expect: incomplete}]

- id: d_shoulder
  scope: shaft
  title: Least diameter at a shoulder, 0 if none is listed
  unit: mm
  on_demand: true
  source: *steps
  formula: 0 mm - greatest(-shoulders.diameter)  # a length even over no shoulders
  examples: [{expect: 0}]

- check: shoulders
  scope: shaft
  title: A stepped shaft has its shoulders described
  note: The thinner side of a step is often the weakest place, and only a listed step is checked.
  source: *steps
  severity: warn
  applies: stated(material) and step > 0
  cases:
    - when: d_shoulder == 0
      key: d_shoulder
      needs: its diameters differ by {step}, so list each step under shoulders
    - when: otherwise
      require: >-
        not (greatest(d_shoulder - sections.diameter) > 0
        or stated(diameter) and d_shoulder > diameter)
  message: the thinnest shoulder that is listed has a diameter of {d_shoulder}
  remedy: the shaft is thinner elsewhere, so list that step too
  examples:
    - {given: {material: one, step: 5}, expect: incomplete}
    - {given: {material: one, step: 5, diameter: 25, d_shoulder: 30}, expect: warn}
    - {given: {material: one, step: 5, diameter: 25, d_shoulder: 25}, expect: pass}
    - {given: {material: one, step: 0}, expect: not-applicable}
