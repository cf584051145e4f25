about: The checks that every method with expected losses shares. It has no exhibit, and the templates of those methods use it.

parameters:
  rows: { about: The exhibit that lists the origins }
  by: { about: The keys of the segments, default: [] }
  origin: { about: The key that names the origin period, default: origin }
  expected: { about: The expected losses of each origin }
  chain_ladder: { about: Its ultimate losses by the chain ladder }
  age: { about: Its age in months }
  at: { about: The selection that a message should point to, default: none }

checks:
  The expected losses are near the chain ladder's:
    keys: [$by]
    rows: $rows
    holds: abs(ln(sum($expected) / sum($chain_ladder))) <= ln(5)
    at: { if: $at, then: $at }
    message: >
      the expected losses are {{ round(sum($expected)) }} in total, and the chain ladder gives {{ round(sum($chain_ladder)) }}.
      Check the loss ratio, and that premium and losses are in the same unit
  The expected losses of a period that has not ended are for all of it:
    optional: yes
    rows: $rows
    # Nearer to the whole of the period before than to the part of it that has elapsed.
    holds: >
      $age >= period_months($origin)
      or $expected > previous($expected, over = $origin) * (1 + $age / period_months($origin)) / 2
    message: >
      {{ $origin }} is only {{ $age }} months old, and its premium looks like that of those months alone. Its factor to
      ultimate is for the whole period, so give the whole period's premium, or factors for the part that has elapsed
