about: >
  A company's yield on its investments after tax, from its annual statement: the latest year's net income over mean invested
  assets, plus the capital gains of several years over theirs. return-on-surplus finds the result.

parameters:
  statement: { about: "The table keyed by year, with invested_assets at each year's end. The first year only opens the second", finds: statement }
  income: { about: "The table keyed by asset, with the latest year's income and the tax_rate on it", finds: investment_income }
  expenses: { about: The latest year's investment expenses, kind: amount, finds: selections.investment_expense }
  income_tax: { about: "The tax rate on capital gains, and that at which the expenses reduce tax", kind: share, range: [0%, 50%], finds: selections.income_tax }
  realized: { about: The realized capital gains of a year, default: { if: $statement has column realized_gains, then: $statement.realized_gains, else: none } }
  unrealized:
    about: Its unrealized capital gains
    default: { if: $statement has column unrealized_gains, then: $statement.unrealized_gains, else: none }
  round: { about: Decimal places of the yields, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  dollars: { show: 0, unit: dollars }
  ratio: { round: $round, show: $show, unit: percent }
  gains:
    if: $realized
    then: { if: $unrealized, then: realized_yield + unrealized_yield, else: realized_yield }
    else: { if: $unrealized, then: unrealized_yield, else: none }

income-by-asset:
  title: Investment income by asset
  page: Investment yield
  keys: [asset]
  rows: $income
  columns:
    income: { title: Income before tax, formula: $income.income, $dollars: }
    tax_rate: { formula: $income.tax_rate, show: 4, unit: percent }
    after_tax_income: { title: Income after tax, formula: income * (1 - tax_rate), $dollars: }
  totals: { row: { asset: total }, sum: [income, after_tax_income] }

assets-by-year:
  title: Invested assets and capital gains
  page: Investment yield
  keys: [year]
  rows: { from: $statement, where: position(year) > 1 }
  columns:
    opening_assets: { title: Invested assets at the start, formula: "$statement.invested_assets[year = year - 1]", $dollars: }
    closing_assets: { title: Invested assets at the end, formula: $statement.invested_assets, $dollars: }
    mean_assets: { title: Mean invested assets, formula: "mean(opening_assets, closing_assets)", $dollars: }
    realized_gains: { only_if: $realized, formula: $realized, $dollars: }
    unrealized_gains: { only_if: $unrealized, formula: $unrealized, $dollars: }
  totals:
    row: { year: total }
    sum: [mean_assets, { if: $realized, then: realized_gains }, { if: $unrealized, then: unrealized_gains }]

statement-yield:
  title: Investment yield after tax
  page: Investment yield
  layout: lines
  columns:
    expenses: { title: Investment expenses, formula: $expenses, $dollars: }
    income_tax: { title: Income tax rate, formula: $income_tax, show: 4, unit: percent }
    net_income: { title: Net income after tax, formula: 'income_by_asset.after_tax_income[asset = "total"] - expenses * (1 - income_tax)', $dollars: }
    mean_assets: { title: Mean invested assets of the latest year, formula: latest(assets_by_year.mean_assets), $dollars: }
    income_yield: { title: Yield from income, formula: net_income / mean_assets, $ratio: }
    realized_yield:
      only_if: $realized
      title: Yield from realized gains before tax
      formula: assets_by_year.realized_gains[year = "total"] / assets_by_year.mean_assets[year = "total"]
      $ratio:
    unrealized_yield:
      only_if: $unrealized
      title: Yield from unrealized gains before tax
      formula: assets_by_year.unrealized_gains[year = "total"] / assets_by_year.mean_assets[year = "total"]
      $ratio:
    yield: { title: Yield after tax, formula: { if: $gains, then: income_yield + $gains * (1 - income_tax), else: income_yield }, $ratio: }

checks:
  Each tax rate is a share of the income:
    level: error
    rows: income-by-asset
    holds: income_by_asset.tax_rate >= 0 and income_by_asset.tax_rate <= 100%
    at: $income.tax_rate
    message: the tax rate on {{ asset }} is {{ income_by_asset.tax_rate }}. Write it like 21% or 0.21
  The investment expenses are a cost:
    holds: statement_yield.expenses >= 0
    at: $expenses
    message: the investment expenses are below zero, so they add to the income. Give them without the minus sign
  The income is a usual share of the assets:
    holds: sum(income_by_asset.income) / statement_yield.mean_assets >= 0.1% and sum(income_by_asset.income) / statement_yield.mean_assets <= 15%
    message: >-
      the investment income is {{ sum(income_by_asset.income) }}, on assets of {{ statement_yield.mean_assets }}. It is usually 0.1% to 15%
      of them. Check that both are in the same units
