cited_as: "DIN 6885-1:2021"
title: "Parallel keys and keyways, high form"
