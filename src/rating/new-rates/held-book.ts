/** A book in memory with its current premiums, to be rated again and again under trial rates. */
import { at, fail, type Place, RatemakeError } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import type { ColumnDefinition } from "../../engine/definition.js";
import type { Formula } from "../../engine/formula/syntax.js";
import { Figure } from "../../figures/figure.js";
import type { RiskBatch } from "../book/batch.js";
import type { Calculation, Manual } from "../manual/definition.js";
import { Pricer, type PricerOptions } from "../pricer.js";
import type { Column } from "../quick/column.js";
import type { Rater } from "../rater.js";

/** A coverage, and its premium as a formula on the manual's steps. */
export interface Coverage {
  readonly name: string;
  readonly premium: Formula;
}

/** A batch's premiums under one edition: of each whole risk, and of each coverage. */
export interface Premiums {
  readonly whole: Column;
  readonly parts: readonly Column[];
}

export class HeldBook {
  constructor(
    readonly batches: readonly RiskBatch[],
    readonly coverages: readonly Coverage[],
    /** The file as the filing names it. */
    readonly file: string,
    private readonly place?: Place,
  ) {}

  /** The names of those that its risks take. */
  get calculations(): Set<string> {
    const taken = (batch: RiskBatch): string[] =>
      [...batch.alike()].flatMap((rows) => batch.calculation(rows[0] ?? 0)?.name ?? []);
    return new Set(this.batches.flatMap(taken));
  }

  /** For each batch. A risk that is left out would put every figure wrong, so one that is refused is an error. */
  price(manual: Manual, edition: string): Premiums[] {
    const pricer = new CoveragePricer(manual, edition, this.coverages, (calculation) => this.checkPremium(calculation));
    const priced = this.batches.map((batch) => ({ batch, ...pricer.price(batch) }));
    const refused = priced.reduce((count, { refusals }) => count + refusals.size, 0);
    if (refused === 0) return priced.map(({ premiums }) => ({ whole: at(premiums, 0), parts: premiums.slice(1) }));
    const listed = priced
      .flatMap(({ batch, refusals }) => [...refusals].map(([row, [reason]]) => ({ batch, row, reason })))
      .slice(0, LIMITS.problemsListed - 1)
      .map(({ batch, row, reason }) => ({
        place: { file: this.file, line: batch.risk(row).line },
        message: `${batch.id(row)}: ${reason}`,
      }));
    const message = `the edition ${edition} cannot rate ${refused} of the book's risks. Correct them, or take them out of the book`;
    throw new RatemakeError("input", [{ place: this.place, message }, ...listed]);
  }

  private checkPremium({ name, premium }: Calculation): void {
    if (!premium) fail("filing", `the calculation ${name} has no premium. Name another under calculation`, this.place);
  }
}

/** Adds a step for each coverage's premium to the calculations, under a name that no step of a manual can have. */
class CoveragePricer extends Pricer {
  private readonly steps: readonly ColumnDefinition[];
  private readonly extended = new Map<Calculation, Calculation>();

  constructor(manual: Manual, edition: string, coverages: readonly Coverage[], check: PricerOptions["check"]) {
    const steps = coverages.map(({ name, premium }) => {
      const title = `premium of ${name}`;
      return { name: title, title, printed: false, rule: { formula: premium, optional: false } };
    });
    super(manual, { editions: [new Figure(edition)], parts: steps.map(({ name }) => name), check });
    this.steps = steps;
  }

  override raterOf(calculation: Calculation): Rater {
    const own = at(calculation.exhibits, 0);
    const extended = this.extended.get(calculation) ?? {
      ...calculation,
      exhibits: calculation.exhibits.with(0, { ...own, columns: [...own.columns, ...this.steps] }),
      // As results, they refuse a risk for which they cannot be worked out.
      results: [...calculation.results, ...this.steps.map(({ name }) => ({ exhibit: own.name, column: name }))],
    };
    this.extended.set(calculation, extended);
    return super.raterOf(extended);
  }
}

/**
 * Adds up a premium for each coverage. What belongs to the whole risk, such as a minimum premium, a fee or a cap, is
 * shared among its coverages in proportion to their own premiums. With no coverages there is the one total.
 */
export class CoverageTotals {
  readonly totals: Float64Array;

  constructor(coverages: number) {
    this.totals = new Float64Array(Math.max(1, coverages));
  }

  add(parts: readonly Column[], size: number, premiumOf: (row: number) => number): void {
    const { totals } = this;
    for (let row = 0; row < size; row++) {
      let together = 0;
      for (const part of parts) together += part.value(row);
      const premium = premiumOf(row);
      for (let i = 0; i < totals.length; i++)
        (totals[i] as number) += premium * (together === 0 ? 1 / totals.length : at(parts, i).value(row) / together);
    }
  }
}
