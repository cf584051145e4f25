# Illustrative figures, in a file saved as a spreadsheet would save it.
format: 1
title: Loss ratios (illustrative)
inputs:
  experience:
    file: experience.csv
    keys: [year]
    columns: { incurred_losses: Losses and ALAE }
exhibits:
  loss-ratios:
    title: Loss ratios
    keys: [year]
    rows: experience
    columns:
      loss_ratio: { formula: incurred_losses / earned_premium, round: 3 }
