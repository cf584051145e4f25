about: >
  Losses with each claim capped at a threshold, and the long-term load that takes the place of what is above it: the
  excess losses of all the years, over their capped losses.

parameters:
  rows: { about: "The table that lists the years, keyed by the segments and the year. The more years the better", finds: [loss_history, experience] }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  year: { about: The key that names the period, default: year }
  losses: { about: "All the losses of a year, with the large claims in full", kind: amount, default: $rows.incurred_losses }
  excess_wind: { about: "Excess wind losses, which are taken out first", kind: amount, finds: excess_wind_years.excess_losses, default: none }
  claims: { about: "The table of large claims, keyed by the segments, the year and the claim", finds: large_claims }
  amount: { about: The whole amount of a claim, kind: amount, default: $claims.incurred_losses }
  count: { about: "Where that table has one row for each year instead, the number of claims above the threshold in it", kind: count, default: none }
  all_claims: { about: "All the claims of a year, to show the share that is capped", kind: count, default: none }
  threshold:
    about: The amount at which a claim is capped. It may differ by year, to keep up with inflation
    kind: amount
    range: [1000, none]
    finds: selections.large_loss_threshold
  excluded:
    about: A selection by year that is yes where the year is left out of the load
    pick: yes
    finds: selections.excluded_large_loss_year
    default: none
  selected: { about: A factor to use in place of the indicated one, kind: factor, range: [1, 3], finds: selections.large_loss_factor, default: none }
  statistics:
    about: Adds the mean of the years' ratios and their spread, with this kind of standard deviation
    choices: [sample, population]
    default: none
  confidence: { about: The confidence level of the mean's margin of error, kind: share, range: [50%, 99.9%], default: 95% }
  round: { about: Decimal places of the ratios and the factor, finds: defaults.round.factors, default: none }
  show: { about: Decimal places that they show, default: { if: $round, then: $round, else: 4 } }

locals:
  dollars: { show: 0, unit: dollars }

large-losses:
  title: Large losses by year
  page: Large losses
  keys: [$by, $year]
  rows: $rows
  split: [$by]
  columns:
    incurred_losses:
      title: { if: $excess_wind, then: Losses without excess wind, else: Losses }
      formula: { if: $excess_wind, then: $losses - $excess_wind, else: $losses }
      $dollars:
    all_claims: { only_if: $all_claims, title: All claims, formula: $all_claims }
    claim_count:
      title: Claims above the threshold
      says: The number of large claims above the threshold
      formula: { if: $count, then: "first_known($count, 0)", else: "count($amount, where = $amount > $threshold)" }
    claim_share: { only_if: $all_claims, title: Share of all claims, formula: claim_count / all_claims, round: $round, show: $show, unit: percent }
    ground_up_losses:
      title: Their losses
      says: The sum of those claims, in full
      formula: { if: $count, then: "first_known($amount, 0)", else: "if(claim_count > 0, sum($amount, where = $amount > $threshold), 0)" }
      $dollars:
    excess_losses: { formula: ground_up_losses - claim_count * $threshold, $dollars: }
    capped_losses: { formula: incurred_losses - excess_losses, $dollars: }
    excess_ratio:
      title: Ratio of excess to capped losses
      formula: excess_losses / capped_losses
      when: capped_losses <> 0
      round: $round
      show: $show
      unit: percent
      mark: { only_if: $excluded, where: "first_known($excluded, no)", says: Left out of the load, strike: yes }
  totals:
    - row: { $year: total }
      sum: [incurred_losses, { if: $all_claims, then: all_claims }, claim_count, ground_up_losses, excess_losses, capped_losses]
      same: [{ if: $all_claims, then: claim_share }, excess_ratio]
    - only_if: $statistics
      row: { $year: mean }
      formulas:
        claim_share: { only_if: $all_claims, formula: mean(claim_share) }
        excess_ratio: mean(excess_ratio, where = known(excess_ratio))
    - only_if: $statistics
      row: { $year: standard_deviation }
      formulas:
        claim_share: { only_if: $all_claims, formula: "standard_deviation(claim_share, $statistics)" }
        excess_ratio: standard_deviation(excess_ratio, $statistics, where = known(excess_ratio))
    - only_if: $statistics
      row: { $year: coefficient_of_variation }
      formulas:
        claim_share:
          only_if: $all_claims
          formula: claim_share[$year = "standard_deviation"] / claim_share[$year = "mean"]
          when: claim_share[$year = "mean"] > 0
          unit: number
        excess_ratio:
          formula: excess_ratio[$year = "standard_deviation"] / excess_ratio[$year = "mean"]
          when: excess_ratio[$year = "mean"] > 0
          unit: number
    - only_if: $statistics
      row: { $year: margin_of_error }
      formulas:
        claim_share:
          only_if: $all_claims
          formula: two_sided_quantile($confidence) * claim_share[$year = "standard_deviation"] / sqrt(count(claim_share))
        excess_ratio: >
          two_sided_quantile($confidence) * excess_ratio[$year = "standard_deviation"]
          / sqrt(count(excess_ratio, where = known(excess_ratio)))

large-loss-load:
  title: Large loss load
  page: Large losses
  keys: [$by]
  rows: { if: $by, then: large-losses }
  layout: lines
  columns:
    excess_losses:
      formula:
        if: $excluded
        then: sum(if(first_known($excluded, no), 0, large_losses.excess_losses), rows = large_losses)
        else: large_losses.excess_losses[$year = "total"]
      says: { if: $excluded, then: The excess losses of the years that are not left out }
      $dollars:
    capped_losses:
      formula:
        if: $excluded
        then: sum(if(first_known($excluded, no), 0, large_losses.capped_losses), rows = large_losses)
        else: large_losses.capped_losses[$year = "total"]
      says: { if: $excluded, then: The capped losses of those years }
      $dollars:
    indicated_factor: { only_if: $selected, formula: 1 + excess_losses / capped_losses, round: $round, show: $show }
    factor:
      title: Large loss factor
      formula: { if: $selected, then: "first_known($selected, indicated_factor)", else: 1 + excess_losses / capped_losses }
      round: $round
      show: $show

checks:
  There are years enough for a standard deviation:
    only_if: $statistics = sample
    level: error
    keys: [$by]
    rows: large-losses
    holds: count(large_losses.excess_ratio, where = known(large_losses.excess_ratio)) > 1
    message: a standard deviation needs two years or more with losses. Give a longer history, or remove statistics
  The large claims are part of the year's losses:
    level: error
    rows: large-losses
    holds: large_losses.ground_up_losses <= $losses
    at: $losses
    message: >-
      the large claims of {{ $year }} come to {{ large_losses.ground_up_losses }}, more than all its losses of {{ $losses }}. Check that
      the losses are not capped already, and that both files are in the same units
  The claims that are counted are above the threshold:
    only_if: $count
    level: error
    rows: large-losses
    holds: large_losses.excess_losses >= 0
    at: $amount
    message: the large claims of {{ $year }} average less than the threshold. Give their whole amounts, not only the excess
  Every large claim falls in one of the years:
    rows: $claims
    holds: known($losses)
    at: $amount
    message: this claim is for {{ $year }}, which has no losses to take it from, so it is not counted. Add that year, or remove the claim
  Some claim is above the threshold:
    keys: [$by]
    rows: large-losses
    holds: large_losses.claim_count[$year = "total"] > 0
    message: no claim is above the threshold, so nothing is capped and there is no load. Check the threshold, and the units of the claims
  The losses are not capped already:
    rows: large-losses
    holds: not(mentions(header_of($losses), "capped", "limited") or mentions(header_of($amount), "excess", "capped", "limited"))
    at: $losses
    message: by their headers, the losses or the claims are capped already or are only the excess. Give both in full
  The list of claims reaches down to the threshold:
    unless: $count
    keys: [$by]
    rows: large-losses
    holds: count($amount) < 10 or min($amount / $threshold) < 1.5
    message: the smallest listed claim is {{ min($amount) }}, well above the threshold. List every claim above the threshold, or raise it
  The list of claims is up to date:
    unless: $count
    keys: [$by]
    rows: large-losses
    holds: sum(large_losses.claim_count, latest_up_to = 5) > 0 or 5 * sum(large_losses.claim_count) < 4 * (count(large_losses.claim_count) - 5) or sum(large_losses.claim_count) = 0
    message: the earlier years have large claims, but the latest five have none. Check that the list of claims is up to date
