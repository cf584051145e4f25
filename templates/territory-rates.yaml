about: >
  From an overall change to capped rates by territory: credibility-weighted relativities by pure premium, balanced to
  the overall change, capped and rounded.

parameters:
  rows: { about: "The input keyed by the segments and the key, with earned_exposure, incurred_losses, claim_count and current_rate" }
  key: { about: The key that names a rate, default: territory }
  by: { about: The keys of the segments, default: [] }
  change: { about: The overall change to meet }
  standard: { about: The claims for full credibility }
  floor: { about: The least change }
  ceiling: { about: The greatest change }
  redistribute: { about: Whether to recover what the limits remove, default: no }
  round: { about: Decimal places of the filed rates, default: 0 }

relativities:
  use: relativities
  with:
    rows: $rows
    key: $key
    by: $by
    losses: $rows.incurred_losses
    exposure: $rows.earned_exposure
    claims: $rows.claim_count
    standard: $standard
    current: $rows.current_rate / $rows.current_rate[$key = relativity_averages.base_level]
    base: largest_level($rows.$key, $rows.earned_exposure)

off-balance:
  use: off-balance
  with:
    rows: $rows
    key: $key
    by: $by
    exposure: $rows.earned_exposure
    current: relativities.current_relativity
    proposed: relativities.indicated_relativity
    target: $change

rates:
  use: capped-rates
  with:
    rows: $rows
    key: $key
    by: $by
    change: balanced_changes.indicated_change
    floor: $floor
    ceiling: $ceiling
    redistribute: $redistribute
    round: $round
