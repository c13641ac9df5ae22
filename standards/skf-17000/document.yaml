cited_as: "SKF 17000/1"
title: "SKF, Rolling bearings, PUB BU/P1 17000/1 EN (2018)"
