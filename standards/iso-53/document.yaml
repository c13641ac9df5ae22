cited_as: "ISO 53:1998"
title: "Cylindrical gears for general and heavy engineering: standard basic rack tooth profile"
