about: >
  From an overall change to capped rates by territory: credibility-weighted relativities by pure premium, balanced to
  the overall change, capped and rounded.

parameters:
  rows: { about: "The input keyed by the segments and the key, with earned_exposure, incurred_losses, claim_count and current_rate", finds: territories }
  key: { about: The key that names a rate, default: territory }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  base: { about: The level whose relativity is 1. The default is the largest, default: "largest_level($rows.$key, $rows.earned_exposure)" }
  change: { about: The overall change to meet, finds: [selections.selected_change, indication.indicated_change] }
  standard: { about: The claims for full credibility, finds: selections.full_credibility_claims }
  swing:
    about: How far a change may lie from the overall change, in place of a floor and a ceiling
    kind: share
    finds: selections.swing
    default: none
  floor:
    about: The least change
    finds: selections.minimum_change
    default: { if: $swing, then: $change - $swing, else: 'refuse("give the template floor and ceiling, or swing")' }
  ceiling:
    about: The greatest change
    finds: selections.maximum_change
    default: { if: $swing, then: $change + $swing, else: 'refuse("give the template floor and ceiling, or swing")' }
  tiers:
    about: "Higher ceilings for higher indications: a selection by indication_from, such as { 30%: 25%, 40%: 30% }"
    kind: change
    finds: selections.cap_tiers
    default: none
  redistribute: { about: Whether to recover what the limits remove, kind: switch, default: no }
  round: { about: Decimal places of the filed rates, finds: defaults.round.rates, default: 0 }

locals: # for the checks
  severity: $rows.incurred_losses / $rows.claim_count
  usual_severity: median($severity, over = $key, where = $rows.claim_count > 0)
  exposure: sum($rows.earned_exposure, over = $key)

relativities:
  use: relativities
  page: Relativities by $key
  with:
    rows: $rows
    key: $key
    by: $by
    losses: $rows.incurred_losses
    exposure: $rows.earned_exposure
    claims: $rows.claim_count
    standard: $standard
    current: $rows.current_rate / $rows.current_rate[$key = relativity_averages.base_level]
    base: $base

off-balance:
  use: off-balance
  page: Balance to the overall change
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
    tiers: $tiers
    redistribute: $redistribute
    round: $round

checks:
  No $key's average claim is out of all proportion:
    rows: $rows
    keys: [$by, $key]
    holds: $rows.claim_count < 30 or $severity > $usual_severity / 25 and $severity < $usual_severity * 25
    at: $rows.incurred_losses
    message: >-
      the average claim of $key {{ $key }} is {{ round($severity) }}, against a median of {{ round($usual_severity) }}. Check its
      figures and their units
  The exposure by $key is that of the experience:
    level: note
    optional: yes
    keys: [$by]
    rows: $rows
    holds: >-
      any(abs(sum(experience.earned_exposure, over = year) - first_known(previous(running_sum(experience.earned_exposure, over = year), over = year), 0)
      - $exposure) <= 3% * $exposure, over = year)
    message: >-
      the exposure by $key comes to {{ $exposure }}, which is not that of the experience or of its latest years. The average current
      rate is weighted by it, so check that no $key is missing
  Each segment that has an indication has rates:
    only_if: [$by, $change mentions indication]
    level: note
    optional: yes
    rows: indication
    keys: [$by]
    holds: count($rows.current_rate) > 0
    message: there is an indicated change, but no $key has a rate to apply it to. Add its rows to $rows if its rates are to be filed
