section: Section D, excess losses, hurricanes and reinsurance

inputs:
  excess_loss_history:
    title: Long-term premium and losses
    file: inputs/excess-loss-history.csv
    gaps: expected
    keys: [coverage, year]
  modeled_hurricane_losses:
    file: inputs/modeled-hurricane-losses.csv
    keys: [coverage]

selections:
  normal_loss_ratio_cap:
    title: Highest normal loss ratio
    by: coverage
    value: { ec: 0.500 }
    remark: Not stated; inferred from the normal loss ratios, which stop at this value
    source: Pages D-32 and D-33, column 4
  hurricane_lae_factor:
    title: Hurricane LAE factor
    by: coverage
    value: { ec: 1.060 }
    remark: Taken as printed; the data behind it are not given
    source: Page D-38, note a
  hurricane_trend_factor:
    by: coverage
    value: { ec: 1.150 }
    remark: Taken as printed; its calculation is not given, so it does not follow the trend dates
    source: Page D-38, note a

excess-loss-years:
  title: Long-term normal and excess loss ratios
  label: Pages D-32 and D-33
  note: Hurricanes are left out, in the early history by omitting the whole year.
  keys: [coverage, year]
  rows: excess_loss_history
  split: [coverage]
  columns:
    earned_premium:
      formula: earned_premium
      unit: dollars
    incurred_losses:
      formula: incurred_losses
      unit: dollars
    loss_ratio:
      formula: incurred_losses / earned_premium
      round: 3
    normal_loss_ratio:
      formula: min(loss_ratio, normal_loss_ratio_cap)
      round: 3
    excess_loss_ratio:
      formula: loss_ratio - normal_loss_ratio
      round: 3
    excess_losses:
      formula: earned_premium * excess_loss_ratio
      round: 0
      unit: dollars
    excess_share:
      title: Excess share of losses
      formula: excess_losses / incurred_losses
      round: 3
  totals:
    - row: { year: total }
      sum: [earned_premium, incurred_losses, loss_ratio, normal_loss_ratio, excess_loss_ratio, excess_losses]
    - row: { year: average }
      formulas:
        loss_ratio: mean(loss_ratio)
        normal_loss_ratio: mean(normal_loss_ratio)
        excess_loss_ratio: mean(excess_loss_ratio)
  charts:
    by-year:
      title: Loss ratios, and their normal part
      x: year
      points: loss_ratio
      lines: normal_loss_ratio

excess-loss-factor:
  title: Excess loss factor
  label: Page D-33
  keys: [coverage]
  rows: excess_loss_history
  layout: lines
  columns:
    average_excess_loss_ratio: excess_loss_years.excess_loss_ratio[year = "average"]
    average_normal_loss_ratio: excess_loss_years.normal_loss_ratio[year = "average"]
    excess_factor:
      formula: 1 + average_excess_loss_ratio / average_normal_loss_ratio
      round: 3

excess-losses-removed:
  title: Excess losses at the base deductible
  label: Page D-34
  keys: [coverage, year]
  rows:
    from: year_weights
    where: coverage = "ec"
  split: [coverage]
  columns:
    adjusted_losses:
      title: Losses without hurricanes
      formula: statewide_experience.adjusted_losses
    excess_share:
      title: Excess share of losses
      formula: excess_loss_years.excess_share
    excess_losses:
      formula: adjusted_losses * excess_share
      round: 0
      unit: dollars

hurricane-loss-cost:
  title: Modeled hurricane base class loss cost
  label: Page D-37
  keys: [coverage]
  rows: modeled_hurricane_losses
  layout: lines
  columns:
    modeled_losses:
      title: Modeled losses, the mean of two models
      formula: modeled_losses
      unit: dollars
    trended_modeled_losses:
      title: Trended modeled losses with LAE
      formula: modeled_losses * hurricane_lae_factor * hurricane_trend_factor
      round: 0
      unit: dollars
    earned_exposure:
      title: Latest year's house years
      formula: latest(experience.earned_exposure)
    average_rating_factor:
      title: Latest year's average rating factor
      formula: latest(experience.average_rating_factor)
      show: 3
    current_amount_factor:
      title: Latest year's current amount factor
      formula: latest(current_cost_amount_factors.current_amount_factor)
      show: 3
    premium_projection_factor: composite_projection.premium_projection_factor
    base_units:
      title: Projected base class house years
      formula: earned_exposure * average_rating_factor * current_amount_factor * premium_projection_factor
      show: 0
    hurricane_base_loss_cost:
      title: Modeled hurricane base class loss cost
      formula: trended_modeled_losses / base_units
      round: 2
      unit: dollars

reinsurance-cost:
  title: Net cost of reinsurance per policy
  label: Page D-39, statewide
  keys: [coverage]
  rows: hurricane_loss_cost
  layout: lines
  columns:
    net_cost:
      title: Net cost of reinsurance
      formula: reinsurance_layer_costs.net_cost[layer = "total"]
    base_exposure:
      title: Latest year's house years times the average rating factor
      formula: hurricane_loss_cost.earned_exposure * hurricane_loss_cost.average_rating_factor
      show: 0
    current_amount_factor:
      title: Latest year's current amount factor
      formula: hurricane_loss_cost.current_amount_factor
    premium_projection_factor: composite_projection.premium_projection_factor
    expected_loss_and_fixed_expense_ratio: variable_expense_provisions.expected_loss_and_fixed_expense_ratio
    net_reinsurance_cost:
      title: Net cost per policy, with variable expenses
      formula: net_cost / (base_exposure * current_amount_factor * premium_projection_factor * expected_loss_and_fixed_expense_ratio)
      round: 2
      unit: dollars
