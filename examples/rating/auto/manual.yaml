format: 1
title: An illustrative personal auto manual

editions:
  earlier: { effective: 2015-01-01 }
  present: { effective: 2022-07-01, based_on: earlier }

tables:
  base_rates: { keys: [edition, territory] }
  driver_factors: { band: driver_age }
  limit_factors: { keys: edition, interpolate: limit }

calculations:
  car:
    title: Annual liability premium for one car
    inputs:
      territory: text
      driver_age: whole
      limit: { type: number, default: 50000 }
      business_use: { type: yes/no, default: no }
    refuse:
      - when: business_use and driver_age < 21
        because: business use needs a driver of 21 or more
    steps:
      class_premium: { formula: base_rates.rate * driver_factors.factor, round: 0 }
      limit_factor: { formula: limit_factors.factor, round: 3 }
      at_limit: { formula: "class_premium * limit_factor * if(business_use, 1.2, 1)", round: 0 }
      premium: max(at_limit, 250)
    results: [edition, limit_factor, premium]
    annual_premium: premium

  policy:
    title: Annual premium for all the cars of a policy
    inputs:
      cars: { list: car, rows_by: policy_id }
    steps:
      car_count: count(cars.premium)
      premium: { formula: "sum(cars.premium) * if(car_count > 1, 0.9, 1)", round: 0 }
    results: [car_count, premium]
    annual_premium: premium
