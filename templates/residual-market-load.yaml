about: >
  Three ways to load an insurer's share of a residual market's deficit into its rate indication, each with the profit
  that it would earn. After M. Homan, CAS Ratemaking Seminar, March 1988. Only fixed_and_variable meets the profit
  provision exactly.

parameters:
  rows: { about: The table that lists the segments, default: [] }
  by: { about: Their keys, default: [] }
  loss_ratio: { about: The loss and LAE ratio at current rates }
  cost: { about: "The share of the deficit, as a ratio to voluntary premium. A loss is positive" }
  taxes: { about: "Premium taxes, as a ratio to premium" }
  commissions: { about: Commissions }
  other_acquisition: { about: Other acquisition expense }
  fixed_expense: { about: "Fixed general expense, as a ratio to current premium" }
  profit: { about: The profit provision }
  methods: { about: The ways to compare, default: [load_on_indication, all_variable, fixed_and_variable] }

residual-market-load:
  title: Indication with a residual market load
  note: The amounts are for each 100 of premium at current rates.
  keys: [$by, method]
  rows:
    from: [$rows]
    each: { method: [$methods] }
  layout: lines
  split: [$by]
  columns:
    loss_ratio: { title: Loss and LAE ratio, formula: $loss_ratio, show: 3, unit: percent }
    fixed_expense: { formula: $fixed_expense, show: 3, unit: percent }
    variable_ratio:
      title: Variable expense and profit
      formula: $taxes + $commissions + $other_acquisition + $profit
      show: 3
      unit: percent
    cost: { title: Residual market cost, formula: $cost, show: 3, unit: percent }
    voluntary_change:
      title: Change without that cost
      formula: loss_ratio / permissible_ratio(variable_ratio + fixed_expense) - 1
      when: method = "load_on_indication"
      show: 3
      unit: change
    load:
      formula: cost / permissible_ratio(variable_ratio)
      when: method = "load_on_indication"
      show: 4
      unit: percent
    indicated_change:
      cases:
        method = "load_on_indication": compound(voluntary_change, load)
        method = "all_variable": loss_ratio / permissible_ratio(variable_ratio + fixed_expense + cost) - 1
        method = "fixed_and_variable": (loss_ratio + fixed_expense) / permissible_ratio(variable_ratio + cost) - 1
        otherwise: refuse("there is no such method")
      show: 4
      unit: change
    premium: { formula: 100 * (1 + indicated_change), show: 2 }
    losses_and_fixed_expense: { formula: 100 * (loss_ratio + fixed_expense), show: 2 }
    tax_amount: { title: Taxes, formula: premium * $taxes, show: 2 }
    commission_amount: { title: Commissions, formula: premium * $commissions, show: 2 }
    other_acquisition_amount: { title: Other acquisition, formula: premium * $other_acquisition, show: 2 }
    residual_market_amount: { title: Residual market, formula: premium * cost, show: 2 }
    profit_amount:
      title: Profit
      formula: >
        premium - losses_and_fixed_expense - tax_amount - commission_amount - other_acquisition_amount - residual_market_amount
      show: 2
    profit_ratio: { title: Profit as a share of premium, formula: profit_amount / premium, show: 3, unit: percent }
