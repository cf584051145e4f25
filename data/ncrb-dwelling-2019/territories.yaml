section: Section C, territories

inputs:
  territory_experience:
    title: Experience by territory
    file: inputs/territory-experience.csv
    keys: [coverage, territory]
  territory_hurricane_losses:
    title: Modeled hurricane losses by territory
    file: inputs/territory-hurricane-losses.csv
    keys: [coverage, territory]
  territory_reinsurance:
    title: Net cost of reinsurance by territory
    file: inputs/territory-reinsurance.csv
    keys: [coverage, territory]

selections:
  statewide_base_loss_cost:
    title: Statewide five-year base class loss cost
    by: coverage
    value: { fire: 15.38, ec: 8.92 }
    remark: Taken as printed; it appears to need five-year rating factors by territory, which are not given
    source: Pages C-9 and C-11, column 3
  relativity_base_loss_cost:
    title: Statewide loss cost on which the relativities are based
    by: coverage
    value: { fire: 15.32, ec: 24.01 }
    remark: Taken as printed; it appears to need five-year rating factors by territory, which are not given
    source: Page C-9, column 6, and page C-11, column 8
  territory_complement:
    title: Complement of credibility
    by: coverage
    value: { fire: rate_adjusted, ec: statewide }
    why: Fire scales the statewide loss cost by the territory's current rate, and extended coverage takes it as it is
    source: Pages C-9 and C-11, note a

territory-indication:
  use: ./templates/balanced-changes.yaml
  label: Pages C-9 to C-12
  with:
    name: territory-indication
    title: Indicated change by territory
    key: territory
    rows: territory_experience
    weight: earned_premium_current_level
    target: statewide_basis.factor
    reinsurance: if(coverage = "ec", territory_reinsurance_cost.net_reinsurance_cost, 0)
    round: if(coverage = "ec", none, 3)
    round_average: 3
    columns:
      earned_premium_current_level:
        title: Latest year's premium at current level
        formula: earned_premium_current_level
        unit: dollars
      current_base_rate:
        title: Five-year average base rate
        formula: current_base_rate
        show: 2
        unit: dollars
      base_loss_cost:
        title: Five-year base class loss cost
        formula: base_loss_cost
        show: 2
        unit: dollars
      earned_exposure:
        title: Five-year house years
        formula: earned_exposure
      credibility:
        formula: square_root_credibility(earned_exposure, full_credibility_exposure, credibility_step)
        show: 2
      complement:
        title: Complement of credibility
        cases:
          territory_complement = "rate_adjusted": statewide_base_loss_cost * current_base_rate / current_base_rate[territory = "total"]
          territory_complement = "statewide": statewide_base_loss_cost
          otherwise: refuse("territory_complement must be rate_adjusted or statewide")
        show: 2
        unit: dollars
      weighted_loss_cost:
        title: Credibility-weighted loss cost
        formula: credibility_weighted(base_loss_cost, complement, credibility)
        round: 2
        unit: dollars
      hurricane_base_loss_cost:
        title: Modeled hurricane loss cost
        formula: if(coverage = "ec", territory_hurricane_loss_cost.hurricane_base_loss_cost, 0)
        show: 2
        unit: dollars
      total_loss_cost:
        formula: weighted_loss_cost + hurricane_base_loss_cost
        show: 2
        unit: dollars
      relativity:
        formula: total_loss_cost / relativity_base_loss_cost
        round: 3
      indicated_loss_cost:
        formula: relativity * statewide_basis.territory_loss_cost
        round: 2
        unit: dollars
      fixed_expense:
        title: Fixed expense per policy
        formula: territory_fixed_expense.fixed_expense
      loss_and_fixed_expense:
        formula: indicated_loss_cost + fixed_expense
        show: 2
        unit: dollars
      net_base_rate:
        formula: loss_and_fixed_expense / variable_expense_provisions.expected_loss_and_fixed_expense_ratio
        round: 2
        unit: dollars
  exhibits:
    territory-indication:
      note: >
        The factor before balancing is rounded for fire and not for extended coverage. Each class's average is
        weighted by the territory's whole premium.
      remarks: Neither way of rounding gives the filing's figures for both coverages.
      columns:
        buildings_change: { formula: 'class_territory_factors.factor[class = "buildings"] - 1', show: 3, unit: change }
        contents_change: { formula: 'class_territory_factors.factor[class = "contents"] - 1', show: 3, unit: change }
      totals:
        sum: [earned_premium_current_level, earned_exposure]
        formulas:
          current_base_rate: { formula: "weighted_mean(current_base_rate, earned_exposure)", round: 2 }
          fixed_expense: territory_fixed_expense.fixed_expense
          buildings_change: weighted_mean(buildings_change, earned_premium_current_level)
          contents_change: weighted_mean(contents_change, earned_premium_current_level)

class-territory-factors:
  title: Indicated rate level factors by class and territory
  label: Pages C-9 to C-12, support
  keys: [coverage, territory, class]
  rows:
    from: [territory_experience, class_experience]
  layout: grid
  split: [coverage]
  columns:
    factor:
      title: Indicated factor
      formula: territory_indication.balanced_factor * class_indication.balanced_factor / statewide_basis.factor
      round: 3

territory-fixed-expense:
  title: Fixed expense per policy by territory
  label: Pages D-30 and D-31
  keys: [coverage, territory]
  rows: territory_experience
  split: [coverage]
  columns:
    earned_premium_current_level:
      title: Latest year's premium at current level
      formula: earned_premium_current_level
      unit: dollars
    latest_exposure:
      title: Latest year's house years
      formula: latest_exposure
    average_premium:
      formula: earned_premium_current_level / latest_exposure
      show: 2
      unit: dollars
    relativity:
      formula: average_premium[territory = "total"] / average_premium
      round: 3
    fixed_expense_ratio:
      formula: trended_expenses.trended_fixed_expense_ratio * relativity
      round: 3
    latest_base_rate:
      title: Latest year's average base rate
      formula: latest_base_rate
      show: 2
      unit: dollars
    fixed_expense:
      title: Fixed expense per policy
      formula: fixed_expense_ratio * latest_base_rate
      round: 2
      unit: dollars
  totals:
    row: { territory: total }
    sum: [earned_premium_current_level, latest_exposure]
    same: [average_premium, fixed_expense]
    formulas:
      fixed_expense_ratio: trended_expenses.trended_fixed_expense_ratio
      latest_base_rate: { formula: "weighted_mean(latest_base_rate, latest_exposure)", round: 2 }

territory-hurricane-loss-cost:
  title: Modeled hurricane base class loss cost by territory
  label: Page D-38
  note: These costs only set relativities, so they have no trend or LAE.
  keys: [coverage, territory]
  rows: territory_hurricane_losses
  split: [coverage]
  columns:
    modeled_losses:
      formula: modeled_losses
      unit: dollars
    latest_exposure:
      title: Latest year's house years
      formula: territory_experience.latest_exposure
    latest_rating_factor:
      title: Latest year's average rating factor
      formula: territory_experience.latest_rating_factor
      show: 3
    hurricane_base_loss_cost:
      title: Modeled hurricane base class loss cost
      formula: modeled_losses / (latest_exposure * latest_rating_factor)
      round: 2
      unit: dollars

territory-reinsurance-cost:
  title: Net cost of reinsurance per policy by territory
  label: Page D-39
  keys: [coverage, territory]
  rows: territory_reinsurance
  split: [coverage]
  columns:
    net_cost:
      title: Net cost of reinsurance
      formula: net_cost
      unit: dollars
    base_exposure:
      title: Latest year's house years times the average rating factor
      formula: territory_hurricane_loss_cost.latest_exposure * territory_hurricane_loss_cost.latest_rating_factor
      show: 0
    base_units:
      title: Projected base class house years
      formula: base_exposure * reinsurance_cost.current_amount_factor * reinsurance_cost.premium_projection_factor
      show: 0
    net_reinsurance_cost:
      title: Net cost per policy, with variable expenses
      formula: net_cost / (base_units * reinsurance_cost.expected_loss_and_fixed_expense_ratio)
      show: 2
      unit: dollars
