about: The checks that projected-experience and projected-average-premium both make of the premium. It has no exhibit of its own.

parameters:
  rows: { about: The exhibit that has the premium }
  premium: { about: The premium as it was given }
  premium_title: { about: What the filing calls it, default: Premium }
  on_level_factor: { about: The factor that brings it to current rates }

locals:
  is_current: >
    header_of($premium) = ""
    or mentions(header_of($premium) & " " & "$premium_title", "level", "onlevel", "olep", "current", "present", "loss costs")

checks:
  Premium at current rates is not adjusted again:
    unless: $on_level_factor = 1
    level: error
    optional: yes
    rows: $rows
    holds: >
      not(mentions(header_of($premium), "on level", "onlevel", "olep", "current level", "current rates", "current rate level", "present rates"))
      or $rows.on_level_factor = 1
    at: $premium
    message: '"{{ header_of($premium) }}" is at current rates already, and would be adjusted again. Use the premium as it was earned, or no rate history'
  A rate history is used:
    only_if: $on_level_factor = 1
    optional: yes
    holds: $is_current or count(rate_changes.effective_date) = 0
    message: the filing has a rate history, but the premium is not brought to current rates. Use the template on-level, or give on_level_factor
  The premium is brought to current rates, or said to be at them:
    only_if: $on_level_factor = 1
    level: note
    holds: $is_current
    message: the premium is taken as at current rates. If it is not, give --rate-changes, or in a filing a rate history
