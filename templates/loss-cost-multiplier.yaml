about: >
  The multiplier that turns a bureau's loss costs into rates: the insurer's modification over its expected loss ratio.
  Given the average loss cost, also the other form: a variable multiplier, and an expense constant for the fixed expense.

parameters:
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  rows: { about: The table that lists them, finds: experience, default: [] }
  modification: { about: "The insurer's expected losses and LAE, as a ratio to the loss costs", kind: factor, finds: selections.modification, default: 1 }
  variable_expense:
    about: Expense that varies with premium, as a ratio to it
    kind: ratio
    range: [0%, 60%]
    finds: [selections.variable_expense, 'expense_provisions.variable_expense[category = "total"]']
  fixed_expense:
    about: Other expense, as a ratio to premium
    kind: ratio
    range: [0%, 50%]
    finds: [selections.fixed_expense, 'expense_provisions.fixed_expense[category = "total"]']
    default: 0
  profit:
    about: The provision for profit and contingencies
    kind: ratio
    range: [-20%, 30%]
    finds: [selections.profit, return_on_surplus.indicated_profit]
  investment_income:
    about: Investment income, as a ratio to premium, where the profit provision is not net of it
    kind: ratio
    range: [0%, 30%]
    finds: selections.investment_income
    default: 0
  average_loss_cost: { about: "The average loss cost of a policy, before the modification", kind: amount, finds: selections.average_loss_cost, default: none }
  round: { about: Decimal places of the multipliers, default: 3 }
  show: { about: Decimal places that the modification and the ratios show, finds: defaults.round.ratios, default: 3 }

loss-cost-multiplier:
  title: Loss cost multiplier
  keys: [$by]
  rows: { if: $by, then: $rows }
  layout: lines
  columns:
    modification: { title: Loss cost modification, formula: $modification, show: $show }
    variable_expense: { formula: $variable_expense, show: $show, unit: percent }
    fixed_expense: { formula: $fixed_expense, show: $show, unit: percent }
    profit: { title: Profit and contingencies, formula: $profit, show: $show, unit: percent }
    investment_income: { formula: $investment_income, show: $show, unit: percent }
    expected_loss_ratio:
      formula: permissible_ratio(variable_expense + fixed_expense + profit - investment_income)
      show: $show
      unit: percent
    multiplier: { title: Loss cost multiplier, formula: modification / expected_loss_ratio, round: $round }
    variable_multiplier:
      only_if: $average_loss_cost
      title: Multiplier with an expense constant
      formula: modification / (expected_loss_ratio + fixed_expense)
      round: $round
    expense_constant:
      only_if: $average_loss_cost
      formula: (1 / expected_loss_ratio - 1 / (expected_loss_ratio + fixed_expense)) * modification * $average_loss_cost
      show: 2
      unit: dollars

checks:
  The expected loss ratio is within experience:
    rows: loss-cost-multiplier
    holds: loss_cost_multiplier.expected_loss_ratio >= 30% and loss_cost_multiplier.expected_loss_ratio <= 110%
    message: >-
      expenses and profit leave {{ loss_cost_multiplier.expected_loss_ratio }} of premium for losses. It is usually 30% to 110%.
      Check each provision
