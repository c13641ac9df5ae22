cited_as: "Almeida (2020)"
title: "J. Almeida, Engrenagens Retas and Engrenagens Helicoidais: Problemas Resolvidos"
