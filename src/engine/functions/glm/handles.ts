/**
 * A model is fitted once and asked many questions. The function that fits it gives an ordinary figure, such as a count of
 * rows, and other functions take that figure to say which model they mean. Such a figure is called a handle here.
 */
import { fail } from "../../../base/errors.js";
import { Decimal, isDecimal } from "../../../figures/decimal.js";
import { Figure } from "../../../figures/figure.js";
import { iterated } from "../../../figures/logic.js";

export class Handles<T> {
  private readonly things = new WeakMap<Decimal, T>();

  /** `maker` is the function that gives these handles. */
  constructor(private readonly maker: string) {}

  give(count: number, thing: T): Figure {
    const value = new Decimal(count);
    this.things.set(value, thing);
    return new Figure(value);
  }

  take({ value }: Figure): T {
    const thing = isDecimal(value) ? this.things.get(value) : undefined;
    return thing ?? fail("method", `it needs the result of ${this.maker}(), as that stands`);
  }
}

/** What a result rests on. Where the figures keep their history, `unchanged` holds until a workbook is edited. */
export interface Grounds {
  readonly unchanged?: () => Figure;
}

/** A result that no spreadsheet formula gives. It is blank where there is no value. */
export function resultOf(value: Decimal | undefined, what: string, { unchanged }: Grounds): Figure {
  if (!value) return Figure.gap(`the data do not give ${what}`);
  return unchanged ? iterated(value, what, unchanged) : new Figure(value);
}

/** Computes at the first asking, and then remembers. */
export function kept<K, T>(
  known: { get(key: K): T | undefined; set(key: K, value: T): unknown },
  key: K,
  compute: () => T,
): T {
  let value = known.get(key);
  if (value === undefined) {
    value = compute();
    known.set(key, value);
  }
  return value;
}

/** The names in a text such as "territory, class". A template writes "none" for a parameter that is left out. */
export function namesOf(list?: Figure): string[] {
  return (list?.toString() ?? "").split(/\s*,\s*/).filter((name) => name !== "" && name !== "none");
}
