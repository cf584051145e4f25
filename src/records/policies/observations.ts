/** Kinds of policy row that the user should hear about, each counted as the records are added up. */
import type { Row } from "../database.js";
import { counted, noRemarks, type Remarks } from "../remarks.js";
import type { SummaryRequest } from "../request.js";
import { matches } from "../sql.js";
import { CANCELED_TOO_EARLY } from "./cover.js";
import type { PolicyLayout } from "./layout.js";
import { CANCELLATION, CHANGE, HAS_COVER, NEVER_IN_FORCE, ORIGINAL, RETURN } from "./words.js";

/** `{}` in the message shows `example` for one of the rows for which `when` holds. */
interface Observation {
  readonly level: keyof Remarks;
  readonly when: string;
  readonly message: string;
  readonly example?: string;
}

/** A new policy is seldom booked longer than this after it starts. */
const BOOKING_DAYS = 90;

export class Observations {
  private readonly all: readonly Observation[];

  constructor(
    private readonly layout: PolicyLayout,
    request: SummaryRequest,
  ) {
    const matters = `(${layout.amounts.map((name) => `written_${name} <> 0`).join(" OR ")})`;
    this.all = [...readings(layout, request), ...doubts(layout)].map((one) => ({
      ...one,
      when: `${matters} AND (${one.when})`,
    }));
  }

  /** Columns for a query that groups the records. */
  get overRecords(): string[] {
    return this.all.flatMap(({ when, example }, i) => [
      `count_if(${when}) AS count_${i}`,
      `${example ? `min(CASE WHEN ${when} THEN ${example} END)` : "NULL"} AS example_${i}`,
    ]);
  }

  /** Columns for a query that adds up those groups. */
  get overGroups(): string[] {
    return this.all.map((_, i) => `sum(count_${i}) AS count_${i}, min(example_${i}) AS example_${i}`);
  }

  remarks(totals: Row): Remarks {
    const remarks = noRemarks();
    for (const [i, { level, message }] of this.all.entries()) {
      const count = totals.integer(`count_${i}`);
      const said = message.replace("{}", () => totals.text(`example_${i}`));
      if (count)
        remarks[level].push({ place: { file: this.layout.file }, message: `${counted(count, "row")}: ${said}` });
    }
    return remarks;
  }
}

/** Where one reading was chosen from several. */
function readings({ basis, cover }: PolicyLayout, { canceledPremium }: SummaryRequest): Observation[] {
  const note = (applies: boolean, when: string, message: string): Observation[] =>
    applies ? [{ level: "notes", when, message }] : [];
  const booked = cover.fields.find(({ name }) => name === "transaction_date")?.header;
  return [
    ...note(true, "starts >= expires", "no day of cover is left, as for an audit, so the amounts are earned at once"),
    ...note(
      booked !== undefined,
      "dated_by = 'booking' AND starts < expires",
      `a change to a policy is taken to start on its "${booked}". If another column has the day it takes effect, name that with --column change_date=HEADER`,
    ),
    ...note(
      cover.has("cancellation_date") && !canceledPremium,
      "cancels > starts AND NOT has_return",
      "the policy is canceled, and its amounts are taken as what was kept, earned by the cancellation date. If they are for the whole term, give --canceled-premium full",
    ),
    ...note(
      basis === "policy" && cover.has("policy_id"),
      "incepts < effective_date",
      "an earlier row has the same policy number and expiration, and gives the policy period",
    ),
    ...(cover.has("cancellation_date") && !canceledPremium ? [PREMIUM_WITHOUT_COVER] : []),
  ];
}

const PREMIUM_WITHOUT_COVER: Observation = {
  level: "warnings",
  when: "cancels = effective_date AND NOT has_return",
  message:
    "the policy is canceled from its first day but still has premium, which is earned at once. If the amounts are for the whole term, give --canceled-premium full; if they were kept, --canceled-premium net",
};

/** Where a type, a status or a booking date says more than the other columns do. */
function doubts({ cover }: PolicyLayout): Observation[] {
  const warning = (example: Parameters<typeof cover.has>[0], when: string, message: string): Observation[] =>
    cover.has(example) ? [{ level: "warnings", when, message, example }] : [];
  const typeIs = (words: RegExp): string => matches("transaction_type", words);
  const statusIs = (words: RegExp): string => matches("policy_status", words);
  const undated = "dated_by = 'effective' AND effective_date = incepts";
  const wholeTerm = "day(effective_date) IN (day(expires), day(expires + 1))";
  const counts = "Remove the rows that never gave cover, or total them apart with --by";
  return [
    ...warning(
      "transaction_type",
      `${typeIs(CHANGE)} AND ${undated} AND ${wholeTerm} AND NOT isfinite(transaction_date) AND cancels IS NULL`,
      'a change such as "{}" has no date, and is earned over the whole term. Give its day in a column change_date',
    ),
    ...warning(
      "transaction_type",
      `NOT is_negative AND (${typeIs(CANCELLATION)} AND cancels IS NULL OR ${typeIs(RETURN)})`,
      'a "{}" adds premium. If that is premium returned, make it negative',
    ),
    ...warning(
      "cancellation_date",
      CANCELED_TOO_EARLY,
      "a cancellation such as that of {} is long before its term, and is passed over. Correct it, or leave it blank",
    ),
    ...warning("transaction_type", typeIs(NEVER_IN_FORCE), `a type such as "{}" is counted like any other. ${counts}`),
    ...warning(
      "policy_status",
      `${statusIs(CANCELLATION)} AND NOT isfinite(cancellation_date) AND NOT has_return AND ${wholeTerm}`,
      'the status is "{}", but nothing dates the cancellation, so the policy is earned to its expiration. Give the day in a column cancellation_date',
    ),
    ...warning(
      "policy_status",
      `NOT (${statusIs(HAS_COVER)} OR ${statusIs(CANCELLATION)}) OR ${statusIs(NEVER_IN_FORCE)}`,
      `a status such as "{}" is counted like any other. ${counts}`,
    ),
    ...warning(
      "transaction_date",
      `${undated} AND isfinite(transaction_date) AND NOT ${typeIs(ORIGINAL)}
        AND transaction_date > effective_date + ${BOOKING_DAYS} AND cancels IS NULL`,
      "booked long after the effective date, as on {}, but earned from that date. If these are changes or audits, give their day in a column change_date",
    ),
  ];
}
