/** One worksheet's XML. Excel insists on the order of the elements, which is that of CT_Worksheet in ECMA-376. */
import { columnLetters } from "../../../base/cell-address.js";
import { at } from "../../../base/errors.js";
import { groupBy } from "../../../base/group.js";
import { CalendarDate } from "../../../figures/calendar.js";
import { OK } from "../checks-sheet.js";
import { lastTextColumn, type Page } from "../page.js";
import { addressOf, type Cell, type Sheet } from "../sheet.js";
import { DATE_FORMAT, numberFormat, TAB_COLORS } from "../styles.js";
import { isTooEarly, stored } from "../syntax.js";
import { LOOKS, type Look, type StylePart } from "./style-part.js";
import { counted, element, escaped, MAIN, type Numbering, textXml } from "./xml.js";

const LETTER_PAPER = 1;
const LAST_COLUMN_INDEX = 16_383;
const MARGINS = { left: 0.5, right: 0.5, top: 0.7, bottom: 0.8, header: 0.3, footer: 0.4 };
const FOOTER = "&L&8&A&R&8Page &P of &N";

/** What a cell that awaits a pick accepts from the keyboard. */
const ENTRY_RULES = {
  number: [{ type: "decimal", error: "Type a number, or leave the cell blank." }, "-1E+100", "1E+100"],
  mark: [{ type: "list", error: "Type yes or no, or leave the cell blank." }, '"yes,no"'],
} as const;

/** The lists that all the sheets share. */
export interface Shared {
  readonly styles: StylePart;
  readonly texts: Numbering;
}

/** In pieces, so that a long sheet is never held whole. */
export function* sheetXml(sheet: Sheet, page: Page, shared: Shared): Iterable<string> {
  const { widths, heights, landscape, wide, breaks } = page;
  const tab = element("tabColor", { rgb: TAB_COLORS[sheet.kind] });
  const lastColumn = sheet.lines.reduce((most, { cells }) => Math.max(most, cells.length), 1);
  const columns = widths.map((width, i) => element("col", { min: i + 1, max: i + 1, width, customWidth: true }));
  yield `<worksheet xmlns="${MAIN}">`;
  yield element("sheetPr", {}, tab, element("pageSetUpPr", { fitToPage: true }));
  yield element("dimension", { ref: `A1:${columnLetters(lastColumn)}${sheet.lines.length}` });
  yield element("sheetViews", {}, viewXml(sheet, page));
  yield element("sheetFormatPr", { defaultRowHeight: 14 });
  yield `${element("cols", {}, columns.join(""))}<sheetData>`;

  const textEnd = lastTextColumn(widths);
  const merged: string[] = [];
  for (const [i, { cells, spans }] of sheet.lines.entries()) {
    const row = i + 1;
    // A row that may be given a reason grows with what is typed.
    const grows = cells.some((cell) => cell?.style === "reason");
    const drawn = cells.map((cell) => (cell ? cellXml(cell, shared) : ""));
    yield element("row", { r: row, ht: heights[i], customHeight: !grows }, drawn.join(""));
    if (spans && textEnd > cells.length)
      merged.push(
        element("mergeCell", { ref: `${columnLetters(cells.length)}${row}:${columnLetters(textEnd)}${row}` }),
      );
  }
  yield `</sheetData>${counted("mergeCells", merged)}${alarmXml(sheet)}${strikesXml(sheet)}${entryRulesXml(sheet)}`;

  const orientation = landscape ? "landscape" : "portrait";
  yield element("pageMargins", MARGINS);
  yield element("pageSetup", { paperSize: LETTER_PAPER, fitToWidth: wide, fitToHeight: 0, orientation });
  yield element("headerFooter", {}, element("oddFooter", {}, escaped(FOOTER)));
  const ends = breaks.map((id) => element("brk", { id, max: LAST_COLUMN_INDEX, man: true }));
  yield `${counted("rowBreaks", ends, { manualBreakCount: ends.length })}</worksheet>`;
}

function viewXml({ kind }: Sheet, { frozen: { rows, columns } }: Page): string {
  const view = { showGridLines: 0, tabSelected: kind === "contents", workbookViewId: 0 };
  if (rows === 0) return element("sheetView", view);
  const activePane = columns ? "bottomRight" : "bottomLeft";
  const topLeftCell = `${columnLetters(columns + 1)}${rows + 1}`;
  return element(
    "sheetView",
    view,
    element("pane", { xSplit: columns || undefined, ySplit: rows, topLeftCell, activePane, state: "frozen" }),
    element("selection", { pane: activePane }),
  );
}

function cellXml(cell: Cell, { styles, texts }: Shared): string {
  const { formula, isArray, value = "" } = cell;
  const address = `${columnLetters(cell.column)}${cell.row}`;
  const start = `<c r="${address}" s="${styles.numberOf(cell.style, formatOf(cell))}"`;
  const result = stored(value);
  if (formula === undefined && typeof result === "string")
    return result === "" ? `${start}/>` : `${start} t="s"><v>${texts.of(result)}</v></c>`;

  const computed =
    formula === undefined ? "" : element("f", isArray ? { t: "array", ref: address } : {}, textXml(formula));
  if (typeof result === "number") return `${start}>${computed}<v>${result}</v></c>`;
  if (typeof result === "string") return `${start} t="str">${computed}<v>${textXml(result)}</v></c>`;
  return `${start} t="${result === undefined ? "e" : "b"}">${computed}<v>${result === undefined ? "#N/A" : Number(result)}</v></c>`;
}

function formatOf({ style, value, format, formula, selects, symbol }: Cell): string | undefined {
  if (value instanceof CalendarDate) return isTooEarly(value) ? undefined : DATE_FORMAT;
  if (selects?.kind === "date") return DATE_FORMAT;
  if (selects?.kind === "text") return "@";
  // Text that begins like a formula must stay text even after someone has entered the cell.
  if (formula === undefined && typeof value === "string" && /^\s*[=+\-@\d]/.test(value) && style !== "reason")
    return "@";
  if (typeof value === "boolean" || (value && typeof value === "string")) return undefined;
  return format && numberFormat(format, selects !== undefined, symbol);
}

function alarmXml(sheet: Sheet): string {
  const marked = [...sheet.cells()].filter(({ style }) => style === "status" || style === "verdict");
  const [first, last] = [marked[0], marked.at(-1)];
  if (!first || !last) return "";
  const corner = addressOf(first, first, sheet);
  return conditionalXml("alarm", addressOf(first, last, sheet), `AND(${corner}<>"",${corner}<>"${OK}")`, 1);
}

/** One rule for each table, whose cells all stand at the same distance from their marks. */
function strikesXml(sheet: Sheet): string {
  const struck = [...sheet.cells()].flatMap((cell) => (cell.struckBy ? { cell, mark: cell.struckBy } : []));
  const tables = groupBy(struck, ({ cell, mark }) => `${mark.row - cell.row} ${mark.column - cell.column}`);
  const rules = [...tables.values()].map((table, i) => {
    const [first, last] = [at(table, 0), at(table, -1)];
    const columns = table.map(({ cell }) => cell.column).sort((a, b) => a - b);
    const range = addressOf(
      { ...first.cell, column: at(columns, 0) },
      { ...last.cell, column: at(columns, -1) },
      sheet,
    );
    const corner = { ...first.mark, column: first.mark.column - first.cell.column + at(columns, 0) };
    return conditionalXml("struck", range, `${addressOf(corner, corner, sheet)}="yes"`, i + 2);
  });
  return rules.join("");
}

/** The condition is written as for the first cell of the range. */
function conditionalXml(look: Look, sqref: string, condition: string, priority: number): string {
  const rule = { type: "expression", dxfId: Object.keys(LOOKS).indexOf(look), priority };
  return element(
    "conditionalFormatting",
    { sqref },
    element("cfRule", rule, element("formula", {}, escaped(condition))),
  );
}

/** One rule for each run of cells in a row. */
function entryRulesXml(sheet: Sheet): string {
  const awaited = (cell?: Cell): string | undefined => (cell?.selects?.isPick ? cell.selects.kind : undefined);
  const rules = sheet.lines.flatMap(({ cells }) =>
    cells.flatMap((first, i) => {
      const kind = awaited(first);
      if (!first || (kind !== "number" && kind !== "mark") || awaited(cells[i - 1]) === kind) return [];
      let last = first;
      while (awaited(cells[last.column]) === kind) last = cells[last.column] as Cell;
      const [rule, ...bounds] = ENTRY_RULES[kind];
      return element(
        "dataValidation",
        { ...rule, allowBlank: true, showErrorMessage: true, sqref: addressOf(first, last, sheet) },
        ...bounds.map((bound, n) => element(`formula${n + 1}`, {}, escaped(bound))),
      );
    }),
  );
  return counted("dataValidations", rules);
}
