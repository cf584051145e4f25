# yaml-language-server: $schema=schema/filing.schema.json
#
# The files in inputs/ and manual/, the selections below and memorandum.md are illustrative. Replace them with your own, and run
#   ratemake build DIR             to write the exhibits, and the manual with its new edition
#   ratemake check DIR --strict    to test them, and fail on any warning
format: 2
title: Private passenger auto class plan filing
about: >
  From experience by class to selected relativities, base rates that meet the indication, a new edition of the manual, and its
  impact on the book. The data and selections are illustrative.
cover:
  filer: Example Insurance Company
  state: Example State
  line: Private passenger auto
  actuary: Name and credentials of the signing actuary
narrative: memorandum.md

defaults: # every template takes these
  by: [coverage]
  # Decimal places. Each figure is carried on as it is shown, so that a reviewer can follow it by calculator.
  round: { years: 4, factors: 4, ratios: 4, amounts: 0, rates: 0 }

keys:
  coverage:
    labels: { LIAB: Liability, COLL: Collision }

rating: # docs/new-rates.md describes these
  manual: manual
  book: inputs/book.csv # the policies in force, a row for each
  edition: "2026" # the name of the new edition
  base_rates: base_rates.rate # the manual's table, and its column
  relativities:
    territory: territory_factors.factor
    class: class_factors.factor
    use: use_factors.factor
  coverages: coverages.coverage_premium # the manual's step that holds each coverage's premium
  by: [territory]

inputs:
  experience: # calendar year premium as it was earned, and accident year losses
    file: inputs/experience.csv
    keys: [coverage, year]
  triangle: # cumulative losses, a row for each cell
    file: inputs/triangle.csv
    keys: [coverage, origin, age_months]
  rate_changes:
    file: inputs/rate-changes.csv
    keys: [coverage, effective_date]
  classes: # exposure, losses and claims of all the years together. Policy rows serve too, since like rows are added up
    file: inputs/classes.csv
    keys: [coverage, territory, class, use]
    add_up: [earned_exposure, incurred_losses, claim_count]

# Templates find these by name, and each exhibit lists those that it uses. Try another with: build DIR --set premium_cap=15%
selections:
  effective_date: 2026-01-01
  policy_term_months: { title: Policy term in months, value: 12 }
  # Your own link ratios and relativities. You can also type them into the workbook, and run ratemake pull.
  selected_link_ratio: { by: [coverage, age_months] }
  excluded_link_ratio: { by: [coverage, origin, age_months] }
  selected_relativity: # in place of the model's
    by: [coverage, variable, level]
    value: { LIAB: { territory: { 2: { value: 1.35, why: Part of the way from the current to the indicated relativity } } } }
  tail_factor: { value: 1.000, why: The triangles show no development at their last ages }
  loss_trend: { value: 4.0%, why: Illustrative. Fit your own with ratemake trend }
  premium_trend: { value: 0.0%, why: Illustrative. The mix of the book has not moved }
  year_weight: { by: recency, value: [30%, 25%, 20%, 15%, 10%], default: 0% } # the latest year first
  ulae_ratio: { title: Unallocated claim expense as a share of losses, value: 9.0% }
  fixed_expense: 7.0% # these three are ratios to premium
  variable_expense: 18.0%
  profit: 5.0%
  full_credibility_claims: { title: Claims for full credibility, value: 1082, why: A 90% chance that the claim count is within 5% of its mean }
  # The complement of credibility is the present rates, trended from the last review.
  prior_indication: { title: Change indicated at the last review, value: 4.0% }
  prior_change: { title: Change made at the last review, value: 4.0% }
  years_since_last_review: { title: Time in years since the last review, value: 1.75 }
  # The base rates meet the indicated changes. For other targets, add selected_change: { by: coverage, value: { LIAB: 5%, COLL: 0% } }
  premium_cap: { title: Greatest change for one policy, value: 20%, why: It limits the increase at one renewal }

sections: [indication.yaml, rates.yaml]

headline:
  - overall_indication.indicated_change
  - company_rate_information.rate_impact
  - base_rate_factors.target_change
  - base_rate_factors.achieved_change
  - proposed_base_rates.current_rate
  - proposed_base_rates.proposed_rate
