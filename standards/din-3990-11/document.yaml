cited_as: "DIN 3990-11:1989"
title: "Calculation of load capacity of cylindrical gears: application standard for industrial gears"
