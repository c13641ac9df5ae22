cited_as: "SDP/SI gear technology"
title: "SDP/SI, Elements of Metric Gear Technology"
