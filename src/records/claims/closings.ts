/**
 * When claims are closed. A snapshot says whether its claim stands closed. Transactions give events, closings and
 * openings, and at each evaluation a claim is as its latest event left it.
 */
import type { Row } from "../database.js";
import { AFTER_VALUATION, type Evaluations } from "../evaluations.js";
import { named, type Remarks } from "../remarks.js";
import { evaluationOf, isAmong, list, matches, periodOf } from "../sql.js";
import type { ClaimColumns } from "./layout.js";
import { distinct } from "./survey.js";

export const CLOSED = /^(c|cl|cwp|cwop|cnp|settled|(re-?)?closed?( .*)?)$/i;
export const OPEN = /^(o|op|r|ro|pending|open|re-?open(ed)?)$/i;
const CLOSING_TYPE = /^(claim )?(re-?)?clos(e|ed|ing|ure)( claim)?$/i;
const REOPENING_TYPE = /^(claim )?re-?open(ed|ing)?( claim)?$/i;

/** In SQL, the dates on which a row closes its claim and opens it. A date that is NULL or infinite is no event. */
export interface Events {
  readonly closes: string;
  readonly opens: readonly string[];
  /** Whether they come from a status, which may be the claim's present one on every row. */
  readonly byStatus?: boolean;
}

export interface Closings {
  /** For snapshots, a condition in SQL. */
  readonly standsClosed?: string;
  readonly events?: Events;
}

export function planClosings(
  { kind, has, date, counts, file }: ClaimColumns,
  survey: readonly Row[],
  remarks: Remarks,
): Closings {
  if (kind !== "transactions") {
    if (has("status")) return { standsClosed: matches("status", CLOSED) };
    const reopened = has("reopen_date") ? ` AND NOT (reopen_date > close_date AND reopen_date <= ${date})` : "";
    return has("close_date") ? { standsClosed: `close_date <= ${date}${reopened}` } : {};
  }
  const having = (column: "status" | "transaction_type", words: RegExp): string[] =>
    has(column) ? distinct(survey, column).filter((text) => words.test(text)) : [];
  const unknown = having("status", /./).filter(
    (text) =>
      !CLOSED.test(text) && !OPEN.test(text) && !/^(paid|cleared|issued|approved|posted|submitted)$/i.test(text),
  );
  if (unknown.length) {
    const message = `rows with the status ${named(unknown)} are counted like any other. Remove any that are void, or name the column in --ignore-columns`;
    remarks.warnings.push({ place: { file }, message });
  }
  if (!counts) return {};
  const on = (condition: string): string => `CASE WHEN ${condition} THEN ${date} END`;
  const isOpen = isAmong("status", having("status", OPEN));
  const reopens = [
    on(isAmong("transaction_type", having("transaction_type", REOPENING_TYPE))),
    ...(has("reopen_date") ? ["reopen_date"] : []),
  ];
  if (has("close_date")) {
    const opens = on(`close_date > ${date} OR close_date < ${date} AND ${isOpen}`);
    return { events: { closes: "close_date", opens: [opens, ...reopens] } };
  }
  const [closing, closed] = [having("transaction_type", CLOSING_TYPE), having("status", CLOSED)];
  if (closing.length) return { events: { closes: on(isAmong("transaction_type", closing)), opens: reopens } };
  if (closed.length === 0) return {};
  const reading =
    "closings are dated by the rows with a closed status, or by a claim's last row if no claim's status ever changes";
  remarks.notes.push({ place: { file }, message: `${reading}. For exact dates, give a column close_date` });
  return { events: { closes: on(isAmong("status", closed)), opens: [on(isOpen), ...reopens], byStatus: true } };
}

/** The change in the number of closed `claims`, by segment, `origin` and evaluation (`closed_at`). */
export function closingsQuery(
  { segments, originDate, periods }: ClaimColumns,
  events: Events,
  evaluations: Evaluations,
): string {
  const cell = list(
    segments.map(({ name }) => name),
    "origin",
  );
  const claim = list("claim_id", cell);
  const all = [
    `{happened: ${events.closes}, closed: 1}`,
    ...events.opens.map((date) => `{happened: ${date}, closed: 0}`),
  ];
  const dated = `SELECT ${claim}, event.happened, event.closed FROM (
      SELECT *, ${periodOf(originDate, periods)} AS origin, unnest([${list(all)}]) AS event FROM records)
    WHERE isfinite(event.happened)`;
  // Where every row has the claim's present status, only its last row can date the closing.
  const telling = events.byStatus
    ? `FROM dated QUALIFY happened = max(happened) OVER (PARTITION BY ${claim})
        OR EXISTS (SELECT 1 FROM dated GROUP BY ${claim} HAVING min(closed) < max(closed))`
    : "FROM dated";
  return `WITH dated AS (${dated}),
    states AS (SELECT ${claim}, ${evaluationOf("happened", evaluations)} AS closed_at,
        max((happened - DATE '1000-01-01') * 2 + closed) % 2 AS state FROM (${telling}) GROUP BY ALL),
    changes AS (SELECT *, state - lag(state, 1, 0) OVER (PARTITION BY ${claim} ORDER BY closed_at DESC) AS claims FROM states)
    SELECT ${cell}, closed_at, sum(claims) AS claims FROM changes WHERE closed_at <> ${AFTER_VALUATION} GROUP BY ALL`;
}
