about: >
  Bornhuetter-Ferguson ultimates, with the expected loss rate estimated from the experience itself: trended losses over
  used-up exposure. The defaults follow the development template.

parameters:
  exposure: { about: "The premium at one rate level, or the exposure, of each origin", kind: amount, finds: "experience.earned_premium[year = $origin]" }
  rows: { about: The table that lists the origins, default: ultimates }
  amount: { about: The amount to date, default: ultimates.latest_amount }
  ldf: { about: The factor to ultimate, default: ultimates.ldf }
  ldf_floor: { about: The least factor to ultimate that is used, kind: factor, default: none }
  by: { about: The keys of the segments, finds: defaults.by, default: [] }
  origin: { about: The key that names the origin period, default: origin }
  trend: { about: The annual trend in losses for each unit of exposure, kind: change, default: none }
  trend_factor:
    about: Or else the factor that brings each origin's losses to a common level
    default:
      if: $trend
      then: trend_factor($trend, latest(years, over = $origin) - years)
      else: 1
  decay: { about: "The weight of an origin one year away, from 0 to 1. Without it all count alike", kind: share, default: none }
  per_year: { about: "Origins in a year, where they are numbered 1, 2, 3 and not dated", default: none }
  round: { about: Decimal places of the trend factors, finds: defaults.round.factors, default: none }
  show: { about: Decimal places that factors show, default: { if: $round, then: $round, else: 4 } }
  amount_places: { about: Decimal places that amounts show, default: 0 }
  split: { about: The keys that head separate tables on the page, default: $by }
  keep_going: { about: Whether a figure that is undefined is left blank and reported, default: no }

locals:
  floored: { if: $ldf_floor, then: "max($ldf_floor, $ldf)", else: $ldf }

cape-cod:
  title: Cape Cod ultimates
  keys: [$by, $origin]
  rows: $rows
  split: [$split]
  keep_going: $keep_going
  columns:
    years:
      print: no
      formula: years_elapsed($origin, per_year = $per_year)
    latest_amount: { formula: $amount, show: $amount_places }
    exposure: { title: Premium or exposure, formula: $exposure }
    ldf: { title: Factor to ultimate, formula: $floored, show: $show }
    used_up: { title: Used-up exposure, formula: exposure / ldf, show: $amount_places }
    trend_factor: { formula: $trend_factor, round: $round, show: $show }
    trended_amount: { title: Trended amount, formula: latest_amount * trend_factor, show: $amount_places, unused: latest_amount }
    own_loss_rate:
      title: Trended amount over used-up exposure
      formula: trended_amount / used_up
      when: used_up <> 0
      show: 4
    trended_loss_rate:
      title: Expected loss rate, trended
      formula:
        if: $decay
        then: cape_cod_rate(latest_amount * trend_factor, used_up, years, decay = $decay, over = $origin)
        else: cape_cod_rate(latest_amount * trend_factor, used_up, over = $origin)
      show: 4
    loss_rate:
      title: Expected loss rate
      formula: trended_loss_rate / trend_factor
      show: 4
    ultimate:
      formula: bornhuetter_ferguson(latest_amount, loss_rate * exposure, ldf)
      show: $amount_places
  totals:
    row: { $origin: total }
    sum: [latest_amount, exposure, used_up, trended_amount, ultimate]
    same: [own_loss_rate]

checked:
  use: expected-losses-checks
  with:
    { rows: cape-cod, by: $by, origin: $origin, age: ultimates.months_old,
      expected: cape_cod.loss_rate * cape_cod.exposure, chain_ladder: cape_cod.latest_amount * cape_cod.ldf }
