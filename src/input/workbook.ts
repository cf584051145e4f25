/** One sheet of an .xlsx as rows of text. A cell gives its stored value, not the rounded one on the screen. */
import type { Cell, CellValue, Workbook, Worksheet } from "exceljs";
import { fail, type Problem } from "../base/errors.js";
import { LIMITS } from "../base/limits.js";
import { suggest } from "../base/suggest.js";
import { Decimal } from "../figures/decimal.js";
import { UNCALCULATED } from "./cell.js";
import { isNumber } from "./number.js";
import { optionHint, type ReadOptions } from "./options.js";
import type { Row } from "./rows.js";

/** Excel keeps 15 digits; any beyond them are the noise of binary arithmetic. */
const EXCEL_DIGITS = 15;
const ZIP_ENTRY = Buffer.from("504b0102", "hex");
const ZIP_ENTRY_SIZE_AT = 24;

export async function readWorksheet(
  bytes: Buffer,
  file: string,
  options: ReadOptions,
): Promise<{ rows: Row[]; notes: Problem[] }> {
  const worksheet = chooseSheet(await load(bytes, file), file, options.sheet);
  const rows: Row[] = [];
  const hidden: number[] = [];
  worksheet.eachRow((row, line) => {
    const cells: string[] = [];
    row.eachCell((cell, column) => {
      const text = cellText(cell, options).trim();
      if (text === "") return;
      if (column > LIMITS.inputColumns) {
        fail("limit", `cell ${cell.address} is past the limit of ${LIMITS.inputColumns} columns`, { file, line });
      }
      while (cells.length < column - 1) cells.push("");
      cells.push(text);
    });
    if (cells.length > 0) rows.push({ line, cells });
    if (cells.length > 0 && row.hidden) hidden.push(line);
  });
  const message = `hidden rows are read like any others (${hidden.length} in this sheet)`;
  return { rows, notes: hidden.length > 0 ? [{ place: { file, line: hidden[0] }, message }] : [] };
}

async function load(bytes: Buffer, file: string): Promise<Workbook> {
  if (unpackedSize(bytes) > LIMITS.fileBytes) {
    const limit = `${LIMITS.fileBytes / 1024 / 1024} MB`;
    fail("limit", `unpacked, the workbook is over the limit of ${limit}. Save the one sheet as CSV`, { file });
  }
  const { default: excel } = await import("exceljs");
  const workbook = await new excel.Workbook().xlsx.load(new Uint8Array(bytes).buffer).catch(() => undefined);
  if (workbook?.worksheets.length) return workbook;
  return fail("file", "this is not an .xlsx workbook, or it is damaged. Save it again as .xlsx or CSV", { file });
}

/** The sum of the sizes in the archive's directory. */
function unpackedSize(bytes: Buffer): number {
  const end = bytes.lastIndexOf(Buffer.from("504b0506", "hex"));
  if (end < 0 || end + 20 > bytes.length) return 0;
  let size = 0;
  let entry = bytes.indexOf(ZIP_ENTRY, bytes.readUInt32LE(end + 16));
  for (; entry >= 0 && entry + ZIP_ENTRY_SIZE_AT + 4 <= end; entry = bytes.indexOf(ZIP_ENTRY, entry + 46)) {
    size += bytes.readUInt32LE(entry + ZIP_ENTRY_SIZE_AT);
  }
  return size;
}

function chooseSheet({ worksheets }: Workbook, file: string, name: string | undefined): Worksheet {
  if (name !== undefined) {
    const names = worksheets.map((sheet) => sheet.name);
    const named = worksheets.find((sheet) => sheet.name.trim().toLowerCase() === name.trim().toLowerCase());
    return named ?? fail("input", `there is no sheet "${name}". ${suggest(name, names)}`, { file });
  }
  const used = worksheets.filter((sheet) => sheet.state === "visible" && sheet.actualRowCount > 0);
  const [only, ...others] = used.some(holdsFigures) ? used.filter(holdsFigures) : used;
  if (only === undefined) return fail("input", "the workbook has no visible sheet with data", { file });
  if (others.length === 0) return only;
  const names = [only, ...others].map((sheet) => `"${sheet.name}"`).join(", ");
  return fail("input", `the workbook has the sheets ${names}. Choose one with ${optionHint("sheet", "NAME")}`, {
    file,
  });
}

/** A cover sheet or a page of notes has none, or only a date. */
function holdsFigures(sheet: Worksheet): boolean {
  let found = false;
  sheet.eachRow((row) => {
    if (found) return;
    row.eachCell((cell) => {
      found ||= isNumber(cellText(cell, {}));
    });
  });
  return found;
}

/** Cells merged downwards repeat their value, as a key does for its rows. A title merged across stands once. */
function cellText(cell: Cell, options: ReadOptions): string {
  const { master } = cell;
  if (master.col !== cell.col) return "";
  // exceljs leaves a result of zero out of a formula's `value`.
  const value: CellValue = master.formula ? (master.result ?? missingResult(master.formula)) : master.value;
  if (typeof value !== "number") return plainText(value);
  const text = numberText(value, master.numFmt ?? "");
  return options.decimal === "comma" ? text.replace(".", ",") : text;
}

/** A result of empty text, as from IF(A1>0, A1, ""), is stored just as no result is. */
function missingResult(formula: string): string {
  return formula.includes('""') ? "" : UNCALCULATED;
}

function plainText(value: CellValue): string {
  if (value === null || value === undefined) return "";
  if (typeof value !== "object") return typeof value === "boolean" ? String(value).toUpperCase() : String(value);
  if (value instanceof Date) return Number.isNaN(value.getTime()) ? "#VALUE!" : value.toISOString().slice(0, 10);
  if ("richText" in value) return value.richText.map(({ text }) => text).join("");
  if ("error" in value) return value.error;
  return plainText("text" in value ? value.text : value.result);
}

/** Keeps what the format says of meaning: a percent sign, a code's leading zeros, and zeros after the point. */
function numberText(value: number, format: string): string {
  if (!Number.isFinite(value)) return "#NUM!";
  const number = new Decimal(value.toPrecision(EXCEL_DIGITS));
  const pattern = format.replace(/"[^"]*"|[\\_*].|\[[^\]]*\]/g, "").split(";")[0] ?? "";
  if (/^00+$/.test(pattern) && number.isInteger() && value >= 0) return number.toFixed().padStart(pattern.length, "0");
  const percent = pattern.includes("%");
  const shown = percent ? number.times(100) : number;
  const places = Math.max(shown.decimalPlaces(), /\.(0+)/.exec(pattern)?.[1]?.length ?? 0);
  return shown.toFixed(places) + (percent ? "%" : "");
}
