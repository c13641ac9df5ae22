# The 2019 edition finds an internal gear's root from the cutter's generating mesh, which is not
# held.

- id: ring_sFn
  scope: member
  title: Root chord of an internal gear, in modules
  on_demand: true
  source: &shaper
    {document: iso-6336-3-2019, clause: Eqs. (33) to (61), status: secondary, via: python-gearbox}
  uncovered: >-
    the 2019 root form of an internal gear is not implemented; use iso-6336-2006, or state YF, YS
    and qs under given
  examples: &uncovered [{expect: out-of-range}]

- id: ring_rhoF
  scope: member
  title: Fillet radius of an internal gear, in modules
  on_demand: true
  source: *shaper
  uncovered: &likewise it is not implemented for the 2019 edition
  examples: *uncovered

- id: ring_hF
  scope: member
  title: Bending arm of an internal gear, in modules
  on_demand: true
  source: *shaper
  uncovered: *likewise
  examples: *uncovered
