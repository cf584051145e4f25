# yaml-language-server: $schema=schema/filing.schema.json
#
# The files in inputs/, the selections below and memorandum.md are illustrative. Replace them with your own, and run
#   ratemake build DIR             to write the exhibits
#   ratemake check DIR --strict    to test them, and fail on any warning
format: 2
title: Assigned risk plan rate filing
about: >
  From loss triangles to basic limits changes, increased limits factors and capped base rates by territory. The results are
  those of no filing that was made. The data and selections are illustrative.
cover:
  filer: Example Assigned Risk Plan
  state: Example State
  line: Commercial auto liability
  actuary: Name and credentials of the signing actuary
narrative: memorandum.md

defaults: # every template takes these
  by: [coverage]
  # Decimal places. Each figure is carried on as it is shown, so that a reviewer can follow it by calculator.
  round: { years: 4, factors: 4, ratios: 4, amounts: 0, per_exposure: 2, rates: 0 }

keys:
  premium_from: { title: Lowest premium of the band, unit: dollars }
  coverage:
    labels: { BI: Bodily injury, PD: Property damage }

inputs:
  experience: # at basic limits: calendar year premium re-rated at current rates, and accident year losses
    file: inputs/experience.csv
    keys: [coverage, year]
  triangle: # cumulative losses: a row for each cell, or origins down and ages across
    file: inputs/triangle.csv
    keys: [coverage, origin, age_months]
    wide: incurred_losses
  trend_data: # a wider market's figures, for years ending each quarter
    file: inputs/trend.csv
    keys: [coverage, period_end]
  limits: # the increased limits factors in force, and the premium at each limit before its factor
    file: inputs/limits.csv
    keys: [coverage, limit]
  classes:
    file: inputs/classes.csv
    keys: [class]
  territories: # exposure, losses and claims of all the years together, and the base rate in force
    file: inputs/territories.csv
    keys: [coverage, territory]

# Templates find these by name, and each exhibit lists those that it uses. Try another with: build DIR --set severity_trend=6%
selections:
  effective_date: 2026-01-01
  # Your own link ratios, such as value: { BI: { 12: 1.300 } }. You can also type them into the workbook, and run ratemake pull.
  selected_link_ratio: { by: [coverage, age_months] }
  excluded_link_ratio: { by: [coverage, origin, age_months] } # yes leaves a ratio out of the average
  tail_factor: { value: 1.000, why: The triangle shows no development at its last ages }
  severity_trend:
    by: coverage
    value: { BI: 5.5%, PD: 5.0% }
    why: Chosen from the fits, with least heed to the shortest
  frequency_trend:
    by: coverage
    value: { BI: -1.5%, PD: -1.5% }
    why: For the time after the trend data end
  latest_year_weight:
    by: premium_from
    value: { 0: 50%, 5000000: 70%, 15000000: 85%, 50000000: 100% }
    why: A larger book needs less help from the year before
  ulae_ratio: { title: Unallocated claim expense as a share of losses, value: 7.0% }
  fixed_expense: 0%
  expense: # these and the next three are ratios to premium
    by: item
    value: { servicing_carriers: 18.0%, commission: 10.0%, premium_tax: 2.5%, plan_expenses: 1.5%, uncollectible_premium: 7.0% }
  contingency: 1.0%
  cost_of_capital: 3.0%
  investment_income: 4.0%
  full_credibility_claims: { value: 1082, why: A 90% chance that the claim count is within 5% of its mean }
  insolvency_load: { value: 0.5%, why: The shares that insolvent members leave unpaid }
  vehicle_fee:
    by: coverage
    value: { BI: 2.00, PD: 0.00 }
    why: The yearly fees on each vehicle, collected once and not yet in the rates
  increased_limits_change:
    title: Change in the average increased limits factor
    by: coverage
    value: { BI: 3.0%, PD: 1.0% }
    why: The change indicated at total limits, relative to that at basic limits
  swing: { value: 8%, why: No territory moves further than this from the overall change }

sections: [indication.yaml, rates.yaml]

headline:
  - final_changes.basic_limits_change
  - final_changes.total_limits_change
  - base_rates.current_rate
  - base_rates.base_rate
