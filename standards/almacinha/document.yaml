cited_as: "Almacinha and Seabra (1992)"
title: "Almacinha and Seabra (1992), as quoted in a 2017 design report on a spur reducer"
