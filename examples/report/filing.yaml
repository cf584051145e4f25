format: 1
title: Capped territory changes (illustrative)
narrative: narrative.md
inputs:
  territories: { file: territories.csv, keys: [territory] }
selections:
  maximum_change: { value: 15%, why: Softens the effect on the coast }
headline: capped_changes.filed_change[territory = "total"]

exhibits:
  capped-changes:
    keys: [territory]
    rows: territories
    columns:
      earned_premium: { formula: earned_premium, unit: dollars }
      indicated_change: { formula: indicated_change, show: 3, unit: change }
      filed_change: { formula: "min(indicated_change, maximum_change)", show: 3, unit: change }
    totals:
      row: { territory: total }
      sum: [earned_premium]
      formulas:
        indicated_change: weighted_mean(indicated_change, earned_premium)
        filed_change: weighted_mean(filed_change, earned_premium)
    charts:
      by-territory:
        title: Indicated and capped change
        x: territory
        bars: [indicated_change, filed_change]
        lines: { Cap: maximum_change }
