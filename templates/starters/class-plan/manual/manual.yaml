# An illustrative manual. docs/rating.md describes its format.
format: 1
title: Example Insurance Company private passenger auto manual

editions:
  "2024": { effective: 2024-04-01 }

tables:
  base_rates: { title: Base rates, keys: [coverage] }
  territory_factors: { title: Territory factors, keys: [coverage, territory] }
  class_factors: { title: Driver class factors, keys: [coverage, class] }
  use_factors: { title: Use factors, keys: [coverage, use] }
  constants: { title: Minimum premium, keys: name }

calculations:
  policy:
    inputs:
      territory: text
      class: text
      use: text
      collision: { type: yes/no, about: Whether the policy has collision coverage }
    steps:
      coverages:
        for_each: { coverage: [LIAB, COLL] }
        steps:
          rate: base_rates.rate * territory_factors.factor * class_factors.factor * use_factors.factor
          coverage_premium: { formula: 'if(coverage = "LIAB" or collision, rate, 0)', round: 0 }
      premium: max(sum(coverages.coverage_premium), constants.minimum_premium)
    results: [edition, coverages.coverage_premium, premium]
    annual_premium: premium
