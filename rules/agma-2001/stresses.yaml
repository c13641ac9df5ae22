# The limits of clause 1.2 stand here, so that they hold even where I and J are given.

- id: sigma_F
  scope: member
  title: Bending stress
  aliases: [sigma, st]
  unit: MPa
  source: {document: agma-2001-d04, clause: "5.2.1, Eq. 10", status: unverified}
  valid: &scope
    - eps_alpha >= 1 or eps_beta > 1
    - eps_alpha <= 2
    - beta <= 50 deg
    - pinion.g_Nf >= pinion.g_form
    - s2 < 0 or gear.g_Nf >= gear.g_form
    - pinion.san > 0 and gear.san > 0
    - ds_n > 0 or pinion.x + gear.x < x_sum - 0.001
  remedy: &outside >-
    clause 1.2 excludes such a contact ratio or helix angle, contact on a fillet or an undercut,
    pointed teeth and zero backlash, so change the teeth, shifts, tip_alteration, rack or backlash
  formula: Ftw * Ko * Kv * Ks / (b * mt) * Km * KB / J
  examples:
    - given: {Ftw: 42480.3, Ko: 1, Kv: 1.0784, b: 76.2, mn: 4.5, beta: 11, Km: 1.1794, J: 0.505}
      expect: 306.27
      from: &annex ANSI/AGMA 2101-E25 Annex B
    - {given: {Ftw: 1000, Ko: 1, Kv: 1, b: 50, mn: 2, beta: 51, Km: 1, J: 0.5}, expect: out-of-range}

- id: sigma_H
  scope: member
  title: Contact stress
  aliases: [sigma_c, sc]
  unit: MPa
  source: {document: agma-2001-d04, clause: "5.1.1, Eq. 1", status: unverified}
  valid: *scope
  remedy: *outside
  formula: Cp * sqrt(Ftw * Ko * Kv * Ks * Km * Cf / (dP * b * I))
  examples:
    - given: &mesh {Cp: 190, Ftw: 42480.3, Ko: 1, Kv: 1.0784, Km: 1.1794, dP: 70.3385, b: 76.2, I: 0.231}
      expect: 1255.1
      from: *annex
    - {given: {<<: *mesh, eps_alpha: 2.1}, expect: out-of-range}
