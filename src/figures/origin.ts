/** How a figure was made. `explain` and the workbook's formulas are both read from this. */
import type { Place } from "../base/errors.js";
import type { Figure } from "./figure.js";

/** A list stands where a spreadsheet would have a range. */
export type Argument = Figure | readonly Figure[];

/** One cell of an input, a selection or an exhibit. A selection's column is `value`. */
export interface Address {
  readonly table: string;
  readonly column: string;
  /** Index into the table's rows, or into a selection's entries. */
  readonly row: number;
}

export type Origin =
  | ({ readonly kind: "input"; readonly place: Place } & Address)
  | ({ readonly kind: "selection"; readonly place: Place } & Address)
  /** An exhibit's cell. `of` is its formula's result; `places` is set where the column rounds it. */
  | ({ readonly kind: "cell"; readonly of: Figure; readonly places?: number } & Address)
  /** A number or text written in a formula. */
  | { readonly kind: "literal" }
  /** A row's key, used as a value. */
  | { readonly kind: "key"; readonly name: string }
  /** `name` is an infix operator, `neg`, or the spreadsheet function that does the same to the same arguments. */
  | { readonly kind: "operation"; readonly name: string; readonly args: readonly Argument[] }
  /** A named method; `of` is the same result in operations. */
  | {
      readonly kind: "method";
      readonly name: string;
      readonly parameters: readonly string[];
      readonly args: readonly Argument[];
      readonly of: Figure;
    }
  /** A branch that depends on the data. The branch not taken is computed only on request. */
  | { readonly kind: "choice"; readonly condition: Figure; readonly taken: Figure; readonly other: () => Figure }
  /** A selection asked for at some keys, or else its fallback. `taken` is whichever applies. */
  | {
      readonly kind: "pick";
      readonly selection: string;
      readonly keys: readonly string[];
      readonly taken: Figure;
      readonly fallback: () => Figure;
    }
  /** The result of a true iteration. `check` gives a condition that holds for as long as the result is right. */
  | { readonly kind: "iteration"; readonly what: string; readonly check: () => Figure };
