/** The one table of the headers that actuaries give to the columns we ask for. Names are parted by spaces. */

interface Usual {
  /** Other names for the same column. Only names that can mean nothing else belong here, and two in one file are an error. */
  readonly same?: string;
  /** Names that mean the same only in a file of claim or policy records. */
  readonly inRecords?: string;
  /** In a file of records that lacks the column, others that will do for it, the best first. */
  readonly standIns?: string;
  /** Different columns that can each play this part, the best first. Each answers to its own `same` names too. */
  readonly choices?: string;
}

/** Every name made of one word from each list. */
function each(...lists: readonly string[]): string {
  const join = (starts: string[], list: string): string[] =>
    starts.flatMap((start) => split(list).map((word) => (start ? `${start}_${word}` : word)));
  return lists.reduce(join, [""]).join(" ");
}

function split(names = ""): string[] {
  return names.match(/\S+/g) ?? [];
}

const YEARS = `accident_year ay acc_year acc_yr accident_yr loss_year policy_year py pol_year pol_yr policy_yr
  calendar_year cy cal_year cal_yr calendar_accident_year report_year ry underwriting_year uw_year uwy
  origin_year experience_year yr years_in_which_losses_were_incurred`;
const WITH_EXPENSE = each("loss losses", "alae and_alae dcc and_dcc dcce and_dcce incl_alae including_alae");
const ON_LEVEL_PREMIUM = "earned_premium_current_level current_premium";
const ULTIMATE_LOSSES = "ultimate_losses ultimate_loss ultimate_loss_alae ultimate";
const UNDEVELOPED_LOSSES = "incurred_losses incurred_loss_alae reported_loss_alae losses loss loss_alae paid_losses";

const USUAL = {
  // Periods, ages and dates
  year: {
    same: `${YEARS} origin`,
    choices: "year period period_end quarter accident_quarter policy_quarter fiscal_year",
  },
  origin: {
    same: `${YEARS} year origin_period accident_period accident_quarter policy_quarter accident_month`,
    choices: "origin period",
  },
  period: {
    choices: `period period_end date quarter qtr month year origin valuation_date half_year fiscal_year accident_quarter
      calendar_quarter year_quarter`,
  },
  premium_period: { choices: "year period period_end origin quarter month fiscal_year calendar_quarter" },
  observed_period: { choices: "year quarter period period_end month" },
  part_of_year: { choices: "quarter qtr month" },
  period_end: {
    same: "period_ending period_ended year_ending year_ended quarter_ending quarter_end month_ending month_end",
  },
  age_months: {
    same: `age months age_in_months age_mos development_age dev_age development_months dev_months
      development_month months_of_development maturity maturity_months evaluation_age evaluation_months`,
  },
  /** These may stand over ages or over valuations; the cells tell which. */
  development: {
    choices: `development dev development_lag dev_lag lag development_period development_year dev_year
      development_date valuation_year evaluation_year`,
  },
  /** Beside an accident or policy year, this is the valuation. */
  calendar_year: { choices: "calendar_year cal_year calendar_yr cal_yr cy" },
  valuation_date: {
    same: "valuation evaluation_date evaluation eval_date val_date as_of as_of_date valued_as_of",
    inRecords: "snapshot_date",
    standIns: "valuation_month evaluation_month snapshot_month",
  },
  effective_date: {
    same: "effective eff_date eff_dt effective_dt date_effective rate_effective_date rate_change_date date",
    inRecords: "policy_effective_date policy_eff_date pol_eff_date inception_date start_date",
  },

  // Premium and exposure
  earned_premium: { same: "earned_premiums premium_earned premiums_earned earned_prem earn_prem ep premium" },
  written_premium: {
    same: "written_premiums premium_written premiums_written written_prem wp",
    inRecords: "premium premium_amount",
  },
  earned_premium_current_level: {
    same: `on_level_premium on_level_earned_premium olep premium_at_current_rates
      earned_premium_at_current_level earned_premium_at_current_rates premium_at_present_rates`,
    choices: ON_LEVEL_PREMIUM,
  },
  written_premium_current_level: {
    same: "on_level_written_premium written_premium_at_current_rates written_premium_at_current_level",
  },
  current_premium: { choices: `${ON_LEVEL_PREMIUM} earned_premium written_premium` },
  earned_exposure: { same: "earned_exposures exposure exposures ee earned_car_years earned_house_years" },
  written_exposure: {
    same: "written_exposures",
    inRecords: "exposure exposures written_car_years written_house_years",
  },

  // Losses and claims
  losses: { choices: `${ULTIMATE_LOSSES} ${UNDEVELOPED_LOSSES}` },
  ultimate_losses: { choices: ULTIMATE_LOSSES },
  undeveloped_losses: { choices: UNDEVELOPED_LOSSES },
  trended_losses: { choices: "losses loss incurred_losses paid_losses ultimate_losses" },
  incurred_losses: { same: "incurred_loss losses_incurred incurred inc_loss reported_losses reported_loss" },
  incurred_loss_alae: { same: each("incurred", WITH_EXPENSE) },
  reported_loss_alae: { same: each("reported", WITH_EXPENSE) },
  ultimate_loss_alae: { same: each("ultimate", WITH_EXPENSE) },
  loss_alae: { same: WITH_EXPENSE },
  paid_losses: { same: "paid_loss losses_paid paid" },
  incurred: {
    same: "incurred_losses incurred_loss losses_incurred",
    inRecords: "incurred_amount total_incurred case_incurred incurred_to_date reported_loss reported_losses",
  },
  paid: {
    same: "paid_losses paid_loss losses_paid",
    inRecords: "paid_amount amount_paid paid_amt pd_amt loss_paid payment payment_amount loss_payment incremental_paid",
  },
  reported: { same: "reported_losses reported_loss" },
  claim_count: {
    same: "claim_counts claims number_of_claims num_claims no_of_claims claim_cnt",
    choices: "claim_count closed_claim_count paid_claim_count",
  },
  closed_claim_count: { same: "closed_claim_counts closed_claims claims_closed" },

  // Changes, factors and weights
  change: {
    same: "rate_change rate_level_change percent_change pct_change change_pct rate_chg chg benefit_change law_change benefit_level_change",
  },
  indicated_change: {
    same: "indication indicated indicated_rate_change ind_change indicated_chg",
    choices: "indicated_change change",
  },
  change_factor: { same: "factor rate_factor rate_change_factor benefit_factor" },
  rate_level: {
    same: `level rate_level_index rate_index index cumulative_factor cumulative_rate_level cumulative_rate_level_index
      benefit_level`,
  },
  applies_to: { same: "applies" },
  ldf: { choices: "ldf cdf factor_to_ultimate development_factor" },
  on_level_factor: { choices: "on_level_factor olf" },
  year_weight: { choices: "year_weight weight" },
  current_relativity: { choices: "current_relativity present_relativity current_factor current" },
  proposed_relativity: {
    choices: "proposed_relativity selected_relativity new_relativity indicated_relativity proposed_factor proposed",
  },
  limit_factor: { choices: "factor current_factor ilf current_ilf increased_limit_factor increased_limits_factor" },
  limit_weight: { choices: "basic_limits_premium basic_limit_premium basic_premium weight earned_exposure" },
  above: { choices: "above from lower lower_bound lower_limit size_from min" },
  up_to: { choices: "up_to to upper upper_bound upper_limit size_to max" },

  // Segments
  territory: { same: "terr territory_code terr_code rating_territory", choices: "territory class" },
  class: { same: "class_code classification", choices: "class territory level" },
  coverage: { same: "cov cvg coverage_code" },
  category: { choices: "category expense item" },

  // Claim and policy records
  claim_id: { inRecords: "claim claim_number claim_no claim_num claim_nbr claim_ref clm_id clm_no clm_num clm_nbr" },
  accident_date: {
    inRecords: "loss_date date_of_loss dol occurrence_date date_of_accident acc_date accident_dt loss_dt",
    standIns: "accident_month loss_month",
  },
  report_date: {
    inRecords: "reported_date date_reported date_of_report notice_date notification_date rpt_date report_dt",
  },
  policy_date: { inRecords: "policy_effective_date policy_eff_date pol_eff_date effective_date inception_date" },
  close_date: { inRecords: "closed_date date_closed closing_date close_dt" },
  transaction_date: {
    inRecords: `trans_date txn_date tran_date trans_dt payment_date paid_date date_paid accounting_date`,
    standIns: `booking_date booked_date posting_date posted_date transaction_month accounting_month accounting_period
      acct_month acctg_month acctg_date`,
  },
  status: { inRecords: "claim_status" },
  transaction_type: { inRecords: "trans_type txn_type tran_type transaction_code", standIns: "type transaction" },
  amount: { inRecords: "transaction_amount" },
  paid_to_date: { inRecords: "cumulative_paid cum_paid total_paid paid_loss_to_date" },
  case_reserve: { inRecords: "case_reserves reserve reserves reserve_amount outstanding case_outstanding os_reserve" },
  reserve_to_date: {
    standIns: "total_reserve total_reserves total_outstanding outstanding_reserve outstanding_reserves reserve_balance",
  },
  reserve_change: {
    inRecords: "case_reserve_change change_in_reserve change_in_case_reserve case_change reserve_movement",
  },
  incurred_change: { inRecords: "change_in_incurred incremental_incurred incurred_movement" },
  change_date: {
    inRecords: `transaction_effective_date endorsement_date endorsement_effective_date trans_eff_date
      trans_effective_date txn_effective_date change_effective_date endt_eff_date`,
  },
  expiration_date: { inRecords: "expiration expiry expiry_date exp_date exp_dt policy_expiration_date end_date" },
  cancellation_date: {
    inRecords: `cancel_date cancelled_date canceled_date cancel_dt cancellation_effective_date cancel_effective_date
      date_cancelled date_canceled cxl_date`,
  },
  policy_id: {
    inRecords: "policy policy_number policy_no policy_num policy_nbr pol_no pol_num pol_nbr pol_id policy_ref",
  },
  policy_status: { inRecords: "pol_status", standIns: "status" },
  /** What a book calls a row, a policy, and the parts of a policy. */
  risk_name: { choices: "id risk_id policy_id policy_number policy_no policy" },
  policy_name: { choices: "policy_id policy id" },
  policy_part: { choices: "risk_id vehicle_id vin unit_id location_id" },
  reopen_date: { inRecords: "reopened_date date_reopened reopen_dt" },
  recovery: {
    inRecords: `recoveries recovered recovery_amount total_recovery total_recoveries recoveries_to_date
      salvage_and_subrogation salvage_subrogation salvage_subro`,
  },
  salvage: { inRecords: "salvage_amount salvage_received salvage_recovery" },
  subrogation: { inRecords: "subro subrogation_amount subro_amount subrogation_received subrogation_recovery" },
} as const satisfies Record<string, Usual>;

type Table = typeof USUAL;

/** A part in a calculation that several different columns can play. */
export type Part = { [Name in keyof Table]: Table[Name] extends { choices: string } ? Name : never }[keyof Table];

const BY_NAME = new Map<string, Usual>(Object.entries(USUAL));
const KNOWN = new Set([...BY_NAME].flatMap(([name, { same }]) => (same ? [name, ...split(same)] : [])));

export function usualNames(name: string): string[] {
  return split(BY_NAME.get(name)?.same);
}

export function namesInRecords(name: string): string[] {
  return split(BY_NAME.get(name)?.inRecords);
}

export function standInsFor(name: string): string[] {
  return split(BY_NAME.get(name)?.standIns);
}

/** The columns that can play a part, the best first. */
export function choicesFor(part: Part): string[] {
  return split(USUAL[part].choices);
}

export function isUsualName(name: string): boolean {
  return KNOWN.has(name);
}
