/**
 * The days that each row of a policy file covers. A term is a policy's rows with one expiration. Each row gains:
 * `starts`, its first day; `expires`, the day after its term; `incepts`, the first day of its term;
 * `cancels`, the day on which its term is canceled, if it is; and `has_return`, whether a row gives that premium back.
 */
import { fail } from "../../base/errors.js";
import type { Field, FieldFinder } from "../fields.js";
import type { Rule } from "../plan.js";
import type { SummaryRequest } from "../request.js";
import { list, matches, NO_DATE } from "../sql.js";
import {
  AUDIT,
  CHANGE,
  EARLIEST_CANCELLATION_DAYS,
  FLAT_CANCELLATION,
  LATEST_CHANGE_YEARS,
  LONGEST_TERM_YEARS,
  ORIGINAL,
} from "./words.js";

export interface Cover {
  readonly fields: readonly Field[];
  readonly rules: readonly Rule[];
  has(name: keyof typeof IF_ABSENT): boolean;
  extend(records: string): string;
}

/** The optional fields, and what each is in a file without it. */
const IF_ABSENT = {
  change_date: NO_DATE,
  cancellation_date: NO_DATE,
  transaction_date: NO_DATE,
  transaction_type: "''",
  policy_status: "''",
  policy_id: "''",
} as const;

export const CANCELED_TOO_EARLY = `(cancellation_date < effective_date - ${EARLIEST_CANCELLATION_DAYS})`;

/** With `byTerm`, rows are related to their terms even where no column calls for it. */
export function planCover(
  columns: FieldFinder,
  request: SummaryRequest,
  amounts: readonly Field[],
  byTerm: boolean,
): Cover {
  const { term, inclusiveExpiration } = request;
  const effective = columns.need("effective_date");
  const expiration = term
    ? columns.find("expiration_date")
    : columns.need("expiration_date", "If every policy has the same term, give its months with --term");
  if (term && expiration) fail("usage", "the file has expiration dates: leave out --term", columns.placeOf(expiration));
  const booked = columns.ifClear("transaction_date");
  const telling = [
    columns.ifClear("cancellation_date"),
    booked && { ...booked, type: "optional date" as const },
    columns.ifClear("transaction_type"),
    columns.ifClear("policy_status"),
  ].filter((field) => field !== undefined);
  const policy = byTerm || telling.length ? columns.ifClear("policy_id") : undefined;
  const fields = [effective, expiration, columns.find("change_date"), policy, ...telling].filter(
    (field) => field !== undefined,
  );
  const has = (name: string): boolean => fields.some((field) => field.name === name);
  const given = list(
    "*",
    Object.entries(IF_ABSENT).flatMap(([name, value]) => (has(name) ? [] : `${value} AS ${name}`)),
    `${term ? `(effective_date + INTERVAL ${term} MONTH)::DATE` : `expiration_date + ${inclusiveExpiration ? 1 : 0}`} AS expires`,
    `${amounts.map(({ name }) => `${name} < 0`).join(" OR ") || "false"} AS is_negative`,
    `CASE WHEN cancellation_date < expires AND NOT ${CANCELED_TOO_EARLY} THEN greatest(cancellation_date, effective_date) END AS cancels`,
  );
  return {
    fields,
    has,
    rules: coverRules((expiration ?? effective).name),
    extend: (records) => withStarts(`(SELECT ${given} FROM ${records})`, has),
  };
}

function withStarts(rows: string, has: Cover["has"]): string {
  // Rows with no policy number cannot be told apart, so all those with the same dates are taken together.
  const term = `OVER (PARTITION BY policy_id, expires, CASE WHEN policy_id = '' THEN effective_date END)`;
  const ofPolicy = (aggregate: string, column: string): string =>
    has("policy_id") && has("transaction_date")
      ? `CASE WHEN policy_id = '' THEN ${column} ELSE ${aggregate}(${column}) ${term} END`
      : column;
  const typeIs = (words: RegExp): string => matches("transaction_type", words);
  const related = list(
    `*, ${has("policy_id") ? `min(effective_date) ${term}` : "effective_date"} AS incepts`,
    `isfinite(transaction_date) AND (is_negative OR ${typeIs(CHANGE)}
      OR transaction_date > ${ofPolicy("min", "transaction_date")} AND NOT ${typeIs(ORIGINAL)}) AS is_later`,
    `${ofPolicy("max", "transaction_date")} AS last_booked`,
  );
  const changed = "isfinite(change_date)";
  const reason = `CASE
    WHEN ${typeIs(FLAT_CANCELLATION)} AND NOT ${changed} THEN 'flat'
    WHEN is_later AND transaction_date >= expires AND NOT (${changed} AND change_date >= expires)
      AND (${typeIs(AUDIT)} OR effective_date = incepts AND cancels IS NULL AND NOT (${changed} AND change_date > effective_date))
      THEN 'booking'
    WHEN ${changed} THEN 'change'
    WHEN is_negative AND cancels IS NOT NULL AND transaction_date >= least(cancels, last_booked) THEN 'cancellation'
    ${has("change_date") ? "" : "WHEN is_later AND effective_date = incepts AND transaction_date > effective_date THEN 'booking'"}
    ELSE 'effective' END`;
  const started = `SELECT *, ${reason} AS dated_by, CASE dated_by WHEN 'booking' THEN transaction_date
      WHEN 'change' THEN change_date WHEN 'cancellation' THEN cancels ELSE effective_date END AS starts
    FROM (SELECT ${related} FROM ${rows})`;
  const lastReturn = `max(starts) FILTER (is_negative AND starts < expires) ${term}`;
  const needed = has("cancellation_date") || has("policy_status");
  return `(SELECT *, ${needed ? `coalesce(${lastReturn} >= coalesce(cancels, incepts), false)` : "false"} AS has_return FROM (${started}))`;
}

function coverRules(expiration: string): Rule[] {
  return [
    {
      when: "expires < effective_date",
      field: expiration,
      message:
        "cover from {} until {} ends before it starts. Correct one of the dates. An audit keeps its policy's dates, and gives its own as change_date",
      values: ["effective_date", "expires"],
    },
    {
      when: `year(expires) - year(effective_date) > ${LONGEST_TERM_YEARS}`,
      field: expiration,
      message: `{} is more than ${LONGEST_TERM_YEARS} years on. Give the end of the term that the premium pays for`,
      values: ["expires"],
    },
    {
      when: `starts > expires + ${LATEST_CHANGE_YEARS * 365}`,
      field: "change_date",
      message: `{} is more than ${LATEST_CHANGE_YEARS} years after the term. Correct it, or leave it blank if there was no change`,
      values: ["starts"],
    },
    {
      when: "change_date < effective_date",
      field: "change_date",
      message: "{} is before the effective date, {}. Correct one of them",
      values: ["change_date", "effective_date"],
    },
  ];
}
