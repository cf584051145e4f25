about: >
  The indicated rate change by the loss ratio method: (losses + fixed costs) / (1 - variable costs) - 1, all as ratios to
  premium. With credibility, give a complement: a loss ratio, a change, or the last review's result.

parameters:
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  rows: { about: The table that lists them, default: projected-experience }
  loss_ratio: { about: The projected loss and LAE ratio, default: 'projected_experience.loss_ratio[year = "total"]' }
  catastrophe:
    about: Expected catastrophe losses and LAE, as a ratio to current premium
    kind: ratio
    range: [0%, 95%]
    finds: selections.catastrophe
    default: 0
  catastrophe_load:
    about: Further catastrophe losses, as a share of the other losses
    kind: ratio
    range: [0%, 95%]
    finds: selections.catastrophe_load
    default: none
  modeled_catastrophe:
    about: Modeled catastrophe losses and LAE, as a ratio to current premium
    kind: ratio
    range: [0%, 95%]
    finds: [selections.modeled_catastrophe, modeled_catastrophes.provision]
    default: none
  reinsurance:
    about: The net cost of reinsurance, as a ratio to current premium
    kind: ratio
    range: [-10%, 75%]
    finds: selections.reinsurance
    default: 0
  fixed_expense:
    about: Fixed expense, as a ratio to current premium
    kind: ratio
    range: [0%, 50%]
    finds: [selections.fixed_expense, 'expense_provisions.fixed_expense[category = "total"]']
    expected: yes
    default: 0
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
  complement_loss_ratio:
    about: The loss ratio that takes the rest of the weight, before catastrophes
    kind: ratio
    range: [10%, 250%]
    finds: selections.complement_loss_ratio
    default: none
  complement_change:
    about: Or else the change that does. The default is the present rates, trended
    kind: change
    finds: selections.complement_change
    default: { if: $prior_indication, then: $present_rates, else: none }
  prior_indication: { about: "For trended present rates, the change indicated at the last review", kind: change, finds: selections.prior_indication, default: none }
  prior_change:
    about: The change that was then made
    kind: change
    finds: selections.prior_change
    default: refuse("trended present rates need prior_change, the change made at the last review")
  prior_years:
    about: The years from its effective date to this one
    kind: years
    finds: [selections.prior_years, selections.years_since_last_review]
    default: refuse("trended present rates need prior_years, the years since the last review")
  loss_trend:
    about: The annual loss trend over those years
    kind: change
    finds: [selected_trend.loss_trend, selections.loss_trend]
    default: refuse("trended present rates need loss_trend")
  premium_trend: { about: The annual premium trend over them, kind: change, finds: selections.premium_trend, default: 0 }
  exposure_trend:
    about: The annual growth of an exposure base such as payroll, which adds to it
    kind: change
    finds: [selections.exposure_trend, selections.wage_trend, selections.amount_of_insurance_trend]
    default: none
  round: { about: Decimal places of the ratios and changes, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  losses: { if: [$credibility, $complement_loss_ratio], then: weighted_loss_ratio, else: loss_ratio } # the loss ratio that is priced
  weighs_changes: { if: $complement_loss_ratio, then: no, else: $credibility }
  premium_growth: { if: $exposure_trend, then: "compound($premium_trend, $exposure_trend)", else: $premium_trend }
  present_rates: trended_present_rates($prior_indication, $prior_change, $loss_trend, $premium_growth, $prior_years)
  claims_counted: { if: $year_weight, then: "sum($experience.claim_count, where = $year_weight > 0)", else: sum($experience.claim_count) }
  ratio: { show: $show, unit: percent }
  change: { round: $round, show: $show, unit: change }
  needed:
    if: $modeled_catastrophe
    then: ($losses + catastrophe + modeled_catastrophe + reinsurance + fixed_expense) / permissible_ratio - 1
    else: ($losses + catastrophe + reinsurance + fixed_expense) / permissible_ratio - 1

indication:
  title: Rate level indication, loss ratio method
  keys: [$by]
  rows: { if: $by, then: $rows }
  layout: lines
  columns:
    loss_ratio: { title: Projected loss and LAE ratio, formula: $loss_ratio, $ratio: }
    claim_count: { only_if: [$credibility, $claims], title: Claims, formula: $claims }
    credibility: { only_if: $credibility, formula: $credibility, round: $round, show: $show }
    complement_loss_ratio:
      only_if: [$credibility, $complement_loss_ratio]
      title: Complement of credibility
      formula: $complement_loss_ratio
      $ratio:
    weighted_loss_ratio:
      only_if: [$credibility, $complement_loss_ratio]
      title: Credibility-weighted loss and LAE ratio
      formula: credibility_weighted(loss_ratio, complement_loss_ratio, credibility)
      round: $round
      $ratio:
    catastrophe:
      title: Catastrophe provision
      formula: { if: $catastrophe_load, then: $catastrophe_load * $losses + $catastrophe, else: $catastrophe }
      round: $round
      $ratio:
    modeled_catastrophe: { only_if: $modeled_catastrophe, title: Modeled catastrophe provision, formula: $modeled_catastrophe, round: $round, $ratio: }
    reinsurance: { title: Net cost of reinsurance, formula: $reinsurance, $ratio: }
    fixed_expense: { formula: $fixed_expense, $ratio: }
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
    experience_change: { only_if: $weighs_changes, title: Change indicated by the experience, formula: $needed, $change: }
    complement_change:
      only_if: $weighs_changes
      title: Complement of credibility
      formula:
        if: $complement_change
        then: $complement_change
        else: refuse("credibility needs a complement. Give complement_change, complement_loss_ratio or prior_indication")
      $change:
    indicated_change:
      formula: { if: $weighs_changes, then: "credibility_weighted(experience_change, complement_change, credibility)", else: $needed }
      $change:

indication-checks:
  use: indication-checks
  with: { permissible_given: $permissible_ratio, has_change: yes, standard: $standard, credibility: $credibility }

checks:
  A given permissible ratio is not net of fixed expense already:
    only_if: $permissible_ratio
    level: note
    rows: indication
    holds: indication.fixed_expense = 0
    at: $permissible_ratio
    message: the permissible ratio is taken to cover the fixed expense as well as the losses. If it is for losses alone, give no fixed expense
