about: The ratio of unallocated claim expense to losses with allocated expense, from what was paid in several calendar years.

parameters:
  rows: { about: "The table that lists the years", finds: ulae_history }
  by: { about: The keys by which the history differs, default: [] }
  year: { about: The key that names the period, default: year }
  ulae: { about: The unallocated claim expense of a year, kind: amount, default: $rows.paid_ulae }
  losses: { about: Its losses and allocated claim expense, kind: amount, default: $rows.paid_loss_alae }
  average: { about: The average of the years' ratios, choices: [weighted, simple], default: weighted }
  round: { about: Decimal places of the ratios, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

ulae-provision:
  title: Unallocated claim expense
  keys: [$by, $year]
  rows: $rows
  split: [$by]
  columns:
    losses: { title: Losses and allocated expense, formula: $losses, show: 0, unit: dollars }
    ulae: { title: Unallocated expense, formula: $ulae, show: 0, unit: dollars }
    ulae_ratio: { title: Ratio of unallocated expense to losses, formula: ulae / losses, round: $round, show: $show, unit: percent }
  totals:
    row: { $year: total }
    sum: [losses, ulae]
    formulas:
      ulae_ratio: { if: $average = simple, then: mean(ulae_ratio), else: ulae / losses }
