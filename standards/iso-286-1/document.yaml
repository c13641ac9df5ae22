cited_as: "ISO 286-1:2010"
title: "ISO code system for tolerances on linear sizes: basis of tolerances, deviations and fits"
note: NBR 6158 is the same system.
