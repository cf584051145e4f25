/** The edits in a workbook that are neither selections nor reasons, and so have no place in the filing. */
import type { Problem } from "../../base/errors.js";
import { type BuiltSheet, type CellPrint, formulaPrint, isLabel, isSame, labelPrint, spelling } from "./record.js";
import type { SavedCell, SavedWorkbook } from "./saved-workbook.js";

/** More changed labels than this on a sheet were moved, not typed. */
const MOST_RETYPED = 8;

export interface OtherEdits {
  readonly edits: Problem[];
  /** What could not be compared. */
  readonly notes: Problem[];
  /** The sheets, by their names as built, on which no cell can be trusted to be the one that it was. */
  readonly unreadable: Set<string>;
}

/** A row as it is now, with what it was built with. An inserted row has no prints. */
interface MatchedRow {
  readonly prints: readonly CellPrint[];
  readonly cells: readonly SavedCell[];
}

export function otherEdits(book: SavedWorkbook): OtherEdits {
  const found: OtherEdits = { edits: [], notes: [], unreadable: new Set() };
  const place = { file: book.file };
  const sheets = book.record.sheets.map((sheet) => {
    const [built, now] = [sheet.corner, book.follow(sheet.corner)];
    return { ...sheet, now, isMoved: now?.row !== built.row || now.column !== built.column };
  });
  // A spreadsheet rewrites formulas when cells move, so then a formula's text proves nothing.
  const isRewritten = sheets.some(({ corner, now, isMoved }) => isMoved || now?.sheet !== corner.sheet);
  for (const { corner, now, isMoved, rows, file } of sheets) {
    const giveUp = (cause: string): void => {
      found.unreadable.add(corner.sheet);
      found.edits.push({ place, message: `anything on the sheet ${now?.sheet ?? corner.sheet}, since ${cause}` });
    };
    if (book.isDeleted(corner.sheet)) giveUp("it was deleted. Build the workbook again");
    else if (!now || now.column !== corner.column || now.row < corner.row) {
      const message = `the sheet ${now?.sheet ?? corner.sheet} has lost rows, or its columns have moved, so only its selections and reasons were read`;
      found.notes.push({ place, message });
    } else {
      const edits = matchRows(rows, book.rowsOf(now.sheet), now.row - corner.row).flatMap(({ prints, cells }, down) =>
        Array.from({ length: Math.max(prints.length, cells.length) }, (_, across) => {
          const print = across < prints.length ? (prints[across] ?? null) : "";
          const message = describeEdit(print, cells[across] ?? { value: "" }, { file, isRewritten, isMoved });
          if (!message) return [];
          return { print, message, place: book.placeOf({ sheet: now.sheet, row: down + 1, column: across + 1 }) };
        }).flat(),
      );
      const labels = edits.filter(({ print }) => isLabel(print)).length;
      if (labels <= MOST_RETYPED) for (const { place, message } of edits) found.edits.push({ place, message });
      else giveUp(`${labels} of its labels have moved, as when it is sorted or a script inserts rows. Undo that`);
    }
  }
  return found;
}

/** `inserted` of the saved rows are new. Each built row takes the first one that is like it, or else the next. */
function matchRows(built: BuiltSheet["rows"], saved: readonly SavedCell[][], inserted: number): MatchedRow[] {
  const matched: (readonly CellPrint[])[] = [];
  for (const [i, prints] of built.entries()) {
    const candidates = saved.slice(matched.length, i + inserted + 1);
    const skipped = candidates.length > 1 ? candidates.findIndex((cells) => isLike(prints, cells)) : 0;
    for (let n = 0; n < skipped; n++) matched.push([]);
    matched.push(prints);
  }
  return Array.from({ length: Math.max(matched.length, saved.length) }, (_, i) => ({
    prints: matched[i] ?? [],
    cells: saved[i] ?? [],
  }));
}

/** The row has its labels, or if it had none, its formulas and inputs. */
function isLike(prints: readonly CellPrint[], cells: readonly SavedCell[]): boolean {
  const tells: (print: CellPrint) => boolean = prints.some(isLabel) ? isLabel : Boolean;
  return prints.every(
    (print, i) => !tells(print) || !describeEdit(print, cells[i] ?? { value: "" }, { isRewritten: true }),
  );
}

/** `file` is the input that the sheet shows. */
function describeEdit(
  print: CellPrint,
  cell: SavedCell,
  { file, isRewritten, isMoved }: { file?: string; isRewritten: boolean; isMoved?: boolean },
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
      ? `To select this figure, type it in ${isMoved ? "its yellow cell" : pick}`
      : "Change the filing's formula or selections instead";
    return `a formula was typed over with ${typed()}. ${remedy}`;
  }
  // A spreadsheet may save yes and no as the formulas TRUE() and FALSE().
  if (labelPrint(value) === print && (formula === undefined || typeof value === "boolean")) return undefined;
  return print === "" ? `${typed()} was typed in an empty cell${inFile}` : `a label was changed to ${typed()}${inFile}`;
}
