- id: Ko
  scope: stage
  title: Overload factor
  aliases: [KA]
  accepts: {least: 1}
  source: {document: shigley-8, clause: Fig. 14-17, status: secondary, via: mech325-solver}
  table: {name: shigley-8/overload, by: {driver: drive.driver, driven: drive.driven}}
  remedy: take the next class up, or state Ko under given
  examples:
    - given: {drive.driver: light-shock, drive.driven: moderate-shock}
      expect: 1.5
      from: Almeida, helical example 1.7
    - {given: {drive.driver: heavy-shock, drive.driven: uniform}, expect: out-of-range}
