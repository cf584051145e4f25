/** The sheet of steps that are too long, or too often repeated, to stand inside an exhibit's formulas. */

import { titleOf } from "../../engine/definition.js";
import { FUNCTIONS } from "../../engine/functions/index.js";
import type { Format } from "../../engine/tables/table.js";
import { isDecimal } from "../../figures/decimal.js";
import type { Value } from "../../figures/value.js";
import { describeCell, describeTerm } from "./describe.js";
import type { Cell, Sheet } from "./sheet.js";
import { headerOf } from "./tables.js";
import type { Reference, Term } from "./term.js";

const MOST_PLACES = 6;
const LABEL_WIDTH = 90;

export class Workings {
  private owner?: Reference | "checks";
  private count = 0;
  private readonly numbers = new Map<Term, number>();
  private readonly explained = new Set<string>();

  constructor(readonly sheet: Sheet) {
    sheet.add(headerOf(["Step", "What it is", "Value"], 2));
    sheet.frozen = { rows: sheet.lines.length, columns: 0 };
  }

  get isUsed(): boolean {
    return this.count > 0;
  }

  step(term: Term, owner?: Reference): Cell {
    this.begin(owner);
    const method = term.kind === "call" && term.method ? FUNCTIONS.get(term.method) : undefined;
    if (method && !this.explained.has(method.name))
      this.sheet.paragraph(`${titleOf(method.name)}: ${method.summary.replaceAll("`", "")}`);
    if (method) this.explained.add(method.name);
    return this.add(term, describeTerm(term, this.numbers));
  }

  /** Cells one under another, to serve as a range. */
  list(items: readonly Term[], owner?: Reference): Cell[] {
    this.begin(owner);
    return items.map((item, i) => this.add(item, `${i + 1} of ${items.length}: ${describeTerm(item, this.numbers)}`));
  }

  private begin(owner: Reference | "checks" = "checks"): void {
    if (owner !== this.owner) this.sheet.section(owner === "checks" ? "For the checks" : `For ${describeCell(owner)}`);
    this.owner = owner;
  }

  private add(term: Term, label: string): Cell {
    const { value } = term;
    const format = term.kind === "reference" ? term.table.format(term.column, term.row) : naturalFormat(value);
    const [, , cell] = this.sheet.add([
      { style: "label", value: `${++this.count}` },
      { style: "label", value: label, wrapAt: LABEL_WIDTH },
      { style: term.kind === "iteration" ? "iteration" : "figure", value, format },
    ]);
    if (term.kind === "call" || term.kind === "iteration") this.numbers.set(term, this.count);
    return cell as Cell;
  }
}

export function naturalFormat(value: Value): Format {
  return { places: isDecimal(value) ? Math.min(value.decimalPlaces(), MOST_PLACES) : 0, unit: "plain" };
}
