/** An input file as a table. Only the columns that formulas ask for are read. */
import { at, type Place } from "../../base/errors.js";
import { Figure } from "../../figures/figure.js";
import { namesPeriods } from "../../figures/period-column.js";
import { ColumnUse } from "../../input/column-use.js";
import { columnNames, findColumn } from "../../input/headers.js";
import { type ColumnType, type InputTable, readTable } from "../../input/table.js";
import { TriangleChecks } from "../../input/triangle-checks.js";
import type { InputDefinition } from "../definition.js";
import { type Format, type Row, Table } from "./table.js";

interface Reviewed {
  readonly table: InputTable;
  readonly use: ColumnUse;
  readonly triangle?: TriangleChecks;
}

export class Input extends Table {
  readonly kind = "input";
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  private readonly wanted = new Map<string, ColumnType>();
  private readonly readers = new Map<string, (row: number) => Figure>();
  private contents?: Reviewed;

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
    return this.reviewed.table;
  }

  /** Present if the keys are those of a triangle. */
  get triangle(): TriangleChecks | undefined {
    return this.reviewed.triangle;
  }

  /** The keys and columns that are read, each with the file's header for it. */
  get columnsRead(): { name: string; header: string }[] {
    const { use } = this.reviewed;
    return use.read.map((field) => ({ name: field.name, header: use.header(field) }));
  }

  /** The headers of the file's other columns. */
  get columnsNotRead(): string[] {
    const { use } = this.reviewed;
    return use.unread.map((field) => use.header(field));
  }

  /** What the reader looked for in this file, in words for a reviewer. */
  get checksMade(): string[] {
    const { keys, numbered, sheet } = this.definition;
    return [
      "Each cell that is read is a valid number, date or name, in the unit that its header gives",
      ...(numbered || keys.length === 0 ? [] : ["No key is blank or repeated"]),
      ...(keys.some(namesPeriods) && !sheet.options.gaps ? ["No period is skipped"] : []),
      "No row is a total of the others",
      "No column that is left unread changes the meaning of the others",
      ...(this.triangle ? ["Each origin reaches the latest diagonal, with no zeros beyond it"] : []),
    ];
  }

  private get reviewed(): Reviewed {
    if (this.contents) return this.contents;
    const read = this.read();
    const [use, triangle] = [new ColumnUse(this.definition.sheet, read.fields), TriangleChecks.of(read)];
    const warnings = [
      ...read.warnings,
      ...use.warnings(Boolean(this.definition.numbered)),
      ...(triangle?.shape() ?? []),
    ];
    this.contents = { table: { ...read, warnings, notes: [...read.notes, ...use.notes()] }, use, triangle };
    return this.contents;
  }

  private read(): InputTable {
    const { sheet, keys, types, optional, numbered } = this.definition;
    return readTable(sheet, {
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
  }

  get rows(): readonly Row[] {
    return this.table.rows;
  }

  get shownAs(): string {
    return this.definition.sheet.file;
  }

  columnNames(): readonly string[] {
    return [...new Set([...columnNames(this.definition.sheet), ...this.wanted.keys()])].filter(
      (name) => name !== "" && !this.keys.includes(name),
    );
  }

  override has(column: string): boolean {
    if (this.keys.includes(column)) return false;
    const { optional, sheet } = this.definition;
    return this.wanted.has(column) || optional.includes(column) || findColumn(sheet, column) !== undefined;
  }

  column(name: string): (row: number) => Figure {
    return this.readers.get(name) ?? this.newReader(name);
  }

  format(column: string): Format {
    const read = this.table.columns.get(column);
    return { places: read?.places ?? 0, unit: read?.percent ? "percent" : "number" };
  }

  override hasOneFormat(): boolean {
    return true;
  }

  placeOf(row: number): Place {
    return { file: this.shownAs, line: at(this.table.rows, row).line };
  }

  private newReader(name: string): (row: number) => Figure {
    if (!this.wanted.has(name)) {
      this.wanted.set(name, "auto");
      this.contents = undefined;
    }
    const figures: Figure[] = [];
    const read = (row: number): Figure => figures[row] ?? this.figure(name, row, figures);
    this.readers.set(name, read);
    return read;
  }

  private figure(column: string, row: number, figures: Figure[]): Figure {
    const { rows, columns } = this.table;
    const value = columns.get(column)?.values[row];
    if (value === undefined) return Figure.gap(`${this.shownAs} has no column ${column}`);
    const place = this.options.history && { ...this.placeOf(row), column };
    figures.length ||= rows.length;
    figures[row] = new Figure(value, place ? { kind: "input", table: this.name, column, row, place } : undefined);
    return figures[row];
  }
}
