about: >-
  The effect of a new edition on a book: overall and by segment, the spread of the changes, and the largest increases.
  It reads the inputs book, bands, largest and extremes, which `ratemake impact` adds up from the risks.

parameters:
  by:
    about: The keys of the input `book` that name segments
    default: []
  total:
    about: The label of the total row, for each of those keys
    default: {}
  editions:
    about: Which editions are compared, as a sentence
  refused:
    about: How many risks are left out because one edition or both cannot rate them
    default: 0
  capped:
    about: Whether each risk's change is held within bounds
    default: no
  has_largest:
    about: Whether any risk's premium rises
    default: yes
  has_extremes:
    about: Whether any risk has a current premium
    default: yes
  round:
    about: Decimal places of the changes and factors
    default: none

overall-impact:
  title: Overall impact
  note: $editions
  columns:
    risks: { formula: { if: $by, then: sum(book.risks), else: book.risks }, show: 0 }
    risks_refused: { title: "Risks refused, and left out", formula: $refused, show: 0 }
    current_premium:
      formula: { if: $by, then: sum(book.current_premium), else: book.current_premium }
      unit: dollars
    proposed_premium:
      formula: { if: $by, then: sum(book.proposed_premium), else: book.proposed_premium }
      unit: dollars
    premium_change: { title: Change in dollars, formula: proposed_premium - current_premium, unit: dollars }
    change: &change
      formula: proposed_premium / current_premium - 1
      when: current_premium > 0
      round: $round
      show: 4
      unit: change
    off_balance_factor: &off_balance
      title: Premium change factor
      formula: proposed_premium / current_premium
      note: Divide the proposed rates by it to leave the premium as it is. It is the inverse of an off-balance factor.
      when: current_premium > 0
      round: $round
      show: 4
    increases:
      title: Risks that pay more
      formula: { if: $by, then: sum(book.increases), else: book.increases }
      show: 0
    decreases:
      title: Risks that pay less
      formula: { if: $by, then: sum(book.decreases), else: book.decreases }
      show: 0
    highest_change:
      only_if: $has_extremes
      formula: max(extremes.proposed_premium / extremes.current_premium) - 1
      show: 4
      unit: change
    lowest_change:
      only_if: $has_extremes
      formula: min(extremes.proposed_premium / extremes.current_premium) - 1
      show: 4
      unit: change
    risks_capped:
      only_if: $capped
      formula: { if: $by, then: sum(book.risks_capped), else: book.risks_capped }
      show: 0
    capped_premium:
      only_if: $capped
      title: Premium after the cap
      formula: { if: $by, then: sum(book.capped_premium), else: book.capped_premium }
      unit: dollars
    cap_effect: { only_if: $capped, title: Effect of the cap, formula: capped_premium - proposed_premium, unit: dollars }
    capped_change: &capped_change
      only_if: $capped
      title: Change after the cap
      formula: capped_premium / current_premium - 1
      when: current_premium > 0
      round: $round
      show: 4
      unit: change

impact-by-segment:
  only_if: $by
  title: Impact by $by
  keys: [$by]
  rows: book
  columns:
    risks: risks
    current_premium: &current { formula: current_premium, unit: dollars }
    proposed_premium: &proposed { formula: proposed_premium, unit: dollars }
    change: *change
    off_balance_factor: *off_balance
    capped_premium: &capped { only_if: $capped, title: Premium after the cap, formula: capped_premium, unit: dollars }
    capped_change: *capped_change
  totals:
    row: $total
    sum: { if: $capped, then: [risks, current_premium, proposed_premium, capped_premium], else: [risks, current_premium, proposed_premium] }
    same: { if: $capped, then: [change, off_balance_factor, capped_change], else: [change, off_balance_factor] }

change-distribution:
  title: Distribution of changes
  note: A band includes the end that is farther from zero.
  keys: [band]
  rows: bands
  charts:
    histogram:
      title: Risks by size of change
      x: band
      bars: { if: $capped, then: [risks, risks_after_cap], else: risks }
  columns:
    change_from: { formula: low, optional: yes, unit: change }
    change_to: { formula: high, optional: yes, unit: change }
    risks: risks
    share: { formula: "risks / sum(risks, over = band)", show: 3, unit: percent }
    risks_after_cap: { only_if: $capped, formula: risks_after_cap }
    share_after_cap: { only_if: $capped, formula: "risks_after_cap / sum(risks, over = band)", show: 3, unit: percent }

largest-increases:
  only_if: $has_largest
  keys: [rank]
  rows: largest
  columns:
    id: { title: Risk, formula: id }
    current_premium: *current
    proposed_premium: *proposed
    change: *change
    capped_premium: *capped
    capped_change: *capped_change
