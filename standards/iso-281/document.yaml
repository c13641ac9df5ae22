cited_as: "ISO 281:2007"
title: "Rolling bearings: dynamic load ratings and rating life"
