- id: gearcheck
  name: gearcheck
  description: Check gear designs. YAML and JSON files that are no design are skipped.
  entry: gearcheck check --skip-other-files
  language: python
  types_or: [yaml, json]
  require_serial: true  # one run gives one summary
  minimum_pre_commit_version: 2.9.0
