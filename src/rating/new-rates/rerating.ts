/** What a new edition does to a held book: quickly, for a trial, and in full, for the exhibits. */
import { at } from "../../base/errors.js";
import { Decimal, roundDecimal } from "../../figures/decimal.js";
import type { Sheet } from "../../input/sheet.js";
import { bandName } from "../band-names.js";
import { type ChangeOptions, Changes } from "../changes.js";
import { Impact, type ImpactOptions } from "../impact.js";
import { Sum } from "../quick/sum.js";
import { Ranking } from "../ranking.js";
import { totalsSheet, totalsSheets } from "../segments.js";
import { CoverageTotals, type HeldBook, type Premiums } from "./held-book.js";

export type Limits = Pick<ChangeOptions, "cap" | "floor">;

export const PREMIUMS = ["current_premium", "proposed_premium", "capped_premium"];
/** For a pass that does not look at the distribution. */
const ANY_BAND = new Decimal(1);
const CENTS = 2;
const NO_REFUSALS = new Map<number, never>();

export class Rerating {
  /** By coverage. */
  readonly currentTotals: readonly number[];

  /** `by` names the columns that the book's segments come from. */
  constructor(
    readonly book: HeldBook,
    private readonly current: readonly Premiums[],
    readonly by: readonly string[],
  ) {
    this.currentTotals = this.totalsOf(current);
  }

  /** The change of each coverage after the cap. */
  changes(proposed: readonly Premiums[], limits: Limits): number[] {
    return this.totalsOf(proposed, limits).map((total, i) => total / at(this.currentTotals, i) - 1);
  }

  /** The book at current rates, by segment. */
  inForce(): Sheet {
    const impact = this.impactOf(this.current, { band: ANY_BAND, top: 1 });
    const rows = impact.segments().map(({ keys, risks, current }) => [...keys, risks, current]);
    return totalsSheet([...this.by, "risks", "premium"], rows, `${this.book.file} (added up)`);
  }

  /** The tables that the templates `impact` and `new-rates` read. */
  sheets(proposed: readonly Premiums[], options: ImpactOptions): Record<string, Sheet> {
    const afterCap = new Ranking(1);
    const impact = this.impactOf(proposed, options, afterCap);
    const totals = impact.totals();
    const [greatest, least] = [afterCap.largest[0], afterCap.least].map((risk) => [risk?.current, risk?.capped]);
    const bands = impact.bands().map((band) => {
      // A name that began with a number would be sorted as one.
      const name = bandName(band).replace(/^(?=[-+\d])/, "from ");
      return [name, band.from, band.to, band.risks, band.risksAfterCap];
    });
    const columns = [
      this.book.coverages.map((_, i) => this.ownPremium(i)),
      apportioned(totals.current, this.currentTotals),
      apportioned(totals.proposed, this.totalsOf(proposed)),
      apportioned(totals.capped, this.totalsOf(proposed, options)),
    ];
    const { id, current, proposed: raised, capped } = impact.extremes().greatest ?? {};
    return {
      // Where no premium rises, the exhibit of the greatest changes still needs a row.
      largest: totalsSheet(["rank", "id", ...PREMIUMS], [[1, id, current, raised, capped]]),
      ...impact.sheets(this.by),
      ...totalsSheets({
        bands: [["band", "low", "high", "risks", "risks_after_cap"], bands],
        book_coverages: [
          ["coverage", "own_premium", ...PREMIUMS],
          this.book.coverages.map(({ name }, i) => [name, ...columns.map((column) => column[i])]),
        ],
        book_after_cap: [
          ["risks_affected", "greatest_from", "greatest_to", "least_from", "least_to"],
          [[totals.risksAffected, ...(greatest ?? []), ...(least ?? [])]],
        ],
      }),
    };
  }

  private impactOf(proposed: readonly Premiums[], options: ImpactOptions, afterCap?: Ranking): Impact {
    const impact = new Impact(options);
    for (const [i, batch] of this.book.batches.entries()) {
      const current = at(this.current, i).whole;
      impact.add(batch, { premiums: [current, at(proposed, i).whole], refusals: NO_REFUSALS });
      for (let row = 0; afterCap && row < batch.size; row++) {
        if (current.value(row) <= 0) continue;
        const capped = impact.changes.capped.whole(row);
        afterCap.add(current, capped, row, () => {
          const premium = capped.decimal(row);
          return { id: "", current: current.decimal(row), proposed: premium, capped: premium };
        });
      }
    }
    return impact;
  }

  /** By coverage, and after any limits. */
  private totalsOf(premiums: readonly Premiums[], { cap, floor }: Limits = {}): number[] {
    const changes = (cap ?? floor) && new Changes({ cap, floor, band: ANY_BAND });
    const totals = new CoverageTotals(this.book.coverages.length);
    for (const [i, { size }] of this.book.batches.entries()) {
      const { whole, parts } = at(premiums, i);
      changes?.work([at(this.current, i).whole, whole], size);
      totals.add(parts, size, (row) => (changes?.capped.whole(row) ?? whole).value(row));
    }
    return [...totals.totals];
  }

  /** A coverage's current premium as the manual's steps give it, without its share of what belongs to the whole risk. */
  private ownPremium(coverage: number): Decimal {
    const sum = new Sum();
    for (const [i, { size }] of this.book.batches.entries())
      for (let row = 0; row < size; row++) sum.add(at(at(this.current, i).parts, coverage), row);
    return sum.total;
  }
}

/** The shares in whole dollars if the total is, and else in cents. The largest takes what rounding leaves over. */
function apportioned(total: Decimal, shares: readonly number[]): Decimal[] {
  const rounded = shares.map((share) => roundDecimal(new Decimal(share), total.isInteger() ? 0 : CENTS));
  const left = rounded.reduce((rest, share) => rest.minus(share), total);
  const largest = shares.indexOf(Math.max(...shares));
  return rounded.with(largest, at(rounded, largest).plus(left));
}
