section: Section I, out-of-state rates

inputs:
  out_of_state_base_rates:
    file: inputs/out-of-state-base-rates.csv
    keys: [class, state, coverage]

selections:
  medical_factor_class:
    title: Class whose medical payments factors apply
    by: class
    value: { trucks: light-medium }
    why: All trucks share one set of factors
    remark: Their use out of state is inferred
    source: Section I, Exhibit 1

out-of-state-rates:
  title: Out-of-state rates
  label: Section I, Exhibit 1, Sheets 1-2
  keys: [class, state]
  rows: out_of_state_base_rates
  split: [class]
  columns:
    bi_30_60:
      title: Non-fleet BI 30/60
      formula: filed_rate[coverage = "BI"]
      unit: dollars
    pd_25:
      title: Non-fleet PD 25
      formula: filed_rate[coverage = "PD"]
      unit: dollars
    fleet_bi_30_60:
      title: Fleet BI 30/60
      formula: bi_30_60 * fleet_factor
      round: 0
      unit: dollars
    fleet_pd_25:
      title: Fleet PD 25
      formula: pd_25 * fleet_factor
      round: 0
      unit: dollars
    medical_500:
      title: Medical $500
      formula: bi_30_60 * medical_payments_factors.factor[class = first_known(medical_factor_class, class), limit = 500]
      round: 0
      unit: dollars
    medical_1000:
      title: Medical $1,000
      formula: bi_30_60 * medical_payments_factors.factor[class = first_known(medical_factor_class, class), limit = 1000]
      round: 0
      unit: dollars
    medical_2000:
      title: Medical $2,000
      formula: bi_30_60 * medical_payments_factors.factor[class = first_known(medical_factor_class, class), limit = 2000]
      round: 0
      unit: dollars

out-of-state-changes:
  title: Out-of-state rate changes
  label: Section I, Exhibit 1, Sheet 3
  note: The bodily injury change also holds for medical payments.
  keys: [class, state, coverage]
  rows: out_of_state_base_rates
  split: [class]
  columns:
    current_rate:
      formula: current_rate
      unit: dollars
    filed_rate:
      formula: filed_rate
      unit: dollars
    filed_change:
      formula: filed_rate / current_rate - 1
      round: 3
      unit: change
