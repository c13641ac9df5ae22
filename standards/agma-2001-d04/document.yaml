cited_as: "ANSI/AGMA 2001-D04"
title: "Fundamental Rating Factors and Calculation Methods for Involute Spur and Helical Gear Teeth"
