cited_as: "NSK E1102e"
title: "NSK, Rolling Bearings, CAT. No. E1102e"
