cited_as: "ISO 1328-1:2013"
title: "Cylindrical gears: ISO system of flank tolerance classification"
