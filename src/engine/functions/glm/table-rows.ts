/** Some rows of a table as columns of plain numbers. Where an input was added up as it was read, they are its file's own rows. */
import { fail, type Place } from "../../../base/errors.js";
import { suggest } from "../../../base/suggest.js";
import { isDecimal } from "../../../figures/decimal.js";
import { type Figure, notA } from "../../../figures/figure.js";
import { nearestNumber } from "../../../figures/short-decimals.js";
import { noNumber } from "../../../input/added-up/amounts.js";
import { findColumn } from "../../../input/headers.js";
import type { Records } from "../../../input/sheet.js";
import { picked } from "../../../methods/numerics/vectors.js";
import { Input } from "../../tables/input.js";
import type { Table } from "../../tables/table.js";
import { kept } from "./handles.js";

export class TableRows {
  private readonly columns = new Map<string, Float64Array>();

  private constructor(
    readonly table: Table,
    /** For each row, the table's row that holds it. */
    readonly cells: Int32Array,
    /** For each row, its place among the input's records. */
    private readonly behind?: { readonly input: Input; readonly records: Records; readonly indexes: Int32Array },
  ) {}

  static of(table: Table, rows: readonly number[]): TableRows {
    const records = table instanceof Input ? table.definition.sheet.records : undefined;
    if (!records || !(table instanceof Input)) return new TableRows(table, Int32Array.from(rows));
    const byLine = new Map(rows.map((row) => [table.placeOf(row).line, row]));
    const cellOf = Int32Array.from(table.definition.sheet.rows, ({ line }) => byLine.get(line) ?? -1);
    const indexes = indexesWhere(
      records.cells.length,
      (record) => (cellOf[records.cells[record] as number] as number) >= 0,
    );
    const cells = picked(cellOf, picked(records.cells, indexes));
    return new TableRows(table, cells, { input: table, records, indexes });
  }

  get size(): number {
    return this.cells.length;
  }

  /** Each row of the table is the sum of several of these. */
  get areAddedUp(): boolean {
    return this.behind !== undefined;
  }

  where(keeps: (row: number) => boolean): TableRows {
    const rows = indexesWhere(this.size, keeps);
    if (rows.length === this.size) return this;
    const behind = this.behind && { ...this.behind, indexes: picked(this.behind.indexes, rows) };
    return new TableRows(this.table, picked(this.cells, rows), behind);
  }

  /** The distinct values of a key, in the order in which they come, and which of them each row has. */
  key(name: string): { values: string[]; codes: Int32Array } {
    const { table, cells } = this;
    const position = table.keys.indexOf(name);
    if (position < 0)
      fail("method", `${name} is not a key of ${table.name}. Add it to the keys. ${suggest(name, table.keys)}`);
    const found = new Map<string, number>();
    const [rows, next] = [table.rows, (): number => found.size];
    const codeOf = new Int32Array(rows.length).fill(-1);
    const codes = new Int32Array(cells.length);
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row] as number;
      if (codeOf[cell] === -1) codeOf[cell] = kept(found, rows[cell]?.keys[position] ?? "", next);
      codes[row] = codeOf[cell] as number;
    }
    return { values: [...found.keys()], codes };
  }

  /** A column, or a key whose values are numbers. */
  numbers(name: string): Float64Array {
    return kept(this.columns, name, () => {
      if (this.table.keys.includes(name)) return this.keyNumbers(name);
      const figureOf = this.figures(name);
      if (!this.behind)
        return new Float64Array(this.size).map((_, row) =>
          this.numberIn(figureOf(this.cells[row] as number), row, name),
        );
      const { input, records, indexes } = this.behind;
      const all = records.columns.get(findColumn(input.definition.sheet, name) ?? -1);
      if (!all)
        return fail("filing", `${name} is not under add_up in the input ${input.name}. Add it`, input.definition.place);
      return indexes.length === all.length ? all : picked(all, indexes);
    });
  }

  /** By the table's row. */
  figures(name: string): (cell: number) => Figure {
    const { table } = this;
    if (!table.has(name))
      fail("method", `${table.name} has no column "${name}". ${suggest(name, table.columnNames())}`);
    return table.column(name);
  }

  placeOf(row: number): Place | undefined {
    const place = this.table.placeOf(this.cells[row] as number);
    return place && { ...place, line: this.behind?.records.lines[this.behind.indexes[row] as number] ?? place.line };
  }

  refuse(row: number, column: string, message: string): never {
    const place = this.placeOf(row);
    return fail("input", message, place && { ...place, column });
  }

  private keyNumbers(name: string): Float64Array {
    const { values, codes } = this.key(name);
    const numbers = Float64Array.from(values, Number);
    const stray = numbers.findIndex(Number.isNaN);
    if (stray >= 0) this.refuse(codes.indexOf(stray), name, `"${values[stray]}" is not a number`);
    return picked(numbers, codes);
  }

  private numberIn({ value }: Figure, row: number, column: string): number {
    if (isDecimal(value)) return nearestNumber(value);
    const unknown = notA("number", value);
    return this.refuse(row, column, unknown.kind === "gap" ? noNumber(column) : unknown.reason());
  }
}

function indexesWhere(size: number, keeps: (index: number) => boolean): Int32Array {
  const indexes = new Int32Array(size);
  let count = 0;
  for (let i = 0; i < size; i++) if (keeps(i)) indexes[count++] = i;
  return indexes.subarray(0, count);
}
