about: >
  Credibility from the volume of experience, and the experience weighted against its complement. Give one of standard,
  k and table.

parameters:
  rows: { about: The table that lists the risks }
  keys: { about: The keys that tell them apart }
  volume: { about: The claims or exposure of each, kind: amount, range: [0, none] }
  standard:
    about: The volume for full credibility, for the square-root rule
    kind: count
    finds: [credibility_standard.standard, selections.full_credibility_claims]
    default: none
  step: { about: "With the square-root rule, the multiple to which credibility is cut down", kind: share, default: none }
  k: { about: The constant of n / (n + k), kind: count, default: none }
  table: { about: "A stepped table, with credibility and min_claims, such as credibility_table", default: none }
  observed: { about: The experience to weight, default: none }
  complement: { about: What takes the rest of the weight, default: { if: $mean_complement, then: $mean, else: none } }
  mean_complement: { about: Whether that is the mean of the experience by volume instead, kind: switch, default: no }
  risk: { about: "For that mean, the keys that it runs over", default: $keys }
  percent: { about: Whether the experience is shown as a percentage, kind: switch, default: no }
  split: { about: The keys that head separate tables on the page, default: [] }
  round: { about: Decimal places of the credibility, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that it shows, default: { if: $round, then: $round, else: 4 } }

locals:
  mean: weighted_mean($observed, $volume, over = [$risk], where = $volume > 0)

credibility:
  title: Credibility
  keys: [$keys]
  rows: $rows
  split: [$split]
  columns:
    volume: $volume
    credibility:
      formula:
        if: $table
        then: >
          if(min($table.credibility) >= 0 and max($table.credibility) <= 1, band(volume, $table.min_claims, $table.credibility),
          refuse("the credibilities of the table must be from 0 to 1"))
        else:
          if: $k
          then: buhlmann_credibility(volume, $k)
          else:
            if: $standard
            then: square_root_credibility(volume, $standard, step = $step)
            else: refuse("give the template one of standard, k and table")
      round: $round
      show: $show
    observed:
      only_if: $observed
      formula: $observed
      when: credibility > 0 or known($observed)
    complement:
      only_if: $observed
      formula: { if: $complement, then: $complement, else: refuse("give the template a complement") }
      unit: { if: $percent, then: percent }
      show: if(abs(credibility.complement) < 10, 4, 2)
    estimate:
      only_if: $observed
      title: Credibility-weighted estimate
      formula: if(known(observed), credibility_weighted(observed, complement, credibility), complement)
      unit: { if: $percent, then: percent }
      show: if(abs(credibility.estimate) < 10, 4, 2)

checks:
  The complement is on the scale of the experience:
    only_if: [$observed, $complement]
    unless: $mean_complement
    keys: [$split]
    rows: credibility
    holds: >
      max(credibility.observed, where = known(credibility.observed)) <= 0 or max(credibility.complement) <= 0
      or max(credibility.complement) < 30 * max(credibility.observed, where = known(credibility.observed))
      and min(credibility.observed, where = first_known(credibility.observed, 0) > 0) < 30 * max(credibility.complement)
    message: >-
      the complement of {{ max(credibility.complement) }} is out of all proportion to the experience, which reaches
      {{ max(credibility.observed, where = known(credibility.observed)) }}. Check its unit. A percentage needs its % sign
