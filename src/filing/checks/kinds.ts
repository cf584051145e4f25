/** The kinds of value that a template's parameter can ask for, and what makes a value impossible or unlikely for each. */
import { CalendarDate } from "../../figures/calendar.js";
import { type Decimal, decimalText, isDecimal } from "../../figures/decimal.js";
import { describeValue, type Value } from "../../figures/value.js";
import { parseTyped } from "../../input/typed.js";

interface NumberKind {
  /** What is wanted, for a message. */
  readonly wanted: string;
  readonly possible?: (value: Decimal) => boolean;
  /** The values that draw no warning, unless the parameter has a range of its own. */
  readonly range?: Range;
  /** Whether people write it with a % sign. */
  readonly percentage: boolean;
}
export type Range = readonly [least: string, greatest: string];

const NUMBER_KINDS: Readonly<Record<string, NumberKind>> = {
  ratio: { wanted: "a ratio, such as 18%", range: ["-25%", "95%"], percentage: true },
  share: { wanted: "a share from 0% to 100%", possible: (value) => value.gte(0) && value.lte(1), percentage: true },
  change: {
    wanted: "a change of -100% or more, such as 5%",
    possible: (value) => value.gte(-1),
    range: ["-50%", "75%"],
    percentage: true,
  },
  factor: {
    wanted: "a factor above zero, such as 1.05",
    possible: (value) => value.gt(0),
    range: ["0.5", "3"],
    percentage: false,
  },
  amount: { wanted: "an amount, such as 45.00", percentage: false },
  count: { wanted: "a count, such as 1082", possible: (value) => value.gte(0), percentage: false },
  months: {
    wanted: "a number of months, such as 12",
    possible: (value) => value.gt(0),
    range: ["3", "60"],
    percentage: false,
  },
  years: { wanted: "a number of years, such as 1.5", range: ["0", "10"], percentage: false },
};
export const KIND_NAMES = [...Object.keys(NUMBER_KINDS), "date", "switch"];

export interface Verdict {
  readonly level: "error" | "warning";
  /** What follows the value's name in a message. */
  readonly text: string;
}

/** `percent` says whether the value was typed with a % sign; it is left out for a computed value. */
export function judge(kind: string, value: Value, percent?: boolean, range?: Range): Verdict | undefined {
  const refuse = (shown: string, wanted: string): Verdict => ({
    level: "error",
    text: `is ${shown}, but ${wanted} is wanted`,
  });
  if (kind === "date")
    return value instanceof CalendarDate ? undefined : refuse(describeValue(value), "a date in the form 2026-01-31");
  const rules = NUMBER_KINDS[kind];
  if (!rules) return undefined;
  if (!isDecimal(value)) return refuse(describeValue(value), `${rules.wanted},`);

  const [least, greatest] = range ?? rules.range ?? ["none", "none"];
  const inRange = (number: Decimal): boolean => !(beyond(least, number) < 0 || beyond(greatest, number) > 0);
  const shown = numberText(value, percent ?? rules.percentage);
  // A factor of 105% is 1.05, but a percentage is never an amount or a count.
  const misplaced = percent && !rules.percentage && !value.isZero() && !(kind === "factor" && inRange(value));
  if (misplaced) return refuse(`${shown}, a percentage`, `${rules.wanted},`);
  const bare = percent === false && rules.percentage;
  const hint = bare && value.abs().gte(1) ? ` If you meant ${shown}%, write the % sign` : "";
  if (rules.possible?.(value) === false)
    return { level: "error", text: `${refuse(shown, `${rules.wanted},`).text}${hint && `.${hint}`}` };
  if (inRange(value)) return undefined;
  const usual =
    least === "none" ? `at most ${greatest}` : greatest === "none" ? `at least ${least}` : `${least} to ${greatest}`;
  const asFactor =
    bare && kind !== "share" && value.gt(0.5) && value.lt(2) && !value.isInteger() && inRange(value.minus(1));
  const remedy = asFactor
    ? ` If it is a factor, write ${numberText(value.minus(1), true)}`
    : hint || " Check it and its unit";
  return {
    level: "warning",
    text: `is ${shown}${bare ? `, which means ${numberText(value, true)}` : ""}. It is usually ${usual}.${remedy}`,
  };
}

/** Negative below the bound and positive above it; NaN where the range is open. */
function beyond(bound: string, number: Decimal): number {
  const { value } = parseTyped(bound);
  return isDecimal(value) ? number.cmp(value) : Number.NaN;
}

/** Short enough for a message. */
export function numberText(value: Decimal, percent: boolean): string {
  const number = percent ? value.times(100) : value;
  const digits = decimalText(number, Math.min(number.decimalPlaces(), percent ? 2 : 4));
  return percent ? `${digits}%` : digits;
}
