/** A file that a single-step command reads: which of its columns play which part, and its entry among a filing's inputs. */
import { at, fail, type Place } from "../base/errors.js";
import { firstAlike } from "../base/group.js";
import type { Plain } from "../base/source-node.js";
import { readPeriods } from "../figures/period-column.js";
import { quoted } from "../input/cell.js";
import { inferType } from "../input/column-type.js";
import { findColumn, missingColumn, snakeCase } from "../input/headers.js";
import { isNumber } from "../input/number.js";
import { readSheet, type Sheet } from "../input/sheet.js";
import { withRange } from "../input/source.js";
import type { ColumnType } from "../input/table.js";
import { type ReadingFlags, readOptionsFrom } from "./reading-options.js";

const NAME = /^(?!(?:none|yes|no|and|or|selections)$)[a-z]\w*$/;
/** Labels that sort rightly as they stand, and so need not be turned into dates. */
const PERIOD_LABEL = /^\d{4}(?:[ -]?[QH][1-4]|-\d\d)$/;
/** Enough rows to tell what a column holds. */
const SAMPLE = 1000;

export class StepInput {
  private readonly keys: string[] = [];
  private readonly types: Record<string, ColumnType> = {};
  private readonly taken = new Set<number>();

  constructor(public sheet: Sheet) {}

  static async read(file: string, flags: ReadingFlags): Promise<StepInput> {
    return new StepInput(await readSheet(...withRange(file, readOptionsFrom(flags))));
  }

  /** A second file follows the flags for numbers, units and dates, and each `--column` whose header it has. */
  static async readBeside(path: string, { decimal, dateOrder, units, column = {} }: ReadingFlags): Promise<StepInput> {
    const sheet = await readSheet(...withRange(path, { decimal, dateOrder, units, beside: true }));
    const columns = Object.entries(column).filter(([, header]) => findColumn(sheet, header) !== undefined);
    return new StepInput({ ...sheet, options: { ...sheet.options, columns: Object.fromEntries(columns) } });
  }

  get place(): Place {
    return { file: this.sheet.file, line: this.sheet.headerLine };
  }

  /** Tells the user something about how the file was read. */
  note(message: string, place = this.place): void {
    this.sheet = { ...this.sheet, notes: [...(this.sheet.notes ?? []), { place, message }] };
  }

  warn(message: string, place = this.place): void {
    this.sheet = { ...this.sheet, warnings: [...(this.sheet.warnings ?? []), { place, message }] };
  }

  /** Stops at the first row whose cell in one column is amiss, given its cell in another. */
  refuseCell(name: string, beside: string, amiss: (cell: string, other: string) => boolean, why: string): void {
    const [index, other] = [this.indexOf(name), this.indexOf(beside)];
    const row = this.sheet.rows.find(({ cells }) => cells[index] && amiss(cells[index], cells[other] ?? ""));
    if (!row) return;
    const place = { file: this.sheet.file, line: row.line, column: this.header(name) };
    fail("input", `${quoted(at(row.cells, index))} ${why}`, place);
  }

  /** The first of these names that a column not yet in use answers to. */
  find(...names: readonly string[]): string | undefined {
    return names.find((name) => {
      const index = findColumn(this.sheet, name);
      return index !== undefined && !this.taken.has(index);
    });
  }

  header(name: string): string {
    return at(this.sheet.headers, this.indexOf(name));
  }

  /** The distinct cells of a column that are not blank. */
  cells(name: string): string[] {
    const index = this.indexOf(name);
    const distinct = new Set<string>();
    for (const { cells } of this.sheet.rows) if (cells[index]) distinct.add(cells[index]);
    return [...distinct];
  }

  some(name: string, holds: (cell: string) => boolean): boolean {
    const index = this.indexOf(name);
    return this.sheet.rows.some(({ cells }) => holds(cells[index] ?? ""));
  }

  /** Makes a column the next key, and gives its name in formulas. */
  key(written: string, name = snakeCase(written), type?: ColumnType): string {
    const index = this.indexOf(written);
    if (this.taken.has(index))
      fail("usage", `${quoted(this.header(written))} cannot play two parts. Check the flags that name it`, this.place);
    const own = this.take(index, name, type);
    this.keys.push(own);
    return own;
  }

  /** A key of periods. Labels such as 2016Q3, or 201603 under "quarter", keep their spelling. */
  periodKey(written: string, name?: string): string {
    const labels = this.cells(written).filter((cell) => /^\d/.test(cell));
    const numbered = (): boolean =>
      labels.every((label) => /^\d{4}\W?\d\d?$/.test(label)) &&
      readPeriods(labels, this.header(written)).period(at(labels, 0))?.dating === "calendar";
    const plain = labels.length > 0 && (labels.every((label) => PERIOD_LABEL.test(label)) || numbered());
    return this.key(written, name, plain ? "text" : undefined);
  }

  isText(name: string): boolean {
    return this.types[name] === "text";
  }

  /** Reads a column as numbers, and gives its name in formulas. */
  number(written: string): string {
    const index = this.indexOf(written);
    const name = snakeCase(written);
    if (this.keys.some((key) => this.indexOf(key) === index))
      fail("usage", `${quoted(this.header(written))} is a key, so it cannot also hold the figures`, this.place);
    return this.take(index, name, "number");
  }

  /** Keeps columns from being taken for the figures. */
  setAside(...names: readonly string[]): void {
    for (const name of names) this.taken.add(this.indexOf(name));
  }

  /** The header of the one column of numbers that is not yet in use. `flag` would name another. */
  onlyNumbers(flag: string): string {
    const sample = this.sheet.rows.slice(0, SAMPLE);
    const headers = this.sheet.headers.filter((header, index) => {
      const cells = sample.map((row) => row.cells[index] ?? "");
      return header !== "" && !this.taken.has(index) && inferType(snakeCase(header), cells) === "number";
    });
    if (headers.length === 1 && this.sheet.headers.every(isNumber))
      fail("input", "this line holds figures, where a header should be. Add one above it", this.place);
    if (headers.length === 1) return at(headers, 0);
    if (this.sheet.rows.length === 0) return fail("input", "there are no rows below the header", this.place);
    const found = headers.length
      ? `${headers.map(quoted).join(", ")} all hold numbers`
      : "no other column holds numbers";
    return fail("input", `${found}. Name the one to use with ${flag}`, this.place);
  }

  /** How many different values these columns take together. */
  count(names: readonly string[]): number {
    const { rows } = this.sheet;
    const columns = names.map((name) => this.indexOf(name)).map((index) => rows.map(({ cells }) => cells[index] ?? ""));
    return firstAlike(columns, rows.length).filter((first, row) => first === row).length;
  }

  /** What `inputs` says of it in a filing. */
  entry(title: string): Plain {
    return { file: this.sheet.file, title, keys: this.keys, types: this.types };
  }

  private indexOf(name: string): number {
    const index = findColumn(this.sheet, name);
    if (index !== undefined) return index;
    const { message, place } = missingColumn(this.sheet, name, [...this.taken]);
    return fail("input", message, place);
  }

  /** A header that no formula could name is known by its position. */
  private take(index: number, wanted: string, type?: ColumnType): string {
    const name = NAME.test(wanted) ? wanted : `column_${index + 1}`;
    const { options, headers, inferred = [] } = this.sheet;
    this.sheet = {
      ...this.sheet,
      inferred: Object.hasOwn(options.columns ?? {}, name) ? inferred : [...inferred, name],
      options: { ...options, columns: { ...options.columns, [name]: at(headers, index) } },
    };
    this.taken.add(index);
    if (type) this.types[name] = type;
    return name;
  }
}
