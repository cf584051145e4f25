/**
 * The rows of one policy's term, as spans of cover. Each row describes the whole risk from the day on which it takes
 * effect, so it replaces the rows before it. A cancellation ends them. An audit restates them for the whole term.
 */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import type { CalendarDate } from "../../figures/calendar.js";
import type { Decimal } from "../../figures/decimal.js";
import type { Figure } from "../../figures/figure.js";
import { total } from "../plan.js";
import { later, type Term } from "./book-term.js";
import { AUDIT, CANCELLATION, CHANGE, FLAT_CANCELLATION, ORIGINAL, REINSTATEMENT } from "./words.js";

export interface PricedRow {
  readonly segment: readonly Figure[];
  readonly term: Term;
  /** For a year if `annual`, and otherwise for the whole term. */
  readonly premium: Decimal;
  readonly annual: boolean;
  readonly risks: number;
}

/** A row's premium, for the days from `from` until the policy is canceled or changed (`until`) or else expires. */
export interface CoverSpan {
  readonly row: PricedRow;
  readonly sign: 1 | -1;
  readonly from: CalendarDate;
  until?: CalendarDate;
  /** For an audit, the day on which all of it is written and earned. */
  readonly settled?: CalendarDate;
}

/** What the user may need to hear of a row. */
export type Finding = "replaces" | "byBooking" | "audit" | "undated" | "alone" | "uneven";

export function coverSpans(rows: readonly PricedRow[], found: (finding: Finding, risks: number) => void): CoverSpan[] {
  const firstBooked = Math.min(...rows.map(({ term }) => term.booked?.serial ?? Infinity));
  const incepts = Math.min(...rows.map(({ term }) => term.starts.serial));
  const changes: { row: PricedRow; day: CalendarDate }[] = [];
  const spans: CoverSpan[] = [];
  for (const row of rows) {
    const day = changeDay(row.term, firstBooked, incepts);
    if (day) changes.push({ row, day });
    else spans.push({ row, sign: 1, from: row.term.starts, until: row.term.cancels });
    const { changes: given, booked, cancels, type } = row.term;
    if (day && !given && day === booked) found("byBooking", row.risks);
    if (day?.serial === incepts && !given && !booked && !cancels && !FLAT_CANCELLATION.test(type))
      found("undated", row.risks);
  }
  changes.sort((a, b) => a.day.serial - b.day.serial);
  let standing = [...spans];
  for (const sameDay of groupBy(changes, ({ day }) => day.serial).values()) {
    const { day, row: first } = at(sameDay, 0);
    const before = standing.filter(({ from }) => from.serial <= day.serial);
    const given = sameDay.map(({ row }) => row);
    const isAudit = day.serial >= first.term.ends.serial || given.every(({ term }) => AUDIT.test(term.type));
    const after = isAudit ? given : rowsInForce(given, before, day);
    const finding = before.length === 0 ? "alone" : isAudit ? "audit" : "replaces";
    found(finding, risksIn(given));
    if (before.length && after.length && risksIn(after) !== risksIn(before.map(({ row }) => row)))
      found("uneven", risksIn(given));
    const cancels = before.find(({ until }) => until)?.until;
    if (isAudit) {
      const whole = { from: first.term.starts, until: cancels, settled: day };
      const restated = after.map((row): CoverSpan => ({ ...whole, row, sign: 1 }));
      spans.push(...restated, ...before.map(({ row }): CoverSpan => ({ ...whole, row, sign: -1 })));
      standing = restated.map((span) => ({ ...span }));
      continue;
    }
    for (const span of before) if (!span.until || span.until.serial > day.serial) span.until = day;
    const ahead = (date?: CalendarDate): CalendarDate | undefined =>
      date && date.serial > day.serial ? date : undefined;
    const started = after.map(
      (row): CoverSpan => ({ row, sign: 1, from: day, until: ahead(row.term.cancels) ?? ahead(cancels) }),
    );
    // With no row to end, a cancellation gives back its own premium for the days that are left.
    const returned = before.length || after.length ? [] : given.map((row): CoverSpan => ({ row, sign: -1, from: day }));
    spans.push(...started, ...returned);
    if (started.length) standing = [...standing.filter((span) => !before.includes(span)), ...started];
  }
  return spans;
}

/** The day on which a row changes its policy, by the rules of `cover.ts`. The first row has none. */
function changeDay(term: Term, firstBooked: number, incepts: number): CalendarDate | undefined {
  const { starts, ends, changes, booked, cancels, type } = term;
  const isNegative = term.returnsPremium || term.returnsExposure;
  const isLater =
    isNegative || CHANGE.test(type) || (booked !== undefined && booked.serial > firstBooked && !ORIGINAL.test(type));
  const isMidTerm = changes !== undefined && changes.serial > starts.serial;
  const isAudited = AUDIT.test(type) || (starts.serial === incepts && !cancels && !isMidTerm);
  if (FLAT_CANCELLATION.test(type) && !changes) return starts;
  if (changes && changes.serial >= ends.serial && isMidTerm) return changes;
  if (isLater && booked && booked.serial >= ends.serial && isAudited) return booked;
  if (changes && (isMidTerm || isLater)) return changes;
  if (!isLater) return undefined;
  if (cancels && (CANCELLATION.test(type) || (isNegative && !CHANGE.test(type)))) return cancels;
  if (starts.serial > incepts) return isNegative || CHANGE.test(type) ? starts : undefined;
  return booked ? later(booked, starts) : starts;
}

/** Of the rows that take effect on one day, those that describe the risk afterward. None, if it is canceled. */
function rowsInForce(rows: readonly PricedRow[], before: readonly CoverSpan[], day: CalendarDate): PricedRow[] {
  const reinstated = rows.filter(({ term }) => REINSTATEMENT.test(term.type));
  if (reinstated.length) return reinstated;
  const cancels = ({ term }: PricedRow): boolean => CANCELLATION.test(term.type) || term.cancels?.serial === day.serial;
  if (rows.some(cancels)) return [];
  // Beside a row that adds premium, one that returns it only takes the old state off.
  const adding = rows.filter(({ term }) => !term.returnsPremium && !term.returnsExposure);
  if (adding.length) return adding;
  const premiumOf = (some: readonly PricedRow[]): Decimal => total(some.map(({ premium }) => premium));
  const isUnchanged = before.length === 0 || premiumOf(rows).eq(premiumOf(before.map(({ row }) => row)));
  return rows.filter(({ term }) => !term.returnsExposure && (CHANGE.test(term.type) || !isUnchanged));
}

function risksIn(rows: readonly PricedRow[]): number {
  return rows.reduce((count, { risks }) => count + risks, 0);
}
