about: A triangle that is keyed by valuation dates, keyed by age_months instead. Its amounts are triangle_by_age.amount.

parameters:
  triangle: { about: "The input that holds the triangle, keyed by the segments, the origin and the valuation" }
  amount: { about: Its column of amounts }
  by: { about: The keys that tell one triangle from another, finds: defaults.by, default: [] }
  origin: { about: The key that names the origin period, default: origin }
  valuation: { about: "The key that holds the valuation: a date, or a period for its last day", default: valuation_date }
  year_end: { about: "The month in which a year ends, if not December", finds: defaults.year_end, default: none }
  origin_months: { about: "The months in an origin period that is named by its last day, if not 12", default: none }

valuation-ages:
  print: no
  keys: [$by, $origin, $valuation]
  rows: { from: $triangle, where: known($triangle.$amount) }
  columns:
    age: age_at($origin, $valuation, year_end = $year_end, months = $origin_months)

triangle-by-age:
  print: no
  keys: [$by, $origin, age_months]
  rows:
    from: valuation-ages
    each: { age_months: valuation_ages.age }
  columns:
    amount:
      cases:
        count(valuation_ages.age, where = valuation_ages.age = age_months) = 1: >
          lookup(age_months, valuation_ages.age, $triangle.$amount, rows = valuation_ages)
        otherwise: refuse("two valuations fall at this age. Remove one")
