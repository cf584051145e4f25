about: >
  Estimates of the cost of equity come from traded shares. This raises them for insurers that have none, and turns a holding
  company's weighted average cost of capital (WACC) into a return on its insurers' net worth. It draws on cost-of-equity.

parameters:
  estimates:
    about: The input of others' estimates, keyed by source and method, with cost_of_equity and adjusted_wacc
  own_source:
    about: The source under which the estimates of cost-of-equity are listed
    default: filing
  non_public_share:
    about: The share of premium written by insurers without traded shares
  discount:
    about: How much less their equity is worth than traded equity
  market_to_net_worth:
    about: The input or exhibit that lists, in its key market_to_net_worth, the ratios of market value to net worth to show
  debt_share:
    about: Debt as a share of a holding company's capital

equity-ownership-adjustment:
  title: Cost of equity adjusted for non-public ownership
  keys: [source, method]
  rows:
    - each:
        source: [$own_source]
        method: [risk_premium, dcf_market, dcf_insurers]
    - from: $estimates
  columns:
    cost_of_equity:
      cases:
        source <> "$own_source": $estimates.cost_of_equity
        method = "risk_premium": equity_summary.risk_premium_cost[basis = "industry"]
        method = "dcf_market": equity_summary.dcf_market[basis = "industry"]
        otherwise: equity_summary.dcf_insurers[basis = "industry"]
      show: 3
      unit: percent
    ownership_factor: { formula: $non_public_share / (1 - $discount) + 1 - $non_public_share, show: 4 }
    adjusted_cost_of_equity: { formula: cost_of_equity * ownership_factor, show: 3, unit: percent }

equity-required-return:
  title: Required return on net worth
  keys: [source, method, market_to_net_worth]
  key_titles: { market_to_net_worth: Market value to net worth }
  rows:
    from: [$estimates, $market_to_net_worth]
  columns:
    adjusted_wacc: { title: Adjusted WACC, formula: $estimates.adjusted_wacc, unit: percent }
    required_return:
      formula: adjusted_wacc * (market_to_net_worth * (1 - $debt_share) + $debt_share)
      show: 3
      unit: percent
