/** What passes between the main thread and the one that helps it price. */
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import type { Value } from "../../figures/value.js";
import type { Sheet } from "../../input/sheet.js";
import type { ManualOrigin } from "../manual/load.js";
import { Column, FAULT, isWhole, type Symbols } from "../quick/column.js";

export interface Setup {
  readonly origin: ManualOrigin;
  /** By table. They may not be what its files hold. */
  readonly sheets: Readonly<Record<string, Sheet>>;
  readonly editions: readonly string[];
}

export interface PackedColumn {
  readonly kinds: Int8Array;
  readonly values: Float64Array;
  /** The digits of the numbers that the cells do not hold whole, by row. */
  readonly long: readonly (readonly [number, string])[];
}

/** A date is its text in a list. */
type PackedSymbol = string | boolean | readonly [string];

export interface Question {
  readonly calculation: string;
  readonly inputs: readonly PackedColumn[];
  /** Those that the book has gained since the last question. */
  readonly symbols: readonly PackedSymbol[];
}

export interface Answer {
  readonly premiums: readonly PackedColumn[];
  /** The rows that have their premiums. */
  readonly done: Uint8Array;
}

/** A cell that cannot be sent becomes a fault, which leaves its risk to the rater. */
export function packColumn(column: Column): PackedColumn {
  const kinds = column.kinds.slice();
  const long: [number, string][] = [];
  for (const [row, { value }] of column.figures) {
    if (isWhole(column.kind(row))) continue;
    if (isDecimal(value)) long.push([row, value.toFixed()]);
    else kinds[row] = FAULT;
  }
  return { kinds, values: column.values, long };
}

export function unpackColumn({ kinds, values, long }: PackedColumn, symbols: Symbols): Column {
  const column = new Column(symbols, kinds.length);
  column.kinds.set(kinds);
  column.values.set(values);
  for (const [row, digits] of long) column.set(row, Figure.of(digits));
  return column;
}

export function packSymbol({ value }: Figure): PackedSymbol {
  return typeof value === "string" || typeof value === "boolean" ? value : [String(value)];
}

export function unpackSymbol(symbol: PackedSymbol): Value | undefined {
  return typeof symbol === "object" ? CalendarDate.fromIso(symbol[0]) : symbol;
}
