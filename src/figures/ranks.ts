/** The figures of a list by rank. */
import { at } from "../base/errors.js";
import { type Figure, operation } from "./figure.js";
import type { Series } from "./statistics.js";

/** Sorts some numbers once, and gives a function from k to the kth smallest. The twin of a spreadsheet's SMALL. */
export function ranked(values: Series): (k: Figure) => Figure {
  const ascending = values.map(({ decimal }) => decimal).sort((a, b) => a.cmp(b));
  return (k) => operation("SMALL", [values, k], at(ascending, k.toNumber() - 1));
}
