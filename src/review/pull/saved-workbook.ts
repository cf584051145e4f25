/** A workbook as someone has saved it, with its record of how it was built. */
import { readFileSync, statSync } from "node:fs";
import type { CellObject, WorkBook } from "@e965/xlsx";
import { columnLetters, columnNumber } from "../../base/cell-address.js";
import { fail, type Place } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { type BuildRecord, labelPrint, RECORD_SHEET, type Spot, type Stored, unpacked } from "./record.js";

const REBUILD = "Write one with: ratemake build DIR --format xlsx";
/** Days from the first day of the 1900 date system to that of the 1904 system. */
const DAYS_TO_1904 = 1462;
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
    const { formula } = this.cellAt({ sheet: RECORD_SHEET, row: spot.anchor, column: 2 });
    // A program that keeps only values drops the anchors, and moves nothing.
    if (formula === undefined) return this.has(spot.sheet) ? spot : undefined;
    const [, quoted, bare = "", letters = "", row] = ANCHOR.exec(formula) ?? [];
    const sheet = quoted?.replaceAll("''", "'") ?? bare;
    return this.has(sheet) ? { sheet, row: Number(row), column: columnNumber(letters) } : undefined;
  }

  /** Sorting moves values under their anchors, which shows in the labels beside them. */
  isInOwnRow({ labels }: Spot, { sheet, row }: Position): boolean {
    const beside = Array.from(this.dataOf(sheet)[row - 1] ?? [], (cell) => labelPrint(savedCell(cell).value ?? ""));
    return labels.every((label) => beside.includes(label));
  }

  placeOf({ sheet, row, column }: Position): Place {
    return { file: this.file, column: `${sheet}!${columnLetters(column)}${row}` };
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
