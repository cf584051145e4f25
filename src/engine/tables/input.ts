/** An input file as a table. Only the columns that formulas ask for are read. */
import { at, type Place } from "../../base/errors.js";
import { Figure } from "../../figures/figure.js";
import { columnNames, findColumn } from "../../input/headers.js";
import { type ColumnType, type InputTable, readTable } from "../../input/table.js";
import type { InputDefinition } from "../definition.js";
import { type Format, type Row, Table } from "./table.js";

export class Input extends Table {
  readonly kind = "input";
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  private readonly wanted = new Map<string, ColumnType>();
  private readonly figures = new Map<string, Figure[]>();
  private contents?: InputTable;

  constructor(
    readonly definition: InputDefinition,
    private readonly options: { readonly history?: boolean; readonly keepGoing?: boolean },
  ) {
    super();
    ({ name: this.name, title: this.title } = definition);
    this.keys = definition.numbered ? [...definition.keys, definition.numbered] : definition.keys;
    for (const [column, type] of definition.types) if (!definition.keys.includes(column)) this.wanted.set(column, type);
  }

  /** The file's rows, and the columns asked for so far. */
  get table(): InputTable {
    const { sheet, keys, types, optional, numbered } = this.definition;
    this.contents ??= readTable(sheet, {
      keys,
      columns: Object.fromEntries(this.wanted),
      keyTypes: Object.fromEntries(
        keys.flatMap((key) => {
          const type = types.get(key);
          return type === "text" || type === "date" ? [[key, type]] : [];
        }),
      ),
      optional,
      numbered,
      lenient: this.options.keepGoing,
    });
    return this.contents;
  }

  get rows(): readonly Row[] {
    return this.table.rows;
  }

  get shownAs(): string {
    return this.definition.sheet.file;
  }

  columnNames(): readonly string[] {
    return [...new Set([...this.wanted.keys(), ...columnNames(this.definition.sheet)])].filter(
      (name) => name !== "" && !this.keys.includes(name),
    );
  }

  override has(column: string): boolean {
    if (this.keys.includes(column)) return false;
    const { optional, sheet } = this.definition;
    return this.wanted.has(column) || optional.includes(column) || findColumn(sheet, column) !== undefined;
  }

  column(name: string): (row: number) => Figure {
    if (!this.wanted.has(name)) {
      this.wanted.set(name, "auto");
      this.contents = undefined;
    }
    const figures = this.figures.get(name) ?? [];
    this.figures.set(name, figures);
    return (row) => {
      figures.length ||= this.rows.length;
      figures[row] ??= this.figure(name, row);
      return figures[row];
    };
  }

  format(column: string): Format {
    const read = this.table.columns.get(column);
    return { places: read?.places ?? 0, unit: read?.percent ? "percent" : "number" };
  }

  placeOf(row: number): Place {
    return { file: this.shownAs, line: at(this.table.rows, row).line };
  }

  private figure(column: string, row: number): Figure {
    const value = this.table.columns.get(column)?.values[row];
    if (value === undefined) return Figure.gap(`${this.shownAs} has no column ${column}`);
    if (!this.options.history) return new Figure(value);
    return new Figure(value, { kind: "input", table: this.name, column, row, place: { ...this.placeOf(row), column } });
  }
}
