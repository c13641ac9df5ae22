cited_as: "ISO 76:2006"
title: "Rolling bearings: static load ratings"
