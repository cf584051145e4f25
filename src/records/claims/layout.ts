/** Decides how a file of claim transactions, snapshots or a loss run is to be read. */
import { fail, type Place } from "../../base/errors.js";
import type { Decimal } from "../../figures/decimal.js";
import { Periods } from "../../figures/period.js";
import type { Field, FieldFinder, FieldName } from "../fields.js";
import type { Plan } from "../plan.js";
import type { Basis, RecordKind, SummaryRequest } from "../request.js";
import { dateLiteral, list } from "../sql.js";
import { findMoney, type Money, remarkOnUnreadMoney } from "./money.js";
import { matchFields, type PoliciesInForce } from "./policy-in-force.js";
import { claimRules } from "./rules.js";
import { summarizeClaims } from "./triangle.js";

export interface ClaimColumns {
  readonly file: string;
  readonly kind: Exclude<RecordKind, "policies">;
  readonly basis: Basis;
  readonly periods: Periods;
  readonly segments: readonly Field[];
  /** The fields that put a row in an origin period, and at an evaluation. */
  readonly originDate: string;
  readonly date: string;
  readonly money: Money;
  readonly limit?: Decimal;
  readonly counts: boolean;
  readonly inForce?: PoliciesInForce;
  has(name: FieldName): boolean;
  placeOf(field: Field): Place;
}

const ORIGIN_DATES = { accident: "accident_date", policy: "policy_date", report: "report_date" } as const;
/** Columns that would change which rows count, or with what sign. */
const CHANGES_ROWS =
  /void|revers|delet|currency|debit|(?:^|_)(?:dr_cr|sign)(?:_|$)|(?:trans|txn|tran|payment|pay).*(?:type|code|status)|(?:check|draft)_status/;
/** Columns that may date a row, in a file that otherwise looks like a loss run. */
export const DATES_ROWS =
  /^date$|^(?!last).*(?:tran|txn|pay|paid|check|post|book|entry|process|valu|eval|as_of|run|calendar).*(?:date|dt|year|month|period|quarter)$/;
const CHANGES_COUNTS = /reopen|re_open|(?:^|_)closed?(?:_|$)|^(?:claim_)?status/;

export function planClaims(
  kind: ClaimColumns["kind"],
  columns: FieldFinder,
  request: SummaryRequest,
  inForce?: PoliciesInForce,
): Plan {
  const { basis = "accident", limit } = request;
  if (basis === "calendar") fail("usage", "a triangle's --basis is accident, policy or report");
  const isToDate = kind !== "transactions";
  const origin = columns.need(ORIGIN_DATES[basis]);
  const date = isToDate ? "valuation_date" : "transaction_date";
  const segments = columns.segments(inForce?.segments);
  const ownSegments = segments.filter((segment) => !inForce?.segments.includes(segment));
  const money = findMoney(columns, request, isToDate, ownSegments);
  const hasBalances = isToDate || request.reserves === "balance";
  const byClaim = limit !== undefined || hasBalances;
  const counts = request.counts !== false && (byClaim || columns.find("claim_id") !== undefined);
  // Each row of a loss run is a claim, whether or not it has a number.
  const byLine = kind === "loss-run" && !columns.find("claim_id");
  const status = counts || !isToDate ? columns.find("status") : undefined;
  const fields = columns.settle([
    (byClaim || counts) && !byLine ? columns.need("claim_id") : undefined,
    ...ownSegments,
    ...(inForce ? [...matchFields(columns, request), columns.need("accident_date")] : []),
    origin,
    ...(counts ? columns.all("report_date") : []),
    kind === "loss-run" ? undefined : columns.need(date),
    ...(counts && !(isToDate && status) ? [columns.find("close_date"), columns.ifClear("reopen_date")] : []),
    status,
    money.type,
    money.paid,
    money.other,
    ...money.recoveries,
  ]);
  remarkOnUnread(columns, fields, request, counts);
  if (kind === "loss-run")
    columns.remarkOnUnread(
      fields,
      DATES_ROWS,
      "warnings",
      "If it dates the amounts, name it with --column as transaction_date or valuation_date",
    );
  const layout: ClaimColumns = {
    file: columns.file,
    kind,
    basis,
    periods: new Periods(request.grain, request.yearEnd),
    segments,
    originDate: origin.name,
    date,
    money,
    limit,
    counts,
    inForce,
    has: (name) => (byLine && name === "claim_id") || fields.some((field) => field.name === name),
    placeOf: (field) => columns.placeOf(field),
  };
  const added = kind === "loss-run" && list(lossRunDate(columns, request), byLine && "line::VARCHAR AS claim_id");
  const dated = (records: string): string => (added ? `(SELECT *, ${added} FROM ${records})` : records);
  return {
    fields,
    extend: added || inForce ? (records) => inForce?.extend(dated(records)) ?? dated(records) : undefined,
    rules: claimRules(layout),
    ordered: byLine || (hasBalances && !isToDate),
    run: (database, amountType) => summarizeClaims(database, layout, request, amountType),
  };
}

function lossRunDate({ file }: FieldFinder, { valuation }: SummaryRequest): string {
  if (valuation) return `${dateLiteral(valuation)} AS valuation_date`;
  const reading = "with no transaction_date or valuation_date, this is read as a loss run, one row for each claim";
  return fail(
    "input",
    `${reading}. Give the date at which it was run with --valuation, or name a date column with --column`,
    { file },
  );
}

function remarkOnUnread(columns: FieldFinder, read: readonly Field[], request: SummaryRequest, counts: boolean): void {
  remarkOnUnreadMoney(columns, read, request);
  const advice =
    "Every row is counted as it stands. If it says what an amount is, name it with --column transaction_type=HEADER";
  columns.remarkOnUnread(read, CHANGES_ROWS, "warnings", advice);
  if (!counts) return;
  const known = [...read, ...[columns.ifClear("close_date") ?? [], columns.ifClear("reopen_date") ?? []].flat()];
  columns.remarkOnUnread(
    known,
    CHANGES_COUNTS,
    "notes",
    "To count closed claims by it, name it with --column as status, close_date or reopen_date",
  );
}
