about: >
  The multiplier that turns a bureau's loss costs into rates: the insurer's modification over its expected loss ratio.
  Given the average loss cost, also the other form: a variable multiplier, and an expense constant for the fixed expense.

parameters:
  by: { about: The keys of the segments, default: [] }
  rows: { about: The table that lists them, default: [] }
  modification: { about: "The insurer's expected losses and LAE, as a ratio to the loss costs", default: 1 }
  variable_expense: { about: "Expense that varies with premium, as a ratio to it" }
  fixed_expense: { about: "Other expense, as a ratio to premium", default: 0 }
  profit: { about: The provision for profit and contingencies }
  investment_income: { about: "Investment income, as a ratio to premium, where the profit provision is not net of it", default: 0 }
  average_loss_cost: { about: "The average loss cost of a policy, before the modification", default: none }
  round: { about: Decimal places of the multipliers, default: 3 }

loss-cost-multiplier:
  title: Loss cost multiplier
  keys: [$by]
  rows: { if: $by, then: $rows }
  layout: lines
  columns:
    modification: { title: Loss cost modification, formula: $modification, show: 3 }
    variable_expense: { formula: $variable_expense, show: 3, unit: percent }
    fixed_expense: { formula: $fixed_expense, show: 3, unit: percent }
    profit: { title: Profit and contingencies, formula: $profit, show: 3, unit: percent }
    investment_income: { formula: $investment_income, show: 3, unit: percent }
    expected_loss_ratio:
      formula: permissible_ratio(variable_expense + fixed_expense + profit - investment_income)
      show: 3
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
