# yaml-language-server: $schema=schema/filing.schema.json
#
# The files in inputs/, the selections below and memorandum.md are illustrative. Replace them with your own, and run
#   ratemake build DIR             to write the exhibits
#   ratemake check DIR --strict    to test them, and fail on any warning
format: 2
title: Rate filing by the loss ratio method
about: >
  From a loss triangle and a rate history to an indicated change and capped rates by territory. The data and selections are
  illustrative.
cover:
  filer: Example Insurance Company
  state: Example State
  line: Line of business
  actuary: Name and credentials of the signing actuary
narrative: memorandum.md

defaults: # every template takes these
  # Decimal places. Each figure is carried on as it is shown, so that a reviewer can follow it by calculator.
  round: { years: 4, factors: 4, ratios: 4, amounts: 0, per_exposure: 2, rates: 0 }

inputs:
  experience: # calendar year premium as it was earned, and accident year losses
    file: inputs/experience.csv
    keys: [year]
  triangle: # cumulative losses: a row for each cell, or origins down and ages across
    file: inputs/triangle.csv
    keys: [origin, age_months]
    wide: incurred_losses
  rate_changes:
    file: inputs/rate-changes.csv
    keys: [effective_date]
  territories: # exposure, losses and claims of all the years together, and the rate in force
    file: inputs/territories.csv
    keys: [territory]

# Templates find these by name, and each exhibit lists those that it uses. Try another with: build DIR --set loss_trend=5%
selections:
  effective_date: 2026-01-01
  policy_term_months: { title: Policy term in months, value: 12 }
  # Your own link ratios, such as value: { 12: 1.300 }. You can also type them into the workbook, and run ratemake pull.
  selected_link_ratio: { by: [age_months] }
  excluded_link_ratio: { by: [origin, age_months] } # yes leaves a ratio out of the average
  tail_factor: { value: 1.000, why: The triangle shows no development at its last ages }
  loss_trend: { value: 4.0%, why: Illustrative. Fit your own with ratemake trend }
  premium_trend: { value: 1.0%, why: Illustrative. The drift in average premium at current rates }
  year_weight: # the latest year first, so that next year needs only new rows
    by: recency
    value: [30%, 25%, 20%, 15%, 10%]
    default: 0%
  ulae_ratio: { title: Unallocated claim expense as a share of losses, value: 9.0% }
  fixed_expense: 7.0% # these four are ratios to premium
  variable_expense: 18.0%
  profit: 5.0%
  investment_income: 0.0%
  full_credibility_claims: { title: Claims for full credibility, value: 1082, why: A 90% chance that the claim count is within 5% of its mean }
  # The complement of credibility is the present rates, trended from the last review.
  prior_indication: { title: Change indicated at the last review, value: 0.0% }
  prior_change: { title: Change made at the last review, value: 0.0% }
  years_since_last_review: { title: Time in years since the last review, value: 1 }
  swing: { title: Swing limit, value: 8%, why: No territory moves further than this from the overall change }

sections: [indication.yaml, rates.yaml]

headline:
  - indication.indicated_change
  - filed_rates.current_rate
  - filed_rates.filed_rate
  - filed_rates.filed_change
