format: 1
title: California Automobile Assigned Risk Plan

tables:
  constants: { keys: name }
  nonownership_premiums: { band: employees }
  named_nonowner_factors: { keys: nonowner_class }
  motorcycle_factors: { band: cc }

calculations:
  liability:
    title: Bodily injury or property damage for a personal vehicle, Rules 21 to 28
    inputs:
      risk_type: &risk_type
        one_of: [private_passenger, motor_home_pleasure, extended_nonowned, extended_nonowned_garage, named_nonowner, motorcycle]
        default: private_passenger
      base_rate: { type: number, about: "Class 3 for a named nonowner; Class 1A for a motorcycle or a garage" }
      class_factor: { type: number, default: 1 }
      mature_driver: { type: yes/no, default: no }
      nonowner_class: { optional: yes }
      engine_cc: { title: Engine size, type: whole, optional: yes }
      operator_age: { type: whole, optional: yes }
      accident_charges: { type: number, default: 0, about: "Rule 24, in dollars" }
      filing: { type: yes/no, default: no, about: "A financial responsibility filing. Mark one row of the policy" }
    steps:
      class_premium: { formula: base_rate * class_factor, round: 0 }
      mature_factor: if(mature_driver, constants.mature_driver_factor, 1)
      private_passenger: { formula: class_premium * mature_factor, round: 0 }
      motorcycle_factor:
        cases:
          operator_age < 25: motorcycle_factors.operator_under_25[cc = engine_cc]
          otherwise: motorcycle_factors.other_operator[cc = engine_cc]
      before_charges:
        cases:
          risk_type = "private_passenger": private_passenger
          risk_type = "motor_home_pleasure": round(class_premium * constants.motor_home_pleasure_factor) * mature_factor
          risk_type = "extended_nonowned": private_passenger * constants.extended_nonowned_factor
          risk_type = "extended_nonowned_garage": base_rate * constants.extended_nonowned_garage_factor
          risk_type = "named_nonowner": base_rate * named_nonowner_factors.factor
          otherwise: base_rate * motorcycle_factor
        round: 0
      in_fr_class:
        title: In a named nonowner FR class
        formula: risk_type = "named_nonowner"
          and one_of(nonowner_class, "N1-FR", "N2-FR", "N3-FR", "N4-FR", "N5-FR", "N6-FR", "N7-FR", "N8-FR")
      filing_charge: if(filing and accident_charges = 0 and not(in_fr_class), constants.certification_charge, 0) # Rule 5
      premium: before_charges + accident_charges + filing_charge
    results: [premium]
    annual_premium: premium

  nonownership:
    title: Employers nonownership liability at basic limits, Rule 124
    inputs:
      employees: whole
      employees_driving: { type: whole, default: 0, about: Those who routinely drive their own cars for the business }
    refuse:
      - when: employees_driving > employees
        because: more employees drive than there are
    steps:
      driving_factor: if(employees_driving > employees / 2, constants.majority_driving_factor, 1)
      bi: { title: Bodily injury, formula: nonownership_premiums.bi * driving_factor }
      pd: { title: Property damage, formula: nonownership_premiums.pd * driving_factor }
      total: bi + pd
    results: [bi, pd, total]
    annual_premium: total

  food_delivery:
    title: Food delivery at basic limits, Rule 124
    inputs:
      delivery_sales: { type: number, optional: yes }
      gross_sales: { type: number, optional: yes }
      separate_records: { type: yes/no, default: yes, about: Delivery sales are recorded apart from the rest }
      locations: { type: whole, min: 1, default: 1 }
    steps:
      rated_sales: if(separate_records, delivery_sales, gross_sales)
      on_sales: { formula: rated_sales / 1000 * constants.delivery_rate_per_1000, round: 0 }
      total: max(on_sales, locations * constants.delivery_minimum_per_location)
    results: [total]
    premium: total

  delivery_rate:
    title: The food delivery rate on sales that replaces a rate per driver, Rule 124, Exhibit B
    inputs:
      premium_per_driver: number
      delivery_sales: { list: { amount: number }, about: One amount for each insured }
      drivers: { list: { number: number }, about: One count for each insured }
      premium_before_minimum: { type: number, optional: yes }
      premium_after_minimum: { type: number, optional: yes }
    refuse:
      - when: count(delivery_sales.amount) <> count(drivers.number)
        because: delivery_sales and drivers must each list every insured
      - when: known(premium_before_minimum) <> known(premium_after_minimum)
        because: give the premium both before and after the minimum, or neither
    steps:
      total_sales: sum(delivery_sales.amount)
      total_drivers: sum(drivers.number)
      sales_per_driver: { formula: total_sales / total_drivers, show: 0 }
      rate_per_1000: { formula: premium_per_driver * total_drivers / total_sales * 1000, show: 2 }
      minimum_effect: { formula: premium_after_minimum / premium_before_minimum - 1, when: known(premium_before_minimum), show: 3 }
      balanced_rate: { formula: rate_per_1000 / (1 + minimum_effect), when: known(premium_before_minimum), round: 2 }
    results: [sales_per_driver, rate_per_1000, minimum_effect, balanced_rate]
