about: >
  Each year's losses developed, trended and loaded for unallocated claim expense, over its premium at current rates and
  trended, or over its exposure. The total row has the loss ratio or pure premium that an indication starts from.

parameters:
  rows: { about: "The table that lists the experience, keyed by the segments and the year" }
  by: { about: The keys of the segments, default: [] }
  year: { about: The key that names the period, default: year }
  premium: { about: "Earned premium, for a loss ratio", default: none }
  premium_title: { about: What a reader calls it, default: Earned premium }
  on_level_factor: { about: The factor that brings it to current rates, default: 1 }
  premium_trend_factor: { about: The factor that trends it, default: 1 }
  exposure: { about: "Or else earned exposure, for a pure premium", default: none }
  losses: { about: Losses with allocated claim expense, default: $rows.incurred_losses }
  ldf: { about: The factor that develops them to ultimate, default: 1 }
  loss_trend_factor: { about: The factor that trends them }
  ulae: { about: "Unallocated claim expense, as a share of the losses", default: 0 }
  weight: { about: "The weight of each year. With none, the total is the ratio of the sums", default: none }
  weight_amounts: { about: "Whether the weights fall on the losses and premium before they are divided, not on the ratios", default: no }
  round_amounts: { about: Decimal places of the projected amounts, default: none }
  round: { about: Decimal places of the loss ratios or pure premiums, default: none }
  show:
    about: Decimal places that they show
    default: { if: $round, then: $round, else: { if: $premium, then: 4, else: 2 } }
  show_factors: { about: Decimal places that the factors show, default: 4 }
  volume:
    about: The column that the losses are divided by. It follows from premium
    default: { if: $premium, then: projected_premium, else: earned_exposure }
  ratio:
    about: The column of that quotient
    default: { if: $premium, then: loss_ratio, else: pure_premium }

projected-experience:
  title: Projected experience
  keys: [$by, $year]
  rows: $rows
  layout: lines
  split: [$by]
  columns:
    earned_premium: { only_if: $premium, title: $premium_title, formula: $premium, show: 0, unit: dollars }
    on_level_factor: { only_if: $premium, title: On-level factor, formula: $on_level_factor, show: $show_factors }
    premium_trend_factor: { only_if: $premium, formula: $premium_trend_factor, show: $show_factors }
    projected_premium:
      only_if: $premium
      title: $premium_title, projected
      formula: earned_premium * on_level_factor * premium_trend_factor
      round: $round_amounts
      show: 0
      unit: dollars
    earned_exposure:
      unless: $premium
      formula: { if: $exposure, then: $exposure, else: 'refuse("give the template premium or exposure")' }
    incurred_losses: { title: Losses and allocated expense, formula: $losses, show: 0, unit: dollars }
    ldf: { title: Factor to ultimate, formula: $ldf, show: $show_factors }
    loss_trend_factor: { formula: $loss_trend_factor, show: $show_factors }
    ulae_factor: { title: Factor for unallocated expense, formula: 1 + $ulae, show: $show_factors }
    projected_losses:
      title: Losses and LAE, projected
      formula: incurred_losses * ldf * loss_trend_factor * ulae_factor
      round: $round_amounts
      show: 0
      unit: dollars
    $ratio:
      title: { if: $premium, then: Loss and LAE ratio, else: Pure premium }
      formula: projected_losses / $volume
      when: $volume <> 0
      round: $round
      show: $show
      unit: { if: $premium, then: percent, else: dollars }
    weight: { only_if: $weight, title: Year weight, formula: $weight }
  totals:
    row: { $year: total }
    sum:
      - { if: $premium, then: earned_premium }
      - $volume
      - incurred_losses
      - projected_losses
      - { if: $weight, then: weight }
    formulas:
      $ratio:
        if: $weight
        then:
          if: $weight_amounts
          then: sum_product(projected_losses, weight) / sum_product($volume, weight)
          else: weighted_mean($ratio, weight)
        else: projected_losses / $volume
  charts:
    by-year:
      title: { if: $premium, then: Projected loss and LAE ratio, else: Projected pure premium }
      x: $year
      bars: [$ratio]

assertions:
  The year weights sum to 1:
    only_if: $weight
    rows: projected-experience
    holds: projected_experience.weight[$year = "total"] = 1
    keys: [$by]
  Every year has premium or exposure above zero:
    rows: projected-experience
    holds: projected_experience.$volume > 0
