about: >
  No exhibit, only a check that other templates share: it says when a header such as "Policy Year" has decided the kind of
  year, and warns when the basis that is given goes against the header.

parameters:
  rows: { about: The table that lists the periods }
  year: { about: The key that names the period, default: year }
  basis: { about: "The basis that is given, as a word in quotes", default: none }

checks:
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
