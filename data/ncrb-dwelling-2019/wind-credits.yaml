section: Section C, wind exclusion and mitigation credits

inputs:
  wind_losses:
    title: Losses and reinsurance by peril in the coastal territories
    file: inputs/wind-losses.csv
    keys: [coverage, class, territory]
  wind_current_exclusion_credits:
    title: Current wind exclusion credits
    file: inputs/wind-current-exclusion-credits.csv
    keys: [coverage, class, territory]
  wind_current_mitigation_credits:
    title: Current wind mitigation credits
    file: inputs/wind-current-mitigation-credits.csv
    keys: [coverage, class, territory, feature]

selections:
  construction_relativity:
    by: [coverage, construction]
    value:
      ec: { frame: 1.00, masonry: 0.95, mobile_home: 1.25 }
    why: The credits are worked out for frame construction and scaled to the others
    remark: Taken as printed
    source: Page C-16

wind-exclusion-indication:
  title: Indicated wind exclusion credit
  label: Page C-17
  page: Wind exclusion credits
  remarks: >
    The filing defines the rates before assessment risk and before reinsurance only in words. Their formulas are
    inferred.
  keys: [coverage, class, territory]
  rows: wind_losses
  layout: lines
  split: [coverage, class]
  columns:
    current_base_rate: filed_base_rates.current_base_rate
    indicated_factor:
      title: Indicated rate level factor, uncapped
      formula: class_territory_factors.factor
    indicated_rate:
      formula: current_base_rate * indicated_factor
      round: 0
      unit: dollars
    fixed_expense_ratio:
      formula: territory_fixed_expense.fixed_expense_ratio / (1 + filed_base_rates.filed_change)
      round: 3
    variable_expense_ratio:
      formula: variable_expense_provisions.total_variable
      unit: number
    loss_ratio:
      formula: 1 - variable_expense_ratio - fixed_expense_ratio
      show: 3
    non_wind_losses: { title: Non-wind losses, formula: non_wind_losses, unit: dollars }
    hurricane_losses: { title: Modeled hurricane losses, formula: hurricane_losses, unit: dollars }
    other_wind_losses: { formula: other_wind_losses, unit: dollars }
    non_wind_share:
      title: Non-wind share of losses
      formula: non_wind_losses / (non_wind_losses + hurricane_losses + other_wind_losses)
      round: 3
    assessment_risk:
      title: Compensation for assessment risk
      formula: assessment_risk_provision * current_base_rate / (1 - variable_expense_provisions.commission_and_taxes)
      round: 2
      unit: dollars
    rate_before_assessment:
      title: Rate before assessment risk and deviation
      formula: current_base_rate * indicated_factor * (1 - deviation) - assessment_risk
      round: 0
      show: 2
      unit: dollars
    factor_before_loads:
      title: Rate level factor before reinsurance as well
      formula: territory_changes_before_loads.balanced_factor * class_changes_before_loads.balanced_factor / statewide_before_loads.factor
      round: 3
    rate_before_reinsurance:
      title: Rate before reinsurance as well
      formula: current_base_rate * factor_before_loads
      round: 0
      show: 2
      unit: dollars
    reinsurance:
      title: Net cost of reinsurance
      formula: rate_before_assessment - rate_before_reinsurance
      show: 2
      unit: dollars
    winter_storm_reinsurance: { title: Reinsurance for winter storms, formula: winter_storm_reinsurance, unit: dollars }
    other_wind_reinsurance: { title: Reinsurance for other wind, formula: other_wind_reinsurance, unit: dollars }
    hurricane_reinsurance: { title: Reinsurance for hurricanes, formula: hurricane_reinsurance, unit: dollars }
    non_wind_reinsurance_share:
      title: Non-wind share of reinsurance
      formula: winter_storm_reinsurance / (winter_storm_reinsurance + other_wind_reinsurance + hurricane_reinsurance)
      round: 6
    non_wind_cost:
      title: Non-wind losses and fixed expense
      formula: loss_ratio * non_wind_share * rate_before_reinsurance + fixed_expense_ratio * rate_before_assessment
      show: 4
      unit: dollars
    non_wind_loads:
      title: Non-wind reinsurance and assessment risk
      formula: non_wind_reinsurance_share * reinsurance + non_wind_share * assessment_risk
      show: 4
      unit: dollars
    indicated_credit:
      formula: indicated_rate - (non_wind_cost / (1 - variable_expense_ratio) + non_wind_loads) / (1 - deviation)
      round: 2
      unit: dollars

wind-exclusion-credits:
  title: Filed wind exclusion credits
  label: Page C-17
  page: Wind exclusion credits
  note: The non-wind rate stays at its indicated level, so the whole effect of the cap falls on the credit.
  keys: [coverage, class, territory]
  rows: wind_losses
  layout: lines
  split: [coverage, class]
  columns:
    indicated_rate: wind_exclusion_indication.indicated_rate
    indicated_credit: wind_exclusion_indication.indicated_credit
    non_wind_rate:
      title: Indicated non-wind rate
      formula: indicated_rate - indicated_credit
      show: 2
      unit: dollars
    rebasing_factor: filed_base_rates.rebasing_factor
    off_balance:
      title: Off-balance factor
      formula: filed_base_rates.off_balance
    rebased_non_wind_rate:
      title: Rebased non-wind rate
      formula: non_wind_rate * rebasing_factor / off_balance
      round: 0
      unit: dollars
    base_rate:
      title: Filed base rate
      formula: filed_base_rates.base_rate
    frame_credit:
      formula: (base_rate - rebased_non_wind_rate) * construction_relativity[construction = "frame"]
      round: 0
      unit: dollars
    masonry_credit:
      formula: (base_rate - rebased_non_wind_rate) * construction_relativity[construction = "masonry"]
      round: 0
      unit: dollars
    mobile_home_credit:
      formula: (base_rate - rebased_non_wind_rate) * construction_relativity[construction = "mobile_home"]
      round: 0
      unit: dollars

wind-mitigation-ratios:
  title: Filed over current wind exclusion credit
  label: Pages C-18 and C-19
  page: Wind mitigation credits
  keys: [coverage, class, territory]
  rows: wind_losses
  layout: lines
  split: [coverage, class]
  columns:
    filed_credit:
      title: Filed frame credit
      formula: wind_exclusion_credits.frame_credit
    current_credit:
      title: Current frame credit
      formula: wind_current_exclusion_credits.frame_credit
      unit: dollars
    credit_ratio:
      title: Ratio
      formula: filed_credit / current_credit
      round: 3

wind-mitigation-credits:
  title: Filed wind mitigation credits
  label: Pages C-18 and C-19
  page: Wind mitigation credits
  keys: [coverage, class, territory, feature]
  rows: wind_current_mitigation_credits
  layout: grid
  across: territory
  split: [coverage, class]
  columns:
    current_credit:
      title: Current frame credit
      formula: wind_current_mitigation_credits.frame_credit
      unit: dollars
    frame_credit:
      title: Filed frame credit
      formula: current_credit * wind_mitigation_ratios.credit_ratio
      round: 0
      unit: dollars
    masonry_credit:
      title: Filed masonry credit
      formula: frame_credit * construction_relativity[construction = "masonry"]
      round: 0
      unit: dollars

statewide-before-loads:
  title: Statewide change before loads
  label: Page C-17, support
  page: Changes before the loads
  note: >
    This exhibit and the next two run the indication again without assessment risk, reinsurance or deviation,
    to find how much of each coastal rate pays for reinsurance.
  keys: [coverage]
  rows: wind_losses
  layout: lines
  columns:
    net_base_rate: statewide_indication.net_base_rate
    current_base_rate:
      title: Current average base rate
      formula: statewide_indication.current_base_rate
    factor:
      title: Statewide rate level factor
      formula: net_base_rate / current_base_rate
      round: 3

class-changes-before-loads:
  use: ./templates/balanced-changes.yaml
  label: Page C-17, support
  page: Changes before the loads
  with:
    name: class-changes-before-loads
    title: Change by class before loads
    key: class
    rows: { from: [statewide_before_loads, class_indication] }
    weight: class_indication.base_exposure * current_base_rate
    target: statewide_before_loads.factor
    loaded: no
    columns:
      net_base_rate: class_indication.net_base_rate
      current_base_rate: { title: Five-year average base rate, formula: class_indication.current_base_rate }

territory-changes-before-loads:
  use: ./templates/balanced-changes.yaml
  label: Page C-17, support
  page: Changes before the loads
  with:
    name: territory-changes-before-loads
    title: Change by territory before loads
    key: territory
    rows: { from: [statewide_before_loads, territory_indication] }
    weight: territory_indication.earned_premium_current_level
    target: statewide_before_loads.factor
    loaded: no
    round: none
    round_average: 3
    columns:
      net_base_rate: territory_indication.net_base_rate
      current_base_rate: { title: Five-year average base rate, formula: territory_indication.current_base_rate }
