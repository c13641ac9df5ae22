cited_as: "ISO 21771:2007"
title: "Cylindrical involute gears and gear pairs: concepts and geometry"
