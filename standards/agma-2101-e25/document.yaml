cited_as: "ANSI/AGMA 2101-E25"
title: "Fundamental Rating Factors and Calculation Methods for Involute Spur and Helical Gear Teeth (metric edition)"
