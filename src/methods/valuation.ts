/** When an origin period reaches an age, and how old it is at a valuation. */
import { fail } from "../base/errors.js";
import { CalendarDate } from "../figures/calendar.js";
import { addDays, monthsAfter, monthsBetween } from "../figures/dates.js";
import { Figure } from "../figures/figure.js";
import { choose } from "../figures/logic.js";
import { type Calendar, dayAfter, periodDates } from "../figures/period-figures.js";

/** To the nearest half month, so that the 15th is always a half and a month's last Friday is its end. */
function monthsTo(origin: Figure, valuation: Figure, calendar: Calendar): Figure {
  return monthsBetween(periodDates(origin, calendar).start, dayAfter(valuation, calendar), "half");
}

/** Months from the start of the origin period to a valuation, which is a date or the end of a period. */
export function ageAt(origin: Figure, valuation: Figure, calendar: Calendar): Figure {
  const age = monthsTo(origin, valuation, calendar);
  if (age.decimal.lte(0)) fail("method", `the valuation ${valuation} is before the origin ${origin} begins`);
  return age;
}

/** Whether an origin reaches an age during a period, or on a date. */
export function valuedIn(origin: Figure, age: Figure, period: Figure, calendar: Calendar): Figure {
  if (period.value instanceof CalendarDate) return monthsTo(origin, period, calendar).eq(age);
  const [reached, end] = [monthsAfter(periodDates(origin, calendar).start, age), dayAfter(period, calendar)];
  return choose(reached.gt(periodDates(period, calendar).start), reached.le(end), new Figure(false));
}

/** The day at whose end an origin is some months old. The latest over a triangle is its valuation date. */
export function valuationDate(origin: Figure, age: Figure, calendar: Calendar): Figure {
  return addDays(monthsAfter(periodDates(origin, calendar).start, age), -1);
}
