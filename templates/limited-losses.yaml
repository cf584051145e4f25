about: >
  Limited average severities, and increased limits factors as their ratios to that at the basic limit. The claims are
  from the ground up and not capped, either one by one or in bands of size.

parameters:
  claims: { about: "The input of claims; for bands, keyed by the segments and above, with claim_count" }
  losses: { about: The amount of a claim or a band, default: $claims.losses }
  banded: { about: Whether its rows are bands of size, default: yes }
  up_to: { about: "The upper end of a band, or a blank if it has none", default: $claims.up_to }
  by: { about: The keys of the segments, default: [] }
  limits: { about: "The limits, as a list. With none, the upper ends of the bands", default: none }
  basic_limit: { about: "The limit whose factor is 1. With none, the lowest", default: none }
  round: { about: Decimal places of the factors, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

increased-limits:
  title: Limited losses and increased limits factors
  keys: [$by, limit]
  rows:
    - { only_if: $limits, from: [{ if: $by, then: $claims }], each: { limit: [$limits] } }
    - { unless: $limits, from: closed-bands, each: { limit: closed_bands.up_to } }
  split: [$by]
  columns:
    claim_count:
      title: Claims
      formula: { if: $banded, then: sum($claims.claim_count), else: count($losses) }
    limited_losses:
      formula:
        if: $banded
        then: limited_losses(limit, $claims.above, $up_to, $claims.claim_count, $losses)
        else: sum(min($losses, limit))
      show: 0
      unit: dollars
    limited_average_severity: { formula: limited_losses / claim_count, show: 2, unit: dollars }
    increased_limit_factor:
      title: Increased limits factor
      formula:
        if: $basic_limit
        then: limited_average_severity / limited_average_severity[limit = $basic_limit]
        else: limited_average_severity / earliest(limited_average_severity, over = limit)
      round: $round
      show: $show

closed-bands:
  only_if: $banded
  print: no
  keys: [$by, above]
  rows: { from: $claims, where: known($up_to) }
  columns:
    up_to: $up_to

assertions:
  No loss is negative:
    rows: $claims
    holds: $losses >= 0
  The average claim of each band lies within it:
    only_if: $banded
    rows: { from: $claims, where: $claims.claim_count <> 0 or $losses <> 0 }
    holds: $losses >= $claims.above * $claims.claim_count and first_known($losses <= $up_to * $claims.claim_count, yes)
  The bands do not overlap:
    only_if: $banded
    rows: { from: $claims, where: "known(next($claims.above, over = above))" }
    holds: first_known($up_to <= next($claims.above, over = above), no)
