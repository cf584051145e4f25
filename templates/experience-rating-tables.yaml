about: >
  The tables of ballast and weighting values of a split experience rating plan. Each inverts a formula in the expected
  losses e: a row covers the whole dollars of e for which the formula rounds to the row's value.

parameters:
  ballast:
    about: The ballast, as a formula in e
  least_ballast:
    about: The first ballast value of the table
  ballast_step:
    about: The step from one ballast value to the next
  threshold:
    about: The expected losses at which the ballast table ends
  excess_ballast:
    about: The excess ballast, as a formula in e
  least_excess_ballast:
    about: Its minimum
  weight:
    about: The weighting value, as a formula in e
    default: (e + max($ballast, $least_ballast)) / (e + max($excess_ballast, $least_excess_ballast))
  largest:
    about: Expected losses beyond any real risk's, where the search ends
    default: 1e11

experience-rating-ends:
  print: no
  keys: [e]
  rows:
    - each: { e: 0 }
    - each: { e: $threshold }
    - each: { e: $largest }
  columns:
    ballast: $ballast
    weight: { formula: $weight, round: 2 }

experience-rating-weights:
  title: Table of weighting values
  keys: [weight]
  key_titles: { weight: Weighting value }
  rows:
    each:
      weight: range(earliest(experience_rating_ends.weight), latest(experience_rating_ends.weight), 0.01)
  columns:
    expected_losses_from:
      formula: first_known(previous(expected_losses_to, over = weight) + 1, 0)
      unit: dollars
    expected_losses_to:
      formula: solve(e, $weight < weight + 0.005, 0, $largest, 1)
      optional: yes
      unit: dollars

experience-rating-ballast:
  title: Table of ballast values
  keys: [ballast]
  key_titles: { ballast: Ballast value }
  rows:
    each:
      ballast: range($least_ballast, experience_rating_ends.ballast[e = $threshold] + $ballast_step / 2, $ballast_step)
  columns:
    expected_losses_from:
      formula: first_known(previous(expected_losses_to, over = ballast) + 1, 0)
      unit: dollars
    expected_losses_to:
      formula: solve(e, $ballast < ballast + $ballast_step / 2, 0, 2 * $threshold, 1)
      unit: dollars
