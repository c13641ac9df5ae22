cited_as: "DIN 780-1"
title: "Series of modules for gears: modules for spur gears"
