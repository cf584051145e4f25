about: >
  Mack's standard errors of the chain ladder reserve. They hold for unrounded volume averages without a tail, so these
  exhibits use those, whatever is selected. The development template adds them with `mack: yes`.

parameters:
  triangle: { about: The table that holds the triangle }
  amount: { about: Its column of cumulative amounts }
  by: { about: The keys that tell one triangle from another, default: [] }
  origin: { about: The key that names the origin period, default: origin }
  latest: { about: How many of the newest ratios to use at each age, default: none }
  drop_high_low: { about: Whether to leave out one highest and one lowest ratio, default: none }
  zeros_missing: { about: Whether an amount of zero counts as a blank cell, default: none }
  excluded: { about: A condition that holds where a ratio is left out, default: none }
  amount_places: { about: Decimal places that amounts show, default: 0 }
  split: { about: The keys that head separate tables on the page, default: $by }
  keep_going: { about: Whether a figure that is undefined is left blank and reported, default: no }

mack-factors:
  title: Mack's variance parameters
  note: Volume averages, unrounded and without a tail.
  keys: [$by, age_months]
  key_titles: { age_months: Age in months }
  rows: development-factors
  split: [$split]
  keep_going: $keep_going
  columns:
    link_ratio:
      title: Volume average
      note: The sum of the amounts at the next age, over the sum at this one.
      formula: >
        average_link_ratio($triangle.$amount, $triangle.$amount[age_months = development_factors.next_age],
        latest = $latest, drop_high_low = $drop_high_low, zeros_missing = $zeros_missing, excluded = $excluded, rows = $triangle)
      when: known(development_factors.next_age)
      show: 4
    ldf:
      title: Factor to the last age
      formula: if(known(development_factors.next_age), link_ratio * next(mack_factors.ldf, over = age_months), 1)
      show: 4
    volume:
      note: The sum of the amounts at this age that the average uses.
      formula: >
        volume_averaged($triangle.$amount, $triangle.$amount[age_months = development_factors.next_age],
        latest = $latest, drop_high_low = $drop_high_low, zeros_missing = $zeros_missing, excluded = $excluded, rows = $triangle)
      when: known(development_factors.next_age)
      show: $amount_places
    sigma:
      note: Estimated from the ratios of this age, or from the two ages before it where there is only one.
      formula: >
        first_known(mack_sigma($triangle.$amount, $triangle.$amount[age_months = development_factors.next_age],
        latest = $latest, drop_high_low = $drop_high_low, zeros_missing = $zeros_missing, excluded = $excluded, rows = $triangle),
        extrapolated_sigma(previous(sigma, over = age_months), previous(previous(sigma, over = age_months), over = age_months)),
        refuse("a sigma needs two ratios at its age, or two earlier ages to extrapolate from"))
      when: known(development_factors.next_age)
      show: 4
    process:
      title: Process variance for each unit of ultimate
      formula: if(known(link_ratio), (sigma / link_ratio) ^ 2 * ldf + next(process, over = age_months), 0)
      show: 4
    estimation_step:
      title: Relative variance of the average
      formula: if(known(link_ratio), (sigma / link_ratio) ^ 2 / volume, 0)
      show: 8
    estimation:
      title: The same, summed from this age on
      formula: estimation_step + first_known(next(estimation, over = age_months), 0)
      show: 8
    developing:
      title: Ultimates of the origins no older than this
      formula: sum(if(ultimates.latest_age <= age_months, mack_errors.ultimate, 0), over = $origin, rows = ultimates)
      show: $amount_places

mack-errors:
  title: Mack's standard errors
  note: Volume averages, unrounded and without a tail. The total allows for the averages that the origins share.
  keys: [$by, $origin]
  rows: ultimates
  split: [$split]
  keep_going: $keep_going
  columns:
    ultimate:
      formula: ultimates.latest_amount * mack_factors.ldf[age_months = ultimates.latest_age]
      show: $amount_places
    reserve:
      title: Still to emerge
      formula: ultimate - ultimates.latest_amount
      show: $amount_places
    process_variance:
      formula: ultimate * mack_factors.process[age_months = ultimates.latest_age]
      show: $amount_places
    estimation_variance:
      formula: ultimate ^ 2 * mack_factors.estimation[age_months = ultimates.latest_age]
      show: $amount_places
    standard_error:
      formula: sqrt(process_variance + estimation_variance)
      show: $amount_places
    error_ratio:
      title: Standard error over amount to emerge
      formula: standard_error / reserve
      when: reserve <> 0
      unit: percent
      show: 3
  totals:
    row: { $origin: total }
    sum: [ultimate, reserve, process_variance]
    same: [standard_error, error_ratio]
    formulas:
      estimation_variance: sum(mack_factors.estimation_step * mack_factors.developing ^ 2)

checks:
  The selected factors are those of Mack's model:
    level: note
    holds: all(abs(development_factors.ldf - mack_factors.ldf) < 1e-12)
    message: Mack's errors are those of the unrounded volume averages without a tail, whatever is selected
