cited_as: "ISO 6336-3:2006"
title: "Calculation of load capacity of spur and helical gears: calculation of tooth bending strength"
