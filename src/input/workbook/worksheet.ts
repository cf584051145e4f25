/** The wanted sheet of a workbook as a grid of text. */
import type { CellObject } from "@e965/xlsx";
import { fail, type Problem, RatemakeError } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { UNCALCULATED } from "../cell.js";
import { type Area, type Grid, parseArea } from "../grid.js";
import { isNumber } from "../number.js";
import { optionHint, partHint, type ReadOptions } from "../options.js";
import type { Row } from "../rows.js";
import { checkTableSize } from "../size.js";
import { type Book, type BookSheet, openBook } from "./book.js";
import { cellReader, digitsHiddenBy } from "./cell-text.js";

export function readWorksheet(bytes: Buffer, file: string, options: ReadOptions): Grid {
  const book = orDamaged(file, () => openBook(bytes, file));
  const { sheet: name = options.sheet, area } = options.range ? findRange(book, options.range, file, options) : {};
  const grids = new Map<BookSheet, Grid>();
  const gridOf = (sheet: BookSheet): Grid => {
    const grid = grids.get(sheet) ?? readGrid(book, sheet, file, options, area);
    grids.set(sheet, grid);
    return grid;
  };
  return gridOf(name === undefined ? onlySheet(book, gridOf, file, options) : namedSheet(book, name, file));
}

/** The libraries throw plain errors at a file that they cannot parse. */
function orDamaged<T>(file: string, parse: () => T): T {
  try {
    return parse();
  } catch (error) {
    if (error instanceof RatemakeError) throw error;
    const problem = /password|encrypt/i.test(String(error))
      ? "this workbook has a password. Save it without one"
      : "this is not a workbook, or it is damaged. Save it again as .xlsx or CSV";
    return fail("file", problem, { file });
  }
}

/** Cells, which may follow a sheet's name as in `Data!A2:E6`; or a defined name; or the name of a table or a sheet. */
function findRange(book: Book, range: string, file: string, { sheet }: ReadOptions): { sheet?: string; area?: Area } {
  const written = parseReference(range);
  const found = written ?? parseName();
  if (sheet === undefined || found.sheet === undefined || sameName(sheet, found.sheet)) return found;
  return fail("input", `the range ${range} is on the sheet "${found.sheet}", and not on "${sheet}"`, { file });

  function parseName(): { sheet?: string; area?: Area } {
    const ranges = orDamaged(file, () => book.ranges());
    const named = ranges.filter(({ name }) => sameName(name, range));
    const local = named.filter(({ scope }) => sheet !== undefined && sameName(scope ?? "", sheet));
    const [first, second] = local.length > 0 ? local : named;
    if (first === undefined) {
      if (book.sheets.some(({ name }) => sameName(name, range))) return { sheet: range };
      const names = ranges.map(({ name }) => name).filter((name) => !name.startsWith("_xl"));
      const hint = names.length > 0 ? suggest(range, names) : "The workbook has neither";
      fail("input", `"${range}" is not a range of cells such as A2:E6, a defined name or a table. ${hint}`, { file });
    }
    if (second)
      fail("input", `several sheets have a range "${range}". Choose one with ${optionHint("sheet", "NAME")}`, { file });
    const problem = `"${range}" stands for ${first.reference}, which is not one block of cells. Give cells, such as A2:E6`;
    return parseReference(first.reference) ?? fail("input", problem, { file });
  }
}

function parseReference(reference: string): { sheet?: string; area: Area } | undefined {
  const [, quoted, plain, cells = ""] = /^=?(?:(?:'((?:[^']|'')+)'|([^!(]+))!)?([^!]+)$/.exec(reference.trim()) ?? [];
  const area = parseArea(cells);
  return area && { sheet: quoted?.replaceAll("''", "'") ?? plain, area };
}

function sameName(one: string, other: string): boolean {
  return one.trim().toLowerCase() === other.trim().toLowerCase();
}

function namedSheet({ sheets }: Book, name: string, file: string): BookSheet {
  const names = sheets.map((sheet) => sheet.name);
  const named = sheets.find((sheet) => sameName(sheet.name, name));
  return named ?? fail("input", `there is no sheet "${name}". ${suggest(name, names)}`, { file });
}

/** The one visible sheet with figures. A cover sheet or a page of notes has none, or only a date. */
function onlySheet(
  { sheets }: Book,
  gridOf: (sheet: BookSheet) => Grid,
  file: string,
  options: ReadOptions,
): BookSheet {
  const isFigure = (cell: string): boolean => cell === UNCALCULATED || isNumber(cell);
  const holdsFigures = (sheet: BookSheet): boolean =>
    sheet.large || gridOf(sheet).rows.some(({ cells }) => cells.some(isFigure));
  const used = sheets.filter((sheet) => !sheet.hidden && (sheet.large || gridOf(sheet).rows.length > 0));
  const [only, ...others] = used.some(holdsFigures) ? used.filter(holdsFigures) : used;
  if (only === undefined) return fail("input", "the workbook has no visible sheet with data", { file });
  if (others.length === 0) return only;
  const names = [only, ...others].map((sheet) => `"${sheet.name}"`).join(", ");
  const message = `the workbook has the sheets ${names}. Choose one with ${partHint("sheet", "NAME", file, options)}`;
  return fail("input", message, { file });
}

function readGrid(book: Book, sheet: BookSheet, file: string, options: ReadOptions, area?: Area): Grid {
  const { cells: parsed, hiddenLines, unverified } = orDamaged(file, () => sheet.parse());
  const textOf = cellReader({ from1904: book.from1904, decimalComma: options.decimal === "comma" });
  const rows: Row[] = [];
  const hiddenDigits: number[] = [];
  const isWanted = (line: number): boolean => !area || (line >= area.top && line <= area.bottom);
  let width = 0;
  ((parsed["!data"] ?? []) as CellObject[][]).forEach((row, i) => {
    const cells: string[] = [];
    row.forEach((cell, column) => {
      const text = column > (area?.right ?? column) ? "" : textOf(cell);
      if (text === "") return;
      while (cells.length < column) cells.push("");
      cells.push(text);
      if (isWanted(i + 1)) hiddenDigits[column] ||= digitsHiddenBy(cell);
    });
    if (cells.length > 0) rows.push({ line: i + 1, cells });
    width = Math.max(width, cells.length);
    checkTableSize(rows.length, width, file);
  });

  const concealed = new Set(hiddenLines.filter(isWanted));
  const hidden = rows.filter(({ line }) => concealed.has(line));
  const notes: Problem[] = hidden.slice(0, 1).map(({ line }) => ({
    place: { file, line },
    message: `hidden rows are read like any others (${hidden.length} in this sheet)`,
  }));
  const stale =
    "the workbook asks to be recalculated, so its formulas' results may be out of date. Open it and save it again";
  const merged = (parsed["!merges"] ?? []).map(({ s, e }) => ({
    top: s.r + 1,
    bottom: e.r + 1,
    left: s.c,
    right: e.c,
  }));
  return { rows, area, merged, hiddenDigits, notes, warnings: unverified ? [{ place: { file }, message: stale }] : [] };
}
