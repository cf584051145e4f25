/** A book of any length as a series of risks. */
import { statSync } from "node:fs";
import { at, fail, type Problem } from "../../errors.js";
import { Figure } from "../../figures/figure.js";
import { equalValues, foldKey } from "../../figures/value.js";
import { readText } from "../../input/column.js";
import { settleDecimal } from "../../input/conventions.js";
import { findColumn, missingColumn, snakeCase } from "../../input/headers.js";
import type { ReadOptions } from "../../input/options.js";
import { type Field, Reading } from "../../input/reading.js";
import type { Row } from "../../input/rows.js";
import { checkWidths, setAsideText } from "../../input/shape.js";
import type { Sheet } from "../../input/sheet.js";
import { streamSheets } from "../../input/stream.js";
import { setAsideTotals } from "../../input/totals.js";
import { type Batch, BookColumn, valueColumn } from "./book-column.js";
import { notGiven } from "./cells.js";
import { type Calculation, EDITION, type Manual, type ValueRule } from "./definition.js";
import { noSuchCalculation } from "./load.js";
import type { Item, Risk } from "./risk.js";
import { type Inputs, RiskReader } from "./risk-reader.js";

export interface BookOptions {
  readonly reading?: ReadOptions;
  /** For every row, whatever the book's own column says. */
  readonly calculation?: string;
  /** The caller names the edition, so the book need not. */
  readonly editionGiven?: boolean;
  /** Chooses, from the header, further columns to carry with each risk. */
  readonly carry?: (has: (name: string) => boolean) => readonly ValueRule[];
}

const CALCULATION = "calculation";
/** In order of preference. A book with none of them has its rows counted. */
const ID_COLUMNS = ["id", "risk_id", "policy_id", "policy_number", "policy_no", "policy"];
/** Enough to show the order of day and month, and few enough to be collected while they are young. */
const ROWS_PER_BATCH = 2_000;
const SAMPLED_ROWS = 20;

export class Book {
  readonly warnings: Problem[] = [];
  readonly notes: Problem[] = [];
  private readonly readers = new Map<Calculation, RiskReader>();
  private readonly joined = new Set<string>();
  private rows = 0;
  private bytes = 0;

  constructor(
    private readonly manual: Manual,
    private readonly path: string,
    private readonly options: BookOptions = {},
  ) {}

  /** An estimate, from the length of the rows so far. A pipe or a workbook has none. */
  get fractionRead(): number | undefined {
    const size = this.path === "-" || this.bytes === 0 ? 0 : statSync(this.path, { throwIfNoEntry: false })?.size;
    return size ? this.bytes / size : undefined;
  }

  /** The risks, some thousands at a time. The rows of one risk must stand together. */
  async *batches(): AsyncGenerator<readonly Risk[]> {
    let read: ((sheet: Sheet) => Generator<[Risk, boolean]>) | undefined;
    let open: Risk[] = [];
    for await (const sheet of streamSheets(this.path, this.options.reading, ROWS_PER_BATCH)) {
      read ??= this.sheetReader(sheet);
      this.bytes += roughBytes(sheet);
      const risks: Risk[] = [];
      for (const [risk, joins] of read(sheet)) {
        const [first] = open;
        if (first && !(joins && first.calculation === risk.calculation && first.id === risk.id)) {
          risks.push(this.join(open));
          open = [];
        }
        (joins ? open : risks).push(risk);
      }
      yield risks;
      if (this.rows === 0 && sheet.rows.length < ROWS_PER_BATCH)
        fail("input", "there are no rows below the header", { file: sheet.file, line: sheet.headerLine });
    }
    if (open.length > 0) yield [this.join(open)];
  }

  /** Reads each row as a risk, and says whether it may be one of several rows that make a risk together. */
  private sheetReader(head: Sheet): (sheet: Sheet) => Generator<[Risk, boolean]> {
    const idField = ID_COLUMNS.map((name) => fieldOf(head, name)).find(Boolean);
    const readers = this.readerColumn(head);
    const carried = (this.options.carry?.((name) => findColumn(head, name) !== undefined) ?? []).map((rule) => {
      const field = fieldOf(head, rule.name);
      if (field || !rule.required) return valueColumn(field, rule);
      const { message, place } = missingColumn(head, rule.name);
      return fail("input", message, place);
    });
    const prepare = (sheet: Sheet): ReturnType<Book["prepare"]> => this.prepare(sheet, readers);
    const number = (): string => String(++this.rows);
    return function* (sheet) {
      const { batch, misshapen } = prepare(sheet);
      for (const [i, row] of batch.reading.rows.entries()) {
        const reader = readers.read(row, batch);
        const inputs = typeof reader === "string" ? unread(reader) : reader.read(row, batch);
        const joinedBy = typeof reader === "string" ? undefined : reader.joinedBy;
        const [count, id] = [number(), textIn(row, joinedBy ?? idField)];
        const problem = misshapen.get(i) ?? (joinedBy && !id ? notGiven(joinedBy.name).reason() : inputs.problem);
        const { calculation, edition, figures, lists, members } = inputs;
        const risk = {
          id: id || count,
          file: sheet.file,
          line: row.line,
          carried: carried.map((column) => column.read(row, batch)),
          ...{ calculation, edition, figures, lists, members, problem },
        };
        yield [risk, joinedBy !== undefined && id !== ""];
      }
    };
  }

  /** The reader for a row's calculation, or why there is none. */
  private readerColumn(head: Sheet): BookColumn<RiskReader | string> {
    const { manual, options } = this;
    const named = (text: string): Calculation | undefined =>
      [...manual.calculations.values()].find(({ name }) => text === "" || snakeCase(name) === snakeCase(text));
    const usual =
      named(options.calculation ?? "") ??
      fail("usage", noSuchCalculation(manual, options.calculation ?? ""), { file: "--calculation" });
    const field = options.calculation === undefined ? fieldOf(head, CALCULATION) : undefined;
    return new BookColumn(field, (text) => {
      const calculation = text === "" ? usual : named(text);
      if (!calculation) return noSuchCalculation(manual, text);
      let reader = this.readers.get(calculation);
      if (!reader) {
        reader = new RiskReader(manual, calculation, head, options.editionGiven ?? false);
        this.readers.set(calculation, reader);
        this.warnings.push(...reader.warnings);
        this.notes.push(...reader.notes);
      }
      return reader;
    });
  }

  /** Sets aside what is no risk, and settles the decimal mark. */
  private prepare(
    sheet: Sheet,
    readers: BookColumn<unknown>,
  ): { batch: Batch; misshapen: ReadonlyMap<number, string> } {
    const reading = new Reading(sheet, true);
    setAsideText(reading);
    for (const row of reading.rows) readers.read(row, { reading, mark: "point" });
    const used = [...this.readers.values()];
    const numbers = used.flatMap((reader) => reader.numbers);
    const mark = settleDecimal(reading, numbers);
    if (sheet.options.totals === "drop") setAsideTotals(reading, [], numbers, mark);
    const misshapen = checkWidths(
      reading,
      used.flatMap((reader) => reader.fields),
    );
    reading.stopIfRefused();
    this.warnings.push(...reading.warnings);
    this.notes.push(...reading.notes);
    return { batch: { reading, mark }, misshapen };
  }

  /** One risk from its rows. Each row gives an item, and the other inputs may be given in any of the rows, or alike in all. */
  private join(rows: readonly Risk[]): Risk {
    const first = at(rows, 0);
    const key = foldKey(first.id);
    if (this.joined.has(key)) {
      const message = `the rows of ${first.id} do not stand together. Sort the book by the column that joins them`;
      fail("input", message, { file: first.file, line: first.line });
    }
    this.joined.add(key);
    const troubled = rows.find((row) => row.problem !== undefined);
    let problem = troubled && `line ${troubled.line}: ${troubled.problem}`;
    const agreed = <T>(name: string, given: readonly T[], alike: (a: T, b: T) => boolean): T | undefined => {
      if (!given.every((other) => alike(other, at(given, 0)))) problem ??= `its rows differ in ${name}`;
      return given[0];
    };
    const figure = (name: string, of: (row: Risk) => Figure): Figure =>
      agreed(
        name,
        rows.map(of).filter(({ isKnown }) => isKnown),
        (a, b) => equalValues(a.value, b.value),
      ) ?? of(first);
    const { inputs = [], lists: declared = [] } = first.calculation ?? {};
    const figures = inputs.map(({ name }, i) => figure(name, (row) => at(row.figures, i)));
    const lists = declared.map(({ name, rowsBy }, i) => {
      const given = rows.map((row) => at(row.lists, i)).filter((items) => items.length > 0);
      return rowsBy ? given.flat() : (agreed(name, given, (a, b) => itemsText(a) === itemsText(b)) ?? []);
    });
    const edition = figure(EDITION, (row) => row.edition);
    return { ...first, figures, lists, edition, members: rows.flatMap((row) => row.members), problem };
  }
}

function roughBytes({ rows, delimiter }: Sheet): number {
  const sample = delimiter === undefined ? [] : rows.slice(0, SAMPLED_ROWS);
  const bytes = sample.reduce((total, { cells }) => total + cells.join(",").length + 1, 0);
  return bytes && (bytes / sample.length) * rows.length;
}

function fieldOf(sheet: Sheet, name: string): Field | undefined {
  const index = findColumn(sheet, name);
  return index === undefined ? undefined : { name, index };
}

function textIn({ cells }: Row, field?: Field): string {
  return field ? readText(cells[field.index] ?? "") : "";
}

function itemsText(items: readonly Item[]): string {
  return items.map(({ figures }) => figures.join()).join(";");
}

function unread(problem: string): Inputs {
  return { edition: new Figure(notGiven(EDITION)), figures: [], lists: [], members: [], problem };
}
