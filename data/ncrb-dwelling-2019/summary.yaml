section: Section A, summary

inputs:
  territory_class_premium_shares:
    title: Estimated shares of each territory's premium by class
    file: inputs/territory-class-premium-shares.csv
    keys: [coverage, class, territory]

assertions:
  The classes' shares of each territory's premium sum to 1, within their rounding:
    rows: territory_experience
    holds: abs(sum(class_territory_premium.premium_share) - 1) <= 0.00005 * count(class_territory_premium.premium_share)

statewide-summary:
  title: Indicated statewide change
  label: Page A-2
  page: Statewide rate level changes
  keys: [coverage]
  rows: experience
  columns:
    earned_premium_current_level:
      title: Latest year's premium at current level
      formula: latest(experience.earned_premium_current_level)
      unit: dollars
    indicated_change: statewide_indication.indicated_change
  totals:
    row: { coverage: total }
    sum: [earned_premium_current_level]
    formulas:
      indicated_change: weighted_mean(indicated_change, earned_premium_current_level)

filed-summary:
  title: Filed statewide change
  label: Page A-2
  page: Statewide rate level changes
  remarks: The weights rest on an estimated split of each territory's premium between the classes.
  keys: [coverage]
  rows: experience
  columns:
    premium:
      title: Latest year's premium at current level
      formula: sum(territory_indication.earned_premium_current_level)
      unit: dollars
    filed_change:
      formula: weighted_mean(class_territory_premium.filed_change, class_territory_premium.premium)
      show: 3
      unit: change
  totals:
    row: { coverage: total }
    sum: [premium]
    formulas:
      filed_change: weighted_mean(filed_change, premium)

class-territory-premium:
  title: Estimated premium by class and territory
  label: Page A-2, support
  remarks: >
    The filing does not print this split. It is estimated from the average base rates, without using the filed
    changes.
  keys: [coverage, class, territory]
  rows: filed_base_rates
  split: [coverage, class]
  columns:
    premium_share:
      title: Share of the territory's premium
      formula: territory_class_premium_shares.premium_share
      show: 4
      unit: percent
    premium:
      title: Latest year's premium at current level
      formula: territory_indication.earned_premium_current_level * premium_share
      show: 0
      unit: dollars
    filed_change: filed_base_rates.filed_change
