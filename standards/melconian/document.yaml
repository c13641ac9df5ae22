cited_as: "Melconian (2009)"
title: "S. Melconian, Elementos de Máquinas"
