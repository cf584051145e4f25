about: >
  How far past rates fell short because they took effect later than their filings assumed, while losses outran premium.
  It supports a contingency provision.

parameters:
  delays:
    about: >
      The input keyed by filing and by part, with premium, assumed_effective_date, actual_effective_date, loss_trend and
      premium_trend. A blank premium trend means none
  part:
    about: The key that names the parts of a filing
    default: coverage

profit-filing-delay-impact:
  title: Cost of delay in past filings
  keys: [filing, $part]
  rows: $delays
  columns:
    premium: { formula: $delays.premium, unit: dollars }
    assumed_effective_date: $delays.assumed_effective_date
    actual_effective_date: $delays.actual_effective_date
    days: { title: Days of delay, formula: actual_effective_date - assumed_effective_date }
    loss_trend: { formula: $delays.loss_trend, unit: change }
    premium_trend: { formula: "first_known($delays.premium_trend, 0)", unit: change }
    delay_impact:
      title: Shortfall in rates
      formula: ((1 + loss_trend) / (1 + premium_trend)) ^ (days / 365) - 1
      note: The last row is the simple mean of the filings' totals.
      show: 3
      unit: percent
  totals:
    - row: { $part: total }
      sum: [premium]
      formulas: { delay_impact: "weighted_mean(delay_impact, premium)" }
    - row: { filing: total, $part: total }
      formulas: { delay_impact: 'mean(delay_impact[$part = "total"])' }
