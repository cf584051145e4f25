about: A triangle of cumulative amounts, and the triangle of its age-to-age link ratios.

parameters:
  triangle:
    about: The input that holds the triangle, keyed by the segments, the origin and age_months
    finds: triangle
  amount:
    about: Its column of cumulative amounts
  amount_title:
    about: What a reader calls the amounts
    default: Cumulative amount
  by:
    about: The keys that tell one triangle from another
    finds: defaults.by
    default: []
  origin:
    about: The key that names the origin period
    default: year
  step:
    about: Months from one age to the next
    default: 12
  round:
    about: Decimal places of the link ratios
    finds: defaults.round.factors
    default: 3

link-ratios:
  title: Link ratios
  keys: [$by, $origin, age_months]
  rows: $triangle
  layout: grid
  split: [$by]
  columns:
    $amount:
      title: $amount_title
      formula: $triangle.$amount
    link_ratio:
      title: Link ratio to the next age
      formula: $amount[age_months = age_months + $step] / $amount
      optional: yes
      round: $round
