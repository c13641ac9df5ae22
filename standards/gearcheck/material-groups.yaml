title: Material groups of DIN 3990 and ISO 6336
source: {document: gearcheck, clause: "kinds of material", status: unverified}
keys: [{name: kind, unit: text, match: exact}]
values: [{name: group, unit: text}]
rows:
  - [structural-steel, St]
  - [through-hardened-steel, V]
  - [carburized-steel, Eh]
  - [induction-hardened-steel, IF]
  - [flame-hardened-steel, IF]
  - [flame-or-induction-hardened-steel, IF]
  - [nitrided-steel, NT]
  - [nitrided-through-hardened-steel, NV]
  - [nitrocarburized-steel, NC]
  - [grey-cast-iron, GG]
  - [ductile-iron, GGGp]
  - [nodular-iron, GGGp]
  - [ferritic-ductile-iron, GGGf]
  - [malleable-iron, GTS]
