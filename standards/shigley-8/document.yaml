cited_as: "Shigley 8th ed."
title: "R. G. Budynas and J. K. Nisbett, Shigley's Mechanical Engineering Design, 8th edition"
note: >-
  The public works behind these citations mostly follow the 10th and 11th editions. That the 8th
  numbers its equations and tables alike was confirmed for about a dozen, from its worked answers.
