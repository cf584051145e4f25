about: >
  The yield that insurers can expect on invested funds, and the tax on it. It is the mean of the current yield, which new
  money earns in today's markets, and the embedded yield, which the industry's books show.

parameters:
  portfolio:
    about: The input keyed by asset, with its weight, today's pre_tax_return and the tax_rate on that return
  income:
    about: The input keyed by asset, with the latest year's income and the tax_rate on it
  capital_gains:
    about: The input keyed by year, with mean_invested_assets and realized_gains, in the units of the income
  tax_rate:
    about: The tax rate on ordinary income. The exhibits have a column tax_rate, so write a selection of that name as selections.tax_rate
  expense_ratio:
    about: Investment expenses as a share of assets, for the current yield
  expense_tax_rate:
    about: The rate at which those expenses reduce tax
    default: $tax_rate
  expenses:
    about: The latest year's investment expenses, in the units of the income, for the embedded yield
  capital_gains_tax_rate:
    about: The tax rate on realized gains
    default: $tax_rate
  round_tax_rate:
    about: Decimal places of the mean tax rate on the income
    default: none
  weight_places:
    about: Decimal places to which the weights are given. It sets how nearly they must sum to 1
    default: 4

profit-investment-yield:
  title: Average investment yield and tax rate
  keys: [basis]
  key_titles: { basis: Basis }
  rows: profit_embedded_yield
  layout: lines
  columns:
    embedded_yield: { title: Embedded yield before tax, formula: profit_embedded_yield.pre_tax_yield }
    current_yield: { title: Current yield before tax, formula: 'profit_current_yield.pre_tax_return[asset = "net"]' }
    average_yield:
      title: Average yield before tax
      formula: mean(embedded_yield, current_yield)
      show: 4
      unit: percent
    embedded_post_tax_yield: { title: Embedded yield after tax, formula: profit_embedded_yield.post_tax_yield }
    current_post_tax_yield:
      title: Current yield after tax
      formula: profit_current_yield.post_tax_return[asset = "net"]
    average_post_tax_yield:
      title: Average yield after tax
      formula: mean(embedded_post_tax_yield, current_post_tax_yield)
      show: 4
      unit: percent
    investment_tax_rate:
      title: Tax rate on investment income
      formula: 1 - average_post_tax_yield / average_yield
      show: 4
      unit: percent

profit-current-yield:
  title: Current portfolio yield and tax rate
  keys: [asset]
  rows: $portfolio
  columns:
    weight: { title: Share of assets, formula: $portfolio.weight, show: $weight_places, unit: percent }
    pre_tax_return: { title: Return before tax, formula: $portfolio.pre_tax_return, show: 4, unit: percent }
    tax_rate: { formula: $portfolio.tax_rate, show: 4, unit: percent }
    post_tax_return: { title: Return after tax, formula: pre_tax_return * (1 - tax_rate), show: 4, unit: percent }
  totals:
    - row: { asset: total }
      sum: [weight]
      formulas:
        pre_tax_return: weighted_mean(pre_tax_return, weight)
        tax_rate: 1 - post_tax_return / pre_tax_return
        post_tax_return: weighted_mean(post_tax_return, weight)
    - row: { asset: investment_expenses }
      same: [post_tax_return]
      formulas:
        pre_tax_return: $expense_ratio
        tax_rate: $expense_tax_rate
    - row: { asset: net }
      formulas:
        pre_tax_return: pre_tax_return[asset = "total"] - pre_tax_return[asset = "investment_expenses"]
        tax_rate: 1 - post_tax_return / pre_tax_return
        post_tax_return: post_tax_return[asset = "total"] - post_tax_return[asset = "investment_expenses"]

profit-embedded-yield:
  title: Embedded portfolio yield and tax rate
  keys: [basis]
  key_titles: { basis: Basis }
  rows:
    each:
      basis: [industry]
  layout: lines
  columns:
    total_income: { title: Investment income, formula: 'profit_income_by_asset.income[asset = "total"]' }
    total_tax_rate: { title: Tax rate on that income, formula: 'profit_income_by_asset.tax_rate[asset = "total"]' }
    investment_expenses: { formula: $expenses, unit: dollars }
    net_income: { title: Net investment income, formula: total_income - investment_expenses, show: 0, unit: dollars }
    net_tax:
      title: Tax on net income
      formula: total_income * total_tax_rate - investment_expenses * $tax_rate
      show: 0
      unit: dollars
    net_tax_rate: { title: Tax rate on net income, formula: net_tax / net_income, show: 4, unit: percent }
    invested_assets:
      title: Mean invested assets in the latest year
      formula: latest(profit_capital_gain_ratios.mean_invested_assets)
      unit: dollars
    income_yield: { title: Yield from income, formula: net_income / invested_assets, show: 4, unit: percent }
    capital_gain_yield:
      title: Yield from realized gains
      formula: profit_capital_gain_ratios.gain_ratio[year = "total"]
    pre_tax_yield: { title: Yield before tax, formula: income_yield + capital_gain_yield, show: 4, unit: percent }
    post_tax_yield:
      title: Yield after tax
      formula: income_yield * (1 - net_tax_rate) + capital_gain_yield * (1 - $capital_gains_tax_rate)
      show: 4
      unit: percent
    tax_rate: { formula: 1 - post_tax_yield / pre_tax_yield, show: 4, unit: percent }

profit-income-by-asset:
  title: Investment income and tax rate by asset
  keys: [asset]
  rows: $income
  columns:
    income: { formula: $income.income, unit: dollars }
    tax_rate: { formula: $income.tax_rate, show: 4, unit: percent }
  totals:
    row: { asset: total }
    sum: [income]
    formulas:
      tax_rate: { formula: "weighted_mean(tax_rate, income)", round: $round_tax_rate, show: 4 }

profit-capital-gain-ratios:
  title: Realized capital gains to invested assets
  keys: [year]
  rows: $capital_gains
  columns:
    mean_invested_assets: { formula: $capital_gains.mean_invested_assets, unit: dollars }
    realized_gains: { formula: $capital_gains.realized_gains, unit: dollars }
    gain_ratio: { title: Gains to assets, formula: realized_gains / mean_invested_assets, show: 4, unit: percent }
  totals:
    row: { year: total }
    sum: [mean_invested_assets, realized_gains]
    same: [gain_ratio]

assertions:
  The portfolio's weights sum to 1, within their rounding: >
    abs(sum($portfolio.weight) - 1) <= count($portfolio.weight) * 0.5 / 10 ^ $weight_places
