/**
 * Re-rated premium as written and as earned in each period. Earning is pro rata by day, as for policy records:
 * premium x days is summed exactly for each length of term, and only then divided.
 */
import { CalendarDate } from "../figures/calendar.js";
import { Decimal } from "../figures/decimal.js";
import { type Figure, notA } from "../figures/figure.js";
import { Unknown } from "../figures/value.js";
import { type Grain, indexesOf, monthIndex, Periods, type Span } from "../records/periods.js";
import { EFFECTIVE_DATE } from "./book/risk-reader.js";
import type { ValueRule } from "./manual/definition.js";
import { Segments } from "./segments.js";

export interface EarningOptions {
  /** Calendar: earned in the period of each day. Policy: earned in the period in which the policy starts. */
  readonly basis?: "calendar" | "policy";
  readonly grain?: Grain;
  readonly yearEnd?: number;
  readonly years?: Span;
  readonly valuation?: CalendarDate;
  /** The months of every policy, for a book without expiration dates. */
  readonly term?: number;
  readonly inclusiveExpiration?: boolean;
}

export const EXPIRATION_DATE: ValueRule = { name: "expiration_date", type: "date", required: true };
export const START_DATE: ValueRule = { ...EFFECTIVE_DATE, required: true };

/** A later expiration is a placeholder, such as 9999-12-31. */
const LONGEST_TERM_YEARS = 50;
const NOTHING = new Decimal(0);

/** The first day of cover, and the day after the last. */
export interface Term {
  readonly starts: CalendarDate;
  readonly ends: CalendarDate;
}

/** Amounts under the divisor that each still needs. */
type Quotients = Map<number, Decimal>;

export class Earning {
  private readonly periods: Periods;
  private readonly segments = new Segments(() => new Map<number, { written: Quotients; earned: Quotients }>());

  constructor(private readonly options: EarningOptions) {
    this.periods = new Periods(options.grain, options.yearEnd);
  }

  /** The policy's term, or why it has none. */
  termOf([effective, expiration]: readonly Figure[]): Term | string {
    const { term, inclusiveExpiration } = this.options;
    const starts = dateIn(effective);
    if (starts instanceof Unknown) return starts.reason();
    const given = term === undefined ? dateIn(expiration) : starts.plusMonths(term);
    if (given instanceof Unknown) return given.reason();
    const ends = inclusiveExpiration && term === undefined ? given?.plusDays(1) : given;
    if (!ends || ends.year - starts.year > LONGEST_TERM_YEARS)
      return `its term is more than ${LONGEST_TERM_YEARS} years. Give the end of the term that the premium pays for`;
    return ends.serial > starts.serial ? { starts, ends } : `cover from ${starts} until ${ends} has no day to earn on`;
  }

  add(segment: readonly Figure[], { starts, ends }: Term, premium: Decimal, annual: boolean): void {
    const { basis, valuation } = this.options;
    if (valuation && starts.serial > valuation.serial) return;
    const stops = valuation && valuation.serial < ends.serial ? (valuation.plusDays(1) ?? ends) : ends;
    const [share, of] = annual ? yearsIn({ starts, ends }) : [1, 1];
    const byPeriod = this.segments.of(segment);
    const put = (index: number, stage: "written" | "earned", times: number, divisor: number): void => {
      const sums = byPeriod.get(index) ?? { written: new Map(), earned: new Map() };
      byPeriod.set(index, sums);
      sums[stage].set(divisor, premium.times(times).plus(sums[stage].get(divisor) ?? NOTHING));
    };
    const first = this.periods.indexOf(starts);
    put(first, "written", share, of);
    for (const { index, days } of this.periods.daysCovered(starts, stops))
      put(basis === "policy" ? first : index, "earned", share * days, of * (ends.serial - starts.serial));
  }

  /** Segment, period, written and earned premium. Every segment has every period. */
  rows(): (string | Decimal)[][] {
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
}

function dateIn(figure: Figure | undefined): CalendarDate | Unknown {
  const value = figure?.value ?? "";
  return value instanceof CalendarDate ? value : notA("date", value);
}

/** As a fraction: whole months over 12, or else days over 365. */
function yearsIn({ starts, ends }: Term): [number, number] {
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
