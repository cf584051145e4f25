/** The edits in a workbook that are neither selections nor reasons, and so have no place in the filing. */
import type { Problem } from "../../base/errors.js";
import { type CellPrint, formulaPrint, isSame, labelPrint, spelling } from "./record.js";
import type { SavedCell, SavedWorkbook } from "./saved-workbook.js";

export function otherEdits(book: SavedWorkbook): Problem[] {
  const sheets = book.record.sheets.map((sheet) => {
    const [built, now] = [sheet.corner, book.follow(sheet.corner)];
    return { ...sheet, now, isMoved: now?.row !== built.row || now.column !== built.column };
  });
  // A spreadsheet rewrites formulas when cells move, so then a formula's text proves nothing.
  const isRewritten = sheets.some(({ corner, now, isMoved }) => isMoved || now?.sheet !== corner.sheet);
  return sheets.flatMap(({ corner, now, isMoved, rows, file }): Problem[] => {
    if (!now || isMoved) {
      const what = now ? "has gained or lost rows or columns" : "or its last cell was deleted";
      const message = `the sheet ${corner.sheet} ${what}, so its inputs and formulas were not compared`;
      return [{ place: { file: book.file }, message }];
    }
    const saved = book.rowsOf(now.sheet);
    return Array.from({ length: Math.max(rows.length, saved.length) }, (_, down) => {
      const [prints = [], cells = []] = [rows[down], saved[down]];
      return Array.from({ length: Math.max(prints.length, cells.length) }, (_, across) => {
        const print = across < prints.length ? (prints[across] ?? null) : "";
        const message = describeEdit(print, cells[across] ?? { value: "" }, file, isRewritten);
        return message ? { place: book.placeOf({ sheet: now.sheet, row: down + 1, column: across + 1 }), message } : [];
      }).flat();
    }).flat();
  });
}

/** `file` is the input that the sheet shows. */
function describeEdit(
  print: CellPrint,
  cell: SavedCell,
  file: string | undefined,
  isRewritten: boolean,
): string | undefined {
  if (print === null) return undefined;
  const { value = "", formula } = cell;
  const typed = (): string => (formula === undefined ? spelling(value) || "nothing" : `=${formula}`);
  const inFile = file ? `. Make the change in ${file}` : "";
  if (typeof print !== "string")
    return cell.value !== undefined && isSame(value, print[0])
      ? undefined
      : `an input was changed from ${spelling(print[0])} to ${typed()}${inFile}`;

  if (print.startsWith("=")) {
    const [built, pick] = print.split(" ");
    if (formula !== undefined && (isRewritten || formulaPrint(formula) === built)) return undefined;
    const remedy = pick
      ? `To select this figure, type it in ${pick}`
      : "Change the filing's formula or selections instead";
    return `a formula was typed over with ${typed()}. ${remedy}`;
  }
  // A spreadsheet may save yes and no as the formulas TRUE() and FALSE().
  if (labelPrint(value) === print && (formula === undefined || typeof value === "boolean")) return undefined;
  return print === "" ? `${typed()} was typed in an empty cell${inFile}` : `a label was changed to ${typed()}${inFile}`;
}
