/** A worksheet as plain data. Sheets are laid out first, so that every cell has its address before any formula is spelt. */
import { columnLetters } from "../../base/cell-address.js";
import { fail } from "../../base/errors.js";
import type { Format, Table } from "../../engine/tables/table.js";
import type { Value } from "../../figures/value.js";
import type { Explains, Selects } from "../../review/pull/record.js";
import type { StyleName } from "./styles.js";
import type { Term } from "./term.js";

/** Excel's own limits. */
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
const LONGEST_NAME = 31;

export interface Content {
  readonly style: StyleName;
  /** Of a formula, its stored result. */
  readonly value?: Value;
  readonly format?: Format;
  /** What the cell computes. It becomes `formula` once all sheets are laid out. */
  readonly term?: Term;
  /** Without its equals sign. */
  formula?: string;
  /** The formula works on whole ranges, as if entered with Ctrl+Shift+Enter. */
  isArray?: boolean;
  /** A defined name, by which formulas know the cell. */
  readonly name?: string;
  /** The cells that hold the keys of its row and column. */
  keys?: readonly Cell[];
  /** Text wraps at this width, instead of widening its column. */
  readonly wrapAt?: number;
  /** Shown after the figure, for a note under the table. */
  readonly symbol?: string;
  /** The figure is struck through while that cell says yes. */
  struckBy?: Cell;
  /** The cell of the pick that would replace the figure. */
  decidedBy?: Cell;
  /** It holds a value of a selection, or a reason, which `pull` reads back. */
  readonly selects?: Selects;
  readonly explains?: Explains;
}

/** Rows and columns count from 1. */
export interface Cell extends Content {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

export interface Line {
  readonly cells: readonly (Cell | undefined)[];
  /** Its one cell is text that runs across the page. */
  readonly spans: boolean;
}

export type SheetKind = "contents" | "given" | "exhibit" | "working" | "record";

export class Sheet {
  readonly lines: Line[] = [];
  /** The rows and columns that stay in view, and the rows that are repeated on each printed page. */
  frozen = { rows: 0, columns: 0 };

  constructor(
    readonly name: string,
    readonly title: string,
    readonly kind: SheetKind,
  ) {}

  /** Adds a row. A row with no contents is a gap, where a page may break. */
  add(contents: readonly (Content | undefined)[] = [], spans = false): (Cell | undefined)[] {
    const row = this.lines.length + 1;
    if (row > MOST_ROWS || contents.length > MOST_COLUMNS) {
      const limit = `${MOST_ROWS} rows and ${MOST_COLUMNS} columns`;
      fail("limit", `${this.name} does not fit in a worksheet, which has ${limit}. Leave xlsx out of --format`);
    }
    const cells = contents.map((content, i) => content && { ...content, sheet: this, row, column: i + 1 });
    this.lines.push({ cells, spans });
    return cells;
  }

  paragraph(text: string | undefined, style: StyleName = "note"): void {
    if (text) this.add([{ style, value: text.trim() }], true);
  }

  /** A gap, and a heading under it. */
  section(heading: string): void {
    this.add();
    this.paragraph(heading, "heading");
  }

  *cells(): Iterable<Cell> {
    for (const line of this.lines) for (const cell of line.cells) if (cell) yield cell;
  }
}

/** Hands out names that Excel allows, and that differ by more than letter case. */
export class Names {
  private readonly taken = new Set(["history"]);

  forSheet(wanted: string): string {
    return this.unique(wanted.replace(/[\\/?*[\]:'"\p{Cc}]/gu, "_"), LONGEST_NAME, "~");
  }

  /** An underscore keeps a defined name from being read as a cell or a function, unless it starts like R1C1. */
  forCell(wanted: string): string {
    const name = wanted.replace(/\W+/g, "_").replace(/^(?![A-Za-z])/, "n");
    const isSafe = name.includes("_") && !/^([rc]\d|rc[\d_]|[rc]_)/i.test(name);
    return this.unique(isSafe ? name : `selected_${name}`, 200, "_");
  }

  private unique(wanted: string, longest: number, mark: string): string {
    let name = wanted.slice(0, longest);
    for (let n = 2; this.taken.has(name.toLowerCase()); n++)
      name = `${wanted.slice(0, longest - `${n}`.length - 1)}${mark}${n}`;
    this.taken.add(name.toLowerCase());
    return name;
  }
}

/** Where each figure of an input, a selection or an exhibit stands. */
export class Places {
  private readonly cells = new Map<Table, Map<string, Cell[]>>();

  get(table: Table, column: string, row: number): Cell | undefined {
    return this.cells.get(table)?.get(column)?.[row];
  }

  set(table: Table, column: string, row: number, cell: Cell): void {
    const columns = this.cells.get(table) ?? new Map<string, Cell[]>();
    const rows = columns.get(column) ?? [];
    rows[row] = cell;
    this.cells.set(table, columns.set(column, rows));
  }
}

export interface Position {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
}

/** `C7`, or `'trended-losses'!C7:G7` as seen from another sheet. */
export function addressOf(first: Position, last: Position, from: Sheet | undefined, absolute = false): string {
  const pin = absolute ? "$" : "";
  const corner = ({ row, column }: Position): string => `${pin}${columnLetters(column)}${pin}${row}`;
  const [start, end] = [corner(first), corner(last)];
  return `${first.sheet === from ? "" : sheetPrefix(first.sheet)}${start}${start === end ? "" : `:${end}`}`;
}

/** A name is quoted unless it surely cannot be read as a cell. */
export function sheetPrefix({ name }: Sheet): string {
  return /^(?!r?c?_)[a-z_]{6,}$/i.test(name) ? `${name}!` : `'${name}'!`;
}
