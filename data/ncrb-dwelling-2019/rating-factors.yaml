section: Section F, amount of insurance and age of construction factors

inputs:
  aoi_current_factors:
    title: Key factors of the current manual
    file: inputs/aoi-current-factors.csv
    keys: [coverage, class, amount]
    columns: { amount: limit }
  aoi_indicated_factors:
    title: Key factors fitted to pure premiums
    file: inputs/aoi-indicated-factors.csv
    keys: [coverage, class, limit]
  aoi_filed_limits:
    title: Amounts of insurance in the filed manual
    file: inputs/aoi-filed-limits.csv
    keys: [coverage, class, limit]
  age_indicated_factors:
    title: Age factors fitted to pure premiums
    file: inputs/age-indicated-factors.csv
    keys: [coverage, class, age_years]
  aoi_impact_exposures:
    title: House years by size of change, from re-rating each policy
    file: inputs/aoi-impact-exposures.csv
    keys: [coverage, class, change_from]

selections:
  current_base_limit:
    title: Current base amount of insurance
    by: [coverage, class]
    value:
      fire: { buildings: 15000, contents: 6000 }
      ec: { buildings: 15000, contents: 6000 }
    why: The amount at which the current manual's key factor is 1
    source: Pages A-4 and A-5, note a
  filed_base_limit:
    title: Filed base amount of insurance
    by: [coverage, class]
    value:
      fire: { buildings: 100000, contents: 15000 }
      ec: { buildings: 100000, contents: 15000 }
    why: The amount at which the filed key factor is to be 1
    source: Page F-2
  current_factor_per_additional_1000:
    title: Current factor for each $1,000 above the table
    by: [coverage, class]
    value:
      fire: { buildings: 0.04, contents: 0.13 }
      ec: { buildings: 0.05, contents: 0.17 }
    why: As in the current manual
    source: Rule 301
  smooth_current_factors:
    title: Switch for smoothing the current factors
    by: [coverage, class]
    value:
      fire: { buildings: 0, contents: 0 }
      ec: { buildings: 1, contents: 1 }
    why: With 1, a straight line replaces them, which keeps the two-decimal rounding of the current factors out of the filed ones
    source: Pages F-3 to F-10
  indicated_weight:
    title: Weight of the indicated key factor
    by: [coverage, class]
    value:
      fire: { buildings: 0.333333, contents: 0 }
      ec: { buildings: 0, contents: 0 }
    why: Fire buildings move a third of the way to a very different curve, to limit swings. The others keep their shape
    source: Pages F-3 to F-10
  indicated_curve_log_slope:
    title: Logarithmic slope of the indicated curve
    by: [coverage, class]
    value: { fire: { buildings: 0.3175 } }
    remark: Not printed; inferred from the indicated factors, for the amounts that they skip
    source: Page F-4
  indicated_curve_linear_below:
    title: Top of the straight part
    by: [coverage, class]
    value: { fire: { buildings: 15000 } }
    remark: Not printed; inferred from where the indicated factors leave the logarithmic curve
    source: Page F-4
  indicated_curve_slope_per_1000:
    title: Slope of the straight part per $1,000
    by: [coverage, class]
    value: { fire: { buildings: 0.022 } }
    remark: Not printed; inferred from the three lowest indicated factors
    source: Page F-4
  age_base_years:
    title: Age from which there is no credit
    by: [coverage, class]
    value: { fire: { buildings: 25 }, ec: { buildings: 25 } }
    why: To temper a new rating variable, newer homes get credits and older homes no surcharge
    source: Pages F-12 and F-14
  age_annual_discount:
    title: Discount for each year below that age
    by: [coverage, class]
    value: { fire: { buildings: 1.5% }, ec: { buildings: 1.0% } }
    why: Judgment; smaller than indicated, to limit the off-balance that older homes bear
    source: Pages F-12 and F-14

assertions:
  The filed key factor is 1 at the base amount of insurance:
    rows: aoi_base
    holds: aoi_factor_curve.proposed_factor[limit = filed_base_limit] = 1

aoi-key-factors:
  title: Filed key factors
  label: Pages B-10 to B-13
  keys: [coverage, class, limit]
  key_titles: &amount { limit: Amount of insurance }
  rows: aoi_filed_limits
  split: [coverage, class]
  columns:
    key_factor: aoi_factor_curve.proposed_factor
  totals:
    row: { limit: each_additional_1000 }
    formulas:
      key_factor:
        formula: 1000 * slope(key_factor, limit, latest = 2)
        round: 3

aoi-factor-analysis:
  title: Current, indicated and proposed key factors
  label: Pages F-4, F-6, F-8 and F-10
  keys: [coverage, class, limit]
  key_titles: *amount
  rows: aoi_indicated_factors
  split: [coverage, class]
  columns:
    current_factor: aoi_factor_curve.current_factor
    rebased_factor: aoi_factor_curve.rebased_factor
    indicated_factor: { formula: indicated_factor, show: 3 }
    proposed_factor: aoi_factor_curve.proposed_factor

aoi-base:
  title: Base amounts of insurance and rebasing factors
  label: Pages F-2 to F-10, support
  keys: [coverage, class]
  rows: aoi_current_factors
  layout: lines
  split: [coverage]
  columns:
    highest_limit:
      title: Highest amount in the current table
      formula: max(aoi_current_factors.amount)
      unit: dollars
    fitted_slope:
      title: Slope of the current factors per $1,000
      when: smooth_current_factors = 1
      formula: 1000 * slope(aoi_current_factors.key_factor, aoi_current_factors.amount)
      round: 3
      remark: >
        The filing says only that a line was fitted. It is inferred that the slope is rounded and the intercept
        dropped.
    base_limit:
      title: Filed base amount of insurance
      formula: filed_base_limit
      unit: dollars
    rebasing_factor:
      formula: aoi_factor_curve.current_factor[limit = base_limit]
      note: It is the current factor even where the key factors are smoothed.

aoi-factor-curve:
  title: Calculation of the key factors
  label: Pages F-3 to F-10, support
  keys: [coverage, class, limit]
  key_titles: *amount
  rows:
    - from: aoi_filed_limits
    - from: aoi_indicated_factors
    - { from: aoi_base, each: { limit: filed_base_limit } }
  split: [coverage, class]
  columns:
    table_factor:
      title: Factor from the current table
      formula: interpolate(min(limit, aoi_base.highest_limit), aoi_current_factors.amount, aoi_current_factors.key_factor)
      show: 3
    current_factor:
      formula: table_factor + current_factor_per_additional_1000 * max(0, limit - aoi_base.highest_limit) / 1000
      show: 3
    smoothed_factor:
      title: Current factor, smoothed where selected
      cases:
        smooth_current_factors = 1: 1 + aoi_base.fitted_slope * (limit - current_base_limit) / 1000
        smooth_current_factors = 0: current_factor
        otherwise: refuse("smooth_current_factors must be 1 or 0")
      show: 3
    rebased_factor:
      formula: smoothed_factor / smoothed_factor[limit = filed_base_limit]
      round: 3
    indicated_factor:
      when: indicated_weight > 0
      formula: first_known(aoi_indicated_factors.indicated_factor, aoi_indicated_curve.factor)
      show: 3
    proposed_factor:
      cases:
        indicated_weight > 0: indicated_weight * indicated_factor + (1 - indicated_weight) * rebased_factor
        otherwise: rebased_factor
      round: 3

aoi-indicated-curve:
  title: Indicated key factors at the amounts that the analysis skips
  label: Page F-4, support
  remarks: The filing does not print its curve. This one is inferred from the indicated factors that it does print.
  keys: [coverage, class, limit]
  key_titles: *amount
  rows:
    from: aoi_factor_curve
    where: indicated_weight > 0 and not(known(aoi_indicated_factors.indicated_factor))
  split: [coverage, class]
  columns:
    logarithmic_part:
      formula: 1 + indicated_curve_log_slope * ln(max(limit, indicated_curve_linear_below) / filed_base_limit)
      show: 5
    linear_part:
      title: Deduction for low amounts
      formula: indicated_curve_slope_per_1000 * max(0, indicated_curve_linear_below - limit) / 1000
      show: 3
    factor:
      title: Factor on the indicated curve
      formula: logarithmic_part - linear_part
      round: 3

aoi-hurricane-weight:
  title: Hurricane share of the loss cost
  label: Pages F-7, F-9 and F-14
  note: The indicated factors already blend hurricane and other losses in this proportion, so nothing here uses it.
  keys: [coverage]
  rows: hurricane_loss_cost
  layout: lines
  columns:
    hurricane_base_loss_cost:
      title: Modeled hurricane base class loss cost
      formula: statewide_indication.hurricane_base_loss_cost
    total_base_loss_cost:
      title: Total base class loss cost
      formula: statewide_indication.total_base_loss_cost
    hurricane_weight:
      formula: hurricane_base_loss_cost / total_base_loss_cost
      show: 3
      unit: percent

age-factors:
  title: Filed age of construction factors
  label: Pages F-12 and F-15
  note: The indicated factors are for comparison. The last age stands for all older homes too.
  keys: [coverage, class, age_years]
  rows: age_indicated_factors
  split: [coverage, class]
  columns:
    indicated_factor: { formula: indicated_factor, show: 3 }
    age_factor:
      title: Filed factor
      formula: (1 - age_annual_discount) ^ max(0, age_base_years - age_years)
      round: 3

aoi-impact-distribution:
  title: House years by size of change from the new factors
  label: Pages F-22 and F-23
  keys: [coverage, class, change_from]
  rows: aoi_impact_exposures
  split: [coverage, class]
  columns:
    change_to: { formula: change_to, show: 3 }
    earned_exposure:
      title: House years
      formula: earned_exposure
    exposure_share:
      title: Share
      formula: earned_exposure / earned_exposure[change_from = "total"]
      show: 3
      unit: percent
  totals:
    row: { change_from: total }
    sum: [earned_exposure, exposure_share]
