/** `range(first, last, step)`: generated keys. Between dates the step is in months. */

import { LIMITS } from "../../base/limits.js";
import { CalendarDate } from "../../figures/calendar.js";
import { type Decimal, decimalText, isDecimal, settle } from "../../figures/decimal.js";
import { faultValue, firstUnknown, ONE } from "../../figures/figure.js";
import type { Unknown } from "../../figures/value.js";
import { compile } from "../formula/compile.js";
import type { Bound, Context, Scope } from "../formula/context.js";
import type { Call } from "../formula/syntax.js";

export function compileRange({ args }: Call, context: Context, bound: Bound): (scope: Scope) => string[] | Unknown {
  if (args.length < 2 || args.length > 3 || args.some(({ name }) => name))
    context.fail("write range(first, last) or range(first, last, step)");
  const parts = args.map(({ value }) => compile(value, context, bound));
  // A step written 0.10 gives the keys 0.00, 0.10, ...
  const step = args[2]?.value;
  const written = step?.kind === "literal" ? (/\.(\d+)$/.exec(step.text)?.[1]?.length ?? 0) : 0;
  return (scope) => {
    const figures = parts.map((part) => part(scope));
    for (const figure of figures) context.around.catalog.noteShaping(figure);
    const [first, last, by = ONE.value] = figures.map(({ value }) => value);
    const unknown = firstUnknown(figures);
    if (unknown) return unknown;
    if (!isDecimal(by) || !by.gt(0)) return faultValue("the step of a range must be above zero");
    if (isDecimal(first) && isDecimal(last)) return numbers(settle(first), settle(last), settle(by), written);
    if (first instanceof CalendarDate && last instanceof CalendarDate && by.isInteger())
      return dates(first, last, by.toNumber());
    return faultValue("a range runs between two numbers, or between two dates in whole months");
  };
}

function numbers(first: Decimal, last: Decimal, step: Decimal, written: number): string[] | Unknown {
  const count = last.minus(first).div(step).floor().toNumber() + 1;
  if (count > LIMITS.inputRows)
    return faultValue(`a range may have ${LIMITS.inputRows} values at most. Check its ends and its step`);
  const places = Math.max(written, first.decimalPlaces(), step.decimalPlaces());
  return Array.from({ length: Math.max(count, 0) }, (_, i) => decimalText(first.plus(step.times(i)), places));
}

/** A range that ends on a month's last day keeps to months' last days. */
function dates(first: CalendarDate, last: CalendarDate, months: number): string[] {
  const monthEnds = last.day === last.endOfMonth().day && first.day >= 28;
  const keys: string[] = [];
  for (let i = 0; ; i++) {
    const stepped = first.plusMonths(i * months);
    const date = monthEnds ? stepped?.endOfMonth() : stepped;
    if (!date || date.serial > last.serial) return keys;
    keys.push(date.toString());
  }
}
