format: 1
title: North Carolina Rate Bureau, dwelling fire and extended coverage
about: >
  The rate filing of August 2019. It is a pure premium indication: every cost and rate is for one house year of a
  base class risk. Hurricanes, excess wind losses and reinsurance enter extended coverage only. LAE is loss
  adjustment expense. The filed change rests on an estimated split of each territory's premium between the classes.
cover:
  filer: North Carolina Rate Bureau
  state: North Carolina
  line: Dwelling fire and extended coverage
  effective_date: trend_effective_date
narrative: narrative.md

keys:
  coverage:
    labels:
      fire: Fire
      ec: Extended coverage
      owners: Owners
      tenants: Tenants
      condos: Condominiums
      property: Property
      liability: Liability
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
    labels:
      all: All losses
      excluding_hurricane: Losses without hurricanes
      excluding_catastrophes: Losses without catastrophes
      industry: Industry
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
    labels: { hu: Hurricane, ff: FF, ow: OW, wt: WT }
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
  asset:
    labels:
      us_government: US government bonds
      municipal: Municipal bonds
      industrial: Industrial bonds
      preferred_stock: Preferred stock
      common_stock: Common stock
      mortgage_loans: Mortgage loans
      real_estate: Real estate
      cash: Cash
      taxable_bonds: Taxable bonds
      tax_exempt_bonds: Tax-exempt bonds
      taxable_stocks: Taxable stocks
      tax_exempt_stocks: Tax-exempt stocks
      contract_loans: Contract loans
      other: Other
  filing:
    labels:
      2008_ho: 2008 homeowners
      2008_mh_c: 2008 mobile home (C)
      2008_mh_f: 2008 mobile home (F)
      2011_dwelling: 2011 dwelling
      2012_ho: 2012 homeowners
      2014_ho: 2014 homeowners
      2014_mh_c: 2014 mobile home (C)
      2014_mh_f: 2014 mobile home (F)
      2017_ho: 2017 homeowners
      2018_dwelling: 2018 dwelling
  source:
    labels: { bureau: Rate Bureau, duff_phelps: Duff & Phelps, damodaran_online: Damodaran Online }
  method:
    labels:
      risk_premium: Risk premium
      dcf_market: DCF, market
      dcf_insurers: DCF, insurers
      capm: CAPM
      capm_size_premium: CAPM with size premium
      dcf_1_stage: DCF, one stage
      dcf_3_stage: DCF, three stages
      fama_french: Fama-French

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
    remark: Not printed; inferred from an average date of writing six months after the effective date
    source: Page D-6
  policy_term_months:
    title: Policy term in months
    value: 12
    remark: Inferred from an average date of loss six months after the average date of writing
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
  - profit.yaml
  - investments.yaml
  - equity.yaml

headline:
  - statewide_summary.indicated_change
  - filed_summary.filed_change
