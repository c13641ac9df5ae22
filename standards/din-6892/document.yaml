cited_as: "DIN 6892:2012"
title: "Parallel keys: calculation and design"
