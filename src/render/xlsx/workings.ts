/** The sheet of steps that are too long, or too often repeated, to stand inside an exhibit's formulas. */

import { signatureOf } from "../../engine/functions/define.js";
import { FUNCTIONS } from "../../engine/functions/index.js";
import type { Format } from "../../engine/tables/table.js";
import { isDecimal } from "../../figures/decimal.js";
import { describeKeys } from "../../figures/keys.js";
import type { Value } from "../../figures/value.js";
import type { Cell, Sheet } from "./sheet.js";
import { headerOf } from "./tables.js";
import type { Reference, Term } from "./term.js";

const MOST_PLACES = 6;
const LABEL_WIDTH = 90;

const WORDS = new Map(
  Object.entries({
    "+": "sum",
    "-": "difference",
    "*": "product",
    "/": "quotient",
    "^": "power",
    neg: "negative",
    IF: "choice",
    LN: "logarithm",
    EXP: "exponential",
    SQRT: "square root",
    ABS: "size",
    MIN: "least",
    MAX: "greatest",
    INT: "whole part",
    ROUND: "rounded",
    SUMPRODUCT: "sum of products",
    LOOKUP: "look-up",
    CORREL: "correlation",
  }),
);

export class Workings {
  private owner?: Reference | "checks";
  private count = 0;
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
      this.sheet.paragraph(methodText(signatureOf(method), method.summary));
    if (method) this.explained.add(method.name);
    return this.add(term, describeTerm(term));
  }

  /** Cells one under another, to serve as a range. */
  list(items: readonly Term[], owner?: Reference): Cell[] {
    this.begin(owner);
    return items.map((item, i) => this.add(item, `${i + 1} of ${items.length}: ${describeTerm(item)}`));
  }

  private begin(owner: Reference | "checks" = "checks"): void {
    if (owner !== this.owner) this.sheet.section(owner === "checks" ? "For the checks" : `For ${describeTerm(owner)}`);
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
    return cell as Cell;
  }
}

export function methodText(signature: string, summary: string): string {
  return `${signature}: ${summary.replaceAll("`", "")}`;
}

export function naturalFormat(value: Value): Format {
  return { places: isDecimal(value) ? Math.min(value.decimalPlaces(), MOST_PLACES) : 0, unit: "plain" };
}

/** `trended-losses.ldf (segment=trucks, year=2016)`, or `exponential_fit: slope`. */
export function describeTerm(term: Term): string {
  if (term.kind === "constant") return term.isKey ? "key" : "constant";
  if (term.kind === "iteration") return `CONSTANT, the result of an iteration: ${term.what}`;
  if (term.kind === "call") {
    const [inner] = term.args;
    if (term.name === "ROUND" && inner?.kind === "call")
      return `${describeTerm(inner)}${inner.name === "ROUND" ? "" : ", rounded"}`;
    const word = WORDS.get(term.name) ?? (typeof term.value === "boolean" ? "condition" : term.name.toLowerCase());
    return term.method && term.method !== word ? `${term.method}: ${word}` : word;
  }
  const { table, column, row } = term;
  const keys = describeKeys(table.keys, table.rows[row]?.keys.map((key) => key || undefined) ?? []);
  return `${table.name}${table.kind === "selection" ? "" : `.${column}`}${keys && ` (${keys})`}`;
}
