section: Cost of equity

inputs:
  equity_insurers:
    title: Shares of property-casualty insurers
    file: inputs/equity-insurers.csv
    keys: [company]
  equity_market_companies:
    title: Shares of S&P 500 companies
    file: inputs/equity-market-companies.csv
    keys: [company]
  equity_market_history:
    title: Stock prices and A-rated utility bond yields each January
    file: inputs/equity-market-history.csv
    keys: [year]

selections:
  flotation_cost:
    value: 5%
    why: The witness's allowance for the cost of issuing shares
    source: Exhibit RB-13
  bond_coupon:
    value: 4.00
    why: The coupon of the notional bond that turns yields into prices
    source: Exhibit RB-16, page 4
  bond_term_years:
    value: 30
    why: The term of that bond
    source: Exhibit RB-16, page 4
  current_bond_yield:
    value: 4.27%
    why: The recent yield on A-rated utility bonds
    source: Vander Weide testimony

cost-of-equity:
  use: cost-of-equity
  with:
    insurers: equity_insurers
    market: equity_market_companies
    history: equity_market_history
    bond_yield: current_bond_yield
    flotation_cost: flotation_cost
    bond_coupon: bond_coupon
    bond_term: bond_term_years
    round: 3
  exhibits:
    equity-summary: { label: Vander Weide testimony }
    equity-dcf-insurers:
      label: Exhibit RB-13
      remarks: >
        The filing uses each company's last four dividends but prints only the latest. Here that one stands for all
        four, so most results are a little above the printed ones.
    equity-dcf-market: { label: Exhibit RB-14 }
    equity-risk-premium:
      label: Exhibit RB-16
      remarks: The filing prints bond prices only. The yields are inferred from them.
