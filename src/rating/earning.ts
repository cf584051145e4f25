/**
 * Re-rated premium as written and as earned in each period, by the rule of `records/policies/query.ts`:
 * premium x days is summed exactly for each length of term, and only then divided.
 */
import { at, type Problem } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import type { CalendarDate } from "../figures/calendar.js";
import type { Decimal } from "../figures/decimal.js";
import type { Figure } from "../figures/figure.js";
import { type Grain, indexesOf, monthIndex, Periods, type Span } from "../figures/period.js";
import { findRecordColumn, type Headed, unlessInDoubt } from "../input/headers.js";
import { NOTHING } from "../records/plan.js";
import { type CoverSpan, coverSpans, type Finding, type PricedRow } from "../records/policies/book-history.js";
import { EXPIRATION_DATE, type Term, type TermOptions, TermReader } from "../records/policies/book-term.js";
import { CANCELLATION, HAS_COVER, NEVER_IN_FORCE } from "../records/policies/words.js";
import { counted } from "../records/remarks.js";
import type { ValueRule } from "./manual/definition.js";
import { Segments } from "./segments.js";

export { EXPIRATION_DATE, START_DATE, type Term } from "../records/policies/book-term.js";

export interface EarningOptions extends TermOptions {
  /** Calendar: earned in the period of each day. Policy: earned in the period in which the policy starts. */
  readonly basis?: "calendar" | "policy";
  readonly grain?: Grain;
  readonly yearEnd?: number;
  readonly years?: Span;
  readonly valuation?: CalendarDate;
}

const NOTES = {
  replaces:
    "a change or a cancellation replaces the policy's earlier row from its day on. Premium by period allows for this; the other totals count each row as a risk",
  audit:
    "an audit is taken to describe the whole term as it turned out, and the difference in premium is earned at once",
  noDays: "the term has no days, so any premium for it is earned at once",
} as const;
const WARNINGS = {
  byBooking:
    "a later row of a policy is taken to replace the earlier one from its transaction_date. Give the day it takes effect in change_date, and tell a policy's risks apart in risk_id",
  badDate:
    "a cancellation_date, change_date or transaction_date is not a date, or lies too far before the term, and is read as blank. Correct it",
  undated:
    "a change or a cancellation has no date, and is taken to run from the first day. Give its day in change_date",
  alone: "a change has no earlier row with its policy_id and expiration, and so replaces nothing",
  uneven:
    "a change has more or fewer rows than the policy had, and replaces them all. If it is for one of the policy's risks, tell them apart in risk_id",
  canceled:
    "the status is canceled, but nothing dates that, so the policy is earned to its expiration. Give the day in cancellation_date",
  status:
    "the status or type is not that of a policy in force, but the row is earned like any other. Remove rows that never gave cover",
} as const;
type Remark = Finding | keyof typeof NOTES | keyof typeof WARNINGS;

/** Amounts under the divisor that each still needs. */
type Quotients = Map<number, Decimal>;

export class Earning {
  private readonly periods: Periods;
  private readonly segments = new Segments(() => new Map<number, { written: Quotients; earned: Quotients }>());
  private reader: TermReader;
  /** Rows that a later row of the book may change. */
  private readonly waiting: PricedRow[] = [];
  private readonly remarks = new Map<string, number>();
  private readonly unread: Problem[] = [];

  constructor(private readonly options: EarningOptions) {
    this.periods = new Periods(options.grain, options.yearEnd);
    this.reader = new TermReader(options, () => false);
  }

  /** The columns of the book whose figures `termOf` needs. */
  columns(header: Headed): readonly ValueRule[] {
    const has = (name: string): boolean =>
      unlessInDoubt(() => findRecordColumn(header, name), this.unread) !== undefined;
    if (this.options.term !== undefined && has(EXPIRATION_DATE.name))
      this.unread.push({ message: `${EXPIRATION_DATE.name} is not read, since --term is given` });
    this.reader = new TermReader(this.options, has);
    return this.reader.columns;
  }

  /** The policy's term, or why it has none. */
  termOf(figures: readonly Figure[]): Term | string {
    return this.reader.read(figures);
  }

  /** `premium` is the sum for so many `risks`. */
  add(segment: readonly Figure[], term: Term, premium: Decimal, annual: boolean, risks = 1): void {
    const row = { segment, term, premium, annual, risks };
    if (this.reader.hasChanges && term.insured) this.waiting.push(row);
    else this.addTerm([row]);
  }

  /** These two are complete once `rows` has been called. */
  get warnings(): Problem[] {
    return [...this.unread, ...this.said(WARNINGS)];
  }

  get notes(): Problem[] {
    return this.said(NOTES);
  }

  /** Segment, period, written and earned premium. Every segment has every period. */
  rows(): (string | Decimal)[][] {
    const terms = groupBy(this.waiting.splice(0), ({ term }) => `${term.insured} ${term.ends}`);
    for (const rows of terms.values()) this.addTerm(rows);
    const { years, valuation } = this.options;
    const segments = this.segments.list();
    const found = [...new Set(segments.flatMap(({ totals }) => [...totals.keys()]))];
    const span = years ? this.periods.within(years) : { first: Math.min(...found), last: Math.max(...found) };
    const last = Math.min(span.last, valuation ? this.periods.indexOf(valuation) : Infinity);
    return segments.flatMap(({ keys, totals }) =>
      indexesOf({ first: span.first, last }).map((index) => {
        const { written, earned } = totals.get(index) ?? {};
        return [...keys, this.periods.label(index), divided(written), divided(earned)];
      }),
    );
  }

  private addTerm(rows: readonly PricedRow[]): void {
    const found = (remark: Remark, risks: number): void =>
      void this.remarks.set(remark, (this.remarks.get(remark) ?? 0) + risks);
    const spans = coverSpans(rows, found);
    const incepts = rows.reduce(
      (first, { term }) => (term.starts.serial < first.serial ? term.starts : first),
      at(rows, 0).term.starts,
    );
    for (const span of spans) this.addSpan(span, incepts);
    for (const { term, risks } of rows) {
      if (term.starts.serial === term.ends.serial) found("noDays", risks);
      if (term.hasBadDate) found("badDate", risks);
      if (!term.status && !term.type) continue;
      const isCanceled = CANCELLATION.test(term.status);
      if (isCanceled && !spans.some(({ until }) => until) && term.starts.day === term.ends.day)
        found("canceled", risks);
      if (NEVER_IN_FORCE.test(`${term.status} ${term.type}`) || !(isCanceled || HAS_COVER.test(term.status)))
        found("status", risks);
    }
  }

  /** Premium is written to the end of the term, and what a later day cuts short is written back on that day. */
  private addSpan({ row, sign, from, until, settled }: CoverSpan, incepts: CalendarDate): void {
    const { basis, valuation } = this.options;
    const { ends } = row.term;
    const days = ends.serial - incepts.serial;
    const [share, of] = row.annual ? yearsIn(incepts, ends) : [1, 1];
    const put = (index: number, stage: "written" | "earned", times: number): void => {
      const byPeriod = this.segments.of(row.segment);
      const period = basis === "policy" ? this.periods.indexOf(incepts) : index;
      const sums = byPeriod.get(period) ?? { written: new Map(), earned: new Map() };
      byPeriod.set(period, sums);
      // A whole term needs no division by its days, and may have none.
      const [part, divisor] = times === days ? [1, of] : [times, of * days];
      sums[stage].set(divisor, row.premium.times(sign * share * part).plus(sums[stage].get(divisor) ?? NOTHING));
    };
    const isPast = (day: CalendarDate): boolean => !valuation || day.serial <= valuation.serial;
    const atOnce = settled ?? (days === 0 ? from : undefined);
    if (!isPast(atOnce ?? from)) return;
    const stops = until ?? ends;
    if (atOnce) {
      for (const stage of ["written", "earned"] as const)
        put(this.periods.indexOf(atOnce), stage, stops.serial - from.serial);
      return;
    }
    put(this.periods.indexOf(from), "written", ends.serial - from.serial);
    if (until && isPast(until)) put(this.periods.indexOf(until), "written", until.serial - ends.serial);
    const earnedUntil = isPast(stops) ? stops : (valuation?.plusDays(1) ?? stops);
    for (const part of this.periods.daysCovered(from, earnedUntil)) put(part.index, "earned", part.days);
  }

  private said(messages: Readonly<Record<string, string>>): Problem[] {
    return Object.entries(messages).flatMap(([remark, message]) => {
      const count = this.remarks.get(remark);
      return count ? { message: `${counted(count, "row")}: ${message}` } : [];
    });
  }
}

/** As a fraction: whole months over 12, or else days over 365. */
function yearsIn(starts: CalendarDate, ends: CalendarDate): [number, number] {
  // A term from 29 February, or from the 31st, may end on the first of the month after the one that is too short.
  const last = ends.day === 1 && starts.day > 28 ? (ends.plusDays(-1) ?? ends) : ends;
  const months = monthIndex(last) - monthIndex(starts);
  const whole = starts.plusMonths(months)?.serial === last.serial && (last === ends || last.day < starts.day);
  return whole ? [months, 12] : [ends.serial - starts.serial, 365];
}

function divided(quotients: Quotients = new Map()): Decimal {
  return [...quotients]
    .sort(([a], [b]) => a - b)
    .reduce((sum, [divisor, amount]) => sum.plus(amount.div(divisor)), NOTHING);
}
