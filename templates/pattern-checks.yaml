about: The checks on an outside development pattern. It has no exhibit, and the templates that take a pattern use it.

parameters:
  rows: { about: The exhibit whose factors come from the pattern }
  by: { about: The keys of the segments, default: [] }
  pattern: { about: The factors to ultimate by age_months }
  link_ratios: { about: "The link ratios from which they follow, if they were given so", default: none }
  oldest: { about: The greatest age at which a factor is wanted }

locals:
  listed: [where = known($pattern), over = age_months]
  first_age: min(age_months, $listed)
  last_age: max(age_months, $listed)
  last_rise: latest($pattern, $listed) - mean($pattern, $listed, latest = 2)

checks:
  The pattern holds factors, not shares of the ultimate:
    keys: [$by]
    rows: $rows
    holds: max($pattern, $listed) > 1 or earliest($pattern, $listed) >= 0.9
    message: >
      the pattern starts at {{ earliest($pattern, $listed) }} and never passes 1, like the share that is paid or reported. It is taken as
      factors to ultimate. If it holds shares, write "1 / " before its name
  The pattern's ages are months:
    keys: [$by]
    rows: $rows
    holds: $first_age > 1 or $last_age > 30 or $last_age >= $oldest
    message: >
      the pattern's ages run from {{ $first_age }} to {{ $last_age }}, and are taken as months, but a factor is wanted at {{ $oldest }}
      months. If they are years, write them as 12, 24, 36
  The pattern holds factors to ultimate, not link ratios:
    unless: $link_ratios
    keys: [$by]
    rows: $rows
    holds: not(mentions(header_of($pattern), "link", "age to age", "ata")) and (min($pattern, $listed) <= 1 or $last_rise < 0.0025)
    message: >
      the pattern looks like link ratios, by its header or by a last factor above the one before. It is taken as factors to
      ultimate. Give those, or give link ratios to the development template as pattern_link_ratios
  The pattern's link ratios are not factors to ultimate:
    only_if: $link_ratios
    holds: not(mentions(header_of($link_ratios), "cdf", "cumulative", "ult", "ultimate"))
    message: '"{{ header_of($link_ratios) }}" looks like factors to ultimate, which would be multiplied together again. Give them as pattern'
