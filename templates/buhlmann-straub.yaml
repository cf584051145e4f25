about: >
  Bühlmann-Straub credibility, with the variances within and between risks estimated from several periods of each.
  A period without weight is passed over.

parameters:
  data: { about: "The table that lists the experience, keyed by the segments, the risk and the period" }
  ratio: { about: "The figure observed in each period, such as a loss ratio or an average claim" }
  weight: { about: "Its weight, such as premium or the number of claims" }
  risk: { about: The key that names a risk }
  period: { about: The key that names a period, default: year }
  by: { about: "The keys of segments, each with variances of its own", finds: defaults.by, default: [] }
  estimator: { about: The estimator of the variance between risks, choices: [unbiased, iterative], default: unbiased }
  weighted_mean: { about: Whether the complement is the mean by weight instead of the mean by credibility, kind: switch, default: no }
  complement: { about: A complement to use instead of either mean, default: none }
  round: { about: Decimal places of the credibility, finds: defaults.round.ratios, default: none }
  show: { about: Decimal places that it shows, default: { if: $round, then: $round, else: 4 } }

risk-periods:
  print: no
  keys: [$by, $risk, $period]
  rows: $data
  columns:
    weight: if($weight >= 0, $weight, refuse("a weight must not be negative"))
    ratio: { formula: $ratio, when: weight > 0 }

credibility-parameters:
  title: Bühlmann-Straub parameters
  note: Where the variance between risks is not above zero, no risk has credibility and the collective mean is the mean by weight.
  keys: [$by]
  rows: { only_if: $by, from: credibility }
  layout: lines
  columns:
    within_variance:
      title: Variance within risks
      formula: >
        if(max(credibility.periods) > 1, sum(credibility.squares, where = credibility.weight > 0)
        / sum(credibility.periods - 1, where = credibility.weight > 0), refuse("some risk must have two periods"))
      show: if(abs(within_variance) < 10, 8, 2)
    between_variance:
      title: Variance between risks
      formula: >
        between_variance(credibility.observed, credibility.weight, within_variance, $estimator, where = credibility.weight > 0)
      show: if(abs(between_variance) < 10, 8, 2)
    k:
      title: Credibility constant k
      formula: within_variance / between_variance
      when: between_variance > 0
      show: 4
    collective_mean:
      formula:
        if: $weighted_mean
        then: weighted_mean(credibility.observed, credibility.weight, where = credibility.weight > 0)
        else: >
          if(max(credibility.credibility) > 0,
          weighted_mean(credibility.observed, credibility.credibility, where = credibility.weight > 0),
          weighted_mean(credibility.observed, credibility.weight, where = credibility.weight > 0))
      show: if(abs(collective_mean) < 10, 4, 2)

credibility:
  title: Bühlmann-Straub credibility
  keys: [$by, $risk]
  rows: $data
  split: [$by]
  columns:
    periods: count(risk_periods.ratio)
    weight: sum(risk_periods.weight)
    observed:
      title: Weighted mean
      formula: weighted_mean(risk_periods.ratio, risk_periods.weight, where = risk_periods.weight > 0)
      when: weight > 0
      show: if(abs(credibility.observed) < 10, 4, 2)
    squares:
      title: Weighted squares about the mean
      formula: sum(risk_periods.weight * (risk_periods.ratio - observed) ^ 2, where = risk_periods.weight > 0)
      when: weight > 0
      show: if(credibility.squares < 10, 6, 2)
    credibility:
      formula: if(known(credibility_parameters.k), buhlmann_credibility(weight, credibility_parameters.k), 0)
      round: $round
      show: $show
    complement:
      formula: { if: $complement, then: $complement, else: credibility_parameters.collective_mean }
    estimate:
      title: Credibility-weighted estimate
      formula: if(weight > 0, credibility_weighted(observed, complement, credibility), complement)
      show: if(abs(credibility.estimate) < 10, 4, 2)
