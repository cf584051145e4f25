/** A day in the Gregorian calendar. It has no time and no zone, so it reads the same everywhere. */

const MS_PER_DAY = 86_400_000;

export const MONTH_NAMES =
  "January February March April May June July August September October November December".split(" ");

export class CalendarDate {
  private constructor(
    readonly year: number,
    readonly month: number,
    readonly day: number,
  ) {}

  /** Undefined when there is no such day. */
  static of(year: number, month: number, day: number): CalendarDate | undefined {
    const whole = Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day);
    const real =
      year >= 1000 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
    return whole && real ? new CalendarDate(year, month, day) : undefined;
  }

  /** Reads `2016-12-31`. */
  static fromIso(text: string): CalendarDate | undefined {
    const match = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
    return match ? CalendarDate.of(Number(match[1]), Number(match[2]), Number(match[3])) : undefined;
  }

  /** Days since 1970-01-01. */
  get serial(): number {
    return Date.UTC(this.year, this.month - 1, this.day) / MS_PER_DAY;
  }

  plusDays(days: number): CalendarDate | undefined {
    const date = new Date((this.serial + days) * MS_PER_DAY);
    return CalendarDate.of(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
  }

  /** The same day of a later month, or that month's last day if it is shorter. */
  plusMonths(months: number): CalendarDate | undefined {
    const index = this.year * 12 + this.month - 1 + months;
    const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
    return CalendarDate.of(year, month, Math.min(this.day, daysInMonth(year, month)));
  }

  endOfMonth(): CalendarDate {
    return new CalendarDate(this.year, this.month, daysInMonth(this.year, this.month));
  }

  toString(): string {
    return `${this.year}-${String(this.month).padStart(2, "0")}-${String(this.day).padStart(2, "0")}`;
  }
}

function daysInMonth(year: number, month: number): number {
  if (month !== 2) return [4, 6, 9, 11].includes(month) ? 30 : 31;
  return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
}
