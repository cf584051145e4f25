about: >
  Each year's losses developed, trended and loaded for unallocated claim expense, over its premium at current rates and
  trended, or over its exposure. The total row has the loss ratio or pure premium that an indication starts from.

parameters:
  rows: { about: "The table that lists the experience, keyed by the segments and the year", finds: experience }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  year: { about: The key that names the period, default: year }
  premium: { about: "Earned premium, for a loss ratio", kind: amount, finds: [{ if: $exposure, then: [], else: $rows.earned_premium }], default: none }
  premium_title: { about: What a reader calls it, default: Earned premium }
  on_level_factor:
    about: The factor that brings it to current rates
    kind: factor
    range: [0.25, 5]
    finds: [on_level_factors.on_level_factor, { if: $rows has column on_level_factor, then: $rows.on_level_factor }]
    default: 1
  premium_trend_factor:
    about: The factor that trends it
    kind: factor
    finds: [premium_trend_factors.trend_factor, { if: $rows has column premium_trend_factor, then: $rows.premium_trend_factor }]
    default: 1
  exposure: { about: "Or else earned exposure, for a pure premium", kind: amount, default: none }
  exposure_trend_factor:
    about: The growth of an exposure base such as payroll. It multiplies the premium, or else the exposure
    kind: factor
    finds: exposure_trend_factors.trend_factor
    default: none
  losses:
    about: Losses with allocated claim expense
    kind: amount
    default: { if: $from_triangle, then: "$ultimates.latest_amount[origin = $year]", else: $rows.incurred_losses }
  from_triangle: { about: Whether the losses are the triangle's latest amounts instead, kind: switch, default: no }
  ultimates: { about: "The exhibit with the triangle's latest amounts and ages", finds: [ultimates, incurred_ultimates], default: ultimates }
  own_triangle: { about: "Whether the triangle is of these very losses, and not of a wider book", kind: switch, default: yes }
  age:
    about: The age of each year's losses in months, if they are not the triangle's latest
    kind: months
    range: [1, none]
    finds: [{ if: $rows has column age_months, then: $rows.age_months }]
    default: none
  excess_wind: { about: Excess wind losses to take out, kind: amount, finds: excess_wind_years.excess_losses, default: none }
  excess_wind_factor: { about: The long-term factor that takes their place, kind: factor, range: [1, 3], finds: excess_wind.factor, default: none }
  large_losses: { about: The excess part of large claims to take out, kind: amount, finds: large_losses.excess_losses, default: none }
  large_loss_factor: { about: The long-term factor that takes its place, kind: factor, range: [1, 3], finds: large_loss_load.factor, default: none }
  ldf:
    about: The factor that develops the losses to ultimate
    kind: factor
    range: [0.5, 50]
    finds:
      - selected_ultimates.ldf[year = $year]
      - interpolated_factors.ldf
      - { if: $age, then: "development_factors.ldf[age_months = $age]" }
      - selected_ultimates.ldf[origin = $year]
      - ultimates.ldf[origin = $year]
      - incurred_ultimates.ldf[origin = $year]
      - { if: $rows has column ldf, then: $rows.ldf }
      - { if: $rows has column cdf, then: $rows.cdf }
    default: 1
  ldf_to_date:
    about: Whether that factor gives the losses of a part year only as far as it has elapsed
    finds: interpolated_factors.share_elapsed
    default: no
  benefit_factor:
    about: The factor that brings them to current benefits or law
    kind: factor
    finds: benefit_level_factors.on_level_factor
    default: none
  loss_trend_factor:
    about: The factor that trends them
    kind: factor
    range: [0.25, 5]
    finds: [loss_trend_factors.trend_factor, { if: $rows has column loss_trend_factor, then: $rows.loss_trend_factor }]
    default: refuse("the losses need a trend, even if it is zero. Use projection-factors with a loss_trend, or give loss_trend_factor")
  ulae:
    about: Unallocated claim expense, as a share of the losses
    kind: ratio
    range: [0%, 50%]
    finds: [selections.ulae_ratio, 'ulae_provision.ulae_ratio[year = "total"]']
    expected: yes
    default: 0
  ulae_factor: { about: Or else 1 plus that share, kind: factor, range: [1, 1.5], finds: selections.ulae_factor, default: 1 + $ulae }
  weight:
    about: The weight of each year. With none, the total is the ratio of the sums
    kind: ratio
    range: [0%, none]
    finds: ["selections.year_weight[recency = recency($year)]", selections.year_weight, { if: $rows has column year_weight, then: $rows.year_weight }]
    default: none
  weight_amounts:
    about: Whether the weights fall on the losses and premium before they are divided, not on the ratios
    kind: switch
    default: no
  experience_end:
    about: The last day of the premium or exposure, where the latest year is a part year. The factor to ultimate is taken to give a whole year's losses
    kind: date
    finds: selections.experience_end
    default: none
  basis:
    about: The kind of year, for the checks. The default is what the header says, or else accident
    choices: [accident, calendar, policy, report]
    finds: defaults.basis
    default: period_basis($year, "accident")
  year_end: { about: "The month in which a year ends, if not December", finds: defaults.year_end, default: none }
  round_factors: { about: Decimal places of the factors, finds: defaults.round.factors, default: none }
  round_amounts: { about: Decimal places of the projected amounts, finds: defaults.round.amounts, default: none }
  round: { about: Decimal places of the loss ratios or pure premiums, finds: $usual_round, default: none }
  show:
    about: Decimal places that they show
    default: { if: $round, then: $round, else: { if: $premium, then: 4, else: 2 } }
  show_factors: { about: Decimal places that the factors show, default: { if: $round_factors, then: $round_factors, else: 4 } }

locals:
  usual_round: { if: $premium, then: defaults.round.ratios, else: defaults.round.per_exposure }
  earned: { if: $premium, then: $premium, else: { if: $exposure, then: $exposure, else: 'refuse("give the template premium or exposure")' } }
  earned_name: { if: $premium, then: premium, else: exposure }
  # The column that the losses are divided by, and that of the quotient.
  volume: { if: $premium, then: projected_premium, else: { if: $exposure_trend_factor, then: projected_exposure, else: earned_exposure } }
  ratio: { if: $premium, then: loss_ratio, else: pure_premium }
  ratio_name: { if: $premium, then: loss ratio, else: pure premium }
  factor: { round: $round_factors, show: $show_factors, unused: 1 }
  # The projected losses, a step at a time, with only the columns that there are.
  without_wind: { if: $excess_wind, then: incurred_losses - excess_wind, else: incurred_losses }
  developed: { if: $removed, then: normal_losses * ldf, else: incurred_losses * ldf }
  cut_short: { if: $ldf = 1, then: no, else: { if: $ldf_to_date, then: no, else: $experience_end } }
  elapsed: { if: $cut_short, then: $developed * share_of_year, else: $developed }
  with_large: { if: $large_loss_factor, then: $elapsed * large_loss_factor, else: $elapsed }
  with_wind: { if: $excess_wind_factor, then: $with_large * excess_wind_factor, else: $with_large }
  at_benefits: { if: $benefit_factor, then: $with_wind * benefit_factor, else: $with_wind }
  removed: [{ if: $excess_wind, then: excess_wind }, { if: $large_losses, then: large_losses }]
  first_day: period_start($year, year_end = $year_end)
  last_day: period_last_day($year, year_end = $year_end)
  # For the checks. Those that name the development's ultimates are made only in a filing that has them.
  months_old:
    if: $ldf mentions interpolated_factors
    then: interpolated_factors.age
    else: { if: $age, then: $age, else: "$ultimates.months_old[origin = $year]" }
  diagonal: $ultimates.latest_amount[origin = $year]
  usual_ldf: { if: $ldf mentions selected_ultimates, then: $ldf, else: "$ultimates.ldf[origin = $year]" }
  in_history: { if: $excess_wind, then: excess_wind_years.incurred_losses, else: large_losses.incurred_losses }
  kept: { if: $removed, then: projected_experience.normal_losses, else: $losses }
  to_previous: $earned / previous($earned, over = $year)
  counts: { if: $weight, then: projected_experience.weight > 0, else: yes }
  is_ultimate: header_of($losses) = "" or mentions(header_of($losses), "ultimate", "ult", "developed")
  is_developed: abs(projected_experience.ldf - 1) > 0.1% and $counts
  overall: projected_experience.$ratio[$year = "total"]

projected-experience:
  title: Projected experience
  keys: [$by, $year]
  rows: $rows
  layout: lines
  split: [$by]
  columns:
    earned_premium: { only_if: $premium, title: $premium_title, formula: $premium, show: 0, unit: dollars }
    earned_exposure: { unless: $premium, formula: $earned }
    on_level_factor: { only_if: $premium, title: On-level factor, formula: $on_level_factor, $factor: }
    exposure_trend_factor: { only_if: $exposure_trend_factor, formula: $exposure_trend_factor, $factor: }
    premium_trend_factor: { only_if: $premium, formula: $premium_trend_factor, $factor: }
    projected_premium:
      only_if: $premium
      title: $premium_title, projected
      formula:
        if: $exposure_trend_factor
        then: earned_premium * on_level_factor * exposure_trend_factor * premium_trend_factor
        else: earned_premium * on_level_factor * premium_trend_factor
      round: $round_amounts
      show: 0
      unit: dollars
    projected_exposure:
      only_if: $exposure_trend_factor
      unless: $premium
      title: Earned exposure, projected
      formula: earned_exposure * exposure_trend_factor
      round: $round_amounts
      show: 0
    incurred_losses: { title: Losses and allocated expense, formula: $losses, show: 0, unit: dollars }
    excess_wind: { only_if: $excess_wind, title: Excess wind losses, formula: $excess_wind, show: 0, unit: dollars }
    large_losses: { only_if: $large_losses, title: Excess part of large claims, formula: $large_losses, show: 0, unit: dollars }
    normal_losses:
      only_if: $removed
      formula: { if: $large_losses, then: $without_wind - large_losses, else: $without_wind }
      show: 0
      unit: dollars
    ldf: { title: Factor to ultimate, formula: $ldf, $factor: }
    share_of_year:
      only_if: $cut_short
      title: Share of the year elapsed
      formula: min(1, ($experience_end - $first_day + 1) / ($last_day - $first_day + 1))
      says: "The days of the year that the experience covers, over all its days"
      $factor:
    large_loss_factor: { only_if: $large_loss_factor, formula: $large_loss_factor, $factor: }
    excess_wind_factor: { only_if: $excess_wind_factor, formula: $excess_wind_factor, $factor: }
    benefit_factor: { only_if: $benefit_factor, title: Factor to current benefits, formula: $benefit_factor, $factor: }
    loss_trend_factor: { formula: $loss_trend_factor, $factor: }
    ulae_factor: { title: Factor for unallocated expense, formula: $ulae_factor, $factor: }
    projected_losses:
      title: Losses and LAE, projected
      formula: $at_benefits * loss_trend_factor * ulae_factor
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
      - { if: $premium, then: earned_premium, else: { if: $exposure_trend_factor, then: earned_exposure } }
      - $volume
      - incurred_losses
      - $removed
      - { if: $removed, then: normal_losses }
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

premium-checks:
  only_if: $premium
  use: premium-checks
  with: { rows: projected-experience, premium: $premium, premium_title: $premium_title, on_level_factor: $on_level_factor }

assertions:
  The year weights sum to 1:
    only_if: $weight
    rows: projected-experience
    holds: projected_experience.weight[$year = "total"] = 1
    keys: [$by]
  Every year has premium or exposure above zero:
    rows: projected-experience
    holds: projected_experience.$volume > 0

checks:
  # The same period
  A whole year's losses are not set against part of a year's $earned_name:
    unless: [$experience_end, $ldf = 1, $ldf_to_date]
    level: error
    optional: yes
    rows: projected-experience
    holds: >
      $months_old >= period_months($year) or $basis = "policy" or not($is_developed)
      or $to_previous > (1 + $months_old / period_months($year)) / 2
    at: $earned
    message: >-
      {{ $year }} is a part year, {{ $months_old }} months old. Its losses would be developed to a whole year's, but its $earned_name
      is for only part of it. Give the last day that the $earned_name covers, as --experience-end or the selection experience_end
  The length of a part year is given:
    unless: [$experience_end, $ldf = 1, $ldf_to_date]
    optional: yes
    rows: projected-experience
    holds: $months_old >= period_months($year) or $basis = "policy" or not($is_developed)
    at: $earned
    message: >-
      {{ $year }} is only {{ $months_old }} months old. Its losses are developed to a whole year's, so its $earned_name is taken to be a
      whole year's too. Give the last day that the $earned_name covers, as --experience-end or the selection experience_end
  The experience ends within or after its latest year:
    only_if: $experience_end
    level: error
    rows: projected-experience
    holds: $experience_end >= $first_day
    at: $experience_end
    message: the experience is said to end on {{ $experience_end }}, before {{ $year }} begins. Correct the date, or remove that year
  A policy year's $earned_name is for its whole term:
    unless: $ldf = 1
    optional: yes
    rows: projected-experience
    holds: $basis <> "policy" or $months_old >= 24 or not($is_developed) or $to_previous > 0.75
    at: $earned
    message: >-
      the policies of {{ $year }} have not all expired, and their $earned_name is well below the year before's. Their losses are
      developed to the whole term, so give the $earned_name of the whole term, not what is earned so far

  # The same basis
  The triangle and the experience have the same kind of year:
    unless: $ldf = 1
    optional: yes
    rows: projected-experience
    holds: (period_basis(latest($ultimates.origin), $basis) = "policy") = ($basis = "policy")
    at: $losses
    message: >-
      the triangle is by {{ period_basis(latest($ultimates.origin), $basis) }} year, but the experience is taken by {{ $basis }} year.
      Use the same kind of year in both, and state it with --basis or basis
  Losses are set against earned $earned_name:
    rows: projected-experience
    holds: not(mentions(header_of($earned), "written", "wp")) or $basis = "policy"
    at: $earned
    message: >-
      "{{ header_of($earned) }}" is written, but the losses of an accident year go with earned $earned_name. Use that, or for policy
      years give --basis policy or "basis: policy"
  The losses are the triangle's latest diagonal:
    only_if: $own_triangle
    unless: [$age, $ldf = 1]
    optional: yes
    rows: projected-experience
    holds: >
      header_of($losses) = "" or $ldf <> $usual_ldf
      or min(abs($losses - $diagonal), abs($kept - $diagonal)) <= 0.5% * abs($diagonal)
      or min(abs($losses - 1000 * $diagonal), abs(1000 * $losses - $diagonal)) <= 500
    at: $losses
    message: >-
      the losses of {{ $year }} are {{ $losses }}, but the triangle's latest amount is {{ $diagonal }}, so its factor may not fit them.
      Both must be paid or both incurred, and not yet developed. If they are of another date or another book, give their age in a column age_months
  The long-term losses agree with the experience:
    only_if: $removed
    optional: yes
    rows: projected-experience
    holds: header_of($losses) = "" or abs($in_history - $losses) <= 25% * $losses
    at: $losses
    message: >-
      the losses of {{ $year }} are {{ $losses }} here, but {{ $in_history }} in the history from which their excess is taken. Both must
      be the same losses, in the same units

  # Nothing twice, and nothing left out
  Ultimate losses are not developed again:
    unless: $ldf = 1
    level: error
    rows: projected-experience
    holds: not(mentions(header_of($losses), "ultimate", "ult", "developed") and $is_developed)
    at: $losses
    message: '"{{ header_of($losses) }}" is developed already, and would be developed again. Use the losses before development, or no factor to ultimate'
  Losses are not trended or loaded twice:
    rows: projected-experience
    holds: >
      not(mentions(header_of($losses), "trended", "projected") and projected_experience.loss_trend_factor <> 1
      or mentions(header_of($losses), "lae", "ulae") and projected_experience.ulae_factor <> 1)
    at: $losses
    message: >-
      "{{ header_of($losses) }}" seems to include {{ if(mentions(header_of($losses), "trended", "projected"), "trend", "unallocated expense") }}
      already, which is applied again. Use the losses without it
  Paid losses are developed:
    only_if: $ldf = 1
    rows: projected-experience
    holds: not(mentions(header_of($losses), "paid"))
    at: $losses
    message: '"{{ header_of($losses) }}" is not developed, so all that is still unpaid is left out. Give a triangle, or factors to ultimate'
  A triangle is used:
    only_if: $ldf = 1
    optional: yes
    holds: $is_ultimate or count(triangle.origin) = 0
    message: the filing has a triangle, but the losses are not developed. Use the template development, or give ldf
  The losses are developed, or said to be ultimate:
    only_if: $ldf = 1
    level: note
    holds: $is_ultimate or mentions(header_of($losses), "paid")
    message: the losses are taken as ultimate. To develop them, give --triangle, or in a filing ldf
  The premium is trended:
    only_if: [$premium, $premium_trend_factor = 1]
    unless: $exposure_trend_factor
    level: note
    holds: header_of($premium) = ""
    message: 'the premium is not trended. Select a premium_trend, or to say that none is meant, give "premium_trend_factor: 1.000"'
  The exposure that is trended is one that grows with prices:
    only_if: $exposure_trend_factor
    unless: $premium
    holds: mentions(header_of($exposure), "payroll", "sales", "receipts", "insured value", "amount of insurance")
    message: 'the exposure is trended, as payroll would be. For house years or car years, give "exposure_trend_factor: none". Otherwise head its column payroll or sales'

  # The results
  The loss ratio is within experience:
    only_if: $premium
    keys: [$by]
    rows: projected-experience
    holds: $overall >= 10% and $overall <= 250%
    message: >-
      the projected loss ratio is {{ $overall }}. It is usually 10% to 250%. Check that the losses and the premium are in the same
      units, and cover the same business
  The year weights are not in reverse:
    only_if: $weight
    keys: [$by]
    rows: projected-experience
    holds: >
      count(projected_experience.weight) < 3 or latest(projected_experience.weight) = 0
      or latest(projected_experience.$volume) < 80% * earliest(projected_experience.$volume)
      or any(projected_experience.weight >= first_known(previous(projected_experience.weight, over = $year), 2))
    message: each year has less weight than the one before. --weights lists the oldest year first, and a selection by recency the latest first
  No year is out of all proportion to the others:
    rows: projected-experience
    holds: >
      not($counts) or if(projected_experience.$ratio = 0, projected_experience.$volume * $overall < 250000,
      projected_experience.$ratio > $overall / 50 and projected_experience.$ratio < $overall * 20)
    at: $losses
    message: the $ratio_name of {{ $year }} is {{ projected_experience.$ratio }}, against {{ $overall }} for all years. Check that year's figures and their units
  No year's $earned_name is out of step with its losses:
    unless: $experience_end
    rows: projected-experience
    holds: >
      not($counts) or $to_previous > 0.6 or first_known(previous($to_previous, over = $year) < 0.8, no)
      or projected_experience.$ratio < 1.5 * median(projected_experience.$ratio, over = $year)
    at: $earned
    message: >-
      the $earned_name of {{ $year }} falls to {{ $earned }} from {{ previous($earned, over = $year) }}, but its losses do not fall with it.
      Check that both cover the whole year
  No year's $earned_name is far above the others without its losses:
    rows: projected-experience
    holds: >
      not($counts) or $earned < 5 * median($earned, over = $year)
      or projected_experience.$ratio > median(projected_experience.$ratio, over = $year) / 4
    at: $earned
    message: the $earned_name of {{ $year }} is {{ $earned }}, far above the other years', but its losses are not. Check that figure and its unit
  The triangle reaches each year of the experience:
    only_if: $ldf mentions origin
    level: error
    optional: yes
    rows: projected-experience
    holds: known($ldf) or known($diagonal)
    at: $losses
    message: the triangle has no origin {{ $year }}, so that year's losses cannot be developed. Bring the triangle up to date, or remove the year
