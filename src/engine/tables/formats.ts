/** How the cells of an exhibit's column are shown: as its rule says, or else as the figures that they repeat or follow are. */
import { at } from "../../base/errors.js";
import { isDecimal, settle } from "../../figures/decimal.js";
import type { Exhibit } from "./exhibit.js";
import type { Cell } from "./rule.js";
import type { Format } from "./table.js";

/** The most decimals shown in a column that says nothing about them. */
const MOST_PLACES = 6;

export class ColumnFormats {
  /** Kept because each output asks again. */
  private byRow?: (Format | undefined)[];
  private only?: Format;
  private naturalPlaces?: number;

  constructor(
    private readonly exhibit: Exhibit,
    private readonly column: string,
  ) {}

  /** Whether it is known by now that all the rows have one format. */
  get areAlike(): boolean {
    return this.only !== undefined;
  }

  of(row: number): Format {
    if (this.only) return this.only;
    this.byRow ??= new Array(this.exhibit.rows.length);
    this.byRow[row] ??= this.find(row);
    return this.byRow[row];
  }

  private find(row: number): Format {
    const { exhibit, column } = this;
    const { keys, total } = at(exhibit.rows, row);
    const rule = exhibit.rule(column, total);
    const places = rule?.show(keys) ?? rule?.round(keys);
    const unit = rule?.unit(keys);
    const model = places === undefined || unit === undefined ? this.modelFor(row) : undefined;
    const like = model?.table.format(model.column, model.row);
    const format = { places: places ?? like?.places ?? this.placesNeeded(), unit: unit ?? like?.unit ?? "number" };
    const isOwn = rule?.definition.formula.expression.kind !== "reference";
    if (
      rule?.looksAlike &&
      exhibit.definition.totals.length === 0 &&
      (isOwn || model?.table.hasOneFormat(model.column))
    )
      this.only = format;
    return format;
  }

  /** The cell that this one looks like: that which it repeats, or for a total, the figure above it. */
  private modelFor(row: number): Cell | undefined {
    const { exhibit, column } = this;
    const { keys, total } = at(exhibit.rows, row);
    if (total && exhibit.rule(column))
      for (let above = row - 1; above >= 0; above--)
        if (!at(exhibit.rows, above).total) return { table: exhibit, column, row: above };
    return exhibit.rule(column, total)?.repeated(keys);
  }

  private placesNeeded(): number {
    this.naturalPlaces ??= this.exhibit.rows.reduce((most, _, row) => {
      const { value } = this.exhibit.cell(this.column, row);
      return isDecimal(value) ? Math.min(MOST_PLACES, Math.max(most, settle(value).decimalPlaces())) : most;
    }, 0);
    return this.naturalPlaces;
  }
}
