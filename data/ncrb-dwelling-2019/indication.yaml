section: Section C, statewide indication

inputs:
  actual_hurricane_losses:
    file: inputs/actual-hurricane-losses.csv
    keys: [coverage, territory, year]

selections:
  year_weight:
    title: Year weights, latest year first
    by: [coverage, recency]
    value:
      fire: [30%, 25%, 20%, 15%, 10%]
      ec: [20%, 20%, 20%, 20%, 20%]
    why: The weights of earlier filings. Extended coverage moves with the weather, so its years count equally
    source: Pages C-2 and C-4
  full_credibility_exposure:
    title: House years for full credibility
    by: coverage
    value: { fire: 500000, ec: 330000 }
    why: The bureau's standards
    remark: The calculation behind them is not printed
    source: Page C-3, note g, and page C-5, note i
  credibility_step:
    title: Step to which credibility is cut down
    value: 0.1
    why: The square root rule is truncated to tenths
    source: Page C-3, note g
  assessment_risk_provision:
    title: Compensation for assessment risk
    value: 3.4%
    why: The cost of bearing assessments by the two residual market plans, as a share of premium
    source: Page C-3, note j, and Exhibit RB-15
  deviation:
    by: coverage
    value: { fire: 0.0%, ec: 0.0% }
    why: Judgment. No allowance is made, although premiums have on average been written a little below manual rates
    source: Pages C-2, C-4 and D-35

assertions:
  The year weights sum to 1:
    rows: statewide_indication
    holds: sum(year_weights.weight) = 1

statewide-experience:
  title: Experience brought to a trended base class loss cost
  label: Pages C-2 and C-4
  page: Statewide rate level indication
  note: The incurred losses come already developed, and adjusted to a $500 deductible.
  keys: [coverage, year]
  rows: year_weights
  layout: lines
  split: [coverage]
  columns:
    incurred_losses:
      line: 1a
      formula: experience.incurred_losses
      unit: dollars
    hurricane_losses:
      line: 1b
      title: Actual hurricane losses
      formula: if(count(actual_hurricane_losses.territory) > 0, sum(actual_hurricane_losses.incurred_losses), 0)
      unit: dollars
      says: Sum of {actual_hurricane_losses.incurred_losses} over all territories
      note: A year that is not listed had none.
    adjusted_losses:
      line: 1
      title: Losses without hurricanes
      formula: incurred_losses - hurricane_losses
      unit: dollars
    excess_losses:
      line: 1c
      formula: if(coverage = "ec", excess_losses_removed.excess_losses, 0)
      unit: dollars
    excess_factor:
      line: 1d
      formula: if(coverage = "ec", excess_loss_factor.excess_factor, 1)
      show: 3
    lae_factor:
      line: 1e
      title: Trended LAE factor
      formula: trended_expenses.trended_lae_factor
    losses_with_lae:
      title: Losses with LAE
      formula: (adjusted_losses - excess_losses) * excess_factor * lae_factor
      round: 0
      unit: dollars
    current_cost_amount_factor:
      title: Current cost/amount factor
      formula: current_cost_amount_factors.current_cost_amount_factor
    composite_projection_factor:
      line: 3a
      formula: composite_projection.composite_projection_factor
    earned_exposure:
      title: Earned house years
      formula: experience.earned_exposure
    trended_loss_cost:
      formula: losses_with_lae * current_cost_amount_factor * composite_projection_factor / earned_exposure
      round: 2
      unit: dollars
    average_rating_factor:
      formula: experience.average_rating_factor
      show: 3
    trended_base_loss_cost:
      title: Trended base class loss cost
      formula: trended_loss_cost / average_rating_factor
      round: 2
      unit: dollars

year-weights:
  title: Years of experience and their weights
  label: Pages C-2 and C-4
  page: Statewide rate level indication
  note: The experience period is the latest years, as many as there are weights.
  keys: [coverage, year]
  rows:
    from: experience
    each:
      year: range(max(experience.year) - count(year_weight) + 1, max(experience.year))
  layout: lines
  split: [coverage]
  columns:
    weight:
      line: 8
      title: Year weight
      formula: year_weight[recency = recency(year)]
      unit: percent

statewide-indication:
  title: Statewide rate level indication
  remarks: The line numbers are those of page C-2. A lettered line is one that the filing has on page C-4 or in its notes.
  label: Pages C-2 and C-4
  page: Statewide rate level indication
  keys: [coverage]
  rows: experience
  layout: lines
  columns:
    weighted_base_loss_cost:
      line: 9
      title: Weighted trended base class loss cost
      formula: sum_product(statewide_experience.trended_base_loss_cost, year_weights.weight)
      show: 2
      unit: dollars
    earned_exposure:
      line: 9a
      title: House years in the experience period
      formula: sum(statewide_experience.earned_exposure)
    credibility:
      formula: square_root_credibility(earned_exposure, full_credibility_exposure, credibility_step)
      show: 2
      remark: The filing names no statewide complement, so no later line uses this one.
    hurricane_base_loss_cost:
      line: 10a
      title: Modeled hurricane base class loss cost
      formula: if(coverage = "ec", hurricane_loss_cost.hurricane_base_loss_cost, 0)
      show: 2
      unit: dollars
    total_base_loss_cost:
      line: 10b
      title: Total base class loss cost
      formula: weighted_base_loss_cost + hurricane_base_loss_cost
      show: 2
      unit: dollars
    fixed_expense:
      title: Fixed expense per policy
      formula: trended_expenses.fixed_expense
    loss_and_fixed_expense:
      formula: total_base_loss_cost + fixed_expense
      show: 2
      unit: dollars
    expected_loss_and_fixed_expense_ratio: variable_expense_provisions.expected_loss_and_fixed_expense_ratio
    net_base_rate:
      formula: loss_and_fixed_expense / expected_loss_and_fixed_expense_ratio
      show: 2
      unit: dollars
    assessment_risk:
      title: Compensation for assessment risk
      formula: assessment_risk_provision * current_base_rate / (1 - variable_expense_provisions.commission_and_taxes)
      round: 2
      unit: dollars
    net_reinsurance_cost:
      line: 15a
      title: Net cost of reinsurance
      formula: if(coverage = "ec", reinsurance_cost.net_reinsurance_cost, 0)
      show: 2
      unit: dollars
    base_rate_before_deviation:
      formula: net_base_rate + assessment_risk + net_reinsurance_cost
      show: 2
      unit: dollars
    deviation:
      line: 17
      formula: deviation
      show: 4
      unit: percent
    deviation_amount:
      line: 18
      formula: required_base_rate - base_rate_before_deviation
      show: 2
      unit: dollars
    required_base_rate:
      formula: base_rate_before_deviation / (1 - deviation)
      show: 2
      unit: dollars
    current_base_rate:
      title: Current average base rate
      formula: average_base_rates.base_rate[year = "total"]
    indicated_change:
      formula: required_base_rate / current_base_rate - 1
      round: 3
      unit: change

average-base-rates:
  title: Average base rates at current level
  label: Pages C-2 and C-4, support
  remarks: >
    The filing prints these rates without a calculation. They follow from its definition of the average rating factor.
  keys: [coverage, year]
  rows: year_weights
  split: [coverage]
  columns:
    earned_premium_current_level:
      title: Earned premium at current level
      formula: experience.earned_premium_current_level
      unit: dollars
    average_rating_factor:
      formula: experience.average_rating_factor
      show: 3
    base_premium:
      title: Premium at base rates
      formula: earned_premium_current_level / average_rating_factor
      show: 0
      unit: dollars
    earned_exposure:
      title: Earned house years
      formula: experience.earned_exposure
    base_rate:
      title: Average base rate
      formula: base_premium / earned_exposure
      round: 2
      unit: dollars
  totals:
    row: { year: total }
    sum: [earned_premium_current_level, base_premium, earned_exposure]
    same: [base_rate]
