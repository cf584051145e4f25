# yaml-language-server: $schema=schema/section.schema.json
section: Rates by territory

indicated-rates:
  title: Indicated rates
  keys: [territory]
  rows: territories
  columns:
    loss_cost: { formula: loss_cost, unit: dollars }
    indicated_rate: { formula: loss_cost * loss_cost_multiplier.multiplier, round: 2, unit: dollars }
    current_rate: { formula: current_rate, unit: dollars }
    indicated_change: { formula: indicated_rate / current_rate - 1, round: 4, unit: change }

rates:
  use: capped-rates
  with:
    rows: territories
    change: indicated_rates.indicated_change
    redistribute: no # with yes, the other territories make up what the caps remove
