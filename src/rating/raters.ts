/** Rates the risks of a book, each under its own calculation. */
import type { Problem } from "../base/errors.js";
import type { Calculation, Manual } from "./manual/definition.js";
import { Rater } from "./rater.js";

/** A calculation is compiled when the first of its risks comes. */
export class Raters {
  private readonly made = new Map<Calculation, Rater>();

  constructor(private readonly manual: Manual) {}

  of(calculation: Calculation): Rater {
    let rater = this.made.get(calculation);
    if (!rater) {
      rater = new Rater(this.manual, calculation);
      this.made.set(calculation, rater);
    }
    return rater;
  }

  /** The calculations that some risk has used. */
  get used(): Calculation[] {
    return [...this.made.keys()];
  }

  get warnings(): Problem[] {
    return [...this.made.values()].flatMap((rater) => rater.warnings);
  }
}
