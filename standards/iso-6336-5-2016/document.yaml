cited_as: "ISO 6336-5:2016"
title: "Calculation of load capacity of spur and helical gears: strength and quality of materials"
