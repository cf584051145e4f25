# yaml-language-server: $schema=schema/filing.schema.json
#
# The files in inputs/, the selections below and memorandum.md are illustrative. Replace them with your own, and run
#   ratemake build DIR             to write the exhibits
#   ratemake check DIR --strict    to test them, and fail on any warning
format: 2
title: Private passenger auto rate filing
about: >
  From paid and incurred triangles to an indicated change for each coverage and for all, and capped rates by territory. The
  data and selections are illustrative.
cover:
  filer: Example Insurance Company
  state: Example State
  line: Private passenger auto
  actuary: Name and credentials of the signing actuary
narrative: memorandum.md

defaults: # every template takes these
  by: [coverage]
  # Decimal places. Each figure is carried on as it is shown, so that a reviewer can follow it by calculator.
  round: { years: 4, factors: 4, ratios: 4, amounts: 0, per_exposure: 2, rates: 0 }

keys:
  coverage:
    labels: { BI: Bodily injury, PD: Property damage, COLL: Collision }
  category:
    labels: { commission: Commission, other_acquisition: Other acquisition, general: General, taxes: "Taxes, licenses and fees" }

inputs:
  experience: # calendar year premium as it was earned, and accident year incurred losses
    file: inputs/experience.csv
    keys: [coverage, year]
  triangle: # cumulative paid_losses and incurred_losses, a row for each cell
    file: inputs/triangle.csv
    keys: [coverage, origin, age_months]
  rate_changes:
    file: inputs/rate-changes.csv
    keys: [coverage, effective_date]
  trend_data: # a wider market's figures, for years ending each quarter
    file: inputs/trend.csv
    keys: [coverage, period_end]
  expense_history: # premium and expenses of all coverages together
    file: inputs/expenses.csv
    keys: [year]
  territories: # exposure, losses and claims of all the years together, and the rate in force
    file: inputs/territories.csv
    keys: [coverage, territory]

# Templates find these by name, and each exhibit lists those that it uses. Try another with: build DIR --set profit=4%
selections:
  effective_date: 2026-01-01
  policy_term_months: { title: Policy term in months, value: 6 }
  # Your own link ratios, and yes for a ratio to leave out. You can also type them into the workbook, and run ratemake pull.
  incurred_link_ratio:
    by: [coverage, age_months]
    value: { BI: { 48: { value: 1.015, why: Only two ratios lie behind the average } } }
  paid_link_ratio: { by: [coverage, age_months] }
  incurred_excluded_link_ratio: { by: [coverage, origin, age_months] }
  paid_excluded_link_ratio: { by: [coverage, origin, age_months] }
  incurred_tail_factor: { value: 1.000, why: The incurred triangles show no development at their last ages }
  paid_tail_factor: { by: coverage, value: { BI: 1.005 }, default: 1.000, why: It brings paid losses to the incurred at the last age }
  method_weight:
    by: [coverage, method]
    value: { BI: { incurred: 75%, paid: 25% }, PD: { incurred: 50%, paid: 50% }, COLL: { paid: 100% } }
    why: Payments are a better guide where claims close quickly
  frequency_trend: { by: coverage, value: { BI: -1.0%, PD: -1.5%, COLL: -0.5% }, why: Chosen from the fits }
  severity_trend: { by: coverage, value: { BI: 6.5%, PD: 5.5%, COLL: 4.0% }, why: Chosen from the fits }
  premium_trend: { value: 1.0%, why: Illustrative. The drift in average premium at current rates }
  year_weight: { by: recency, value: [45%, 35%, 20%], default: 0% } # the latest year first
  ulae_ratio: { title: Unallocated claim expense as a share of losses, value: 10.0% }
  selected_expense_ratio: { by: [category] } # in place of the average of the years
  fixed_share:
    title: Share of the expense that is fixed
    by: category
    value: { commission: 0%, other_acquisition: 75%, general: 75%, taxes: 0% }
  profit: 5.0%
  income_tax: 21% # these four give the return on surplus
  investment_yield: 4.0%
  policyholder_funds: { title: Policyholders' funds as a ratio to premium, value: 70% }
  premium_to_surplus: { title: Ratio of premium to surplus, value: 1.50 }
  full_credibility_claims: { title: Claims for full credibility, value: 1082, why: A 90% chance that the claim count is within 5% of its mean }
  # The complement of credibility is the present rates, trended from the last review.
  prior_indication: { title: Change indicated at the last review, value: 0.0% }
  prior_change: { title: Change made at the last review, value: 0.0% }
  years_since_last_review: { title: Time in years since the last review, value: 1 }
  swing: { title: Swing limit, value: 5%, why: No territory moves further than this from the overall change }

sections: [indication.yaml, rates.yaml]

headline:
  - overall_indication.indicated_change
  - indication.indicated_change
  - filed_rates.current_rate
  - filed_rates.filed_rate
  - filed_rates.filed_change
