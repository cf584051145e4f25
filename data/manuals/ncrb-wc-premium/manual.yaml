format: 1
title: North Carolina Rate Bureau, workers compensation assigned risk premium

editions:
  2019-04-01: { about: In force at the filing of 30 August 2019, effective: 2019-04-01 }
  2020-04-01: { about: As filed, effective: 2020-04-01 }

tables:
  constants: { keys: name }
  class_rates: { keys: [edition, class_code], types: { flags: text } }
  nonratable_elements: { keys: class_code, types: { element_code: text } }
  deductible_credits: { keys: [edition, deductible, hazard_group] }
  edition_values: { keys: edition }
  short_rate_points: { keys: days }

calculations:
  policy:
    title: Annual premium for an assigned risk policy
    inputs:
      exposures:
        about: Payroll by class, or persons for a class that is rated on them
        list: { class_code: text, amount: number }
        rows_by: policy_id
        optional: yes
      uslh_exposures:
        about: Further payroll under the federal longshore act
        list: { class_code: text, amount: number }
        optional: yes
      blanket_waiver: { type: yes/no, default: no }
      specific_waiver_premiums: { list: { amount: number }, optional: yes, about: The manual premium that each waiver concerns }
      employers_liability_share: { type: number, default: 0, max: 1, about: The charge for higher limits }
      deductible: { type: number, default: 0 }
      hazard_group: { one_of: [A, B, C, D, E, F, G], optional: yes }
      experience_mod: { type: number, default: 1 }
      arap_factor: { title: Assigned risk adjustment factor, type: number, default: 1 }
      uslh_factor: { title: Longshore factor, type: number, otherwise: edition_values.uslh_factor }
      terrorism_rate: { type: number, otherwise: edition_values.terrorism_rate }
      catastrophe_rate: { type: number, otherwise: edition_values.catastrophe_rate }

    refuse:
      - when: count(exposures.amount) + count(uslh_exposures.amount) = 0
        because: there are no exposures. Give them as 8810=250000;8742=60000, or in rows with policy_id, class_code and amount
      - &usual_mod
        when: experience_mod <= 0 or experience_mod > 10
        because: the experience mod is a factor near 1, such as 0.85. Leave it blank if there is none
      - when: first_known(any(longshore.per_person or longshore.flagged_f), no)
        because: longshore payroll is only for classes that are rated on payroll and not flagged F

    steps:
      classes:
        for_each: exposures
        steps:
          # The steps marked & are used again below, where * names them.
          rate: &rate
            cases:
              one_of(class_code, 59, 65, 66, 67, 401, 771, 7445, 7453): refuse("class " & class_code & " has no dollar minimum, and is not rated here")
              otherwise: class_rates.rate
          per_person: &per_person class_rates.exposure_base = "person"
          element_rate: &element_rate
            cases:
              known(nonratable_elements.element_code): class_rates.rate[class_code = nonratable_elements.element_code]
              otherwise: 0
          minimum_premium: &minimum_premium >-
            min(constants.maximum_minimum_premium, constants.expense_constant
            + round((rate + element_rate) * if(per_person, 1, constants.minimum_premium_multiplier)))
          payroll: if(per_person, 0, amount)
          premium: { formula: "if(per_person, amount, amount / 100) * rate", round: 0 }
          nonratable: &nonratable { formula: payroll / 100 * element_rate, round: 0 }
      longshore:
        for_each: uslh_exposures
        steps:
          rate: *rate
          per_person: *per_person
          flagged_f: first_known(class_rates.flags, "") = "F"
          element_rate: *element_rate
          minimum_premium: *minimum_premium
          payroll: amount
          premium: { formula: payroll / 100 * rate * uslh_factor, round: 0 }
          nonratable: *nonratable
      waivers:
        for_each: specific_waiver_premiums
        steps:
          charge: max(round(amount * constants.specific_waiver_share), constants.waiver_minimum)

      manual_premium: first_known(sum(classes.premium), 0) + first_known(sum(longshore.premium), 0)
      blanket_charge: if(blanket_waiver, max(round(manual_premium * constants.blanket_waiver_share), constants.waiver_minimum), 0)
      waiver: blanket_charge + first_known(sum(waivers.charge), 0)
      employers_liability: { formula: manual_premium * employers_liability_share, round: 0 }
      deductible_credit: { formula: "if(deductible > 0, manual_premium * deductible_credits.credit, 0)", round: 0 }
      subject_premium: manual_premium + waiver + employers_liability - deductible_credit
      modified_premium: { formula: subject_premium * experience_mod, round: 0 }
      surcharged_premium: { formula: modified_premium * arap_factor, round: 0 }
      nonratable: first_known(sum(classes.nonratable), 0) + first_known(sum(longshore.nonratable), 0)
      highest_class_minimum: >-
        max(first_known(max(classes.minimum_premium, where = exposures.amount > 0), 0),
        first_known(max(longshore.minimum_premium, where = longshore.payroll > 0), 0))
      policy_minimum:
        cases:
          highest_class_minimum > 0: highest_class_minimum
          otherwise: constants.expense_constant + round(class_rates.rate[class_code = "8810"] * constants.minimum_premium_multiplier)
      balance_to_minimum: >-
        max(0, policy_minimum - constants.expense_constant - (surcharged_premium + nonratable - employers_liability))
      standard_premium: surcharged_premium + nonratable + balance_to_minimum
      total_payroll: first_known(sum(classes.payroll), 0) + first_known(sum(longshore.payroll), 0)
      terrorism: { formula: "if(total_payroll > 0, total_payroll / 100 * terrorism_rate, 0)", round: 0 }
      catastrophe: { formula: "if(total_payroll > 0, total_payroll / 100 * catastrophe_rate, 0)", round: 0 }
      total: standard_premium + constants.expense_constant + terrorism + catastrophe

    results:
      [manual_premium, waiver, employers_liability, deductible_credit, subject_premium, modified_premium, nonratable,
       policy_minimum, balance_to_minimum, standard_premium, terrorism, catastrophe, total]
    premium: total # the exposures are those of the policy's own term

  class_minimum:
    title: A class's minimum premium
    inputs:
      class_code: text
    steps:
      rate: *rate
      per_person: *per_person
      element_rate: *element_rate
      minimum_premium: *minimum_premium
    results: [minimum_premium]

  short_rate:
    title: Premium earned on a short rate cancellation, Rule X.D
    inputs:
      method: { one_of: [percentage, factor], default: percentage }
      days_written: { type: whole, min: 1 }
      days_in_force: { type: whole, min: 1 }
      payroll: number
      rate: { type: number, optional: yes, about: "Without it, only the payroll and the days are extended" }
      short_rate_factor: { type: number, min: 1, optional: yes, about: For the factor method }
      short_rate_share: { type: number, max: 1, optional: yes, about: "For the percentage method, where short_rate_points lacks it" }
      experience_mod: { type: number, default: 1 }
      discount_layers: { list: { start: number, share: { type: number, max: 1 } }, optional: yes }
      expense_constant: { type: number, default: 0 }
      minimum_premium: { type: number, default: 0 }
    refuse:
      - *usual_mod
      - when: days_in_force > days_written
        because: the policy was in force for longer than it was written
      - when: method = "factor" and not(one_of(days_written, 365, 366))
        because: the factor method is for one-year policies
      - when: first_known(any(layers.end <= discount_layers.start, where = known(layers.end)), no)
        because: the discount layers must start at rising amounts
    steps:
      by_percentage: method = "percentage"
      has_rate: known(rate)
      extended_payroll: { formula: payroll * days_written / days_in_force, when: by_percentage, round: 0 }
      extended_days: { formula: days_in_force / days_written * 365, when: by_percentage, round: 0 }
      full_term_premium: { formula: extended_payroll / 100 * rate, when: by_percentage and has_rate, round: 0 }
      actual_premium: { formula: payroll / 100 * rate, when: not(by_percentage) and has_rate, round: 0 }
      short_rate_charge: { formula: actual_premium * (short_rate_factor - 1), when: known(actual_premium), round: 0 }
      earned_share:
        cases:
          by_percentage: first_known(short_rate_share, short_rate_points.share[days = extended_days])
          otherwise: days_in_force / 365 * short_rate_factor
        show: 4
      short_rate_premium:
        formula: if(by_percentage, full_term_premium * earned_share, actual_premium + short_rate_charge)
        when: has_rate
        round: 0
      modified_premium: { formula: short_rate_premium * experience_mod, when: has_rate, round: 0 }
      layers:
        for_each: discount_layers
        steps:
          end: { formula: "discount_layers.start[item = item + 1]", optional: yes }
          credit: max(0, min(modified_premium, first_known(end, modified_premium)) - start) * share
      discount: { formula: "first_known(sum(layers.credit), 0)", when: has_rate, round: 0 }
      expense_constant_earned:
        formula: max(expense_constant * earned_share, constants.short_rate_expense_constant_floor)
        when: has_rate
        round: 0
      total: { formula: "max(modified_premium - discount + expense_constant_earned, minimum_premium)", when: has_rate }
    results:
      [extended_payroll, extended_days, full_term_premium, short_rate_premium, modified_premium, discount,
       expense_constant_earned, total, actual_premium, short_rate_charge]

  catastrophe_value:
    title: The catastrophe charge for 100 of payroll, Item B-1393
    inputs:
      loss_cost: number
      loss_expense_factor: { type: number, optional: yes, about: Gives a loss cost }
      permissible_loss_ratio: { type: number, optional: yes, about: Gives a rate }
    refuse:
      - when: known(loss_expense_factor) = known(permissible_loss_ratio)
        because: give either a loss_expense_factor or a permissible_loss_ratio
    steps:
      value: { formula: "first_known(loss_cost * loss_expense_factor, loss_cost / permissible_loss_ratio)", round: 2 }
    results: [value]
