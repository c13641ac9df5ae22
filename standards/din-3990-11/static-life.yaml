title: Life factors for static stress
source: {document: din-3990-11, clause: "Tables 4.3, 5.2", status: secondary, via: din3990}
keys: [{name: group, unit: text, match: exact}]
values: [{name: ZNT}, {name: YNT}]
rows:
  - [St, 1.6, 2.5]
  - [V, 1.6, 2.5]
  - [Eh, 1.6, 2.5]
  - [IF, 1.6, 2.5]
  - [NT, 1.3, 1.6]
  - [NV, 1.3, 1.6]
  - [NC, 1.1, 1.1]
  - [GG, 1.3, 1.6]
  - [GGGp, 1.6, 2.5]
  - [GGGf, 1.3, 1.6]
  - [GTS, 1.6, 2.5]
