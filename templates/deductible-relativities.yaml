about: >
  Deductible relativities by loss elimination. The claims are from the ground up, either one by one or in bands of size.
  A deductible eliminates each claim's losses up to its amount, and its relativity is the losses that are left over
  those left at the base deductible.

parameters:
  claims: { about: "The input of claims; for bands, keyed by the segments and above, with up_to and claim_count", finds: claim_sizes }
  losses: { about: The amount of a claim or a band, kind: amount, range: [0, none], default: $usual_losses }
  banded:
    about: Whether its rows are bands of size. By default they are, unless a row is a claim without up_to
    kind: switch
    default: { if: $claims has column up_to, then: yes, else: { if: $has_claims, then: no, else: yes } }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  deductibles: { about: "The deductibles, as a list. With bands, each must be the end of one" }
  base_deductible: { about: The deductible whose relativity is 1, kind: amount, finds: selections.base_deductible }
  fixed_expense_share:
    about: The share of the base deductible's premium that pays for fixed expenses, after variable ones. A deductible saves none of it
    kind: share
    default: none
  current: { about: "The relativities in force, by deductible", kind: factor, range: [0.1, 3], finds: selections.current_deductible_relativity, default: none }
  selected: { about: A selection by deductible that replaces the indicated relativity, kind: factor, range: [0.1, 3], pick: yes, finds: selections.selected_deductible_relativity, default: none }
  round: { about: Decimal places of the ratios and relativities, finds: defaults.round.factors, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  usual_losses:
    if: $claims has column losses
    then: $claims.losses
    else: { if: $claims has column incurred_losses, then: $claims.incurred_losses, else: $claims.losses }
  has_claims: [{ if: $claims has key claim, then: yes }, { if: $claims has key claim_id, then: yes }]

deductible-relativities:
  title: Deductible relativities by loss elimination
  keys: [$by, deductible]
  rows: { from: [{ if: $by, then: $claims }], each: { deductible: [$deductibles] } }
  split: [$by]
  columns:
    ground_up_losses: { title: Ground-up losses, formula: sum($losses), show: 0, unit: dollars }
    eliminated_losses:
      title: Losses eliminated
      formula:
        if: $banded
        then: if(deductible = 0, 0, limited_losses(deductible, $claims.above, $claims.up_to, $claims.claim_count, $losses))
        else: sum(min($losses, deductible))
      says: The sum over all claims of the lesser of the claim and the deductible
      show: 0
      unit: dollars
    loss_elimination_ratio: { formula: eliminated_losses / ground_up_losses, round: $round, show: $show }
    loss_relativity:
      only_if: $fixed_expense_share
      formula: (1 - loss_elimination_ratio) / (1 - loss_elimination_ratio[deductible = $base_deductible])
      round: $round
      show: $show
    indicated_relativity:
      formula:
        if: $fixed_expense_share
        then: loss_relativity * (1 - $fixed_expense_share) + $fixed_expense_share
        else: (1 - loss_elimination_ratio) / (1 - loss_elimination_ratio[deductible = $base_deductible])
      round: $round
      show: $show
    current_relativity: { only_if: $current, formula: $current, show: $show }
    selected_relativity: { only_if: $selected, formula: "first_known($selected, indicated_relativity)", show: $show }

checks:
  The base deductible is among the deductibles:
    level: error
    rows: deductible-relativities
    keys: [$by]
    holds: any(deductible_relativities.deductible = $base_deductible, over = deductible)
    at: $base_deductible
    message: the base deductible of {{ $base_deductible }} is not among the deductibles. Add it to them
  Some claim is above each deductible:
    rows: deductible-relativities
    holds: deductible_relativities.eliminated_losses < deductible_relativities.ground_up_losses
    message: no claim is above the deductible of {{ deductible }}, so it leaves no losses to price. Check that the two are in the same units
