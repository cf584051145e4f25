section: Section C, capping and filed base rates

inputs:
  territory_current_base_rates:
    title: Current base rates
    file: inputs/territory-current-base-rates.csv
    keys: [coverage, class, territory]
  territory_off_balance:
    title: Off-balance factors, from re-rating each policy
    file: inputs/territory-off-balance.csv
    keys: [coverage, class, territory]

selections:
  maximum_change:
    title: Cap on the change in any class and territory
    by: coverage
    value: { fire: 5.0%, ec: 30.0% }
    why: Chosen by the bureau's governing committee to soften the effect on policyholders
    source: Page C-13

assertions:
  No change passes its cap:
    rows: filed_base_rates
    holds: filed_change <= maximum_change

filed-base-rates:
  title: Capped changes and filed base rates
  label: Pages C-14 and C-15
  note: >
    There is no floor, and what the cap removes is not spread over other territories. The rebasing factor moves each
    rate to the new base amount of insurance, and the off-balance factor makes the new rating factors revenue neutral.
  keys: [coverage, class, territory]
  rows:
    from: [class_experience, territory_experience]
  split: [coverage, class]
  columns:
    premium:
      title: Latest year's premium, both classes
      formula: territory_indication.earned_premium_current_level
    current_base_rate:
      formula: territory_current_base_rates.base_rate
      unit: dollars
    rebasing_factor: aoi_base.rebasing_factor
    off_balance:
      title: Off-balance factor
      formula: territory_off_balance.off_balance
      show: 3
    indicated_change:
      formula: class_territory_factors.factor - 1
      show: 3
      unit: change
    filed_change:
      formula: cap(indicated_change, ceiling = maximum_change)
      show: 3
      unit: change
    base_rate:
      title: Filed base rate
      formula: current_base_rate * rebasing_factor * (1 + filed_change) / off_balance
      round: 0
      unit: dollars
  totals:
    row: { territory: total }
    sum: [premium]
    formulas:
      indicated_change: weighted_mean(indicated_change, premium)
      filed_change: weighted_mean(filed_change, premium)
  charts:
    by-territory:
      title: Indicated and capped change
      x: territory
      bars: [indicated_change, filed_change]
      lines: { Cap: maximum_change }

filed-combined-changes:
  title: Filed change for fire and extended coverage together
  label: Pages C-14 and C-15, column 15
  remarks: The filing heads this column as an indicated change, but it is the capped one.
  keys: [class, territory]
  rows: filed_base_rates
  split: [class]
  columns:
    fire_premium: filed_base_rates.premium[coverage = "fire"]
    fire_change: filed_base_rates.filed_change[coverage = "fire"]
    ec_premium:
      title: Extended coverage premium
      formula: filed_base_rates.premium[coverage = "ec"]
    ec_change:
      title: Extended coverage change
      formula: filed_base_rates.filed_change[coverage = "ec"]
    filed_change:
      formula: (fire_premium * fire_change + ec_premium * ec_change) / (fire_premium + ec_premium)
      show: 3
      unit: change
  totals:
    row: { territory: total }
    same: [fire_premium, fire_change, ec_premium, ec_change, filed_change]

territory-off-balance-averages:
  title: Statewide average off-balance factors
  label: Pages F-17 to F-20, statewide
  note: The combined factor comes from re-rating too, and is not the product of the other two.
  keys: [coverage, class]
  rows: filed_base_rates
  columns:
    aoi_off_balance:
      title: Amount of insurance
      formula: weighted_mean(territory_off_balance.aoi_off_balance, filed_base_rates.premium)
      round: 3
    age_off_balance:
      title: Age of construction
      when: class = "buildings"
      formula: weighted_mean(territory_off_balance.age_off_balance, filed_base_rates.premium)
      round: 3
    off_balance:
      title: Combined
      formula: weighted_mean(filed_base_rates.off_balance, filed_base_rates.premium)
      round: 3
