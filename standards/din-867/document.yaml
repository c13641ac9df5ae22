cited_as: "DIN 867:1986"
title: "Basic rack tooth profiles for involute teeth of cylindrical gears"
