/** The columns that records can have, the headers they usually go by, and how they are found in a file. */
import { at, fail, type Place, type Problem, RatemakeError } from "../base/errors.js";
import { suggest } from "../base/suggest.js";
import { findColumn, type Headed, missingColumn, snakeCase } from "../input/headers.js";

export type FieldType = "text" | "date" | "optional date" | "amount";

/** A field's type, then its other names. Only names that can mean nothing else in a file of records belong here. */
const FIELDS = {
  claim_id: ["text", "claim claim_number claim_no claim_num claim_nbr claim_ref clm_id clm_no clm_num clm_nbr"],
  accident_date: ["date", "loss_date date_of_loss dol occurrence_date date_of_accident acc_date accident_dt loss_dt"],
  report_date: ["date", "reported_date date_reported date_of_report notice_date notification_date rpt_date report_dt"],
  policy_date: ["date", "policy_effective_date policy_eff_date pol_eff_date effective_date inception_date"],
  close_date: ["optional date", "closed_date date_closed closing_date close_dt"],
  transaction_date: ["date", "trans_date txn_date tran_date trans_dt payment_date paid_date date_paid accounting_date"],
  valuation_date: ["date", "snapshot_date"],
  status: ["text", "claim_status"],
  transaction_type: ["text", "trans_type txn_type tran_type transaction_code type"],
  paid: ["amount", "paid_amount amount_paid paid_amt loss_paid payment payment_amount loss_payment incremental_paid"],
  amount: ["amount", "transaction_amount"],
  paid_to_date: ["amount", "cumulative_paid cum_paid total_paid paid_loss_to_date"],
  case_reserve: ["amount", "case_reserves reserve reserves reserve_amount outstanding case_outstanding os_reserve"],
  reserve_change: [
    "amount",
    "case_reserve_change change_in_reserve change_in_case_reserve case_change reserve_movement",
  ],
  incurred: ["amount", "incurred_amount total_incurred case_incurred incurred_to_date reported_loss reported_losses"],
  incurred_change: ["amount", "change_in_incurred incremental_incurred incurred_movement"],
  effective_date: ["date", "policy_effective_date policy_eff_date pol_eff_date inception_date start_date"],
  change_date: ["optional date", "transaction_effective_date endorsement_date endorsement_effective_date"],
  expiration_date: ["date", "expiration expiry expiry_date exp_date exp_dt policy_expiration_date end_date"],
  cancellation_date: ["optional date", "cancel_date cancelled_date canceled_date"],
  written_exposure: ["amount", "written_exposures exposure exposures written_car_years written_house_years"],
  written_premium: ["amount", "premium premium_amount"],
} as const satisfies Record<string, readonly [FieldType, string]>;

export type FieldName = keyof typeof FIELDS;

export interface Field {
  /** Its name in SQL: a field's name, or `segment_0` and so on. */
  readonly name: string;
  /** Its name in the output. */
  readonly title: string;
  readonly type: FieldType;
  readonly index: number;
  readonly header: string;
}

const RESULT_COLUMNS = /^(?:origin|age_months|(?:capped_)?(?:paid|incurred)|(?:reported|closed)_claims)$/;

/** Finds fields one by one, and then reports together all that were needed and are missing. */
export class FieldFinder {
  readonly file: string;
  private readonly missing: { name: string; advice?: string }[] = [];

  constructor(private readonly sheet: Headed) {
    this.file = sheet.file;
  }

  find(name: FieldName): Field | undefined {
    const [type, others] = FIELDS[name];
    const index = findColumn(this.sheet, name) ?? this.byOtherName(name, others.split(" "));
    return index === undefined ? undefined : { name, title: name, type, index, header: at(this.sheet.headers, index) };
  }

  /** Of fields that stand in for one another: the one that `--column` names, or else the first that is there. */
  first(...names: readonly FieldName[]): Field | undefined {
    const mapped = Object.keys(this.sheet.options.columns ?? {}).map(snakeCase);
    const name = names.find((one) => mapped.includes(one)) ?? names.find((one) => this.find(one));
    return name && this.find(name);
  }

  need(name: FieldName, advice?: string): Field {
    return this.find(name) ?? this.absent(name, advice);
  }

  segments(names: readonly string[]): Field[] {
    return names.map((name, i) => {
      const title = snakeCase(name);
      if (RESULT_COLUMNS.test(title) || names.slice(0, i).map(snakeCase).includes(title)) {
        fail("usage", `--by would give two columns named ${title}. Leave it out, or rename it with --column`);
      }
      const index = findColumn(this.sheet, name);
      if (index === undefined) return this.absent(title);
      return { name: `segment_${i}`, title, type: "text", index, header: at(this.sheet.headers, index) };
    });
  }

  /** The fields that will be read, each once. Stops if one is missing, or if `--column` names none of them. */
  settle(candidates: readonly (Field | undefined)[]): Field[] {
    const fields = [...new Map(candidates.flatMap((field) => (field ? [[field.name, field]] : []))).values()];
    const known = [...Object.keys(FIELDS), ...fields.map(({ title }) => title)];
    const unknown = Object.keys(this.sheet.options.columns ?? {}).find((name) => !known.includes(snakeCase(name)));
    if (unknown) fail("usage", `--column: records have no column "${unknown}". ${suggest(unknown, known)}`);
    return this.missing.length ? this.stop(fields) : fields;
  }

  stop(found: readonly Field[] = []): never {
    const taken = found.map(({ index }) => index).filter((index) => index >= 0);
    const problems = this.missing.map(({ name, advice }): Problem => {
      const { place, message } = missingColumn(this.sheet, name, taken);
      return { place, message: advice ? `${message}. ${advice}` : message };
    });
    throw new RatemakeError("input", problems);
  }

  placeOf({ header }: Field): Place {
    return { file: this.file, line: this.sheet.headerLine, column: header };
  }

  /** A stand-in, which `settle` will not let through. */
  private absent(name: string, advice?: string): Field {
    this.missing.push({ name, advice });
    return { name, title: name, type: "text", index: -1, header: name };
  }

  private byOtherName(name: string, others: readonly string[]): number | undefined {
    const { headers, options } = this.sheet;
    const squeezed = (text: string): string => snakeCase(text).replaceAll("_", "");
    const mapped = Object.values(options.columns ?? {}).map(squeezed);
    const wanted = others.map(squeezed).filter((other) => !mapped.includes(other));
    const [first, second] = headers.flatMap((header, index) => (wanted.includes(squeezed(header)) ? index : []));
    if (first === undefined || second === undefined) return first;
    const [one, other] = [headers[first], headers[second]];
    const message = `"${one}" and "${other}" could each be ${name}. Choose with --column "${name}=${one}"`;
    return fail("input", message, { file: this.file, line: this.sheet.headerLine });
  }
}
