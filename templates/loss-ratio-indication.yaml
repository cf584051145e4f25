about: >
  The indicated rate change by the loss ratio method: (losses + fixed costs) / (1 - variable costs) - 1, all as ratios to
  premium. With credibility, give a complement: a loss ratio, or a change.

parameters:
  by: { about: The keys of the segments, default: [] }
  rows: { about: The table that lists them, default: projected-experience }
  loss_ratio: { about: The projected loss and LAE ratio, default: 'projected_experience.loss_ratio[year = "total"]' }
  catastrophe: { about: "Expected catastrophe losses and LAE, as a ratio to current premium", default: 0 }
  reinsurance: { about: "The net cost of reinsurance, as a ratio to current premium", default: 0 }
  fixed_expense: { about: "Fixed expense, as a ratio to current premium", default: 0 }
  variable_expense: { about: Expense that varies with premium }
  profit: { about: The provision for profit and contingencies }
  investment_income: { about: "Investment income, as a ratio to premium, where the profit provision is not net of it", default: 0 }
  claims: { about: The claims in the experience, default: none }
  standard: { about: "The claims for full credibility, by the square-root rule", default: none }
  credibility:
    about: Or else the credibility itself. With neither, the experience is fully credible
    default: { if: [$claims, $standard], then: "square_root_credibility(claim_count, $standard)", else: none }
  complement_loss_ratio: { about: "The loss ratio that takes the rest of the weight, before catastrophes", default: none }
  complement_change: { about: "Or else the change that does, such as trended_present_rates()", default: none }
  round: { about: Decimal places of the ratios and changes, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }
  losses:
    about: The column of the loss ratio that is priced. It follows from the complement
    default: { if: [$credibility, $complement_loss_ratio], then: weighted_loss_ratio, else: loss_ratio }
  weighs_changes:
    about: Whether credibility falls on the change. It follows from the complement
    default: { if: $complement_loss_ratio, then: no, else: $credibility }

indication:
  title: Rate level indication, loss ratio method
  keys: [$by]
  rows: { if: $by, then: $rows }
  layout: lines
  columns:
    loss_ratio: { title: Projected loss and LAE ratio, formula: $loss_ratio, show: $show, unit: percent }
    claim_count: { only_if: [$credibility, $claims], title: Claims, formula: $claims }
    credibility: { only_if: $credibility, formula: $credibility, round: $round, show: $show }
    complement_loss_ratio:
      only_if: [$credibility, $complement_loss_ratio]
      title: Complement of credibility
      formula: $complement_loss_ratio
      show: $show
      unit: percent
    weighted_loss_ratio:
      only_if: [$credibility, $complement_loss_ratio]
      title: Credibility-weighted loss and LAE ratio
      formula: credibility_weighted(loss_ratio, complement_loss_ratio, credibility)
      round: $round
      show: $show
      unit: percent
    catastrophe: { title: Catastrophe provision, formula: $catastrophe, round: $round, show: $show, unit: percent }
    reinsurance: { title: Net cost of reinsurance, formula: $reinsurance, show: $show, unit: percent }
    fixed_expense: { formula: $fixed_expense, show: $show, unit: percent }
    variable_expense: { formula: $variable_expense, show: $show, unit: percent }
    profit: { title: Profit and contingencies, formula: $profit, show: $show, unit: percent }
    investment_income: { formula: $investment_income, show: $show, unit: percent }
    permissible_ratio:
      title: Permissible ratio of losses and fixed costs
      formula: permissible_ratio(variable_expense + profit - investment_income)
      show: $show
      unit: percent
    experience_change:
      only_if: $weighs_changes
      title: Change indicated by the experience
      formula: (loss_ratio + catastrophe + reinsurance + fixed_expense) / permissible_ratio - 1
      round: $round
      show: $show
      unit: change
    complement_change:
      only_if: $weighs_changes
      title: Complement of credibility
      formula: { if: $complement_change, then: $complement_change, else: 'refuse("credibility needs a complement")' }
      round: $round
      show: $show
      unit: change
    indicated_change:
      formula:
        if: $weighs_changes
        then: credibility_weighted(experience_change, complement_change, credibility)
        else: ($losses + catastrophe + reinsurance + fixed_expense) / permissible_ratio - 1
      round: $round
      show: $show
      unit: change
