- id: KA
  scope: stage
  title: Application factor
  aliases: [Ko, K_A]
  accepts: {least: 1}
  source: {document: din-3990-11, clause: Table A.1, status: secondary, via: din3990}
  cases:
    - when: u < 1
      table: &guide
        {name: din-3990-11/application, by: {driver: drive.driver, driven: drive.driven}}
      assumes: >-
        the value for a reducer; 1.1 times that is usual for a speed increaser, so consider giving KA
    - when: u >= 1 and drive.driver == "heavy-shock" and drive.driven == "heavy-shock"
      table: *guide
      assumes: the least value for heavy shocks on both sides; give KA if it may be higher
    - {when: otherwise, table: *guide}
  examples:
    - {given: {u: 0.5, drive.driver: uniform, drive.driven: light-shock}, expect: 1.25}
    - {given: {u: 3, drive.driver: heavy-shock, drive.driven: heavy-shock}, expect: 2.25}
    - {given: {u: 3, drive.driver: light-shock, drive.driven: moderate-shock}, expect: 1.60}
