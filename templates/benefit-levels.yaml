about: >
  Factors that bring past losses to the current level of benefits, after changes in a workers compensation schedule or in
  the law. A change reaches accidents from its date on, unless its applies_to is written.

parameters:
  benefit_changes:
    about: The input that holds the history, keyed by its segments and effective_date, with change, change_factor or benefit_level
    finds: [benefit_changes, law_changes]
  rows: { about: "The table that lists the segments and years, such as the experience", finds: experience }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  changes_by:
    about: Those of them by which the history differs. By default, those that it has
    default: { if: $by, then: { if: $benefit_changes has key effective_date, then: { keep: $by, in: $benefit_changes }, else: $by }, else: [] }
  year: { about: The key that names the period, default: year }
  basis:
    about: The kind of year. By default the header of the years decides
    choices: [accident, calendar, report, policy]
    finds: defaults.basis
    default: none
  term: { about: The policy term in months, finds: [defaults.term, selections.policy_term_months], default: 12 }
  year_end: { about: "The month in which a year ends, if not December", finds: defaults.year_end, default: none }
  losses: { about: Losses to bring to the current level, default: none }
  round: { about: "Decimal places of the levels, at each step, and of the factors", finds: defaults.round.factors, default: none }

levels:
  use: on-level
  with:
    what: benefit
    amount: losses
    usual_reach: '"in_force"'
    usual_basis: '"accident"'
    rate_changes: $benefit_changes
    rows: $rows
    by: $by
    changes_by: $changes_by
    year: $year
    basis: $basis
    term: $term
    year_end: $year_end
    premium: $losses
    round: $round
  exhibits:
    rate-levels: { name: benefit-levels, title: Benefit and law changes }
    rate-change-shares:
      name: benefit-change-shares
      columns: { share: { says: The share of the period's losses that the change reaches } }
    on-level-factors:
      name: benefit-level-factors
      title: Losses at the current benefit level
      columns:
        average_benefit_level: { says: The sum of each level times the share of the period's losses at that level }
        on_level_factor: { title: Benefit level factor }
