- refuse: web_without_rim
  scope: member
  title: A webbed gear states its rim
  source: {document: gearcheck, clause: a web carries a rim, status: unverified}
  when: stated(web_thickness) and not stated(rim_thickness)
  key: web_thickness
  message: a gear with a web is not solid under its teeth; state its rim_thickness too
  examples:
    - {given: {web_thickness: 20}, expect: refused}
    - {given: {web_thickness: 20, rim_thickness: 30}, expect: accepted}
