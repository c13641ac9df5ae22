cited_as: "ISO 1328-1:1995"
title: "Cylindrical gears: ISO system of accuracy, deviations of corresponding flanks"
