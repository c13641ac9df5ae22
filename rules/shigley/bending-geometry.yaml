- id: J_75
  scope: member
  title: Helical geometry factor for a mate of 75 teeth
  on_demand: true
  accuracy: 3 %
  source: {document: shigley-8, clause: Fig. 14-7, status: secondary, via: mech325-solver}
  table: {name: shigley-8/helical-j, by: {teeth: z, helix: beta}}
  remedy: &off_chart the design is off the charts, so state J under given
  examples:
    - {given: {z: 52, beta: 30}, expect: 0.54, tolerance: 3 %, from: Shigley Example 14-5}
    - {given: {z: 17, beta: 30}, expect: out-of-range}

- id: J_mate
  scope: member
  title: Multiplier on J for the mate's teeth
  on_demand: true
  accuracy: 1 %
  note: Shigley's Example 14-5 reads this chart at the member's own teeth, against its legend.
  source: {document: shigley-8, clause: Fig. 14-8, status: secondary, via: mech325-solver}
  table: {name: shigley-8/helical-j-multiplier, by: {mate: mate.z, helix: beta}}
  remedy: *off_chart
  examples: [{given: {mate.z: 52, beta: 30}, expect: 0.98, tolerance: 1 %, from: Shigley Example 14-5}]

- id: J
  scope: member
  title: Bending geometry factor
  aliases: [YJ]
  accepts: {above: 0, below: 1.5}
  source: {document: shigley-8, clause: Fig. 14-6, status: secondary, via: pydome}
  variants: [chart]
  cases:
    - variant: chart
      when: beta == 0 and s > 0
      accuracy: 4 %
      valid:
        - &angle alpha_n == 20 deg
        - &unshifted x == 0 and mate.x == 0
        - &full_depth haP + k == 1 and mate.haP + mate.k == 1 and hfP <= 1.25 and rhofP >= 0.25
        - &external s2 > 0
        - &standard_distance abs(a - ad) <= 0.1 * mn
      remedy: *off_chart
      table: {name: shigley-8/spur-j, by: {teeth: z, mate: mate.z}}
    - variant: chart
      when: beta > 0 and s > 0
      accuracy: 4 %
      source: {document: shigley-8, clause: "Figs. 14-7, 14-8", status: secondary, via: mech325-solver}
      valid: [*angle, *unshifted, *full_depth, *external, *standard_distance, eps_beta >= 2]
      remedy: *off_chart
      formula: J_75 * J_mate
    - when: s < 0
      needs: no cited work has J for internal teeth; state it under given
  examples:
    - {given: {z: 52, mate.z: 17, beta: 0}, expect: 0.40, tolerance: 2 %, from: Shigley Example 14-4}
    - {given: {z: 18, mate.z: 72, beta: 0}, expect: 0.32, tolerance: 4 %, from: Shigley Example 14-8}
    - {given: {z: 30, mate.z: 75, beta: 15}, expect: 0.554}
    - {given: {z: 30, mate.z: 75, beta: 15, eps_beta: 1.5}, expect: out-of-range}
    - {given: {z: 30, mate.z: 75, beta: 0, alpha_n: 25}, expect: out-of-range}
    - {given: {s: -1}, expect: incomplete}
