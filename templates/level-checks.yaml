about: Checks on the experience by level, which the two relativities templates share.

parameters:
  rows: { about: The table that holds the experience }
  losses: { about: The formula or the column that gives the losses }
  keys: { about: The segments and the rating variables }

checks:
  Amounts are not added over the ages of a triangle:
    only_if: $rows has key age_months
    unless: [$keys mentions age_months, $losses mentions age_months, $losses mentions latest]
    holds: 1 = 0
    message: >
      $rows is keyed by age, so the same losses may be counted at each of their valuations. Take the latest of each origin,
      as in sum(latest(triangle.paid, over = age_months))
