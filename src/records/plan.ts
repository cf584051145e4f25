/** How a summary of a file of records is planned, and what comes back. */
import { fail, type Problem } from "../base/errors.js";
import { Decimal, decimalText, roundDecimal } from "../figures/decimal.js";
import type { Database } from "./database.js";
import type { Field } from "./fields.js";

/** Something no row may be. `when` is a condition in SQL; each `{}` in the message shows one of `values`. */
export interface Rule {
  readonly when: string;
  /** The field at fault. */
  readonly field: string;
  readonly message: string;
  readonly values: readonly string[];
  /** The rows to look at, where the rule compares one row with others. */
  readonly from?: string;
}

/** The view `records` that a plan queries has one column for each field, and `line`. */
export interface Plan<Result = Summary> {
  readonly fields: readonly Field[];
  /** Adds to the view the columns that are worked out rather than read. */
  readonly extend?: (records: string) => string;
  /** The view enforces the rules on single rows. `run` must itself refuse what breaks the others. */
  readonly rules: readonly Rule[];
  /** Whether `run` needs `line` to follow the order of the file. */
  readonly ordered: boolean;
  run(database: Database, amountType: string): Promise<Result>;
}

export interface Measure {
  readonly name: string;
  /** Set where figures are quotients, and so have no last digit. */
  readonly places?: number;
}

export interface ControlLine {
  readonly item: string;
  readonly rows?: number;
  /** One for each of the summary's `controlled` columns. */
  readonly amounts: readonly Decimal[];
}

export interface Summary {
  readonly kind: "triangle" | "premium";
  readonly title: string;
  /** The segments' columns, then `origin`, then a triangle's `age_months`. */
  readonly keys: readonly string[];
  readonly measures: readonly Measure[];
  readonly rows: readonly { readonly keys: readonly string[]; readonly values: readonly Decimal[] }[];
  readonly controlled: readonly string[];
  readonly controls: readonly ControlLine[];
  readonly warnings: readonly Problem[];
  readonly notes: readonly Problem[];
}

export const NOTHING = new Decimal(0);
/** Quotients have 40 digits, so their sums agree far beyond this. */
const PLACES_RECONCILED = 15;

export function total(amounts: readonly Decimal[]): Decimal {
  return amounts.reduce((sum, amount) => sum.plus(amount), NOTHING);
}

/** Stops unless the parts add up to the whole, in amounts and in any rows that they count. */
export function reconcile(whole: ControlLine, parts: readonly ControlLine[]): void {
  const gaps = whole.amounts.map((amount, i) => amount.minus(total(parts.map((part) => part.amounts[i] ?? NOTHING))));
  if (parts.some(({ rows }) => rows !== undefined)) {
    gaps.push(new Decimal(parts.reduce((left, { rows = 0 }) => left - rows, whole.rows ?? 0)));
  }
  const gap = gaps.find((difference) => !roundDecimal(difference, PLACES_RECONCILED).isZero());
  if (gap) {
    fail("calculation", `the control totals are out by ${decimalText(gap)}. This is a fault in ratemake; report it`);
  }
}
