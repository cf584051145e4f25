about: The claims needed for experience to lie within a relative error of its mean with some probability. Claim counts are Poisson.

parameters:
  probabilities: { about: "The probabilities, as a list of decimals", default: [0.90] }
  relative_errors: { about: "The relative errors, as a list of decimals", default: [0.05] }
  z: { about: "The normal quantile, to use a printed one such as 1.645", kind: factor, range: [0.5, 4], default: two_sided_quantile(probability) }
  cv: { about: "The coefficient of variation of claim sizes, for a standard for losses", kind: ratio, range: [0, 20], default: none }
  frequency: { about: "Claims for each unit of exposure, to give the standard in exposure too", kind: ratio, range: [0, none], default: none }
  one_standard: { about: "Whether there is just one of each, and the result is to be used as credibility_standard.standard", kind: switch, default: no }
  round: { about: Decimal places of the quantile, default: none }

locals:
  measure: { if: $frequency, then: exposure, else: claims }

full-credibility:
  title: Standards for full credibility
  keys: [probability, relative_error]
  rows:
    each: { probability: [$probabilities], relative_error: [$relative_errors] }
  columns:
    z:
      title: Normal quantile
      formula: $z
      round: $round
      show: { if: $round, then: $round, else: 4 }
    claims:
      formula: full_credibility_standard(z, relative_error, cv = $cv)
      show: 0
    exposure:
      only_if: $frequency
      formula: claims / $frequency
      show: 0

credibility-standard:
  only_if: $one_standard
  print: no
  columns:
    standard: full_credibility.$measure[probability = $probabilities, relative_error = $relative_errors]
