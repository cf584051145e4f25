format: 1
title: North Carolina Rate Bureau, dwelling fire and extended coverage
about: >
  The rate filing of August 2019. It is a pure premium indication: every cost and rate is for one house year of a
  base class risk. Hurricanes, excess wind losses and reinsurance enter extended coverage only. LAE is loss
  adjustment expense. The filed change rests on an estimated split of each territory's premium between the classes.

keys:
  coverage:
    labels: { fire: Fire, ec: Extended coverage }
  class:
    labels: { buildings: Buildings, contents: Contents }
  age_months: { title: Age in months }
  age_years: { title: Age in years }
  period_end: { title: Period ending }
  limit:
    labels: { each_additional_1000: "Each additional $1,000" }
  year:
    labels: { average_excluding_high_low: Average without the highest and lowest }
  basis:
    title: Losses
    labels: { all: All, excluding_hurricane: Without hurricanes, excluding_catastrophes: Without catastrophes }
  index:
    labels:
      construction: Residential construction costs
      modified_cpi: Modified consumer prices
      cpi_all_items: Consumer prices
      cpi_less_energy: Consumer prices less energy
      compensation: Compensation
  plan:
    labels: { beach: Beach Plan, fair: FAIR Plan }
  peril:
    labels: { hu: Hurricane }
  segment:
    labels: { homeowners: Homeowners, dwelling: Dwelling, mobile_home: Mobile home }
  feature:
    labels:
      hip_roof: Hip roof
      opening_protection: Opening protection
      hip_roof_and_opening_protection: Hip roof and opening protection
      safer_living: Fortified for Safer Living
      roof_existing: Fortified Roof, existing roof
      roof_new: Fortified Roof, new roof
      silver_existing_roof: Fortified Silver, existing roof
      silver_new_roof: Fortified Silver, new roof
      gold_existing_roof: Fortified Gold, existing roof
      gold_new_roof: Fortified Gold, new roof

inputs:
  experience:
    title: Statewide premium, house years and developed losses
    file: inputs/experience.csv
    keys: [coverage, year]
  premium_distribution:
    title: Latest year's premium by class
    file: inputs/premium-distribution.csv
    keys: [coverage, class]

selections:
  trend_effective_date:
    title: Effective date assumed for trend
    value: 2020-07-01
    why: The date from which the revised rates are assumed to apply
    source: Pages D-6 and D-15
  rates_in_effect_months:
    title: Months for which the rates apply
    value: 12
    why: Not printed; inferred from an average date of writing six months after the effective date
    source: Page D-6
  policy_term_months:
    title: Policy term in months
    value: 12
    why: Inferred from an average date of loss six months after the average date of writing
    source: Page D-6

sections:
  - summary.yaml
  - indication.yaml
  - classes.yaml
  - territories.yaml
  - base-rates.yaml
  - wind-credits.yaml
  - development.yaml
  - loss-trend.yaml
  - premium-trend.yaml
  - expense-trend.yaml
  - expenses.yaml
  - catastrophes.yaml
  - rating-factors.yaml
  - reinsurance.yaml

headline:
  - statewide_summary.indicated_change
  - filed_summary.filed_change
