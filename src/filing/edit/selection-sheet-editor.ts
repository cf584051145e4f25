/** Changes the values of a selection that are kept in a CSV file, long or wide (filing/source/selection-sheet.ts). */
import { at } from "../../base/errors.js";
import type { SelectionDefinition, SelectionEntry } from "../../engine/definition.js";
import { AGE_KEY, withoutSpan } from "../../engine/tables/age-span.js";
import { foldKey } from "../../figures/value.js";
import { ageInMonths } from "../../input/age.js";
import { guardText } from "../../input/guard.js";
import { findColumn } from "../../input/headers.js";
import { isNumber } from "../../input/number.js";
import type { Sheet } from "../../input/sheet.js";
import type { CsvEditor } from "./csv-editor.js";

type Keys = SelectionEntry["keys"];

const REASONS = ["why", "reason"];

export class SelectionSheetEditor {
  /** For each key, its column. The last key of a wide sheet has none. */
  private readonly keyColumns: readonly (number | undefined)[];
  private readonly lines: number[];
  private reasonColumn?: number;

  /** `column` is the one that the selection names for its values, if it does. */
  constructor(
    private readonly csv: CsvEditor,
    private readonly sheet: Sheet,
    private readonly selection: SelectionDefinition,
    private readonly column?: string,
  ) {
    const { by } = selection;
    this.keyColumns = by.map((key, i) => (this.isWide && i === by.length - 1 ? undefined : findColumn(sheet, key)));
    this.reasonColumn = REASONS.map((name) => findColumn(sheet, name)).find((index) => index !== undefined);
    this.lines = sheet.rows.map(({ line }) => line);
  }

  /** The sheet has a place for a value with just these keys, or can gain a row for it. */
  canHold(keys: Keys): boolean {
    const isNamed = (key: string | undefined, i: number): boolean =>
      key === undefined || this.keyColumns[i] !== undefined || (this.isWide && i === keys.length - 1);
    return this.valueColumn(keys) !== undefined && keys.every(isNamed);
  }

  /** An empty `text` leaves the cell blank, which is no entry. A row has one reason, so in a wide sheet a new one joins the row's. */
  set(keys: Keys, text: string | undefined, why?: { from: string; to: string }): void {
    const line = this.lineOf(keys) ?? this.addRow(keys);
    const hasDecimalCommas =
      this.sheet.delimiter === ";" &&
      !this.sheet.rows.some(({ cells }) => cells.some((cell) => /\d\.\d/.test(cell) && isNumber(cell)));
    if (text !== undefined)
      this.csv.set(
        line,
        this.valueColumn(keys) ?? 0,
        hasDecimalCommas && isNumber(text) ? text.replace(".", ",") : text,
      );
    if (!why || (this.isWide && text === "")) return;
    this.reasonColumn ??= this.addReasonColumn();
    const others = this.isWide ? (this.csv.row(line)[this.reasonColumn] ?? "") : "";
    // A reason that was edited in place replaces the row's. That of a new value is added to it.
    const kept =
      text === undefined && others === why.from ? [] : others.split("; ").filter((part) => !why.to.includes(part));
    this.csv.set(line, this.reasonColumn, guardText([...kept, why.to].filter(Boolean).join("; ")));
  }

  private get isWide(): boolean {
    return this.selection.sheet?.wide ?? false;
  }

  private valueColumn(keys: Keys): number | undefined {
    if (this.column) return findColumn(this.sheet, this.column);
    const index = this.sheet.headers.findIndex((header, i) => {
      if (header === "" || i === this.reasonColumn || this.keyColumns.includes(i)) return false;
      return !this.isWide || this.isSame(keys.length - 1, header, keys.at(-1));
    });
    return index < 0 ? undefined : index;
  }

  private lineOf(keys: Keys): number | undefined {
    return this.lines.find((line) => {
      const cells = this.csv.row(line);
      return this.keyColumns.every((column, i) => column === undefined || this.isSame(i, cells[column], keys[i]));
    });
  }

  private isSame(position: number, written = "", key = ""): boolean {
    const name = at(this.selection.by, position);
    const meant = (text: string): string =>
      foldKey(withoutSpan(name, `${(name === AGE_KEY && ageInMonths(text)) || text}`));
    return meant(written) === meant(key);
  }

  private addRow(keys: Keys): number {
    const { headerLine } = this.sheet;
    const cells = this.csv.row(headerLine).map((_, column) => keys[this.keyColumns.indexOf(column)] ?? "");
    const line = this.csv.addRow(this.lines.at(-1) ?? headerLine, cells);
    this.lines.push(line);
    return line;
  }

  private addReasonColumn(): number {
    const column = this.sheet.headers.length;
    this.csv.set(this.sheet.headerLine, column, at(REASONS, 0));
    for (const line of this.lines) this.csv.set(line, column, "");
    return column;
  }
}
