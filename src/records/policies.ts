/** Decides how a file of policy records is to be read, and what its rows may not be. */
import { fail, type Problem } from "../base/errors.js";
import type { Field, FieldFinder } from "./fields.js";
import { Periods } from "./periods.js";
import type { Plan, Rule, SummaryRequest } from "./plan.js";
import { summarizePolicies } from "./premium.js";

export interface PolicyLayout {
  readonly file: string;
  readonly basis: "calendar" | "policy";
  readonly periods: Periods;
  readonly segments: readonly Field[];
  /** `exposure`, `premium` or both, each read from the field `written_` and its name. */
  readonly amounts: readonly string[];
  /** In SQL, the first day that a row covers and the day after its last. */
  readonly starts: string;
  readonly ends: string;
  readonly warnings: readonly Problem[];
}

/** A later expiration is a placeholder, such as 9999-12-31. */
const LONGEST_TERM_YEARS = 50;

export function planPolicies(columns: FieldFinder, request: SummaryRequest): Plan {
  const { basis = "calendar", term } = request;
  if (basis !== "calendar" && basis !== "policy") fail("usage", "the --basis of premium is calendar or policy");
  const effective = columns.need("effective_date");
  const change = columns.find("change_date");
  const expiration = term
    ? columns.find("expiration_date")
    : columns.need("expiration_date", "If every policy has the same term, give its months with --term");
  if (term && expiration) fail("usage", "the file has expiration dates: leave out --term", columns.placeOf(expiration));
  const exposure = columns.find("written_exposure");
  const premium = exposure ? columns.find("written_premium") : columns.need("written_premium");
  const amounts = [exposure, premium].flatMap((field) => field?.name ?? []);
  const segments = columns.segments(request.by ?? []);
  const cancellation = columns.find("cancellation_date");
  const advice =
    "this is not read. Give a cancellation as a row with its change_date and the premium returned, negative";
  const layout: PolicyLayout = {
    file: columns.file,
    basis,
    periods: new Periods(request.grain, request.yearEnd),
    segments,
    amounts: amounts.map((name) => name.replace("written_", "")),
    starts: change ? "CASE WHEN isfinite(change_date) THEN change_date ELSE effective_date END" : "effective_date",
    ends: term
      ? `(effective_date + INTERVAL ${term} MONTH)::DATE`
      : `(expiration_date + ${request.inclusiveExpiration ? 1 : 0})`,
    warnings: cancellation ? [{ place: columns.placeOf(cancellation), message: advice }] : [],
  };
  const { starts, ends } = layout;
  const rules: Rule[] = [
    {
      when: `${ends} < ${starts} OR ${ends} = ${starts} AND (${amounts.map((name) => `${name} <> 0`).join(" OR ")})`,
      field: (expiration ?? change ?? effective).name,
      message: "cover from {} until {} has no day to earn on. Correct one of the dates",
      values: [starts, ends],
    },
    {
      when: `year(${ends}) - year(effective_date) > ${LONGEST_TERM_YEARS}`,
      field: (expiration ?? effective).name,
      message: `{} is more than ${LONGEST_TERM_YEARS} years on. Give the end of the term that the premium pays for`,
      values: [ends],
    },
  ];
  if (change) {
    const message = "{} is before the effective date, {}. Correct one of them";
    const values = ["change_date", "effective_date"];
    rules.push({ when: "change_date < effective_date", field: "change_date", message, values });
  }
  return {
    fields: columns.settle([...segments, effective, change, expiration, exposure, premium]),
    rules,
    ordered: false,
    summarize: (database) => summarizePolicies(database, layout, request),
  };
}
