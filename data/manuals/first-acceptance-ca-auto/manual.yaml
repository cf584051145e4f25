format: 1
title: First Acceptance, California personal auto, March 2024

tables:
  constants: { keys: name }
  applies: { file: tables/factor_applicability.csv, keys: step, across: coverage }
  limit_factors: { keys: [coverage, option] }
  vehicle_type_factors: { keys: [vehicle_type, coverage] }
  flat_premiums: { keys: [coverage, option], blank_means_any: option }
  equipment_premiums: { band: cost }
  term_factors: { keys: months }
  vehicle_count_factors: { keys: [vehicles, drivers, coverage] }
  renewal_factors: { keys: [renewals, coverage] }
  good_driver_factors: { keys: [level, coverage] }

calculations:
  coverage:
    title: One coverage on one vehicle, Rule R-1
    inputs:
      coverage: { one_of: [bi, pd, comp, coll, cdw, mp, umbi, umpd, rental, roadside, glass, arbitration, equipment] }
      option: { type: any, default: none, about: "The limit, the deductible, or the cost of equipment" }
      term_months: whole
      vehicles: { type: whole, optional: yes, about: "On the policy; 0 for a non-owner" }
      drivers: { type: whole, min: 1, optional: yes }
      renewals: { type: whole, default: 0 }
      vehicle_type: { default: standard, about: "Or a row of vehicle_type_factors: a non-owner, or built before 1981" }
      good_student: { type: yes/no, default: no }
      mature_driver: { type: yes/no, default: no }
      business_use: { type: yes/no, default: no }
      good_driver: { type: whole, max: 2, default: 0, about: The level of the discount }
      carries_expense: { type: yes/no, default: no }
      all_good_drivers: { type: yes/no, default: no }
      # The manual publishes none of these, so the book gives them.
      base_rate: { type: number, optional: yes, about: "Annual. For roadside, its flat premium" }
      frequency_factor: &factor { type: number, default: 1 }
      severity_factor: *factor
      points_factor: *factor
      driver_class_factor: *factor
      vin_factor: *factor
      history_factor: *factor
      model_year_factor: *factor
      mileage_factor: *factor

    refuse:
      - when: carries_expense and not(one_of(coverage, "pd", "coll"))
        because: only property damage or collision carries the expense

    steps:
      factors:
        for_each:
          step:
            [points_factor, driver_class_factor, limit_factor, vin_factor, history_factor, model_year_factor,
             non_owner_factor, term, multi_vehicle, renewal, good_student, mature_driver, business_use, mileage_factor,
             good_driver]
        steps:
          factor:
            cases:
              not(applies.value): 1
              step = "points_factor": points_factor
              step = "driver_class_factor": driver_class_factor
              step = "limit_factor": limit_factors.factor
              step = "vin_factor": vin_factor
              step = "history_factor": history_factor
              step = "model_year_factor": model_year_factor
              step = "non_owner_factor": if(vehicle_type = "standard", 1, vehicle_type_factors.factor)
              step = "term": term_factors.factor[months = term_months]
              step = "multi_vehicle": vehicle_count_factors.factor[vehicles = min(vehicles, 5), drivers = min(drivers, 6)]
              step = "renewal": renewal_factors.factor[renewals = min(renewals, 4)]
              step = "good_student": if(good_student, constants.good_student_factor, 1)
              step = "mature_driver": if(mature_driver, constants.mature_driver_factor, 1)
              step = "business_use": if(business_use, constants.business_use_factor, 1)
              step = "mileage_factor": mileage_factor
              step = "good_driver": if(good_driver = 0, 1, good_driver_factors.factor[level = good_driver])
      flat: not(applies.value[step = "base_rate"])
      flat_premium:
        cases:
          coverage = "roadside": base_rate
          coverage <> "equipment": flat_premiums.annual_premium
          option > 5000: option * constants.equipment_share_over_5000
          otherwise: equipment_premiums.annual_premium[cost = option]
      driver_factors: product(factors.factor, where = one_of(step, "points_factor", "driver_class_factor"))
      vehicle_factors: >-
        product(factors.factor,
        where = one_of(step, "limit_factor", "vin_factor", "history_factor", "model_year_factor", "non_owner_factor"))
      policy_factors: >-
        product(factors.factor, where = one_of(step, "term", "multi_vehicle", "renewal", "good_student",
        "mature_driver", "business_use", "mileage_factor", "good_driver"))

      # Each subtotal is rounded twice: to the cent, and then to the dollar.
      subtotal_1: { formula: frequency_factor * severity_factor, when: not(flat), round: 2 }
      subtotal_3: { formula: "round(if(flat, flat_premium, subtotal_1 * base_rate * driver_factors), 2)", round: 0 }
      subtotal_5: { formula: "if(flat, subtotal_3, round(subtotal_3 * vehicle_factors, 2))", round: 0 }
      subtotal_7: { formula: "round(subtotal_5 * policy_factors, 2)", round: 0 }
      expense: if(carries_expense, constants.coverage_expense * if(all_good_drivers, constants.good_driver_fee_factor, 1), 0)
      premium: subtotal_7 + expense

    results: [subtotal_1, subtotal_3, subtotal_5, subtotal_7, expense, premium]
    premium: premium

  assignment:
    title: Drivers matched to vehicles
    inputs:
      premium_grid:
        list: { premiums: text }
        about: "Each vehicle's premium with each driver. 1000/900;950/400 is two vehicles and two drivers"
    refuse:
      - when: count(premium_grid.premiums) = 0
        because: there are no vehicles in premium_grid
    steps:
      excess_vehicles: sum(if(vehicles.driver = 0, 1, 0))
      excess_class: if(excess_vehicles = 1, "EV1", excess_vehicles = 2, "EV2", "EV3")
      vehicles:
        for_each: premium_grid
        steps:
          driver: assigned_driver(premiums, over = item)
          assigned: if(driver > 0, driver, excess_class)
    results: [vehicles.assigned]
