/** A workbook as someone has saved it, with its record of how it was built. */
import { readFileSync, statSync } from "node:fs";
import type { CellObject, WorkBook } from "@e965/xlsx";
import { columnLetters, columnNumber } from "../../base/cell-address.js";
import { fail, type Place } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import {
  type BuildRecord,
  type BuiltSheet,
  isLabel,
  labelPrint,
  RECORD_SHEET,
  type Spot,
  type Stored,
  unpacked,
} from "./record.js";

const REBUILD = "Write one with: ratemake build DIR --format xlsx";
/** Days from the first day of the 1900 date system to that of the 1904 system. */
const DAYS_TO_1904 = 1462;
const TITLE_LINES = 2;
const ANCHOR = /^ROWS\((?:'(.+)'|(.+))!\$?([A-Z]+)\$?(\d+)\)$/i;

export interface SavedCell {
  /** Of a formula its stored result, which is absent if it was never calculated or is an error. */
  readonly value?: Stored;
  readonly formula?: string;
}

export interface Position {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
}

export class SavedWorkbook {
  readonly record: BuildRecord;
  private readonly twins = new Map<string, readonly string[]>();
  /** The prints of the cells in a column. */
  private readonly columns = new Map<string, ReadonlySet<string>>();

  private constructor(
    readonly file: string,
    private readonly book: WorkBook,
  ) {
    const pieces = this.rowsOf(RECORD_SHEET).flatMap((cells) => (cells[0]?.value ? `${cells[0].value}` : []));
    const lack = pieces.length > 0 ? `its sheet ${RECORD_SHEET} has been changed` : "it has no record of a build";
    this.record =
      unpacked(pieces) ?? fail("file", `this workbook cannot be pulled, since ${lack}. ${REBUILD}`, { file });
  }

  static async open(file: string): Promise<SavedWorkbook> {
    const stats = statSync(file, { throwIfNoEntry: false });
    if (!stats?.isFile()) fail("file", `there is no file ${file}. Name the workbook in which you made your selections`);
    if (stats.size > LIMITS.fileBytes) fail("limit", `a workbook may have ${LIMITS.fileBytes} bytes at most`, { file });
    const { read } = await import("@e965/xlsx");
    const bytes = readFileSync(file);
    let book: WorkBook | undefined;
    try {
      book = read(bytes, { dense: true, sheetStubs: true, cellText: false, cellHTML: false });
    } catch {
      // The message below says what to do, which the library's does not.
    }
    if (book?.bookType === "xlsx" || book?.bookType === "xlsm") return new SavedWorkbook(file, book);
    return fail("file", "this cannot be read as an .xlsx workbook. Save it again as one, with no password", { file });
  }

  /** What must be added to a date's number to count from 1900. */
  get dateOffset(): number {
    return this.book.Workbook?.WBProps?.date1904 ? DAYS_TO_1904 : 0;
  }

  has(sheet: string): boolean {
    return Object.hasOwn(this.book.Sheets, sheet);
  }

  rowsOf(sheet: string): SavedCell[][] {
    return Array.from(this.dataOf(sheet), (cells) => Array.from(cells ?? [], savedCell));
  }

  cellAt({ sheet, row, column }: Position): SavedCell {
    return savedCell(this.dataOf(sheet)[row - 1]?.[column - 1]);
  }

  /** Where a cell is now. Nothing, if it has been deleted. */
  follow(spot: Spot): Position | undefined {
    const position = this.anchored(spot);
    if (!position || this.has(position.sheet)) return position;
    // A script renames a sheet without mending the formulas that refer to it.
    const [renamed, another] = this.twinsOf(spot.sheet);
    return renamed && !another ? { ...position, sheet: renamed } : undefined;
  }

  /** `sheet` is a name as built. */
  isDeleted(sheet: string): boolean {
    const { sheets, values, reasons } = this.record;
    const isThere = (spot: Spot): boolean => spot.sheet === sheet && this.follow(spot) !== undefined;
    if (this.has(sheet) || sheets.some(({ corner }) => isThere(corner))) return false;
    return ![...values, ...reasons].some(({ spot }) => isThere(spot));
  }

  /** The sheets that no anchor leads to, and that have the title lines of this one as built. */
  twinsOf(sheet: string): readonly string[] {
    return remembered(this.twins, sheet, () => {
      const taken = this.record.sheets.map(({ corner }) => this.anchored(corner)?.sheet ?? corner.sheet);
      const titles = this.builtRows(sheet).slice(0, TITLE_LINES);
      const isTwin = (name: string): boolean => titles.every(([title = ""], i) => title === this.printAt(name, i, 0));
      return this.book.SheetNames.filter((name) => !taken.includes(name) && isTwin(name));
    });
  }

  /** Sorting moves values under their anchors, and cutting moves an anchor with its value. The labels around them show both. */
  isInPlace(spot: Spot, { sheet, row, column }: Position): boolean {
    const data = this.dataOf(sheet);
    const beside = Array.from(data[row - 1] ?? [], (_, across) => this.printAt(sheet, row - 1, across));
    const inColumn = remembered(
      this.columns,
      `${column} ${sheet}`,
      () => new Set(Array.from(data, (_, down) => this.printAt(sheet, down, column - 1))),
    );
    const above = this.builtRows(spot.sheet).slice(0, spot.row - 1);
    const table = above.slice(above.findLastIndex(({ length }) => length === 0) + 1);
    const heads = table.map((prints) => prints[spot.column - 1]).filter(isLabel);
    return spot.labels.every((label) => beside.includes(label)) && heads.every((label) => inColumn.has(label));
  }

  placeOf({ sheet, row, column }: Position): Place {
    return { file: this.file, column: `${sheet}!${columnLetters(column)}${row}` };
  }

  /** Where a cell's anchor points, which may be to a sheet that is no longer there. */
  private anchored(spot: Spot): Position | undefined {
    const { formula } = this.cellAt({ sheet: RECORD_SHEET, row: spot.anchor, column: 2 });
    // A program that keeps only values drops the anchors, and moves nothing.
    if (formula === undefined) return spot;
    const [, quoted, bare = "", letters, row] = ANCHOR.exec(formula) ?? [];
    if (!letters) return undefined;
    return { sheet: quoted?.replaceAll("''", "'") ?? bare, row: Number(row), column: columnNumber(letters) };
  }

  private builtRows(sheet: string): BuiltSheet["rows"] {
    return this.record.sheets.find(({ corner }) => corner.sheet === sheet)?.rows ?? [];
  }

  /** `down` and `across` count from 0. */
  private printAt(sheet: string, down: number, across: number): string {
    return labelPrint(savedCell(this.dataOf(sheet)[down]?.[across]).value ?? "");
  }

  private dataOf(sheet: string): readonly (readonly (CellObject | undefined)[] | undefined)[] {
    return (this.has(sheet) && this.book.Sheets[sheet]?.["!data"]) || [];
  }
}

function savedCell(cell: CellObject | undefined): SavedCell {
  const { t: type = "z", v: value, f: formula } = cell ?? {};
  if (type === "e") return { formula };
  const isStored = type !== "z" && value !== undefined && !(value instanceof Date);
  return { value: isStored ? value : formula === undefined ? "" : undefined, formula };
}

function remembered<T>(known: Map<string, T>, key: string, compute: () => T): T {
  const value = known.get(key) ?? compute();
  known.set(key, value);
  return value;
}
