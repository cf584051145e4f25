about: >
  Checks that other templates share, and no exhibit. They say when a header such as "Policy Year" has decided the kind of
  year or the spacing of dates has decided a period's length, and warn when a given basis goes against the header or
  fiscal years have no year end.

parameters:
  rows: { about: The table that lists the periods }
  year: { about: The key that names the period, default: year }
  basis: { about: "The basis that is given, as a word in quotes", default: none }
  period_months: { about: The length that is given for periods named by dates, default: none }
  year_end: { about: The month that is given for the end of a year, default: none }

checks:
  Fiscal years have their year end:
    unless: $year_end
    rows: $rows
    keys: [$year]
    holds: period_is_fiscal($year) = no
    message: >
      the years are fiscal, but are taken to end in December. Give the month in which they end, even if it is 12, as --year-end
      (year_end in a filing)
  The length of the periods is known:
    unless: $period_months
    level: note
    rows: $rows
    keys: [$year]
    holds: period_length_guessed($year) = no
    message: >
      the dates are {{ period_months($year) }} months apart, so each is taken to name a period of that length. If each ends a
      year, head the column "Year ending" (or give period_months: 12 in a filing)
  The kind of year agrees with its header:
    level: { if: $basis, then: warning, else: note }
    rows: $rows
    keys: [$year]
    holds:
      if: $basis
      then: >
        if($basis = "policy" or $basis = "written", period_basis($year, "policy") <> "accident",
        period_basis($year, "accident") <> "policy")
      else: period_basis($year, "accident") <> "policy"
    message:
      if: $basis
      then: the years are headed as {{ period_basis($year, "other") }} years, but the basis is $basis. Correct one of the two
      else: >
        the years are headed as policy years, and are taken as such. If they are not, give --basis (basis in a filing)
