about: >-
  A book's premium under a manual, by segment and, given the policies' dates, written and earned by period.
  It reads the inputs book and periods, which `ratemake rate` adds up from the risks.

parameters:
  by:
    about: The keys of the inputs that name segments
    default: []
  total:
    about: The label of the total row, for each of those keys
    default: {}
  dated:
    about: Whether there is the input `periods`
    default: no
  round:
    about: Decimal places of the premiums by period
    default: none

premium-totals:
  title: Rated premium
  keys: [$by]
  rows: book
  layout: table
  columns:
    risks: risks
    premium: { formula: premium, unit: dollars }
    average_premium: { formula: premium / risks, show: 2, unit: dollars }
  totals:
    only_if: $by
    row: $total
    sum: [risks, premium]
    same: [average_premium]

premium-by-period:
  only_if: $dated
  title: Rated premium by period
  note: Premium is written on the effective date, and earned pro rata by day.
  keys: [$by, origin]
  key_titles: { origin: Period }
  rows: periods
  columns:
    written_premium: { formula: written_premium, round: $round, show: 2, unit: dollars }
    earned_premium: { formula: earned_premium, round: $round, show: 2, unit: dollars }
