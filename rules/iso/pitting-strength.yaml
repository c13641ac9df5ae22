- id: ZX
  scope: member
  title: Size factor for contact stress
  source: {document: iso-6336-2-2006, clause: clause 14, status: unverified}
  formula: 1
  examples: [{expect: 1}]

- id: sigma_Href
  scope: member
  title: Pitting strength at the endurance limit
  unit: MPa
  source: &strength {document: iso-6336-2-2006, clause: "5.4", status: unverified}
  formula: sigma_Hlim * ZL * Zv * ZR * ZW * ZX
  examples: [{given: {sigma_Hlim: 1000, ZL: 1.05, Zv: 0.96, ZR: 0.9, ZW: 1.1}, expect: 997.92}]

- id: sigma_Hstat
  scope: member
  title: Static pitting strength
  unit: MPa
  on_demand: true
  source: *strength
  formula: sigma_Hlim * material.ZNT_stat * ZW_stat
  examples: [{given: {sigma_Hlim: 700, material.group: V, ZW_stat: 1.025}, expect: 1148}]

- id: ZNT
  scope: member
  title: Life factor for pitting
  note: >-
    This is the strength over that at the endurance limit, so short of that limit it also undoes
    ZL, Zv and ZR. The variant upper is for the best material, manufacture and lubrication.
  variants: [lower, upper]
  source: {document: iso-6336-2-2006, clause: "clause 11, Table 2", status: unverified}
  cases:
    - {when: N < material.N_Hlim, formula: ZNT_finite}
    - variant: lower
      when: N >= material.N_Hlim
      formula: 0.85^(ln(min(N, 1e10) / material.N_Hlim) / ln(1e10 / material.N_Hlim))
    - {variant: upper, when: N >= material.N_Hlim, formula: 1}
  examples:
    - {given: {material.group: V, N: 4e7, ZNT_finite: 1.02}, expect: 1.02}
    - {given: {material.group: Eh, N: 1.2971e9}, expect: 0.905, from: "KISSsoft, NREL 5 MW"}
    - {given: {material.group: Eh, N: 1e11}, expect: 0.850}
    - {variant: upper, given: {material.group: Eh, N: 1e10}, expect: 1}
