about: The checks that loss-ratio-indication and pure-premium-indication both make of their exhibit. It has no exhibit of its own.

parameters:
  permissible_given: { about: "The permissible ratio, if it was given and so is checked already" }
  has_change: { about: Whether the exhibit has an indicated change }
  standard: { about: The claims for full credibility }
  credibility: { about: The credibility }

checks:
  The permissible ratio is within experience:
    unless: $permissible_given
    rows: indication
    holds: indication.permissible_ratio >= 30% and indication.permissible_ratio <= 110%
    message: >-
      variable expense and profit leave {{ indication.permissible_ratio }} of premium for losses and fixed costs. It is usually
      30% to 110%. Check each provision
  The indicated change is within experience:
    only_if: $has_change
    rows: indication
    holds: indication.indicated_change >= -50% and indication.indicated_change <= 100%
    message: >-
      the indicated change is {{ indication.indicated_change }}. It is usually -50% to +100%. Check the units of the files, the
      factors and the provisions
  A standard for credibility has claims to measure:
    only_if: $standard
    unless: $credibility
    holds: no
    at: $standard
    message: there is a standard for credibility but no claims, so the experience is taken as fully credible. Give claims
  The variable expense is not a fraction with a percent sign:
    unless: $permissible_given
    optional: yes
    rows: indication
    holds: indication.variable_expense <= 0 or indication.variable_expense >= 0.5%
    message: the variable expense is only {{ indication.variable_expense }} of premium. Write 18% or 0.18, but not 0.18%
