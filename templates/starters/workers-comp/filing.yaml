# yaml-language-server: $schema=schema/filing.schema.json
#
# The files in inputs/, the selections below and memorandum.md are illustrative. Replace them with your own, and run
#   ratemake build DIR             to write the exhibits
#   ratemake check DIR --strict    to test them, and fail on any warning
format: 2
title: Workers compensation loss cost filing
about: >
  From indemnity and medical triangles, benefit changes and wage trend to an indicated change in loss costs, and capped loss
  costs by class. The data and selections are illustrative.
cover:
  filer: Example Insurance Company
  state: Example State
  line: Workers compensation
  actuary: Name and credentials of the signing actuary
narrative: memorandum.md

defaults: # every template takes these
  by: [benefit]
  # Decimal places. Each figure is carried on as it is shown, so that a reviewer can follow it by calculator.
  round: { years: 4, factors: 4, ratios: 4, amounts: 0, per_exposure: 4, rates: 2 }

keys:
  benefit:
    labels: { indemnity: Indemnity, medical: Medical }

inputs:
  experience: # accident year losses
    file: inputs/experience.csv
    keys: [benefit, year]
  triangle: # cumulative losses: a row for each cell, or origins down and ages across
    file: inputs/triangle.csv
    keys: [benefit, origin, age_months]
    wide: incurred_losses
  premium: # calendar year premium at the loss costs of its time, and the state's average wage
    file: inputs/premium.csv
    keys: [year]
  rate_changes: # the past changes in loss costs
    file: inputs/rate-changes.csv
    keys: [effective_date]
  benefit_changes: # the estimated effect of each change in the law or the fee schedule
    file: inputs/benefit-changes.csv
    keys: [benefit, effective_date]
  classes: # payroll in hundreds, losses and claims of all the years together, and the loss cost in force
    file: inputs/classes.csv
    keys: [class]

# Templates find these by name, and each exhibit lists those that it uses. Try another with: build DIR --set wage_trend=3%
selections:
  effective_date: 2026-01-01
  policy_term_months: { title: Policy term in months, value: 12 }
  # Your own link ratios, such as value: { medical: { 12: 1.250 } }. You can also type them into the workbook, and run ratemake pull.
  selected_link_ratio: { by: [benefit, age_months] }
  excluded_link_ratio: { by: [benefit, origin, age_months] } # yes leaves a ratio out of the average
  tail_factor: { by: benefit, value: { indemnity: 1.035, medical: 1.070 }, why: Illustrative. From a wider book's older years }
  loss_trend:
    by: benefit
    value: { indemnity: 3.0%, medical: 4.5% }
    why: Illustrative. The change in losses for each worker at current benefits, wage growth included
  wage_trend: { value: 3.8%, why: Illustrative. Payroll and so premium grow with it }
  year_weight: # the latest year first, so that next year needs only new rows
    by: recency
    value: [30%, 25%, 20%, 15%, 10%]
    default: 0%
  ulae_ratio: { title: Claim expense as a share of losses, value: 16.0% }
  permissible_ratio: { value: 100%, why: Loss costs provide for losses and claim expense alone }
  fixed_expense: 0%
  base_class: { value: 8017, why: The class to which the relativities refer }
  class_credibility_claims: { title: Claims for full credibility of a class, value: 2500 }
  swing: { title: Swing limit, value: 15%, why: No class moves further than this from the overall change }

sections: [indication.yaml, rates.yaml]

headline:
  - indication.indicated_change
  - filed_rates.current_rate
  - filed_rates.filed_rate
  - filed_rates.filed_change
