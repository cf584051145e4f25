section: Investment yield and leverage

inputs:
  profit_portfolio:
    title: Industry portfolio and today's returns
    file: inputs/profit-portfolio.csv
    keys: [asset]
  profit_industry_income:
    title: Industry investment income
    file: inputs/profit-industry-income.csv
    keys: [asset]
  profit_capital_gains:
    title: Industry assets and realized gains
    file: inputs/profit-capital-gains.csv
    keys: [year]
  profit_net_worth:
    title: Industry surplus and GAAP adjustments
    file: inputs/profit-net-worth.csv
    keys: [year]
  profit_premium_to_surplus:
    title: Ratios of premium to surplus
    file: inputs/profit-premium-to-surplus.csv
    keys: [coverage, year]

selections:
  investment_expense_ratio:
    value: 0.30%
    why: The industry's investment expenses as a share of its assets
    source: Exhibit RB-13, page 8
  investment_expense_tax_rate:
    value: 21%
    why: The federal corporate rate
    source: Exhibit RB-13, page 8
  embedded_investment_expenses:
    title: Investment expenses, in thousands
    value: 5185109
    why: The industry's total for the latest year
    source: Exhibit RB-13, page 9
  capital_gains_tax_rate:
    value: 0%
    why: Realized gains are reported net of tax
    source: Exhibit RB-13, page 9
  premium_to_surplus_decimals:
    value: 3
    remark: Not stated; inferred from the printed figures that follow from it
    source: Exhibit RB-13

yield:
  use: investment-yield
  with:
    portfolio: profit_portfolio
    income: profit_industry_income
    capital_gains: profit_capital_gains
    tax_rate: selections.tax_rate
    expense_ratio: investment_expense_ratio
    expense_tax_rate: investment_expense_tax_rate
    expenses: embedded_investment_expenses
    capital_gains_tax_rate: capital_gains_tax_rate
    round_tax_rate: 4
  exhibits:
    profit-investment-yield: { label: "Exhibit RB-13, page 6" }
    profit-current-yield: { label: "Exhibit RB-13, page 8" }
    profit-embedded-yield: &embedded
      label: Exhibit RB-13, page 9
      page: Embedded portfolio yield and tax rate
      note: &thousands Amounts are in thousands.
    profit-income-by-asset: *embedded
    profit-capital-gain-ratios: { label: "Exhibit RB-13, page 10", note: *thousands }

leverage:
  use: leverage
  with:
    net_worth: profit_net_worth
    premium_to_surplus: profit_premium_to_surplus
    by: [coverage]
    round: premium_to_surplus_decimals
  label: Exhibit RB-13, page 11
  page: Premium to surplus and to net worth
  exhibits:
    profit-net-worth-ratios: { label: "Exhibit RB-13, page 12", page: none }
