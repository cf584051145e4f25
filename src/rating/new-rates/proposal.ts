/** What the exhibits of the template `new-rates` propose, read out of the filing's graph. */

import { fail, type Place } from "../../base/errors.js";
import { identifierOf } from "../../engine/definition.js";
import type { Catalog } from "../../engine/formula/context.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { whereGiven } from "../../engine/tables/given.js";
import { type Decimal, isDecimal } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import { all } from "../../figures/logic.js";
import type { ImpactOptions } from "../impact.js";
import type { Cell, Figures } from "./edition.js";
import type { Limits } from "./rerating.js";
import type { Cells } from "./revised-cells.js";

/** A spreadsheet's AND takes at most 255 arguments. */
const MOST_AT_ONCE = 200;
const TERMS = "rating-terms";

export class Proposal {
  private readonly read = new Set<Figure>();

  /** `place` is that of the filing's `rating`. */
  constructor(
    private readonly catalog: Catalog,
    private readonly place?: Place,
  ) {}

  /** A condition that holds while each figure that has been read so far is as it was. */
  unchanged(): Figure {
    const tests = [...this.read].map((figure) => figure.eq(new Figure(figure.value)));
    const starts = tests.flatMap((_, i) => (i % MOST_AT_ONCE === 0 ? i : []));
    return all(starts.map((start) => all(tests.slice(start, start + MOST_AT_ONCE))));
  }

  has(exhibit: string, column: string): boolean {
    return this.exhibit(exhibit).has(column);
  }

  number(exhibit: string, column: string, keys: readonly string[] = []): Decimal {
    const [table, row] = this.find(exhibit, keys);
    const figure = table.cell(column, row);
    this.read.add(figure);
    if (isDecimal(figure.value)) return figure.value;
    return fail("calculation", `${table.describe(column, row)} must be a number, to rate the book`, table.placeOf());
  }

  /** Where the figure in a cell was given, or else where its exhibit is. */
  placeOf(exhibit: string, column: string, keys: readonly string[] = []): Place | undefined {
    const [table, row] = this.find(exhibit, keys);
    return whereGiven(table, column, row) ?? table.placeOf();
  }

  /** A figure for each of the manual's cells. A cell that serves several coverages can take only one. */
  figures(exhibit: string, column: string, { rows }: Cells): Figures {
    const figures = new Map<Cell, Decimal>();
    for (const { cell, keys } of rows) {
      const [value, other] = [this.number(exhibit, column, keys), figures.get(cell)];
      if (other && !other.eq(value)) {
        const problem = `the manual's ${cell.table.name} has one factor for all coverages, but ${keys.slice(1).join(" ")} is given both ${other} and ${value}`;
        const remedy = "Select one for all, or give that table the key coverage";
        fail("calculation", `${problem}. ${remedy}`, this.placeOf(exhibit, column, keys));
      }
      figures.set(cell, value);
    }
    return figures;
  }

  /** The bounds on one risk's change. */
  get limits(): Limits {
    const bound = (name: string): Decimal | undefined => (this.has(TERMS, name) ? this.number(TERMS, name) : undefined);
    return { cap: bound("cap"), floor: bound("floor") };
  }

  get impactOptions(): ImpactOptions {
    return { ...this.limits, band: this.number(TERMS, "band"), top: this.number(TERMS, "top").toNumber() };
  }

  get ratePlaces(): number {
    return this.number(TERMS, "rate_places").toNumber();
  }

  /** It moves no figure, so a workbook is not stale when it changes. */
  get effectiveDate(): { readonly figure: Figure; readonly place?: Place } | undefined {
    const [terms, column] = [this.exhibit(TERMS), "effective_date"];
    return terms.has(column) ? { figure: terms.cell(column, 0), place: this.placeOf(TERMS, column) } : undefined;
  }

  private find(name: string, keys: readonly string[]): [Exhibit, number] {
    const exhibit = this.exhibit(name);
    return [exhibit, exhibit.find(keys) ?? fail("calculation", exhibit.missing(keys), exhibit.placeOf())];
  }

  private exhibit(name: string): Exhibit {
    const table = this.catalog.tables.get(identifierOf(name));
    if (table instanceof Exhibit) return table;
    const remedy = "Use the template new-rates, without a prefix, and leave its exhibits their names";
    return fail("filing", `rating needs the exhibit ${name}. ${remedy}`, this.place);
  }
}
