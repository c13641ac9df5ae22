cited_as: "Shigley 10th ed."
title: "R. G. Budynas and J. K. Nisbett, Shigley's Mechanical Engineering Design, 10th edition"
