about: The premium that each dollar of net worth supports. Statutory surplus is restated as GAAP net worth, the base of an investor's return.

parameters:
  net_worth:
    about: >
      The input keyed by year, with surplus and what GAAP adds to it: deferred_acquisition_costs, non_admitted_deferred_tax,
      non_admitted_other, provision_for_reinsurance, unrealized_gains and surplus_notes (a negative amount)
  premium_to_surplus:
    about: The input keyed by year, with premium_to_surplus
  by:
    about: The keys by which that ratio differs
    default: []
  round:
    about: Decimal places of the mean ratio of premium to surplus
    default: none

profit-leverage:
  title: Premium to surplus and to net worth
  keys: [$by]
  rows: profit_surplus_ratios
  layout: lines
  columns:
    premium_to_surplus: profit_surplus_ratios.premium_to_surplus[year = "average"]
    net_worth_to_surplus: { formula: 'profit_net_worth_ratios.net_worth_to_surplus[year = "average"]' }
    premium_to_net_worth: { formula: premium_to_surplus / net_worth_to_surplus, show: 3 }

profit-surplus-ratios:
  title: Premium to surplus by year
  keys: [$by, year]
  rows: $premium_to_surplus
  split: [$by]
  columns:
    premium_to_surplus: $premium_to_surplus.premium_to_surplus
  totals:
    row: { year: average }
    formulas:
      premium_to_surplus: { formula: mean(premium_to_surplus), round: $round }

profit-net-worth-ratios:
  title: GAAP net worth to statutory surplus
  keys: [year]
  rows: $net_worth
  layout: lines
  columns:
    surplus: { title: Statutory surplus, formula: $net_worth.surplus, unit: dollars }
    deferred_acquisition_costs: { formula: $net_worth.deferred_acquisition_costs, unit: dollars }
    non_admitted_deferred_tax: { title: Non-admitted deferred tax, formula: $net_worth.non_admitted_deferred_tax, unit: dollars }
    non_admitted_other: { title: Other non-admitted assets, formula: $net_worth.non_admitted_other, unit: dollars }
    provision_for_reinsurance: { formula: $net_worth.provision_for_reinsurance, unit: dollars }
    unrealized_gains: { formula: $net_worth.unrealized_gains, unit: dollars }
    surplus_notes: { formula: $net_worth.surplus_notes, unit: dollars }
    net_worth:
      title: GAAP net worth
      formula: >
        surplus + deferred_acquisition_costs + non_admitted_deferred_tax + non_admitted_other
        + provision_for_reinsurance + unrealized_gains + surplus_notes
      unit: dollars
    net_worth_to_surplus: { formula: net_worth / surplus, show: 4 }
  totals:
    row: { year: average }
    formulas: { net_worth_to_surplus: mean(net_worth_to_surplus) }
