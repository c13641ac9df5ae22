cited_as: "ISO 6336-2:2006"
title: "Calculation of load capacity of spur and helical gears: calculation of surface durability (pitting)"
