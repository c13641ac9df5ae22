- id: YF
  scope: member
  title: Form factor
  source: {document: iso-6336-3-2006, clause: "6.2", status: unverified}
  formula: 6 * (hF / mn) * cos(alpha_F) / ((sFn / mn)^2 * cos(alpha_n))
  examples:
    - given: {mn: 21, alpha_n: 20, sFn: 56.76, hF: 30.32, alpha_F: 18.63}
      expect: 1.20
      from: KISSsoft, NREL 5 MW
