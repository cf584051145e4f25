format: 2
title: Selected ultimate losses
about: The data and selections are illustrative.

inputs:
  triangle: { file: triangle.csv, keys: [origin, age_months] }
  experience: { file: experience.csv, keys: [year] }

selections:
  paid_tail_factor: 1.010
  expected_loss_ratio: 65%
  method_weight:
    by: [recency, method] # recency 1 is the latest year
    value:
      1: { incurred_bf: 75%, paid_bf: 25% }
      2: { incurred_benktander: 100% }
    cases:
      - { recency: [3, 4, 5, 6], method: [paid, incurred], value: 50% }
    why: The two youngest years lean on the expected losses

exhibits:
  paid: { use: development, prefix: paid-, with: { losses: paid } }
  incurred: { use: development, prefix: incurred-, with: { losses: incurred } }
  ultimates: { use: selected-ultimates }

headline:
  - selected_ultimates.ultimate
