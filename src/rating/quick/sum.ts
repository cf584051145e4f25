/** An exact total of cells. Short decimals are added as whole numbers of units, which go into a decimal now and then. */
import { Decimal } from "../../figures/decimal.js";
import { type Column, MOST_UNITS, unitsOf } from "./column.js";

const NOTHING = new Decimal(0);

export class Sum {
  private units = 0;
  private places = 0;
  private rest = NOTHING;

  /** The cell must be a number, with its figure if it is not exact. */
  add(column: Column, row: number): void {
    const kind = column.kind(row);
    if (kind > this.places || Math.abs(this.units) > MOST_UNITS) this.settle(Math.max(kind, this.places));
    const units = unitsOf(column.value(row), this.places);
    if (kind >= 0 && Math.abs(units) < MOST_UNITS) this.units += units;
    else this.rest = this.rest.plus(column.decimal(row));
  }

  get total(): Decimal {
    return this.rest.plus(`${this.units}e-${this.places}`);
  }

  private settle(places: number): void {
    [this.rest, this.units, this.places] = [this.total, 0, places];
  }
}
