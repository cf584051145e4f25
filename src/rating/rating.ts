/** Rates a book: a row of results for each risk, and premium added up by segment and by period. */
import type { Problem } from "../base/errors.js";
import { Decimal } from "../figures/decimal.js";
import { Figure } from "../figures/figure.js";
import { snakeCase } from "../input/headers.js";
import type { Sheet } from "../input/sheet.js";
import { Earning, type EarningOptions, EXPIRATION_DATE, START_DATE } from "./earning.js";
import type { ValueRule } from "./manual/definition.js";
import type { Raters } from "./raters.js";
import type { Risk } from "./risk.js";
import { Segments, segmentColumns, totalsSheet } from "./segments.js";

export interface RatingOptions extends EarningOptions {
  readonly by?: readonly string[];
  /** For every risk, whatever the book says. */
  readonly edition?: string;
  readonly precision?: "shown" | "full";
}

/** A risk's results by their names, or why it has none. */
export type Rated = { readonly risk: Risk } & (
  | { readonly results: readonly string[]; readonly refusal?: undefined }
  | { readonly refusal: string }
);

/** A row with one of these dates is a change to a policy, which a manual does not price. */
const MID_TERM_DATES = ["change_date", "cancellation_date"];

export class Rating {
  /** The keys that name segments. */
  by: readonly string[] = [];
  readonly warnings: Problem[] = [];
  private readonly edition?: Figure;
  private readonly segments = new Segments(() => ({ risks: 0, premium: new Decimal(0) }));
  private earning?: Earning;

  constructor(
    private readonly raters: Raters,
    private readonly options: RatingOptions,
  ) {
    this.edition = options.edition === undefined ? undefined : new Figure(options.edition);
  }

  /** The columns to carry with each risk: its segment, and then its dates if premium is to be earned. */
  carry(has: (name: string) => boolean): ValueRule[] {
    const { by, term, basis, grain, yearEnd, years, valuation } = this.options;
    const segments = segmentColumns(by, has);
    this.by = segments.map(({ name }) => snakeCase(name));
    const asked = [term, basis, grain, yearEnd, years, valuation].some((option) => option !== undefined);
    if (!asked && !(has(START_DATE.name) && has(EXPIRATION_DATE.name))) return segments;
    this.earning = new Earning(this.options);
    const warn = (message: string): number => this.warnings.push({ message });
    for (const name of MID_TERM_DATES.filter(has)) warn(`${name} is not read: each row is rated for its whole term`);
    if (term !== undefined && has(EXPIRATION_DATE.name))
      warn(`${EXPIRATION_DATE.name} is not read, since --term is given`);
    return [...segments, START_DATE, ...(term === undefined ? [EXPIRATION_DATE] : [])];
  }

  rate(risk: Risk): Rated {
    const { calculation, carried } = risk;
    if (!calculation) return { risk, refusal: risk.problem ?? "" };
    const rater = this.raters.of(calculation);
    const refusal = rater.rate(risk, this.edition);
    if (refusal !== undefined) return { risk, refusal };
    if (calculation.premium) {
      const [segment, premium] = [carried.slice(0, this.by.length), rater.premium.decimal];
      const term = this.earning?.termOf(carried.slice(this.by.length));
      if (typeof term === "string") return { risk, refusal: term };
      if (term) this.earning?.add(segment, term, premium, calculation.premium.annual);
      const totals = this.segments.of(segment);
      totals.risks++;
      totals.premium = totals.premium.plus(premium);
    }
    return { risk, results: rater.resultTexts(this.options.precision === "full") };
  }

  /** The inputs of the rated-premium template, each if it has rows. */
  sheets(): { book?: Sheet; periods?: Sheet } {
    const totals = this.segments.list().map(({ keys, totals: { risks, premium } }) => [...keys, risks, premium]);
    const periods = this.earning?.rows() ?? [];
    const sheet = (headers: readonly string[], rows: readonly unknown[][]): Sheet | undefined =>
      rows.length > 0 ? totalsSheet([...this.by, ...headers], rows) : undefined;
    return {
      book: sheet(["risks", "premium"], totals),
      periods: sheet(["origin", "written_premium", "earned_premium"], periods),
    };
  }
}
