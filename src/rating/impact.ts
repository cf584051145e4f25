/** What a change of edition does to a book: totals by segment, the spread of the changes, and the largest increases. */
import { Decimal, isSmallCount, roundDecimal } from "../figures/decimal.js";
import type { Figure } from "../figures/figure.js";
import type { Sheet } from "../input/sheet.js";
import type { Change } from "./impact-change.js";
import { Segments, totalsSheet } from "./segments.js";

export interface ImpactOptions {
  /** The greatest and least change that one risk may get. */
  readonly cap?: Decimal;
  readonly floor?: Decimal;
  /** The width of the bands in which changes are counted. */
  readonly band: Decimal;
  /** How many of the largest increases to keep. */
  readonly top: number;
}

/** A band of changes, with the risks that fall in it before and after the cap. An open band lacks one end. */
export interface Band {
  readonly from?: Decimal;
  readonly to?: Decimal;
  readonly risks: number;
  readonly risksAfterCap: number;
}

const NOTHING = new Decimal(0);
/** On each side of no change. All that lies beyond shares one more band. */
const BANDS = 20;
/** Binary floating point only sorts changes into bands and ranks; within this of an edge, the decimals decide. */
const DOUBT = 1e-9;

class Totals {
  risks = 0;
  increases = 0;
  decreases = 0;
  risksCapped = 0;
  current = NOTHING;
  proposed = NOTHING;
  /** What the cap takes off the proposed premium. */
  held = NOTHING;
}

interface Ranked extends Change {
  readonly ratio: number;
}

export class Impact {
  private readonly segments = new Segments(() => new Totals());
  private readonly before = new Map<number, number>();
  private readonly after = new Map<number, number>();
  private readonly largest: Ranked[] = [];
  private least?: Ranked;
  private readonly width: number;
  private readonly bounds: { readonly high?: Decimal; readonly low?: Decimal };

  constructor(private readonly options: ImpactOptions) {
    this.width = options.band.toNumber();
    this.bounds = { high: options.cap?.plus(1), low: options.floor?.plus(1) };
  }

  /** Counts one risk, and returns its premium after the cap. */
  add(segment: readonly Figure[], change: Change): Decimal {
    const { current, proposed } = change;
    const totals = this.segments.of(segment);
    const ratio = roughly(proposed) / roughly(current);
    const band = this.bandOf(current, proposed, ratio);
    const capped = this.capped(change);
    totals.risks++;
    totals.current = totals.current.plus(current);
    totals.proposed = totals.proposed.plus(proposed);
    if (band !== 0) totals[band > 0 ? "increases" : "decreases"]++;
    count(this.before, band);
    if (capped === proposed) count(this.after, band);
    else {
      totals.risksCapped++;
      totals.held = totals.held.plus(proposed.minus(capped));
      count(this.after, this.bandOf(current, capped, roughly(capped) / roughly(current)));
    }
    if (isAboveZero(current)) this.rank({ ...change, ratio });
    return capped;
  }

  /** Every band from the lowest change to the highest. No change at all has a band of its own. */
  bands(): Band[] {
    const used = [...this.before.keys(), ...this.after.keys()];
    const [lowest, highest] = [Math.min(...used), Math.max(...used)];
    const edge = (n: number): Decimal | undefined => (Math.abs(n) > BANDS ? undefined : this.options.band.times(n));
    return Array.from({ length: highest - lowest + 1 }, (_, i) => lowest + i).map((n) => ({
      from: edge(n > 0 ? n - 1 : n),
      to: edge(n < 0 ? n + 1 : n),
      risks: this.before.get(n) ?? 0,
      risksAfterCap: this.after.get(n) ?? 0,
    }));
  }

  /** The inputs of the impact template that have rows. `by` names the segments' columns. */
  sheets(by: readonly string[]): Record<string, Sheet> {
    const segments = this.segments.list().map(({ keys, totals }) => {
      const { risks, increases, decreases, risksCapped, current, proposed, held } = totals;
      return [...keys, risks, increases, decreases, risksCapped, current, proposed, proposed.minus(held)];
    });
    const bands = this.bands().map((band, i) => [i + 1, band.from, band.to, band.risks, band.risksAfterCap]);
    const listed = (change: Change): unknown[] => [change.id, change.current, change.proposed, this.capped(change)];
    const largest = this.largest.filter(({ current, proposed }) => proposed.gt(current));
    const ranked = largest.map((change, i) => [i + 1, ...listed(change)]);
    const extremes = [this.least, this.largest[0]].flatMap((change, i) => (change ? [[i + 1, ...listed(change)]] : []));
    const premiums = ["current_premium", "proposed_premium", "capped_premium"];
    const tables: Record<string, [string[], unknown[][]]> = {
      book: [[...by, "risks", "increases", "decreases", "risks_capped", ...premiums], segments],
      bands: [["band", "low", "high", "risks", "risks_after_cap"], bands],
      largest: [["rank", "id", ...premiums], ranked],
      extremes: [["extreme", "id", ...premiums], extremes],
    };
    const filled = Object.entries(tables).filter(([, [, rows]]) => rows.length > 0);
    return Object.fromEntries(filled.map(([name, [headers, rows]]) => [name, totalsSheet(headers, rows)]));
  }

  /**
   * A premium that passes a bound is brought back within it, in the units of the premiums themselves:
   * whole dollars where both are whole, and otherwise cents. One that rises from nothing has no bound.
   */
  private capped({ current, proposed }: Change): Decimal {
    const { high, low } = this.bounds;
    if (!(high ?? low) || !isAboveZero(current)) return proposed;
    const places = current.isInteger() && proposed.isInteger() ? 0 : 2;
    const most = high && current.times(high);
    if (most?.lt(proposed)) return roundDecimal(most, places, "down");
    const fewest = low && current.times(low);
    return fewest?.gt(proposed) ? roundDecimal(fewest, places, "up") : proposed;
  }

  /** 1 is the first band of increases, and -1 of decreases. A band includes the end that is farther from zero. */
  private bandOf(current: Decimal, proposed: Decimal, ratio: number): number {
    if (!isAboveZero(current)) return proposed.cmp(current) * (BANDS + 1);
    const rough = (ratio - 1) / this.width;
    const widths =
      Math.abs(rough - Math.round(rough)) > DOUBT
        ? Math.sign(rough) * Math.ceil(Math.abs(rough))
        : roundDecimal(proposed.minus(current).div(current.times(this.options.band)), 0, "up").toNumber();
    return Math.max(-BANDS - 1, Math.min(BANDS + 1, widths)) || 0;
  }

  private rank(change: Ranked): void {
    const { largest } = this;
    if (!this.least || outranks(this.least, change)) this.least = change;
    const last = largest[this.options.top - 1];
    if (last && !outranks(change, last)) return;
    largest.splice(largest.findLastIndex((other) => !outranks(change, other)) + 1, 0, change);
    largest.length = Math.min(largest.length, this.options.top);
  }
}

/** By the percentage, and among equal percentages by the dollars. */
function outranks(a: Ranked, b: Ranked): boolean {
  if (Math.abs(a.ratio - b.ratio) > DOUBT) return a.ratio > b.ratio;
  return (a.proposed.times(b.current).cmp(b.proposed.times(a.current)) || a.current.cmp(b.current)) > 0;
}

/** `toNumber` goes by way of text, which a whole number of one word can do without. */
function roughly(amount: Decimal): number {
  return isSmallCount(amount) ? (amount.d[0] ?? 0) : amount.toNumber();
}

function isAboveZero(amount: Decimal): boolean {
  return !amount.isZero() && amount.isPositive();
}

function count(counts: Map<number, number>, band: number): void {
  counts.set(band, (counts.get(band) ?? 0) + 1);
}
