section: Section C, classes

inputs:
  class_experience:
    title: Five-year experience by class
    file: inputs/class-experience.csv
    keys: [coverage, class]

selections:
  total_trended_rating_factor:
    title: Trended average rating factor of both classes
    by: coverage
    value: { fire: 4.622, ec: 7.594 }
    remark: Taken as printed; it needs policy records
    source: Pages C-7 and C-8, column 3

statewide-basis:
  title: Statewide figures carried to the classes and territories
  label: Pages C-7 to C-12, support
  keys: [coverage]
  rows: statewide_indication
  layout: lines
  columns:
    factor:
      title: Statewide rate level factor
      formula: 1 + statewide_indication.indicated_change
      show: 3
    class_loss_cost:
      title: Base class loss cost for the classes
      formula: statewide_indication.total_base_loss_cost
      round: 2
    unrounded_hurricane_cost:
      title: Unrounded hurricane base class loss cost
      formula: if(coverage = "ec", hurricane_loss_cost.trended_modeled_losses / hurricane_loss_cost.base_units, 0)
      show: 5
      unit: dollars
    territory_loss_cost:
      title: Base class loss cost for the territories
      formula: round(statewide_indication.weighted_base_loss_cost, 2) + unrounded_hurricane_cost
      show: 5
      unit: dollars
      remark: The filing heads both pages with the same loss cost, but its territory figures follow only from this one.

class-indication:
  use: ./templates/balanced-changes.yaml
  label: Pages C-7 and C-8
  with:
    name: class-indication
    title: Indicated change by class
    key: class
    rows: class_experience
    weight: base_exposure * current_base_rate
    target: statewide_basis.factor
    reinsurance: if(coverage = "ec", class_reinsurance_cost.net_reinsurance_cost, 0)
    columns:
      trended_losses:
        title: Trended losses with LAE
        formula: class_experience.trended_losses
        unit: dollars
      earned_exposure:
        title: Five-year house years
        formula: earned_exposure
      trended_rating_factor:
        title: Trended average rating factor
        formula: trended_rating_factor
        show: 3
      base_exposure:
        line: 3a
        title: Base class house years
        formula: earned_exposure * trended_rating_factor
        show: 0
      base_loss_cost:
        title: Base class loss cost
        formula: trended_losses / base_exposure
        round: 2
        unit: dollars
      current_base_rate:
        line: 16
        title: Five-year average base rate
        formula: current_base_rate
        show: 2
        unit: dollars
      credibility:
        line: 5
        formula: square_root_credibility(earned_exposure, full_credibility_exposure, credibility_step)
        show: 2
      complement:
        line: 5a
        title: Complement of credibility
        formula: base_loss_cost[class = "total"] * current_base_rate / current_base_rate[class = "total"]
        show: 2
        unit: dollars
      weighted_loss_cost:
        title: Credibility-weighted loss cost
        formula: credibility_weighted(base_loss_cost, complement, credibility)
        round: 2
        unit: dollars
      hurricane_base_loss_cost:
        line: 6a
        title: Modeled hurricane loss cost
        formula: if(coverage = "ec", hurricane_base_loss_cost, 0)
        show: 2
        unit: dollars
      total_loss_cost:
        line: 6b
        formula: weighted_loss_cost + hurricane_base_loss_cost
        show: 2
        unit: dollars
      indicated_loss_cost:
        formula: balance(total_loss_cost, total_loss_cost[class = "total"], statewide_basis.class_loss_cost)
        round: 2
        unit: dollars
      latest_base_rate:
        title: Latest year's average base rate
        formula: latest_base_rate
        show: 2
        unit: dollars
      fixed_expense:
        line: 8a
        title: Fixed expense per policy
        formula: latest_base_rate * trended_expenses.trended_fixed_expense_ratio
        show: 5
        unit: dollars
      net_base_rate:
        line: 10
        formula: (indicated_loss_cost + fixed_expense) / variable_expense_provisions.expected_loss_and_fixed_expense_ratio
        round: 2
        unit: dollars
  exhibits:
    class-indication:
      layout: lines
      remarks:
        - The line numbers are those of page C-7.
        - The filing does not state the weights of the averages; those used here give its totals.
      columns:
        net_reinsurance_cost: { line: 11a }
        deviation_amount: { line: 14 }
        unbalanced_factor: { line: 16a }
        balanced_factor: { line: 17a }
      totals:
        sum: [trended_losses, earned_exposure]
        same:
          - base_exposure
          - base_loss_cost
          - total_loss_cost
          - indicated_loss_cost
          - fixed_expense
          - net_base_rate
          - assessment_risk
          - base_rate_before_deviation
          - deviation_amount
          - required_base_rate
          - unbalanced_change
        formulas:
          trended_rating_factor: total_trended_rating_factor
          current_base_rate: { formula: "weighted_mean(current_base_rate, earned_exposure)", round: 2 }
          weighted_loss_cost: sum_product(weighted_loss_cost, base_exposure) / base_exposure
          hurricane_base_loss_cost: statewide_indication.hurricane_base_loss_cost
          latest_base_rate: trended_expenses.latest_base_rate
          net_reinsurance_cost: statewide_indication.net_reinsurance_cost
          indicated_change: statewide_indication.indicated_change

class-reinsurance-cost:
  title: Net cost of reinsurance per policy by class
  label: Page C-8, support
  remarks: The filing says only that the cost follows modeled hurricane losses. This arithmetic is inferred.
  keys: [coverage, class]
  rows:
    from: [reinsurance_cost, class_experience]
  layout: lines
  split: [coverage]
  columns:
    premium:
      title: Latest year's premium at current level
      formula: statewide_summary.earned_premium_current_level * premium_trend.premium_share
      show: 0
      unit: dollars
    current_amount_factor:
      title: Latest year's current amount factor
      formula: latest(current_amount_factors.current_amount_factor)
      show: 3
    base_units:
      title: Projected base class house years
      formula: premium / class_indication.latest_base_rate * current_amount_factor * premium_trend.premium_projection_factor
      show: 0
    hurricane_losses:
      title: Modeled hurricane losses
      formula: base_units * class_indication.hurricane_base_loss_cost
      show: 0
      unit: dollars
    share:
      title: Share of the cost
      formula: hurricane_losses / sum(hurricane_losses, over = class)
      round: 3
    net_reinsurance_cost:
      title: Net cost per policy, with variable expenses
      formula: reinsurance_cost.net_cost * share / (base_units * reinsurance_cost.expected_loss_and_fixed_expense_ratio)
      round: 2
      unit: dollars
