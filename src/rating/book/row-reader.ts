/** Reads the batches of a book: what each row is called, which calculation it takes, and then its inputs. */
import { fail, type Problem } from "../../base/errors.js";
import { Figure } from "../../figures/figure.js";
import { readText } from "../../input/column.js";
import { settleDecimal } from "../../input/conventions.js";
import type { RowSearch } from "../../input/fingerprints.js";
import { findColumn, missingColumn, snakeCase } from "../../input/headers.js";
import type { ReadOptions } from "../../input/options.js";
import { type Field, Reading } from "../../input/reading.js";
import type { Row } from "../../input/rows.js";
import { checkWidths, setAsideText } from "../../input/shape.js";
import type { Sheet } from "../../input/sheet.js";
import { isTotalLabel, setAsideTotals } from "../../input/totals.js";
import { choicesFor } from "../../input/usual-names.js";
import { type Calculation, EDITION, type Manual, type ValueRule } from "../manual/definition.js";
import { noSuchCalculation } from "../manual/load.js";
import type { Risk } from "../risk.js";
import { type Batch, BookColumn, ValueColumn } from "./book-column.js";
import { notGiven } from "./cells.js";
import { type Inputs, RiskReader } from "./risk-reader.js";

export interface BookOptions {
  /** More to look for among the rows. `areJoined` says, once they are read, whether several made one risk. */
  readonly searches?: (header: Sheet, areJoined: () => boolean) => readonly RowSearch[];
  readonly reading?: ReadOptions;
  /** For every row, whatever the book's own column says. */
  readonly calculation?: string;
  /** The caller names the edition, so the book need not. */
  readonly editionGiven?: boolean;
  /** Chooses, from the header, further columns to carry with each risk. */
  readonly carry?: (header: Sheet) => readonly Carried[];
}

/** A column to carry, and where the header has it, if it does. */
export interface Carried {
  readonly rule: ValueRule;
  readonly index?: number;
}

const CALCULATION = "calculation";
const TOTAL_ROW = "this looks like a total. Give --totals drop to leave it out, or --totals keep if it is a risk";
const NO_INPUTS: Inputs = { edition: new Figure(notGiven(EDITION)), figures: [], lists: [], members: [] };

export class RowReader {
  readonly warnings: Problem[] = [];
  readonly notes: Problem[] = [];
  rows = 0;
  private readonly readers = new Map<Calculation, RiskReader>();
  /** The reader for a row's calculation, or why there is none. */
  readonly readerOf: BookColumn<RiskReader | string>;
  readonly idField?: Field;
  readonly carried: readonly BookColumn<Figure>[];

  constructor(
    private readonly manual: Manual,
    private readonly head: Sheet,
    private readonly options: BookOptions,
  ) {
    const { calculation: given } = options;
    if (given !== undefined && !this.calculationNamed(given))
      fail("usage", noSuchCalculation(manual, given), { file: "--calculation" });
    const field = given === undefined ? this.field(CALCULATION) : undefined;
    this.readerOf = new BookColumn(field, (text) => this.readerFor(given ?? text));
    this.idField = this.field(choicesFor("risk_name").find((name) => this.field(name)) ?? "id");
    this.carried = (options.carry?.(head) ?? []).map(({ rule, index }) => {
      if (index !== undefined) return new ValueColumn({ name: rule.name, index }, rule);
      const { message, place } = missingColumn(head, rule.name);
      return fail("input", message, place);
    });
  }

  /** Gives `take` each row as a risk, and says whether it is one of the rows that make a risk together. */
  read(sheet: Sheet, take: (row: Risk, isPart: boolean) => void): void {
    const { batch, misshapen } = this.prepare(sheet);
    for (const [i, row] of batch.reading.rows.entries()) {
      const { risk, isPart } = this.riskOf(row, batch, ++this.rows, misshapen.get(i));
      take(risk, isPart);
    }
    this.warnings.push(...batch.reading.warnings);
    this.notes.push(...batch.reading.notes);
  }

  /** `number` counts the rows of the book, and names one that has no id. */
  riskOf(row: Row, batch: Batch, number: number, misshapen?: string): { risk: Risk; isPart: boolean } {
    const reader = this.readerOf.read(row, batch);
    const inputs = typeof reader === "string" ? { ...NO_INPUTS, problem: reader } : reader.read(row, batch);
    const joinedBy = typeof reader === "string" ? undefined : reader.joinedBy;
    const id = readText(row.cells[(joinedBy ?? this.idField)?.index ?? row.cells.length] ?? "");
    const risk: Risk = {
      id: id || String(number),
      file: this.head.file,
      line: row.line,
      calculation: inputs.calculation,
      edition: inputs.edition,
      figures: inputs.figures,
      lists: inputs.lists,
      members: inputs.members,
      carried: this.carried.map((column) => column.read(row, batch)),
      problem: misshapen ?? this.troubleWith(id, joinedBy) ?? inputs.problem,
    };
    return { risk, isPart: joinedBy !== undefined && id !== "" };
  }

  /** The columns of numbers that the calculations so far read. */
  get numbers(): Field[] {
    return [...this.readers.values()].flatMap((reader) => reader.numbers);
  }

  troubleWith(id: string, joinedBy?: Field): string | undefined {
    if (joinedBy && id === "") return notGiven(joinedBy.name).reason();
    return isTotalLabel(id) && this.head.options.totals !== "keep" ? TOTAL_ROW : undefined;
  }

  private field(name: string): Field | undefined {
    const index = findColumn(this.head, name);
    return index === undefined ? undefined : { name, index };
  }

  /** No name means the first. */
  private calculationNamed(text: string): Calculation | undefined {
    return [...this.manual.calculations.values()].find(({ name }) => !text || snakeCase(name) === snakeCase(text));
  }

  private readerFor(name: string): RiskReader | string {
    const calculation = this.calculationNamed(name);
    if (!calculation) return noSuchCalculation(this.manual, name);
    let reader = this.readers.get(calculation);
    if (!reader) {
      reader = new RiskReader(this.manual, calculation, this.head, this.options.editionGiven ?? false);
      this.readers.set(calculation, reader);
      this.warnings.push(...reader.warnings);
      this.notes.push(...reader.notes);
    }
    return reader;
  }

  /** Sets aside what is no risk, and settles the decimal mark from the columns that the rows' calculations read. */
  private prepare(sheet: Sheet): { batch: Batch; misshapen: ReadonlyMap<number, string> } {
    const reading = new Reading(sheet, true);
    setAsideText(reading);
    const unsettled: Batch = { reading, mark: "point" };
    for (const row of reading.rows) this.readerOf.read(row, unsettled);
    const [fields, { numbers }] = [[...this.readers.values()].flatMap((reader) => reader.fields), this];
    const mark = settleDecimal(reading, numbers);
    if (sheet.options.totals === "drop") setAsideTotals(reading, [], numbers, mark);
    const misshapen = checkWidths(reading, fields);
    reading.stopIfRefused();
    return { batch: { reading, mark }, misshapen };
  }
}
