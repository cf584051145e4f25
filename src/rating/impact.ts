/** What a change of edition does to a book: totals by segment, the spread of the changes, and the largest increases. */
import { at } from "../base/errors.js";
import { Decimal } from "../figures/decimal.js";
import type { Sheet } from "../input/sheet.js";
import type { RiskBatch } from "./book/batch.js";
import { BANDS, type ChangeOptions, Changes } from "./changes.js";
import type { Priced } from "./pricer.js";
import { YES } from "./quick/column.js";
import { Sum } from "./quick/sum.js";
import { type Change, Ranking } from "./ranking.js";
import { Segments, totalsSheets } from "./segments.js";

export interface ImpactOptions extends ChangeOptions {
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

export interface ImpactTotals {
  readonly risks: number;
  /** The risks that pay more, and less, before any cap. */
  readonly increases: number;
  readonly decreases: number;
  readonly risksCapped: number;
  /** The risks whose premium differs from the current one after any cap. */
  readonly risksAffected: number;
  readonly current: Decimal;
  readonly proposed: Decimal;
  readonly capped: Decimal;
}

class Tally {
  risks = 0;
  increases = 0;
  decreases = 0;
  risksCapped = 0;
  risksAffected = 0;
  readonly current = new Sum();
  readonly proposed = new Sum();
  readonly capped = new Sum();
}

/** Where the band of no change is counted. */
const MIDDLE = BANDS + 1;

export class Impact {
  private readonly tallies = new Segments(() => new Tally());
  private readonly before = new Float64Array(2 * MIDDLE + 1);
  private readonly after = new Float64Array(2 * MIDDLE + 1);
  /** Those of the batch that was added last. */
  readonly changes: Changes;
  private readonly ranking: Ranking;

  constructor(private readonly options: ImpactOptions) {
    this.changes = new Changes(options);
    this.ranking = new Ranking(options.top);
  }

  /** Counts the risks that neither edition refuses. */
  add(batch: Pick<RiskBatch, "size" | "carried" | "id">, { premiums, refusals }: Omit<Priced, "results">): void {
    const { changes, before, after } = this;
    changes.work(premiums, batch.size);
    const [current, proposed] = [at(premiums, 0), at(premiums, 1)];
    const [band, cappedBand] = [changes.bands[0].column, changes.bands[1].column];
    const exactly = (row: number): Change => ({
      // A copy, because a cell's text keeps alive the whole stretch of the file that it was cut from.
      id: Buffer.from(batch.id(row)).toString(),
      current: current.decimal(row),
      proposed: proposed.decimal(row),
      capped: changes.capped.figure(row).decimal,
    });
    for (let row = 0; row < batch.size; row++) {
      if (refusals.size > 0 && refusals.has(row)) continue;
      const tally = this.tallies.at(batch.carried, row);
      tally.risks++;
      tally.current.add(current, row);
      tally.proposed.add(proposed, row);
      tally.capped.add(changes.capped.whole(row), row);
      if (band.value(row) > 0) tally.increases++;
      if (band.value(row) < 0) tally.decreases++;
      if (changes.isCapped.column.value(row) === YES) tally.risksCapped++;
      if (cappedBand.value(row) !== 0) tally.risksAffected++;
      (before[MIDDLE + band.value(row)] as number)++;
      (after[MIDDLE + cappedBand.value(row)] as number)++;
      if (current.value(row) > 0) this.ranking.add(current, proposed, row, exactly);
    }
  }

  /** In the order of their keys. */
  segments(): (ImpactTotals & { readonly keys: readonly string[] })[] {
    return this.tallies.list().map(({ keys, totals: { current, proposed, capped, ...counts } }) => ({
      keys,
      ...counts,
      current: current.total,
      proposed: proposed.total,
      capped: capped.total,
    }));
  }

  totals(): ImpactTotals {
    const segments = this.segments();
    const count = (name: Exclude<keyof ImpactTotals, "current" | "proposed" | "capped">): number =>
      segments.reduce((total, segment) => total + segment[name], 0);
    const sum = (name: "current" | "proposed" | "capped"): Decimal =>
      segments.reduce((total, segment) => total.plus(segment[name]), new Decimal(0));
    return {
      risks: count("risks"),
      increases: count("increases"),
      decreases: count("decreases"),
      risksCapped: count("risksCapped"),
      risksAffected: count("risksAffected"),
      current: sum("current"),
      proposed: sum("proposed"),
      capped: sum("capped"),
    };
  }

  /** The risks with the least and the greatest change before the cap, among those that have a current premium. */
  extremes(): { least?: Change; greatest?: Change } {
    return { least: this.ranking.least, greatest: this.ranking.largest[0] };
  }

  /** Every band from the lowest change to the highest. No change at all has a band of its own. */
  bands(): Band[] {
    const edge = (n: number): Decimal | undefined => (Math.abs(n) > BANDS ? undefined : this.options.band.times(n));
    const all = [...this.before].map((risks, i) => {
      const n = i - MIDDLE;
      return { from: edge(n > 0 ? n - 1 : n), to: edge(n < 0 ? n + 1 : n), risks, risksAfterCap: this.after[i] ?? 0 };
    });
    const isUsed = ({ risks, risksAfterCap }: Band): boolean => risks + risksAfterCap > 0;
    return all.slice(all.findIndex(isUsed), all.findLastIndex(isUsed) + 1);
  }

  /** The inputs of the impact template that have rows. `by` names the segments' columns. */
  sheets(by: readonly string[]): Record<string, Sheet> {
    const segments = this.segments().map(({ keys, risks, increases, decreases, risksCapped, ...premium }) => [
      ...[...keys, risks, increases, decreases, risksCapped],
      ...[premium.current, premium.proposed, premium.capped],
    ]);
    const bands = this.bands().map((band, i) => [i + 1, band.from, band.to, band.risks, band.risksAfterCap]);
    const listed = (change: Change | undefined, i: number): unknown[][] =>
      change ? [[i + 1, change.id, change.current, change.proposed, change.capped]] : [];
    const largest = this.ranking.largest.filter(({ current, proposed }) => proposed.gt(current));
    const { least, greatest } = this.extremes();
    const premiums = ["current_premium", "proposed_premium", "capped_premium"];
    return totalsSheets({
      book: [[...by, "risks", "increases", "decreases", "risks_capped", ...premiums], segments],
      bands: [["band", "low", "high", "risks", "risks_after_cap"], bands],
      largest: [["rank", "id", ...premiums], largest.flatMap(listed)],
      extremes: [["extreme", "id", ...premiums], [least, greatest].flatMap(listed)],
    });
  }
}
