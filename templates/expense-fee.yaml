about: >
  A flat expense fee: the fixed expense for each exposure, loaded for the expenses and profit that vary with premium.
  Give the fixed expense as an amount, or as a ratio with the average premium. With the proposed average premium, it
  also gives the part that the rating factors multiply.

parameters:
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  rows: { about: The table that lists them, finds: [indication, experience], default: none }
  fixed_amount: { about: The fixed expense for each exposure, kind: amount, range: [0, none], default: none }
  fixed_ratio: { about: Or else the fixed expense as a ratio to premium, kind: ratio, range: [0%, 40%], default: none }
  average_premium: { about: The average premium that this ratio applies to, kind: amount, range: [1, none], default: none }
  variable_expense: { about: Expense that varies with premium, kind: ratio, range: [0%, 60%], finds: [indication.variable_expense, selections.variable_expense] }
  profit: { about: The provision for profit and contingencies, kind: ratio, range: [-15%, 40%], finds: [indication.profit, selections.profit] }
  investment_income: { about: "Investment income, as a ratio to premium, where the profit provision is not net of it", kind: ratio, finds: indication.investment_income, default: 0 }
  exposures_per_policy: { about: "The average exposures on a policy, for a fee that is charged once a policy", kind: count, default: none }
  proposed_premium: { about: "The proposed average premium for each exposure, with the fee", kind: amount, finds: indication.indicated_rate, default: none }
  round: { about: Decimal places of the amounts, finds: defaults.round.per_exposure, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 2 } }

expense-fee:
  title: Expense fee
  keys: [$by]
  rows: { if: $by, then: $rows }
  layout: lines
  columns:
    average_premium: { only_if: [$fixed_ratio, $average_premium], formula: $average_premium, show: $show, unit: dollars }
    fixed_ratio: { only_if: $fixed_ratio, title: Fixed expense ratio, formula: $fixed_ratio, unit: percent }
    fixed_expense:
      title: Fixed expense for each exposure
      formula:
        if: [$fixed_ratio, $average_premium]
        then: average_premium * fixed_ratio
        else: { if: $fixed_amount, then: $fixed_amount, else: 'refuse("give the template fixed_amount, or fixed_ratio with average_premium")' }
      round: $round
      show: $show
      unit: dollars
    variable_expense: { formula: $variable_expense, unit: percent }
    profit: { title: Profit and contingencies, formula: $profit, unit: percent }
    investment_income: { formula: $investment_income, unit: percent, unused: 0 }
    fee:
      title: Fee for each exposure
      formula: fixed_expense / permissible_ratio(variable_expense + profit - investment_income)
      round: $round
      show: $show
      unit: dollars
    exposures_per_policy: { only_if: $exposures_per_policy, formula: $exposures_per_policy }
    policy_fee: { only_if: $exposures_per_policy, title: Fee for each policy, formula: fee * exposures_per_policy, round: $round, show: $show, unit: dollars }
    proposed_premium: { only_if: $proposed_premium, title: Proposed average premium, formula: $proposed_premium, show: $show, unit: dollars }
    variable_premium: { only_if: $proposed_premium, title: Average premium without the fee, formula: proposed_premium - fee, show: $show, unit: dollars }
