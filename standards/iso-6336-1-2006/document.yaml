cited_as: "ISO 6336-1:2006"
title: "Calculation of load capacity of spur and helical gears: basic principles, introduction and general influence factors"
