/** Writes a filing as an .xlsx workbook with live formulas. Only this file loads the spreadsheet library. */
import excel, { type CellValue, type Style, type Worksheet } from "exceljs";
import { printable } from "../../base/printable.js";
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal, settle } from "../../figures/decimal.js";
import type { Value } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { OK } from "./checks-sheet.js";
import { lastTextColumn, pageOf } from "./page.js";
import { type Plan, planWorkbook } from "./plan.js";
import { addressOf, type Cell, columnLetters, type Sheet } from "./sheet.js";
import { ALARM, DATE_FORMAT, numberFormat, STYLES, TAB_COLOURS } from "./styles.js";
import { serialOf } from "./syntax.js";
import { NO_TIME, withoutTimes } from "./zip.js";

/** Excel's limit on the text in a cell. */
const LONGEST_TEXT = 32_767;
const LETTER_PAPER = 1;
/** The library leaves out a column of this width, taking it for the default. */
const UNWRITTEN_WIDTH = 9;
/** Frozen columns wider than this would leave no room to scroll. */
const WIDEST_FROZEN = 70;

export async function workbookBytes(filing: Filing): Promise<Uint8Array> {
  return planBytes(planWorkbook(filing));
}

export async function planBytes({ title, sheets }: Plan): Promise<Uint8Array> {
  const workbook = new excel.Workbook();
  const maker = "ratemake";
  Object.assign(workbook, {
    title: safeText(title),
    creator: maker,
    lastModifiedBy: maker,
    created: NO_TIME,
    modified: NO_TIME,
  });
  const styles = new Map<string, Partial<Style>>();
  for (const sheet of sheets) {
    const worksheet = workbook.addWorksheet(sheet.name, {
      properties: { tabColor: { argb: TAB_COLOURS[sheet.kind] }, defaultColWidth: UNWRITTEN_WIDTH },
    });
    arrange(worksheet, sheet);
    for (const cell of sheet.cells()) {
      const target = worksheet.getCell(cell.row, cell.column);
      target.value = contentOf(cell);
      target.style = styleOf(cell, styles);
      if (cell.name) workbook.definedNames.add(addressOf(cell, cell, undefined, true), cell.name);
    }
    markAlarms(worksheet, sheet);
  }
  return withoutTimes(Buffer.from(await workbook.xlsx.writeBuffer()));
}

function arrange(worksheet: Worksheet, sheet: Sheet): void {
  const { widths, heights, landscape, wide, breaks } = pageOf(sheet);
  const { rows, columns } = sheet.frozen;
  const xSplit = widths.slice(0, columns).reduce((a, b) => a + b, 0) > WIDEST_FROZEN ? 0 : columns;
  worksheet.columns = widths.map((width) => ({ width }));
  worksheet.views = [rows ? { state: "frozen", xSplit, ySplit: rows, showGridLines: false } : { showGridLines: false }];
  Object.assign(worksheet.pageSetup, {
    paperSize: LETTER_PAPER,
    orientation: landscape ? "landscape" : "portrait",
    fitToPage: true,
    fitToWidth: wide,
    fitToHeight: 0,
    margins: { left: 0.5, right: 0.5, top: 0.7, bottom: 0.8, header: 0.3, footer: 0.4 },
    printTitlesRow: rows ? `1:${rows}` : undefined,
    printTitlesColumn: wide > 1 && xSplit ? `A:${columnLetters(xSplit)}` : undefined,
  });
  worksheet.headerFooter = { oddFooter: "&L&8&A&R&8Page &P of &N" };
  const textEnd = lastTextColumn(widths);
  for (const [i, { cells, spans }] of sheet.lines.entries()) {
    worksheet.getRow(i + 1).height = heights[i] ?? 0;
    if (spans && textEnd > cells.length) worksheet.mergeCells(i + 1, cells.length, i + 1, textEnd);
  }
  for (const row of breaks) worksheet.getRow(row).addPageBreak();
}

function contentOf(cell: Cell): CellValue {
  const { formula, isArray, value } = cell;
  const result = value === undefined ? null : stored(value);
  if (formula === undefined) return result === "" ? null : result;
  const array = isArray && { shareType: "array", ref: addressOf(cell, cell, cell.sheet) };
  return { formula, result, ...array } as CellValue;
}

function stored(value: Value): string | number | boolean | { error: "#N/A" } {
  if (typeof value === "boolean") return value;
  if (typeof value === "string") return safeText(value);
  if (value instanceof CalendarDate) return serialOf(value);
  return isDecimal(value) ? settle(value).toNumber() : { error: "#N/A" };
}

/** The format reads `_x0041_` as an escaped character, so such text is escaped itself. */
function safeText(text: string): string {
  const lines = text.slice(0, LONGEST_TEXT).split("\n").map(printable);
  return lines
    .join("\n")
    .replace(/_(?=x[0-9A-Fa-f]{4}_)/g, "_x005F_")
    .replace(/[\uFFFE\uFFFF]/g, "\uFFFD");
}

/** The library is much quicker when equal styles are one object. */
function styleOf({ style, value, format, name, formula }: Cell, known: Map<string, Partial<Style>>): Partial<Style> {
  let numFmt = format && numberFormat(format, name !== undefined);
  if (value instanceof CalendarDate) numFmt = DATE_FORMAT;
  else if (typeof value === "boolean" || (value && typeof value === "string")) numFmt = undefined;
  // Text that begins like a formula must stay text even after someone has entered the cell.
  if (formula === undefined && typeof value === "string" && /^\s*[=+\-@\d]/.test(value)) numFmt = "@";
  const id = `${style} ${numFmt}`;
  const found = known.get(id) ?? { ...STYLES[style], ...(numFmt && { numFmt }) };
  known.set(id, found);
  return found;
}

function markAlarms(worksheet: Worksheet, sheet: Sheet): void {
  const marked = [...sheet.cells()].filter(({ style }) => style === "status" || style === "verdict");
  const [first, last] = [marked[0], marked.at(-1)];
  if (!first || !last) return;
  const corner = addressOf(first, first, sheet);
  worksheet.addConditionalFormatting({
    ref: addressOf(first, last, sheet),
    rules: [{ type: "expression", priority: 1, formulae: [`AND(${corner}<>"",${corner}<>"${OK}")`], style: ALARM }],
  });
}
