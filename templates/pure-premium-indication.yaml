about: >
  The indicated average rate by the pure premium method: (losses + fixed costs, for each exposure) / (1 - variable costs).
  Given the current average rate, also the indicated change.

parameters:
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  rows: { about: The table that lists them, default: projected-experience }
  pure_premium: { about: The projected losses and LAE for each exposure, default: 'projected_experience.pure_premium[year = "total"]' }
  catastrophe: { about: Expected catastrophe losses and LAE for each exposure, kind: amount, range: [0, none], finds: selections.catastrophe, default: 0 }
  catastrophe_load:
    about: Further catastrophe losses, as a share of the other losses
    kind: ratio
    range: [0%, 95%]
    finds: selections.catastrophe_load
    default: none
  modeled_catastrophe:
    about: Modeled catastrophe losses and LAE for each exposure
    kind: amount
    range: [0, none]
    finds: [selections.modeled_catastrophe, modeled_catastrophes.provision]
    default: none
  reinsurance: { about: The net cost of reinsurance for each exposure, kind: amount, finds: selections.reinsurance, default: 0 }
  fixed_expense:
    about: Fixed expense for each exposure
    kind: amount
    range: [0, none]
    finds: selections.fixed_expense
    expected: yes
    default: { if: $fixed_expense_ratio, then: $fixed_from_ratio, else: 0 }
  fixed_expense_ratio:
    about: Or else fixed expense as a ratio to the current rate
    kind: ratio
    range: [0%, 50%]
    finds: 'expense_provisions.fixed_expense[category = "total"]'
    default: none
  permissible_ratio:
    about: The share of premium that is left for losses and fixed costs, if it is given and not worked out from the next four
    kind: ratio
    range: [30%, 110%]
    finds: [selections.permissible_ratio, selections.permissible_loss_ratio]
    default: none
  variable_expense:
    about: Expense that varies with premium, as a ratio to it
    kind: ratio
    range: [0%, 60%]
    finds: [selections.variable_expense, 'expense_provisions.variable_expense[category = "total"]']
    default: refuse("give variable_expense and profit, even if they are zero, or else permissible_ratio")
  residual_market:
    about: The share of a pool's deficit, loaded as a variable expense
    kind: ratio
    range: [-5%, 25%]
    finds: selections.residual_market_cost
    default: none
  profit:
    about: The provision for profit and contingencies
    kind: ratio
    range: [-20%, 30%]
    finds: [selections.profit, return_on_surplus.indicated_profit]
    default: refuse("give variable_expense and profit, even if they are zero, or else permissible_ratio")
  investment_income:
    about: Investment income, as a ratio to premium, where the profit provision is not net of it
    kind: ratio
    range: [0%, 30%]
    finds: selections.investment_income
    default: 0
  standard:
    about: The claims for full credibility, by the square-root rule
    kind: count
    range: [10, none]
    finds: selections.full_credibility_claims
    default: none
  experience: { about: The table whose claim_count gives the claims, finds: experience, default: none }
  year_weight: { about: "The weight of each of its years. One without weight lends no credibility", finds: projected_experience.weight, default: none }
  claims:
    about: Or else the claims themselves
    kind: count
    finds: selections.claim_count
    default: { if: [$standard, $experience], then: $claims_counted, else: none }
  credibility:
    about: Or else the credibility itself. With neither it nor a standard, the experience is fully credible
    kind: share
    finds: selections.credibility
    default: { if: [$claims, $standard], then: "square_root_credibility(claim_count, $standard)", else: none }
  complement:
    about: The pure premium that takes the rest of the weight, before catastrophes
    kind: amount
    range: [0, none]
    finds: selections.complement_pure_premium
    default: none
  current_rate:
    about: The average premium at current rates, projected to the period of the new ones
    kind: amount
    range: [0, none]
    finds: [selections.current_rate, 'projected_average_premium.average_premium[year = "total"]']
    default: none
  round_amounts: { about: Decimal places of the amounts, finds: defaults.round.per_exposure, default: none }
  round: { about: Decimal places of the credibility and the change, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  losses: { if: $credibility, then: weighted_pure_premium, else: pure_premium } # the pure premium that is priced
  claims_counted: { if: $year_weight, then: "sum($experience.claim_count, where = $year_weight > 0)", else: sum($experience.claim_count) }
  ratio: { show: $show, unit: percent }
  fixed_from_ratio:
    if: $current_rate
    then: $fixed_expense_ratio * current_rate
    else: refuse("a fixed expense ratio needs the current_rate that it is a ratio to")
  amount: { show: 2, unit: dollars }
  modeled: { if: $modeled_catastrophe, then: indication.modeled_catastrophe, else: 0 }

indication:
  title: Rate indication, pure premium method
  keys: [$by]
  rows: { if: $by, then: $rows }
  layout: lines
  columns:
    pure_premium: { title: Projected pure premium with LAE, formula: $pure_premium, $amount: }
    claim_count: { only_if: [$credibility, $claims], title: Claims, formula: $claims }
    credibility: { only_if: $credibility, formula: $credibility, round: $round, show: $show }
    complement_pure_premium:
      only_if: $credibility
      title: Complement of credibility
      formula: { if: $complement, then: $complement, else: 'refuse("credibility needs a complement. Give a pure premium as complement")' }
      $amount:
    weighted_pure_premium:
      only_if: $credibility
      title: Credibility-weighted pure premium
      formula: credibility_weighted(pure_premium, complement_pure_premium, credibility)
      round: $round_amounts
      $amount:
    catastrophe:
      title: Catastrophe provision
      formula: { if: $catastrophe_load, then: $catastrophe_load * $losses + $catastrophe, else: $catastrophe }
      round: $round_amounts
      $amount:
    modeled_catastrophe:
      only_if: $modeled_catastrophe
      title: Modeled catastrophe provision
      formula: $modeled_catastrophe
      round: $round_amounts
      $amount:
    total_pure_premium:
      formula: { if: $modeled_catastrophe, then: $losses + catastrophe + modeled_catastrophe, else: $losses + catastrophe }
      $amount:
    reinsurance: { title: Net cost of reinsurance, formula: $reinsurance, $amount: }
    fixed_expense: { formula: $fixed_expense, round: { if: $fixed_expense_ratio, then: $round_amounts }, $amount: }
    variable_expense:
      unless: $permissible_ratio
      formula: { if: $residual_market, then: $variable_expense + $residual_market, else: $variable_expense }
      $ratio:
    profit: { unless: $permissible_ratio, title: Profit and contingencies, formula: $profit, $ratio: }
    investment_income: { unless: $permissible_ratio, formula: $investment_income, $ratio: }
    permissible_ratio:
      title: Permissible ratio of losses and fixed costs
      formula: { if: $permissible_ratio, then: $permissible_ratio, else: permissible_ratio(variable_expense + profit - investment_income) }
      $ratio:
    indicated_rate:
      title: Indicated average rate
      formula: (total_pure_premium + reinsurance + fixed_expense) / permissible_ratio
      round: $round_amounts
      $amount:
    current_rate: { only_if: $current_rate, title: Current average rate, formula: $current_rate, $amount: }
    indicated_change: { only_if: $current_rate, formula: indicated_rate / current_rate - 1, round: $round, show: $show, unit: change }

indication-checks:
  use: indication-checks
  with: { permissible_given: $permissible_ratio, has_change: $current_rate, standard: $standard, credibility: $credibility }

checks:
  The costs for each exposure are amounts, not ratios:
    rows: indication
    holds: >
      indication.pure_premium < 20 or not(indication.fixed_expense > 0 and indication.fixed_expense < 0.5
      or indication.catastrophe + $modeled > 0 and indication.catastrophe + $modeled < 0.2 or indication.reinsurance > 0 and indication.reinsurance < 0.2)
    message: >-
      the fixed expense, catastrophe or reinsurance provision is a few cents, beside a pure premium of {{ indication.pure_premium }}.
      The pure premium method takes an amount for each exposure, not a ratio to premium
  The pure premium is in proportion to the other amounts:
    rows: indication
    holds:
      if: $credibility
      then: indication.complement_pure_premium < 10 * indication.pure_premium and indication.pure_premium < 10 * indication.complement_pure_premium
      else: indication.fixed_expense <= 10 * indication.total_pure_premium
    message: >-
      the pure premium of {{ indication.pure_premium }} is out of all proportion to its complement or the fixed expense. Check that all
      are for the same unit of exposure, and in dollars
