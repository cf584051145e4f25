# yaml-language-server: $schema=schema/filing.schema.json
#
# The files in inputs/, the selections below and memorandum.md are illustrative. Replace them with your own, and run
#   ratemake build DIR             to write the exhibits
#   ratemake check DIR --strict    to test them, and fail on any warning
format: 2
title: Homeowners rate filing
about: >
  From losses with loads for wind, large claims and modeled catastrophes to an indicated average rate, capped rates by
  territory and deductible relativities. The data and selections are illustrative.
cover:
  filer: Example Insurance Company
  state: Example State
  line: Homeowners
  actuary: Name and credentials of the signing actuary
narrative: memorandum.md

defaults: # every template takes these
  # Decimal places. Each figure is carried on as it is shown, so that a reviewer can follow it by calculator.
  round: { years: 4, factors: 4, ratios: 4, amounts: 0, per_exposure: 2, rates: 0 }

keys:
  above: { title: Size band above }

inputs:
  experience: # calendar year house years and premium, and accident year losses without the modeled perils
    file: inputs/experience.csv
    keys: [year]
  triangle: # cumulative losses: a row for each cell, or origins down and ages across
    file: inputs/triangle.csv
    keys: [origin, age_months]
    wide: incurred_losses
  rate_changes:
    file: inputs/rate-changes.csv
    keys: [effective_date]
  loss_history: # the same losses over the long term, and the part that is wind and hail
    file: inputs/loss-history.csv
    keys: [year]
  large_claims: # each claim above the threshold in those years, in full
    file: inputs/large-claims.csv
    keys: [year, claim]
    gaps: expected # some years have none
  catastrophe_models: # each model's average annual losses on the policies in force
    file: inputs/catastrophe-models.csv
    keys: [model]
  territories: # exposure, normal losses and claims of all the years together, and the rate in force
    file: inputs/territories.csv
    keys: [territory]
  claim_sizes: # ground-up claims in bands of size, at the cost level of the new rates
    file: inputs/claim-sizes.csv
    keys: [above]

# Templates find these by name, and each exhibit lists those that it uses. Try another with: build DIR --set loss_trend=6%
selections:
  effective_date: 2026-01-01
  policy_term_months: { title: Policy term in months, value: 12 }
  # Your own link ratios, such as value: { 12: 1.300 }. You can also type them into the workbook, and run ratemake pull.
  selected_link_ratio: { by: [age_months] }
  excluded_link_ratio: { by: [origin, age_months] } # yes leaves a ratio out of the average
  tail_factor: { value: 1.000, why: The triangle shows no development at its last ages }
  loss_trend: { value: 5.0%, why: Illustrative. Fit your own with ratemake trend }
  amount_of_insurance_trend: { value: 4.0%, why: Illustrative. Premium and modeled losses are taken to grow in step with it }
  year_weight: # the latest year first, so that next year needs only new rows
    by: recency
    value: [30%, 25%, 20%, 15%, 10%]
    default: 0%
  excess_wind_multiple: { value: 1.5, why: A year is a bad one if its wind ratio is above the median times this }
  large_loss_threshold: 500000
  excluded_large_loss_year: { by: [year] } # yes leaves a year out of the load
  model_weight: { by: model, value: { A: 50%, B: 50% } }
  exposure_in_force: { title: House years in force, value: 19250 } # of the policies that were modeled
  in_force_date: { title: Date of the policies in force, value: 2025-01-01 }
  catastrophe_lae_ratio: { title: Claim expense as a share of catastrophe losses, value: 6.0% }
  ulae_ratio: { title: Unallocated claim expense as a share of losses, value: 8.0% }
  reinsurance: { title: Net cost of reinsurance, value: 48.00 } # these two are amounts for each house year
  fixed_expense: 105.00
  variable_expense: 17.0% # these two are ratios to premium
  profit: 7.0%
  full_credibility_claims: { title: Claims for full credibility, value: 1082, why: A 90% chance that the claim count is within 5% of its mean }
  complement_pure_premium: { value: 1250.00, why: Illustrative. A wider book's pure premium with LAE for the same future period }
  swing: { title: Swing limit, value: 8%, why: No territory moves further than this from the overall change }
  base_deductible: 1000
  selected_deductible_relativity: { by: [deductible] } # in place of the indicated one

sections: [indication.yaml, rates.yaml]

headline:
  - indication.indicated_rate
  - indication.indicated_change
  - filed_rates.current_rate
  - filed_rates.filed_rate
  - filed_rates.filed_change
