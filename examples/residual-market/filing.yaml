format: 1
title: Loading the cost of a residual market into an indication
about: >
  The twelve cases of M. Homan's talk at the CAS Ratemaking Seminar of March 1988, Exhibits IV and V: two loss ratios and
  two costs, each by three methods. The inputs and the figures in printed/ are model-transcribed from those exhibits.

keys:
  method:
    labels:
      load_on_indication: Load on the indication
      all_variable: All expense variable
      fixed_and_variable: Fixed and variable

inputs:
  cases: { file: inputs/cases.csv, keys: [case] }
  constants: { file: inputs/constants.csv, keys: [name] }

exhibits:
  load:
    use: residual-market-load
    with:
      rows: cases
      by: [case]
      loss_ratio: cases.loss_ratio
      cost: cases.involuntary_cost
      taxes: constants.value[name = "taxes"]
      commissions: constants.value[name = "commissions"]
      other_acquisition: constants.value[name = "other_acquisition"]
      fixed_expense: constants.value[name = "general_fixed"]
      profit: constants.value[name = "profit"]

headline:
  - residual_market_load.indicated_change
  - residual_market_load.profit_ratio
