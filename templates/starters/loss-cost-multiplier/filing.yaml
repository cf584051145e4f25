# yaml-language-server: $schema=schema/filing.schema.json
#
# The files in inputs/, the selections below and memorandum.md are illustrative. Replace them with your own, and run
#   ratemake build DIR             to write the exhibits
#   ratemake check DIR --strict    to test them, and fail on any warning
format: 2
title: Loss cost multiplier filing
about: >
  From a loss triangle to a modification of a bureau's loss costs, a multiplier and capped rates by territory. The data and
  selections are illustrative.
cover:
  filer: Example Insurance Company
  state: Example State
  line: Line of business
  actuary: Name and credentials of the signing actuary
narrative: memorandum.md

defaults: # every template takes these
  # Decimal places. Each figure is carried on as it is shown, so that a reviewer can follow it by calculator.
  round: { years: 4, factors: 4, ratios: 4, amounts: 0, rates: 0 }

inputs:
  experience: # each year's exposures priced at the new loss costs, and accident year losses
    file: inputs/experience.csv
    keys: [year]
  triangle: # cumulative losses: a row for each cell, or origins down and ages across
    file: inputs/triangle.csv
    keys: [origin, age_months]
    wide: incurred_losses
  territories: # exposure, the rate in force, and the bureau's new loss cost, which includes LAE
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
  year_weight: # the latest year first, so that next year needs only new rows
    by: recency
    value: [30%, 25%, 20%, 15%, 10%]
    default: 0%
  ulae_ratio: { title: Unallocated claim expense as a share of losses, value: 9.0% }
  fixed_expense: 7.0% # these four are ratios to premium
  variable_expense: 18.0%
  profit: 5.0%
  investment_income: 1.5%
  full_credibility_claims: { title: Claims for full credibility, value: 5000, why: Illustrative. The rest of the weight goes to the loss costs as they stand }
  minimum_change: -5%
  maximum_change: 15%

sections: [indication.yaml, rates.yaml]

headline:
  - loss_cost_multiplier.modification
  - loss_cost_multiplier.multiplier
  - filed_rates.current_rate
  - filed_rates.filed_rate
  - filed_rates.filed_change
