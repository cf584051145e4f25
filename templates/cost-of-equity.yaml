about: >
  Three estimates of the return that investors in insurance expect: the discounted cash flow (DCF) model on insurers' shares,
  the same model on a broad market sample, and today's bond yield plus the premium that shares have earned over bonds.

parameters:
  insurers:
    about: The input keyed by company, with its quarterly_dividend, price and expected growth
  market:
    about: The input keyed by company, with its annual_dividend, price and expected growth
  history:
    about: The input keyed by year, with the opening stock_price and bond_yield, and the dividend_yield. The last year only closes the one before
  bond_yield:
    about: Today's yield on the bonds of that history
  flotation_cost:
    about: The part of a share's price that is lost in issuing it
    default: 0
  bond_coupon:
    about: The yearly coupon, per 100 of face value, of the bond that turns yields into prices
  bond_term:
    about: Its years to maturity
  round:
    about: Decimal places of the three estimates
    default: none

equity-summary:
  title: Cost of equity
  keys: [basis]
  key_titles: { basis: Basis }
  rows:
    each:
      basis: [industry]
  layout: lines
  columns:
    dcf_insurers:
      title: DCF estimate, insurers
      formula: equity_dcf_insurers.cost_of_equity[company = "average"]
      round: $round
      show: 3
      unit: percent
    dcf_market:
      title: DCF estimate, market
      formula: equity_dcf_market.cost_of_equity[company = "average"]
      round: $round
      show: 3
      unit: percent
    dcf_midpoint: { title: Midpoint of the DCF estimates, formula: "mean(dcf_insurers, dcf_market)", show: 3, unit: percent }
    bond_yield: { title: Current bond yield, formula: $bond_yield, show: 4, unit: percent }
    risk_premium: equity_risk_premium.risk_premium[year = "average"]
    risk_premium_cost:
      title: Risk premium estimate
      formula: bond_yield + risk_premium
      round: $round
      show: 3
      unit: percent
    range_low: { title: Lowest estimate, formula: "min(dcf_insurers, dcf_market, risk_premium_cost)", show: 3, unit: percent }
    range_high: { title: Highest estimate, formula: "max(dcf_insurers, dcf_market, risk_premium_cost)", show: 3, unit: percent }

equity-dcf-insurers:
  title: DCF cost of equity of insurers
  keys: [company]
  rows: $insurers
  columns:
    quarterly_dividend: { formula: $insurers.quarterly_dividend, unit: dollars }
    price: { formula: $insurers.price, unit: dollars }
    growth: { formula: $insurers.growth, unit: percent }
    cost_of_equity:
      formula: quarterly_dcf(quarterly_dividend, price * (1 - $flotation_cost), growth)
      show: 3
      unit: percent
  totals:
    row: { company: average }
    formulas: { cost_of_equity: mean(cost_of_equity) }

equity-dcf-market:
  title: DCF cost of equity of the market sample
  keys: [company]
  rows: $market
  columns:
    annual_dividend: { formula: $market.annual_dividend, unit: dollars }
    price: { formula: $market.price, unit: dollars }
    growth: { formula: $market.growth, unit: percent }
    cost_of_equity:
      formula: (1 + growth) * (1 + annual_dividend / 4 / (price * (1 - $flotation_cost))) ^ 4 - 1
      show: 3
      unit: percent
  totals:
    row: { company: average }
    formulas: { cost_of_equity: mean(cost_of_equity) }

equity-risk-premium:
  title: Returns on stocks and bonds
  keys: [year]
  rows:
    from: $history
    where: recency(year) > 1
  columns:
    stock_price: { title: Opening stock price, formula: $history.stock_price }
    closing_stock_price: $history.stock_price[year = year + 1]
    dividend_yield: { formula: $history.dividend_yield, unit: percent }
    stock_return: { formula: closing_stock_price / stock_price - 1 + dividend_yield, show: 4, unit: percent }
    bond_yield: { title: Opening bond yield, formula: $history.bond_yield, unit: percent }
    bond_price: { title: Opening bond price, formula: "bond_value($bond_coupon, bond_yield, $bond_term)", show: 2 }
    closing_bond_price:
      formula: bond_value($bond_coupon, $history.bond_yield[year = year + 1], $bond_term)
      show: 2
    bond_return: { formula: (closing_bond_price + $bond_coupon) / bond_price - 1, show: 4, unit: percent }
    risk_premium: { formula: stock_return - bond_return, show: 4, unit: percent }
  totals:
    row: { year: average }
    formulas:
      stock_return: mean(stock_return)
      bond_return: mean(bond_return)
      risk_premium: mean(risk_premium)

assertions:
  Growth in the DCF samples is a fraction, not a number of percentage points: >
    all(abs($insurers.growth) < 1) and all(abs($market.growth) < 1)
