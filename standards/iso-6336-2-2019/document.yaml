cited_as: "ISO 6336-2:2019"
title: "Calculation of load capacity of spur and helical gears: calculation of surface durability (pitting)"
