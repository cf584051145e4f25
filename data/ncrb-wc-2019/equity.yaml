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
  equity_third_party_estimates:
    title: Published estimates of the cost of capital
    file: inputs/equity-third-party-estimates.csv
    keys: [source, method]
  equity_market_to_net_worth:
    title: Ratios of market value to net worth
    file: inputs/equity-market-to-net-worth.csv
    keys: [market_to_net_worth]

selections:
  flotation_cost:
    value: 5%
    why: The witness's allowance for the cost of issuing shares
    source: Exhibit RB-7
  bond_coupon:
    value: 4.00
    why: The coupon of the notional bond that turns yields into prices
    source: Exhibit RB-10, page 4
  bond_term_years:
    value: 30
    why: The term of that bond
    source: Exhibit RB-10, page 4
  current_bond_yield:
    value: 4.2%
    why: The recent yield on A-rated utility bonds
    source: Vander Weide testimony
  non_public_share:
    title: Non-public share
    value: 41%
    why: The part of the line's premium in the state that insurers without traded shares write
    source: Zanjani testimony, section III
  private_company_discount:
    value: 25%
    why: Judgment, a little below the mean of the studies cited
    source: Zanjani testimony, section III
  debt_share:
    value: 20%
    why: Assumed for a holding company's capital
    source: Zanjani testimony, section III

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
      label: Exhibit RB-7
      remarks: >
        The filing uses each company's last four dividends but prints only the latest. Here that one stands for all
        four, so most results are a little above the printed ones.
    equity-dcf-market: { label: Exhibit RB-8 }
    equity-risk-premium:
      label: Exhibit RB-10
      remarks: The filing prints bond prices only. The yields are inferred from them.

required-return:
  use: required-return
  with:
    estimates: equity_third_party_estimates
    own_source: bureau
    non_public_share: non_public_share
    discount: private_company_discount
    market_to_net_worth: equity_market_to_net_worth
    debt_share: debt_share
  label: Zanjani testimony, section III
  page: Required return on net worth
