# Ft is the force at the outer diameter here, not Ftm.

- id: sigma_F
  scope: member
  title: Bending stress
  aliases: [sigma, st]
  unit: MPa
  source: {document: shigley-8, clause: Eq. 15-3, status: secondary, via: shigley-notes}
  note: A rim under half a tooth depth is past even the spur gears' chart of KB.
  valid: not applicable(mB) or mB >= 0.5
  remedy: the bevel rating assumes a solid rim, so use a smaller bore or cut the teeth on the shaft
  formula: Ft / (b * mn) * Ko * Kv * Ks * Km / (Kx * J)
  examples:
    - given: &solid
        {Ft: 552.6 lbf, b: 1.1 in, mn: 0.2 in, Ko: 1, Kv: 1.299, Ks: 0.529, Km: 1.254, J: 0.216}
      expect: 10020 psi
      from: Shigley Example 15-1
    - {given: {<<: *solid, mB: 0.4}, expect: out-of-range}

- id: sigma_H
  scope: member
  title: Contact stress
  aliases: [sigma_c, sc]
  unit: MPa
  note: The same for both members. The book's pinion is the smaller member, whichever one drives.
  source: {document: shigley-8, clause: Eq. 15-1, status: secondary, via: shigley-notes}
  formula: Cp * sqrt(Ft * Ko * Kv * Km * Cs * Cxc / (b * min(d, mate.d) * I))
  examples:
    - given:
        {Cp: 2290 psi**0.5, Ft: 458 lbf, Ko: 1, Kv: 1.299, Km: 1.254, b: 1.1 in, d: 10 in,
          mate.d: 5 in, I: 0.065}
      expect: 112185 psi
