title: First estimates of stress concentration
note: A sharp fillet and the end-milled keyseat have r/d = 0.02, a rounded fillet 0.1.
source: {document: shigley-10, clause: Table 7-1, status: secondary, via: gearbox-simulations}
keys: [{name: notch, unit: text, match: exact}]
values: [{name: Kt}, {name: Kts}]
rows:
  - [sharp-fillet, 2.7, 2.2]
  - [rounded-fillet, 1.7, 1.5]
  - [keyseat, 2.14, 3.0]
  - [ring-groove, 5, 3]
