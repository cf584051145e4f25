about: The claims needed for experience to lie within a relative error of its mean with some probability. Claim counts are Poisson.

parameters:
  probabilities: { about: "The probabilities, as a list of decimals", default: [0.90] }
  relative_errors: { about: "The relative errors, as a list of decimals", default: [0.05] }
  z: { about: "The normal quantile, to use a printed one such as 1.645", default: two_sided_quantile(probability) }
  cv: { about: "The coefficient of variation of claim sizes, for a standard for losses", default: none }
  frequency: { about: "Claims for each unit of exposure, to give the standard in exposure too", default: none }
  round: { about: Decimal places of the quantile, default: none }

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
