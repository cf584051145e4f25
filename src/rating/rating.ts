/** A rated book's premium, added up by segment and by period. */
import { at, type Problem } from "../base/errors.js";
import { Decimal } from "../figures/decimal.js";
import type { Figure } from "../figures/figure.js";
import { findColumn, findRecordColumn, snakeCase } from "../input/headers.js";
import type { Sheet } from "../input/sheet.js";
import type { RiskBatch } from "./book/batch.js";
import type { Carried } from "./book/row-reader.js";
import { Earning, type EarningOptions, EXPIRATION_DATE, START_DATE, type Term } from "./earning.js";
import type { Priced } from "./pricer.js";
import { Sum } from "./quick/sum.js";
import { Combinations, Segments, segmentColumns, totalsSheets } from "./segments.js";

export interface RatingOptions extends EarningOptions {
  readonly by?: readonly string[];
}

/** Risks with the same segment and dates. Their premium is earned as one. */
interface Cohort {
  readonly segment: readonly Figure[];
  readonly term?: Term;
  readonly annual: boolean;
  premium: Sum;
  risks: number;
}

/** This bounds the memory: so many cohorts are added to the totals, and start again. */
const MOST_WAITING = 50_000;

export class Rating {
  /** The keys that name segments. */
  by: readonly string[] = [];
  /** Those of premiums for the term, and of annual ones. A risk whose dates give no term has the reason instead. */
  private readonly cohorts = [new Combinations<Cohort | string>(), new Combinations<Cohort | string>()];
  private waiting: Cohort[] = [];
  private readonly segments = new Segments(() => ({ risks: 0, premium: new Decimal(0) }));
  private earning?: Earning;

  constructor(private readonly options: RatingOptions) {}

  /** These two are complete once `sheets` has been called. */
  get warnings(): readonly Problem[] {
    return this.earning?.warnings ?? [];
  }

  get notes(): readonly Problem[] {
    return this.earning?.notes ?? [];
  }

  /** The columns to carry with each risk: its segment, and then what tells its term if premium is to be earned. */
  carry(header: Sheet): Carried[] {
    const { by, term, basis, grain, yearEnd, years, valuation } = this.options;
    const segments = segmentColumns(by, header);
    this.by = segments.map(({ rule }) => snakeCase(rule.name));
    const asked = [term, basis, grain, yearEnd, years, valuation].some((option) => option !== undefined);
    if (!asked && [START_DATE, EXPIRATION_DATE].some(({ name }) => findColumn(header, name) === undefined))
      return segments;
    this.earning = new Earning(this.options);
    const dates = this.earning.columns(header);
    return [...segments, ...dates.map((rule) => ({ rule, index: findRecordColumn(header, rule.name) }))];
  }

  /** Counts a batch's premium. Returns the reason for each row that is refused, in their order. */
  add(batch: RiskBatch, priced: Priced): Map<number, string> {
    const refusals = new Map<number, string>();
    const premiums = at(priced.premiums, 0);
    const makers = [false, true].map((annual) => (figures: readonly Figure[]) => this.cohortOf(figures, annual));
    for (let row = 0; row < batch.size; row++) {
      const premium = batch.calculation(row)?.premium;
      const kind = premium?.annual ? 1 : 0;
      const cohort =
        priced.refusals.get(row)?.[0] ?? (premium && at(this.cohorts, kind).at(batch.carried, row, at(makers, kind)));
      if (typeof cohort === "string") refusals.set(row, cohort);
      else if (cohort) {
        if (cohort.risks++ === 0) this.waiting.push(cohort);
        cohort.premium.add(premiums, row);
      }
    }
    if (this.waiting.length > MOST_WAITING) this.settle();
    return refusals;
  }

  /** The inputs of the rated-premium template that have rows. */
  sheets(): Record<string, Sheet> {
    this.settle();
    const totals = this.segments.list().map(({ keys, totals: { risks, premium } }) => [...keys, risks, premium]);
    const periods = this.earning?.rows() ?? [];
    return totalsSheets({
      book: [[...this.by, "risks", "premium"], totals],
      periods: [[...this.by, "origin", "written_premium", "earned_premium"], periods],
    });
  }

  private cohortOf(carried: readonly Figure[], annual: boolean): Cohort | string {
    const term = this.earning?.termOf(carried.slice(this.by.length));
    if (typeof term === "string") return term;
    return { segment: carried.slice(0, this.by.length), term, annual, premium: new Sum(), risks: 0 };
  }

  private settle(): void {
    for (const cohort of this.waiting) {
      const { segment, term, annual, risks } = cohort;
      const premium = cohort.premium.total;
      if (term) this.earning?.add(segment, term, premium, annual, risks);
      const totals = this.segments.of(segment);
      totals.risks += risks;
      totals.premium = totals.premium.plus(premium);
      [cohort.premium, cohort.risks] = [new Sum(), 0];
    }
    this.waiting = [];
  }
}
