- id: Cf
  scope: stage
  title: Surface condition factor
  accepts: {least: 1}
  note: No values are published for poor finishes.
  source: {document: shigley-8, clause: §14-9, status: secondary, via: pydome}
  formula: 1
  examples: [{expect: 1}]
