/** The largest changes in a book, and its least: by the percentage, and among equal percentages by the dollars. */
import type { Decimal } from "../figures/decimal.js";
import { type Column, unitsOf } from "./quick/column.js";

export interface Change {
  readonly id: string;
  readonly current: Decimal;
  readonly proposed: Decimal;
  /** The premium after the cap. */
  readonly capped: Decimal;
}

/** A change in doubles, which settles most comparisons. */
interface Rough {
  readonly ratio: number;
  readonly dollars: number;
  /** Its premiums are so short that the ratio is another's only if the exact ratios are equal. */
  readonly isShort: boolean;
}

/** Within this of another ratio, the decimals decide. */
const DOUBT = 1e-9;
const SHORT = 2 ** 25;

export class Ranking {
  /** Greatest first. */
  readonly largest: (Change & Rough)[] = [];
  least?: Change & Rough;

  constructor(private readonly top: number) {}

  /** The current premium must be above zero. `exactly` is called only for a risk that may be ranked. */
  add(current: Column, proposed: Column, row: number, exactly: (row: number) => Change): void {
    const { largest, least } = this;
    const last = largest[this.top - 1];
    const rough = roughly(current, proposed, row);
    if (last && least && roughOrder(rough, last) <= 0 && roughOrder(least, rough) <= 0) return;
    const change = { ...exactly(row), ...rough };
    if (!least || outranks(least, change)) this.least = change;
    if (last && !outranks(change, last)) return;
    largest.splice(largest.findLastIndex((other) => !outranks(change, other)) + 1, 0, change);
    largest.length = Math.min(largest.length, this.top);
  }
}

function roughly(current: Column, proposed: Column, row: number): Rough {
  const dollars = current.value(row);
  const places = Math.max(0, current.kind(row), proposed.kind(row));
  const from = unitsOf(dollars, places);
  const to = unitsOf(proposed.value(row), places);
  const isShort = (current.kind(row) | proposed.kind(row)) >= 0 && Math.max(from, Math.abs(to)) < SHORT;
  return { ratio: isShort ? to / from : proposed.value(row) / dollars, dollars, isShort };
}

/** NaN where the doubles cannot tell. */
function roughOrder(a: Rough, b: Rough): number {
  const difference = a.ratio - b.ratio;
  if (a.isShort && b.isShort) return difference || a.dollars - b.dollars;
  return Math.abs(difference) > DOUBT ? difference : Number.NaN;
}

function outranks(a: Change & Rough, b: Change & Rough): boolean {
  const order = roughOrder(a, b);
  if (!Number.isNaN(order)) return order > 0;
  return (a.proposed.times(b.current).cmp(b.proposed.times(a.current)) || a.current.cmp(b.current)) > 0;
}
