about: >
  A table of increased limits factors, revised to an indicated average factor. The part of each factor above 1 is scaled
  by one multiplier, so the basic limit keeps its factor of 1. Give indicated_average or change.

parameters:
  rows: { about: "The table of factors, keyed by the segments and the limit" }
  key: { about: The key that names a limit, default: limit }
  by: { about: The keys that tell one table from another, finds: defaults.by, default: [] }
  factor: { about: The factor in force, kind: factor, range: [0.1, 20], default: $rows.factor }
  weight: { about: "The weight of each limit, such as its premium at the basic limit" }
  weight_title: { about: What a reader calls that, default: Basic limits premium }
  indicated_average: { about: The average factor to meet, kind: factor, range: [0.5, 10], default: none }
  change: { about: Or else the change in the average factor, kind: change, default: none }
  round: { about: Decimal places of the revised factors, default: $round_factors }
  round_factors: { about: Decimal places of the averages and the multiplier, finds: defaults.round.factors, default: none }
  round_ratios: { about: Decimal places of the changes, finds: defaults.round.ratios, default: none }
  balance: { about: "Whether to move the multiplier, by up to 0.1 in steps of 0.0001, so that the rounded factors average nearest the target", kind: switch, default: no }
  show: { about: Decimal places that the factors show, default: { if: $round, then: $round, else: 4 } }

locals:
  as_factor: { round: $round_factors, show: { if: $round_factors, then: $round_factors, else: 4 } }
  as_change: { round: $round_ratios, show: { if: $round_ratios, then: $round_ratios, else: 4 }, unit: change }

revised-limits:
  title: Revised increased limits factors
  keys: [$by, $key]
  rows: $rows
  split: [$by]
  columns:
    weight: { title: $weight_title, formula: $weight }
    current_factor: $factor
    revised_factor:
      formula:
        if: [$balance, $round]
        then: scale_excess(current_factor, limits_averages.balanced_multiplier)
        else: scale_excess(current_factor, limits_averages.multiplier)
      round: $round
      show: $show
    change: { formula: revised_factor / current_factor - 1, $as_change: }

limits-averages:
  title: Average increased limits factors
  keys: [$by]
  rows: { if: $by, then: revised-limits }
  layout: lines
  columns:
    current_average: { formula: "weighted_mean(revised_limits.current_factor, revised_limits.weight)", $as_factor: }
    indicated_average:
      formula:
        if: $indicated_average
        then: $indicated_average
        else: { if: $change, then: current_average * (1 + $change), else: 'refuse("give the template indicated_average or change")' }
      $as_factor:
    multiplier:
      title: Multiplier of the part above 1
      cases:
        current_average = 1: refuse("the current factors average 1, so there is no excess to scale")
        (indicated_average - 1) / (current_average - 1) < 0: refuse("the indicated average lies beyond 1, so higher limits would cost less")
        otherwise: excess_multiplier(indicated_average, current_average)
      $as_factor:
    balanced_multiplier:
      only_if: [$balance, $round]
      title: Multiplier, balanced for the rounding
      formula: >
        balanced_multiplier(revised_limits.current_factor, revised_limits.weight, indicated_average,
        round(multiplier, 4), 0.0001, 0.1, $round)
      show: 4
    revised_average: { formula: "weighted_mean(revised_limits.revised_factor, revised_limits.weight)", $as_factor: }
    change: { title: Change in the average, formula: revised_average / current_average - 1, $as_change: }

checks:
  The indicated average is near the current one:
    only_if: $indicated_average
    rows: limits-averages
    holds: limits_averages.multiplier >= 0.25 and limits_averages.multiplier <= 4
    at: $indicated_average
    message: >-
      the indicated average factor of {{ $indicated_average }} is far from the current {{ limits_averages.current_average }}. If it is the
      change in the average, give it as --change (change in a filing)
