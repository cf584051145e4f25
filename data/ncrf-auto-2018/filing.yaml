format: 1
title: North Carolina Reinsurance Facility, commercial auto liability
about: >
  The rate filing of October 31, 2018. Basic limits are 30/60 for bodily injury and 25 for property damage,
  in thousands of dollars. Losses include allocated claim expense; ULAE is the unallocated part.
cover:
  filer: North Carolina Reinsurance Facility
  state: North Carolina
  line: Commercial automobile liability
narrative: narrative.md

keys:
  segment:
    labels:
      trucks: Trucks
      ppt: Private passenger types
      zone: Zone rated
      publics: Publics
      dealers: Dealers
      misc: Miscellaneous
  coverage:
    labels: { BI: BI, PD: PD }
  year_basis:
    title: Basis
    labels: { accident: accident years, policy: policy years }
  age_months: { title: Age in months }
  period_end: { title: Year ending }
  ilf_table: { title: Table }
  index:
    labels: { cpi: Consumer prices, cpi-less-energy: Consumer prices less energy, compensation: Compensation }
  item:
    labels:
      written_premium: Written premium
      earned_premium: Earned premium
      commission: Commission
      other_acquisition: Other acquisition
      general: General expense
      taxes: Taxes, licenses and fees
      incurred_losses: Incurred losses
      alae: Allocated claim expense
      ulae: Unallocated claim expense
      unearned_premium_reserve: Unearned premium reserve
      agents_balances: Agents' balances
      loss_reserve: Loss reserve
  class:
    labels:
      trucks: Trucks
      light-medium: Light and medium trucks
      heavy: Heavy trucks
      extra-heavy: Extra-heavy trucks
      taxi: Taxis and limousines
      school-church-bus: School and church buses
      other-bus: Other buses
      van-pool: Van pools
      ppt: Private passenger types

inputs:
  experience:
    title: Premium at present rates, and claims
    file: inputs/experience.csv
    keys: [segment, coverage, year]
  loss_triangles:
    file: inputs/loss-triangles.csv
    keys: [segment, coverage, limit, year_basis, year, age_months]
  medical_payments_factors:
    file: inputs/medical-payments-factors.csv
    keys: [class, limit]

selections:
  effective_date:
    value: 2019-04-01
    why: The date from which the revised rates are to apply
  trend_months_after_effective_date:
    title: Months of loss trend after the effective date
    value: 12
    why: The average date of accident under annual policies written over one year
    source: Section B, Exhibit 1, Sheet 2
  fleet_factor:
    value: 1.10
    why: The manual's existing load for fleets
    source: Section C

sections:
  - summary.yaml
  - indication.yaml
  - rates.yaml
  - development.yaml
  - trend.yaml
  - expenses.yaml
  - increased-limits.yaml
  - publics.yaml
  - out-of-state.yaml

headline:
  - total_limits_summary.basic_limits_change
  - total_limits_summary.increased_limits_change
  - total_limits_summary.total_limits_change
