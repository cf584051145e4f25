about: The square-root rule as a stepped table. The band for Z starts at the full standard times Z squared.

parameters:
  standard:
    about: The claims needed for full credibility
    kind: count
    finds: [credibility_standard.standard, selections.full_credibility_claims]
  by:
    about: The keys by which the standard differs
    default: []
  rows:
    about: The table that lists those keys
    default: []
  step:
    about: The step from one credibility to the next
    default: 0.10

credibility-table:
  title: Credibility table
  keys: [$by, credibility]
  rows:
    from: [$rows]
    each:
      credibility: range(0, 1, $step)
  split: [$by]
  columns:
    min_claims:
      title: Claims from
      formula: credibility_band_start(credibility, $standard)
      show: 0
    max_claims:
      title: Claims to
      formula: next(min_claims, over = credibility) - 1
      optional: yes
      show: 0
