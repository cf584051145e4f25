/** A value together with the way that it is shown, and the difference between two. */

import { type Format, isPercent, type Table } from "../../engine/tables/table.js";
import { isDecimal, roundDecimal } from "../../figures/decimal.js";
import { Unknown, type Value } from "../../figures/value.js";

export interface Amount {
  readonly value: Value;
  readonly format: Format;
}

export const AS_TEXT: Format = { places: 0, unit: "plain" };

/** A cell with all its digits. Undefined for a blank. */
function exactAmount(table: Table, column: string, row: number): Amount | undefined {
  const { value } = table.column(column)(row);
  if (value instanceof Unknown) return undefined;
  return { value, format: isDecimal(value) ? table.format(column, row) : AS_TEXT };
}

/** A cell as it is printed. Undefined for a blank. */
export function shownAmount(table: Table, column: string, row: number): Amount | undefined {
  const amount = exactAmount(table, column, row);
  return amount && roundedTo(amount, amount.format.places);
}

function roundedTo(amount: Amount, places: number): Amount {
  const { value, format } = amount;
  return isDecimal(value) ? { value: roundDecimal(value, places), format: { ...format, places } } : amount;
}

/** A rate moves by points. */
export function isRate({ unit }: Format): boolean {
  return isPercent(unit);
}

/** The new number less the old, with the digits of the longer and the unit of the new. Undefined unless both are numbers. */
export function differenceOf(old: Amount | undefined, next: Amount | undefined): Amount | undefined {
  if (!old || !next || !isDecimal(old.value) || !isDecimal(next.value)) return undefined;
  const places = Math.max(old.format.places, next.format.places);
  return { value: next.value.minus(old.value), format: { places, unit: next.format.unit } };
}
