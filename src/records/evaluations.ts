/** The dates at which a triangle is valued: the valuation date, and every so many months before it. */
import type { CalendarDate } from "../figures/calendar.js";
import { Decimal, decimalText } from "../figures/decimal.js";
import { firstOfMonth, monthIndex } from "../figures/period.js";

/** An evaluation is known by how many steps it lies back from the valuation date. This is any date after that. */
export const AFTER_VALUATION = -1;

export class Evaluations {
  readonly atMonthEnd: boolean;

  constructor(
    readonly valuation: CalendarDate,
    readonly step: number,
  ) {
    this.atMonthEnd = valuation.day === valuation.endOfMonth().day;
  }

  month(back: number): number {
    return monthIndex(this.valuation) - back * this.step;
  }

  date(back: number): CalendarDate {
    const end = firstOfMonth(this.month(back)).endOfMonth();
    return (this.atMonthEnd ? undefined : this.valuation.plusMonths(-back * this.step)) ?? end;
  }

  /** The earliest evaluation that falls in or after a month. */
  firstFrom(month: number): number {
    return Math.floor((this.month(0) - month) / this.step);
  }

  /** Months from the start of `firstMonth`. Part of a month is the valuation date's part, to two decimals. */
  age(firstMonth: number, back: number): string {
    const part = new Decimal(this.valuation.day).div(this.valuation.endOfMonth().day);
    return decimalText(part.plus(this.month(back) - firstMonth), this.atMonthEnd ? 0 : 2);
  }
}
