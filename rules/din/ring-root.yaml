# An internal gear's tooth is taken as that of a rack.

- id: ring_sFn
  scope: member
  title: Root chord of an internal gear, in modules
  on_demand: true
  source: {document: din-3990-11, clause: D.5 b, status: secondary, via: din3990}
  formula: >-
    2 * (pi / 4 + (hfP - rhofP) * tan(alpha_n) + (rhofP - spr) / cos(alpha_n) - rhofP * cos(30 deg))
  examples: [{given: {alpha_n: 20}, expect: 2.3547}]

- id: ring_rhoF
  scope: member
  title: Fillet radius of an internal gear, in modules
  on_demand: true
  source: {document: din-3990-11, clause: Eq. (D.5.16), status: secondary, via: din3990}
  formula: rhofP / 2
  examples: [{expect: 0.190}]

- id: ring_hF
  scope: member
  title: Bending arm of an internal gear, in modules
  on_demand: true
  source: {document: din-3990-11, clause: Eq. (D.5.15), status: secondary, via: din3990}
  formula: h / mn - (pi / 4 + (hfP - h / mn) * tan(alpha_n)) * tan(alpha_n) - rhofP / 2
  examples: [{given: {alpha_n: 20, mn: 4}, expect: 1.9066}]
