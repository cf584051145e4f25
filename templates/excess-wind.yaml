about: >
  The long-term excess wind load. A year whose ratio of wind to other losses is well above the median is brought down to
  the median, and a factor spreads what is taken out over all years. Leave out whatever a catastrophe model covers.

parameters:
  rows: { about: "The table that lists the years, keyed by the segments and the year. It includes the years of the experience", finds: [wind_history, loss_history] }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  year: { about: The key that names the period, default: year }
  losses: { about: "All the losses of a year, wind included", kind: amount, default: $rows.incurred_losses }
  wind: { about: Its wind and hail losses, kind: amount, default: $rows.wind_losses }
  multiple:
    about: A year has excess wind if its ratio is above the median times this
    kind: factor
    range: [1, 5]
    finds: selections.excess_wind_multiple
    default: 1.5
  round: { about: Decimal places of the ratios and the factor, finds: defaults.round.factors, default: none }
  round_amounts: { about: Decimal places of the excess losses, finds: defaults.round.amounts, default: none }
  show: { about: Decimal places that the ratios show, default: { if: $round, then: $round, else: 4 } }

locals:
  dollars: { show: 0, unit: dollars }
  ratio: { round: $round, show: $show }

excess-wind-years:
  title: Wind losses over the long term
  page: Excess wind
  keys: [$by, $year]
  rows: $rows
  split: [$by]
  columns:
    incurred_losses: { title: All losses, formula: $losses, $dollars: }
    wind_losses: { formula: $wind, $dollars: }
    other_losses: { formula: incurred_losses - wind_losses, $dollars: }
    wind_ratio: { title: Ratio of wind to other losses, formula: wind_losses / other_losses, $ratio: }
    excess_ratio:
      formula: if(wind_ratio > $multiple * excess_wind.median_ratio, wind_ratio - excess_wind.median_ratio, 0)
      $ratio:
    excess_losses: { title: Excess wind losses, formula: excess_ratio * other_losses, round: $round_amounts, $dollars: }
  totals:
    row: { $year: average }
    formulas: { wind_ratio: mean(wind_ratio), excess_ratio: mean(excess_ratio) }
  charts:
    by-year: { title: Ratio of wind to other losses, x: $year, bars: [wind_ratio] }

excess-wind:
  title: Excess wind factor
  page: Excess wind
  keys: [$by]
  rows: { if: $by, then: excess-wind-years }
  layout: lines
  columns:
    median_ratio: { title: Median ratio of wind to other losses, formula: median(excess_wind_years.wind_ratio), $ratio: }
    average_ratio: { title: Average ratio, formula: 'excess_wind_years.wind_ratio[$year = "average"]', show: $show }
    average_excess: { title: Average excess ratio, formula: 'excess_wind_years.excess_ratio[$year = "average"]', show: $show }
    factor: { title: Excess wind factor, formula: 1 + average_excess / (1 + average_ratio - average_excess), $ratio: }

checks:
  The wind losses are part of all losses:
    level: error
    rows: excess-wind-years
    holds: $wind < $losses
    at: $wind
    message: the wind losses of {{ $year }} are not less than all its losses. Give all losses with wind included, in the same units
  The losses include wind:
    rows: excess-wind-years
    holds: not(mentions(header_of($losses), "non wind", "nonwind", "ex wind", "excluding wind", "other"))
    at: $losses
    message: '"{{ header_of($losses) }}" seems to leave out wind, which would be taken off again. Give all losses with wind included'
  The history is long:
    keys: [$by]
    rows: excess-wind-years
    holds: count(excess_wind_years.incurred_losses) >= 10
    message: the wind history has only {{ count(excess_wind_years.incurred_losses) }} years, too few to show how often a bad year comes. Give 10 or more
  The wind losses are in the units of all losses:
    keys: [$by]
    rows: excess-wind-years
    holds: max(excess_wind_years.wind_losses / excess_wind_years.incurred_losses) >= 0.2%
    message: wind is less than 0.2% of the losses in every year. Check that both are in the same units
  A usual year has some wind:
    keys: [$by]
    rows: excess-wind-years
    holds: excess_wind.median_ratio > 0
    message: most years have no wind losses, so the median is 0 and all wind counts as excess. Check that the file has all wind losses, not only catastrophes
