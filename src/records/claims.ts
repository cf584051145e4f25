/** Decides how a file of claim transactions or snapshots is to be read, and what its rows may not be. */
import { fail } from "../base/errors.js";
import type { Decimal } from "../figures/decimal.js";
import type { Field, FieldFinder, FieldName } from "./fields.js";
import { Periods } from "./periods.js";
import type { Basis, Plan, Rule, SummaryRequest } from "./plan.js";
import { list, literal, periodOf } from "./sql.js";
import { summarizeClaims } from "./triangle.js";

/** An amount as a file gives it: the change that a row makes, or the balance that it leaves. */
export interface ClaimAmount extends Field {
  readonly balance: boolean;
}

export interface ClaimLayout {
  readonly file: string;
  readonly kind: "transactions" | "snapshots";
  readonly basis: Basis;
  readonly periods: Periods;
  readonly segments: readonly Field[];
  /** The fields that put a row in an origin period, and at an evaluation. */
  readonly originDate: string;
  readonly date: string;
  readonly amounts: readonly ClaimAmount[];
  /** `paid` and `incurred`, each the sum of some of the amounts. */
  readonly losses: readonly { readonly name: string; readonly parts: readonly string[] }[];
  readonly limit?: Decimal;
  readonly counts: boolean;
  /** For snapshots, the condition that a claim stands closed. */
  readonly status?: string;
  /** For transactions, whether claims have a date of closing. */
  readonly closeDate: boolean;
  has(name: FieldName): boolean;
}

const ORIGIN_DATES = { accident: "accident_date", policy: "policy_date", report: "report_date" } as const;
const CLOSED = ["closed", "close", "c", "cl", "reclosed", "re-closed", "cwp", "cwop", "cnp", "settled"];
const OPEN = ["open", "o", "op", "reopened", "re-opened", "reopen", "re-open", "r", "ro", "pending"];

export function planClaims(kind: ClaimLayout["kind"], columns: FieldFinder, request: SummaryRequest): Plan {
  const { basis = "accident", limit } = request;
  if (basis === "calendar") fail("usage", "a triangle's --basis is accident, policy or report");
  const snapshots = kind === "snapshots";
  const origin = columns.need(ORIGIN_DATES[basis]);
  const date = columns.need(snapshots ? "valuation_date" : "transaction_date");
  const amounts = snapshots ? snapshotAmounts(columns) : transactionAmounts(columns, request);
  const byClaim = limit !== undefined || amounts.some(({ balance }) => balance);
  const counts = request.counts !== false && (byClaim || columns.find("claim_id") !== undefined);
  const claim = byClaim || counts ? columns.need("claim_id") : undefined;
  const report = counts ? columns.find("report_date") : undefined;
  const status = counts && snapshots ? columns.find("status") : undefined;
  const close = counts && !status ? columns.find("close_date") : undefined;
  const segments = columns.segments(request.by ?? []);
  const fields = columns.settle([claim, ...segments, origin, report, date, close, status, ...amounts]);
  const closedByDate = snapshots && close ? `close_date <= ${date.name}` : undefined;
  const layout: ClaimLayout = {
    file: columns.file,
    kind,
    basis,
    periods: new Periods(request.grain, request.yearEnd),
    segments,
    originDate: origin.name,
    date: date.name,
    amounts,
    losses: lossesFrom(amounts),
    limit,
    counts,
    status: status ? statusIn(CLOSED) : closedByDate,
    closeDate: !snapshots && close !== undefined,
    has: (name) => fields.some((field) => field.name === name),
  };
  return {
    fields,
    rules: claimRules(layout),
    ordered: !snapshots && amounts.some(({ balance }) => balance),
    summarize: (database, amountType) => summarizeClaims(database, layout, request, amountType),
  };
}

function snapshotAmounts(columns: FieldFinder): ClaimAmount[] {
  const paid = columns.first("paid_to_date", "paid");
  const other = paid ? columns.first("incurred", "case_reserve") : columns.find("incurred");
  const amounts = paid || other ? [paid, other] : [columns.need("paid")];
  return amounts.flatMap((field) => (field ? { ...field, balance: true } : []));
}

/** A transaction's reserve may be the movement or what is left standing, and nothing in the figures tells which. */
function transactionAmounts(columns: FieldFinder, { reserves }: SummaryRequest): ClaimAmount[] {
  const paid = columns.find("transaction_type") ? columns.find("paid") : columns.first("paid", "amount");
  const other = paid
    ? columns.first("incurred_change", "reserve_change", "incurred", "case_reserve")
    : columns.first("incurred_change", "incurred");
  if (!other) return [{ ...(paid ?? columns.need("paid")), balance: false }];
  const isChange = other.name.endsWith("_change");
  if (!isChange && !reserves) {
    const message = "is this the change that each transaction makes, or the balance that it leaves?";
    fail("input", `${message} Say which with --reserves change or --reserves balance`, columns.placeOf(other));
  }
  if (isChange && reserves === "balance") {
    const message = "this is a change, not a balance. Leave out --reserves, or name the balance with --column";
    fail("input", `${message} case_reserve=HEADER`, columns.placeOf(other));
  }
  return [...(paid ? [{ ...paid, balance: false }] : []), { ...other, balance: reserves === "balance" }];
}

function lossesFrom(amounts: readonly ClaimAmount[]): ClaimLayout["losses"] {
  const named = (...names: FieldName[]): string[] => names.filter((name) => amounts.some((a) => a.name === name));
  const paid = named("paid", "paid_to_date", "amount");
  const reserve = named("case_reserve", "reserve_change");
  const incurred = reserve.length ? [...paid, ...reserve] : named("incurred", "incurred_change");
  return [
    { name: "paid", parts: paid },
    { name: "incurred", parts: incurred },
  ].filter(({ parts }) => parts.length > 0);
}

function statusIn(words: readonly string[]): string {
  return `lower(status) IN (${list(words.map(literal))})`;
}

function claimRules({ kind, originDate, date, periods, segments, has }: ClaimLayout): Rule[] {
  const notBefore = (field: string, earlier: string): Rule => ({
    when: `${field} < ${earlier}`,
    field,
    message: `{} is before the ${earlier.replace("_", " ")}, {}. Correct one of them`,
    values: [field, earlier],
  });
  const later = [date, ...(["report_date", "close_date"] as const).filter(has)].filter((name) => name !== originDate);
  const rules = later.map((field) => notBefore(field, originDate));
  const claim = list(
    "claim_id",
    segments.map(({ name }) => name),
  );
  const withFirst = (partition: string): string =>
    `(SELECT *, min(line) OVER same AS first_line, arg_min(${originDate}, line) OVER same AS first_date
      FROM records WINDOW same AS (PARTITION BY ${partition}))`;
  if (has("status")) {
    rules.push({
      when: `NOT ${statusIn([...OPEN, ...CLOSED])}`,
      field: "status",
      message: '"{}" is not a status. Write open, closed or reopened',
      values: ["status"],
    });
  }
  if (has("claim_id")) {
    rules.push({
      from: withFirst(claim),
      when: `${periodOf(originDate, periods)} <> ${periodOf("first_date", periods)}`,
      field: originDate,
      message: "claim {} has {} here but {} on line {}, in another period. Correct the date or the claim number",
      values: ["claim_id", originDate, "first_date", "first_line"],
    });
  }
  if (kind === "snapshots") {
    rules.push({
      from: withFirst(`${claim}, ${date}`),
      when: "line > first_line",
      field: date,
      message: "claim {} is already valued at {} on line {}. Remove one, or name what tells them apart in --by",
      values: ["claim_id", date, "first_line"],
    });
  }
  return rules;
}
