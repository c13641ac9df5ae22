cited_as: "gearcheck convention"
title: "What gearcheck decides where no cited work does"
note: >-
  Definitions, defaults and customary limits that have no clause. They are always `unverified`.
