/** What a row of claim records may not be. */
import type { Rule } from "../plan.js";
import { list, matches, periodOf } from "../sql.js";
import { CLOSED, OPEN } from "./closings.js";
import type { ClaimColumns } from "./layout.js";

export function claimRules(columns: ClaimColumns): Rule[] {
  const { kind, originDate, date, periods, segments, has, inForce } = columns;
  const claim = list(
    "claim_id",
    segments.map(({ name }) => name),
  );
  const withFirst = (partition: string): string =>
    `(SELECT *, min(line) OVER same AS first_line, arg_min(${originDate}, line) OVER same AS first_date
      FROM records WINDOW same AS (PARTITION BY ${partition}))`;
  const rules = [...dateRules(columns), ...(inForce ? [inForce.rule] : [])];
  if (has("status") && kind !== "transactions") {
    rules.push({
      when: `NOT (${matches("status", OPEN)} OR ${matches("status", CLOSED)})`,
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
  if (kind !== "transactions") {
    const ifPayments =
      kind === "loss-run" ? ". If rows are payments, name their date with --column transaction_date=HEADER" : "";
    rules.push({
      from: withFirst(`${claim}, ${date}`),
      when: "line > first_line",
      field: kind === "loss-run" ? "claim_id" : date,
      message: `claim {} is already valued at {} on line {}. Remove one, or name what tells them apart in --by${ifPayments}`,
      values: ["claim_id", date, "first_line"],
    });
  }
  return rules;
}

function dateRules({ kind, originDate, date, has }: ClaimColumns): Rule[] {
  const others = (["report_date", "close_date"] as const).filter(has).filter((name) => name !== originDate);
  // A date that stands for a whole month is its first or its last day, and may fall on the wrong side of another in that month.
  const isStamp = (field: string): string =>
    `last_day(${field}) = last_day(${originDate}) AND (day(${field}) = 1 OR ${originDate} = last_day(${originDate}))`;
  const afterOrigin = [...(kind === "loss-run" ? [] : [date]), ...others].map((field) => ({
    when: `CASE WHEN ${field} < ${originDate} THEN NOT (${isStamp(field)}) ELSE false END`,
    field,
    message: `{} is before the ${originDate.replace("_", " ")}, {}. Correct one of them`,
    values: [field, originDate],
  }));
  // A loss run cannot be wound back: its amounts are those of the day on which it was run.
  const byValuation = (kind === "loss-run" ? [originDate, ...others] : []).map((field) => ({
    when: `${field} > ${date} AND ${field} < DATE '2999-01-01'`,
    field,
    message: "{} is after {}, so the loss run was made later. Give --valuation the date at which it was run",
    values: [field, date],
  }));
  return [...afterOrigin, ...byValuation];
}
