cited_as: "DIN 3962-2"
title: "Tolerances for cylindrical gear teeth: tolerances for tooth trace deviations"
