about: >
  The indicated average rate by the pure premium method: (losses + fixed costs, for each exposure) / (1 - variable costs).
  Given the current average rate, also the indicated change.

parameters:
  by: { about: The keys of the segments, default: [] }
  rows: { about: The table that lists them, default: projected-experience }
  pure_premium: { about: The projected losses and LAE for each exposure, default: 'projected_experience.pure_premium[year = "total"]' }
  catastrophe: { about: Expected catastrophe losses and LAE for each exposure, default: 0 }
  reinsurance: { about: The net cost of reinsurance for each exposure, default: 0 }
  fixed_expense: { about: Fixed expense for each exposure, default: 0 }
  variable_expense: { about: "Expense that varies with premium, as a ratio to it" }
  profit: { about: The provision for profit and contingencies }
  investment_income: { about: "Investment income, as a ratio to premium, where the profit provision is not net of it", default: 0 }
  claims: { about: The claims in the experience, default: none }
  standard: { about: "The claims for full credibility, by the square-root rule", default: none }
  credibility:
    about: Or else the credibility itself. With neither, the experience is fully credible
    default: { if: [$claims, $standard], then: "square_root_credibility(claim_count, $standard)", else: none }
  complement: { about: "The pure premium that takes the rest of the weight, before catastrophes", default: none }
  current_rate: { about: "The average premium at current rates, projected to the period of the new ones", default: none }
  round_amounts: { about: Decimal places of the amounts, default: none }
  round: { about: Decimal places of the credibility and the change, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

indication:
  title: Rate indication, pure premium method
  keys: [$by]
  rows: { if: $by, then: $rows }
  layout: lines
  columns:
    pure_premium: { title: Projected pure premium with LAE, formula: $pure_premium, show: 2, unit: dollars }
    claim_count: { only_if: [$credibility, $claims], title: Claims, formula: $claims }
    credibility: { only_if: $credibility, formula: $credibility, round: $round, show: $show }
    complement_pure_premium:
      only_if: $credibility
      title: Complement of credibility
      formula: { if: $complement, then: $complement, else: 'refuse("credibility needs a complement")' }
      show: 2
      unit: dollars
    weighted_pure_premium:
      only_if: $credibility
      title: Credibility-weighted pure premium
      formula: credibility_weighted(pure_premium, complement_pure_premium, credibility)
      round: $round_amounts
      show: 2
      unit: dollars
    catastrophe: { title: Catastrophe provision, formula: $catastrophe, round: $round_amounts, show: 2, unit: dollars }
    total_pure_premium:
      formula: { if: $credibility, then: weighted_pure_premium + catastrophe, else: pure_premium + catastrophe }
      show: 2
      unit: dollars
    reinsurance: { title: Net cost of reinsurance, formula: $reinsurance, show: 2, unit: dollars }
    fixed_expense: { formula: $fixed_expense, show: 2, unit: dollars }
    variable_expense: { formula: $variable_expense, show: $show, unit: percent }
    profit: { title: Profit and contingencies, formula: $profit, show: $show, unit: percent }
    investment_income: { formula: $investment_income, show: $show, unit: percent }
    permissible_ratio:
      title: Permissible ratio of losses and fixed costs
      formula: permissible_ratio(variable_expense + profit - investment_income)
      show: $show
      unit: percent
    indicated_rate:
      title: Indicated average rate
      formula: (total_pure_premium + reinsurance + fixed_expense) / permissible_ratio
      round: $round_amounts
      show: 2
      unit: dollars
    current_rate: { only_if: $current_rate, title: Current average rate, formula: $current_rate, show: 2, unit: dollars }
    indicated_change:
      only_if: $current_rate
      formula: indicated_rate / current_rate - 1
      round: $round
      show: $show
      unit: change
