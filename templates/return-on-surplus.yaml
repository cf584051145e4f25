about: >
  The after-tax return on surplus that a profit provision gives: underwriting profit and the income on policyholders'
  funds, times the ratio of premium to surplus, plus the income on the surplus itself. Given a target return instead, the
  provision that meets it.

parameters:
  by: { about: The keys of the segments, default: [] }
  rows: { about: The table that lists them, finds: experience, default: [] }
  target_return: { about: The return on surplus to meet, kind: ratio, range: [0%, 30%], finds: selections.target_return, default: none }
  profit:
    about: The provision for underwriting profit, before tax. The default is the one that meets the target
    kind: ratio
    range: [-20%, 30%]
    finds: selections.profit
    default: { if: $target_return, then: indicated_profit, else: 'refuse("give the template profit or target_return")' }
  income_tax: { about: The tax rate on underwriting profit, kind: share, range: [0%, 50%], finds: selections.income_tax }
  yield:
    about: The yield on investments, before tax. That of statement-yield is after tax, and is not taxed again
    kind: ratio
    range: [0%, 15%]
    finds: [selections.investment_yield, statement_yield.yield]
  investment_tax:
    about: The tax rate on that yield, or 0 if it is after tax
    kind: share
    range: [0%, 50%]
    finds: [{ if: $yield mentions statement_yield, then: [], else: selections.investment_tax }]
    default: { if: $yield mentions statement_yield, then: 0, else: $income_tax }
  premium_to_surplus: { about: The ratio of premium to surplus, kind: factor, range: [0.2, 4], finds: selections.premium_to_surplus }
  funds:
    about: >
      The policyholders' funds that are invested, as a ratio to premium: reserves for losses and unearned premium, less
      prepaid expense and premium not yet collected
    kind: ratio
    range: [0%, 600%]
    finds: [selections.policyholder_funds, investable_funds.funds_ratio]
  round: { about: Decimal places of the ratios, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  after_tax: { if: $investment_tax = 0, then: $yield, else: $yield * (1 - $investment_tax) }
  ratio: { round: $round, show: $show, unit: percent }

return-on-surplus:
  title: Return on surplus
  keys: [$by]
  rows: { if: $by, then: $rows }
  layout: lines
  columns:
    yield: { title: Investment yield after tax, formula: $after_tax, $ratio: }
    funds: { title: Policyholders' funds as a ratio to premium, formula: $funds, $ratio: }
    investment_income: { title: Income on those funds after tax, formula: yield * funds, $ratio: }
    premium_to_surplus: { title: Ratio of premium to surplus, formula: $premium_to_surplus }
    income_tax: { title: Tax rate on underwriting profit, formula: $income_tax, $ratio: }
    target_return: { only_if: $target_return, title: Target return on surplus, formula: $target_return, $ratio: }
    indicated_profit:
      only_if: $target_return
      title: Profit provision that meets the target
      formula: ((target_return - yield) / premium_to_surplus - investment_income) / (1 - income_tax)
      $ratio:
    profit: { title: Underwriting profit provision, formula: $profit, $ratio: }
    underwriting_return: { title: Underwriting profit after tax, formula: profit * (1 - income_tax), $ratio: }
    return_on_premium: { formula: underwriting_return + investment_income, $ratio: }
    return_on_surplus: { formula: return_on_premium * premium_to_surplus + yield, $ratio: }
