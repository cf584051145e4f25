/** Finds a calculation's inputs among a book's columns, and reads a row as a risk. */
import { fail, type Problem, RatemakeError } from "../../base/errors.js";
import { nearest } from "../../base/suggest.js";
import { CalendarDate } from "../../figures/calendar.js";
import { Figure } from "../../figures/figure.js";
import { Unknown } from "../../figures/value.js";
import { columnNames, findColumn, missingColumn } from "../../input/headers.js";
import { columnHint } from "../../input/options.js";
import type { Field } from "../../input/reading.js";
import type { Row } from "../../input/rows.js";
import type { Sheet } from "../../input/sheet.js";
import { type Calculation, EDITION, type ListDefinition, type Manual, type ValueRule } from "../manual/definition.js";
import { editionNamed, editionOn, noSuchEdition } from "../manual/editions.js";
import type { Item, Risk } from "../risk.js";
import { type Batch, BookColumn, ValueColumn } from "./book-column.js";
import { notGiven, readItems, readValue } from "./cells.js";
import { unitWarnings } from "./units.js";

export const EFFECTIVE_DATE: ValueRule = { name: "effective_date", type: "date", required: false };

/** The part of a risk that its calculation decides. */
export type Inputs = Pick<Risk, "calculation" | "edition" | "figures" | "lists" | "members" | "problem">;
type ItemsReader = (row: Row, batch: Batch) => readonly Item[] | Unknown;

const NONE: readonly never[] = [];

export class RiskReader {
  /** The columns that are read, and those of them that hold numbers. */
  readonly fields: Field[] = [];
  readonly numbers: Field[] = [];
  /** The column that joins rows into one risk, where the book gives a list row by row. */
  readonly joinedBy?: Field;
  readonly values: readonly ValueColumn[];
  /** The edition is what the first gives, or else the second. */
  readonly edition: readonly [BookColumn<Figure | false>, BookColumn<Figure>];
  private readonly absent: string[] = [];
  private readonly lacking: string[] = [];
  private readonly unconverted: readonly Problem[];
  private readonly lists: readonly ItemsReader[];
  private readonly member?: RiskReader;

  /** With `editionGiven`, the caller names the edition, so the book need not. */
  constructor(
    private readonly manual: Manual,
    readonly calculation: Calculation,
    private readonly sheet: Sheet,
    editionGiven: boolean,
  ) {
    this.values = calculation.inputs.map((rule) => this.valueColumn(rule));
    const byRow = calculation.lists.find(({ name, rowsBy }) => rowsBy && !this.has(name) && this.has(rowsBy));
    this.joinedBy = byRow?.rowsBy === undefined ? undefined : this.field(byRow.rowsBy);
    this.member = byRow?.calculation && new RiskReader(manual, byRow.calculation, sheet, editionGiven);
    this.lists = calculation.lists.map((list) => (list === byRow ? this.rowItem(list) : this.packedItems(list)));
    this.fields.push(...(this.member?.fields ?? []));
    this.numbers.push(...(this.member?.numbers ?? []));
    this.refuseLacking();
    this.unconverted = unitWarnings(sheet, this.numbers);
    const unused = new BookColumn(undefined, () => new Figure(notGiven(EDITION)));
    this.edition = calculation.usesEdition && !editionGiven ? this.editionColumns() : [unused, unused];
  }

  get warnings(): Problem[] {
    return [...this.unconverted, ...this.nearMisses()];
  }

  /** An optional input that the book lacks, beside an unread column of nearly its name. */
  private nearMisses(): Problem[] {
    const { sheet } = this;
    const names = columnNames(sheet);
    const unread = names.filter((_, i) => !this.fields.some(({ index }) => index === i));
    return [...this.absent, ...(this.member?.absent ?? [])].flatMap((name) => {
      const close = nearest(name, unread) ?? unread.find((other) => resembles(other, name));
      const header = sheet.headers[names.indexOf(close ?? "\0")];
      const message = `the column "${header}" is not read. If it is ${name}, use ${columnHint(name, header)}`;
      return header === undefined ? [] : { place: { file: sheet.file, line: sheet.headerLine }, message };
    });
  }

  /** The inputs that the book has no column for. */
  get notes(): Problem[] {
    const absent = [...new Set([...(this.member?.absent ?? []), ...this.absent])];
    const message = `read as empty, since there is no such column: ${absent.join(", ")}`;
    return absent.length > 0 ? [{ place: { file: this.sheet.file }, message }] : [];
  }

  read(row: Row, batch: Batch): Inputs {
    let problem: string | undefined;
    const figures = this.values.map((column) => {
      const figure = column.read(row, batch);
      if (figure.value instanceof Unknown && figure.value.kind === "fault") problem ??= figure.value.reason();
      return figure;
    });
    const lists = this.lists.map((read) => {
      const items = read(row, batch);
      if (items instanceof Unknown) problem ??= items.reason();
      return items instanceof Unknown ? NONE : items;
    });
    const { line } = row;
    const members = this.member && [
      { ...this.member.read(row, batch), id: "", file: this.sheet.file, line, carried: NONE },
    ];
    const edition = this.edition[0].read(row, batch) || this.edition[1].read(row, batch);
    return { calculation: this.calculation, edition, figures, lists, members: members ?? NONE, problem };
  }

  private has(name: string): boolean {
    return findColumn(this.sheet, name) !== undefined;
  }

  private field(name: string): Field | undefined {
    const index = findColumn(this.sheet, name);
    if (index === undefined) return undefined;
    // A column that is one input under its own name does not also stand in for another.
    const own = columnNames(this.sheet)[index];
    const mapped = Object.hasOwn(this.sheet.options.columns ?? {}, name);
    if (own !== name && !mapped && this.calculation.inputs.some((input) => input.name === own)) return undefined;
    this.fields.push({ name, index });
    return { name, index };
  }

  private declared({ name, required }: ValueRule | ListDefinition): Field | undefined {
    const field = this.field(name);
    if (!field) (required ? this.lacking : this.absent).push(name);
    return field;
  }

  private valueColumn(rule: ValueRule): ValueColumn {
    const field = this.declared(rule);
    if (field && (rule.type === "number" || rule.type === "whole")) this.numbers.push(field);
    return new ValueColumn(field, rule);
  }

  private packedItems(list: ListDefinition): ItemsReader {
    if (list.calculation) {
      if (list.required) this.lacking.push(list.rowsBy ?? list.name);
      return () => NONE;
    }
    const column = new BookColumn(this.declared(list), (text, conventions) => {
      const items = readItems(text, list.name, list.fields, conventions);
      if (items instanceof Unknown) return items;
      if (list.required && items.length === 0) return notGiven(list.name);
      return items.map((values) => values.map((value) => new Figure(value)));
    });
    return (row, batch) => {
      const items = column.read(row, batch);
      return items instanceof Unknown ? items : items.map((figures) => ({ line: row.line, figures }));
    };
  }

  private rowItem({ fields, calculation }: ListDefinition): ItemsReader {
    const columns = fields.map((rule) => this.valueColumn(rule));
    return (row, batch) => {
      const figures = columns.map((column) => column.read(row, batch));
      const unknown = figures.map(({ value }) => value).find((value) => value instanceof Unknown);
      return unknown ?? (calculation ? NONE : [{ line: row.line, figures }]);
    };
  }

  /** The edition that the row names, or else the one in force on its effective date. */
  private editionColumns(): RiskReader["edition"] {
    const { manual } = this;
    const { editions } = manual;
    const first = editions.find(({ effective }) => effective);
    const [nameField, dateField] = [this.field(EDITION), first && this.field(EFFECTIVE_DATE.name)];
    const figures = new Map(editions.map((edition) => [edition, new Figure(edition.name)]));
    const [only] = editions.length === 1 ? figures.values() : [];
    if (!nameField && !dateField && !only) {
      const names = editions.map(({ name }) => name).join(", ");
      const columns = first ? `${EDITION} or ${EFFECTIVE_DATE.name}` : EDITION;
      const message = `there is no column ${columns}. Add one, or give --edition with one of: ${names}`;
      fail("input", message, { file: this.sheet.file, line: this.sheet.headerLine });
    }
    const named = new BookColumn(nameField, (text) => {
      const edition = editionNamed(manual, text);
      return (edition && figures.get(edition)) ?? (text ? Figure.fault(noSuchEdition(manual, text)) : false);
    });
    const dated = new BookColumn(dateField, (text, conventions) => {
      const date = readValue(text, EFFECTIVE_DATE, conventions);
      if (!(date instanceof CalendarDate)) return text ? new Figure(date) : (only ?? new Figure(notGiven(EDITION)));
      const edition = editionOn(manual, date);
      const early = `no edition is in force on ${date}: the first takes effect on ${first?.effective}`;
      return (edition && figures.get(edition)) ?? Figure.fault(early);
    });
    return [named, dated];
  }

  private refuseLacking(): void {
    if (this.lacking.length === 0) return;
    const taken = this.fields.map(({ index }) => index);
    const problems = this.lacking.map((name) => missingColumn(this.sheet, name, taken));
    const others = [...this.manual.calculations.keys()].filter((name) => name !== this.calculation.name);
    const message = `those are inputs of ${this.calculation.name}. With --calculation, the manual also has: ${others.join(", ")}`;
    throw new RatemakeError("input", others.length > 0 ? [...problems, { message }] : problems);
  }
}

/** `bi_limit` resembles `limit`, and `exp_mod` resembles `experience_mod`. */
function resembles(header: string, name: string): boolean {
  const [short, full] = [header.split("_"), name.split("_")];
  const isShortened =
    short.length === full.length && short.every((word, i) => word.length > 2 && full[i]?.startsWith(word));
  return isShortened || `_${header}_`.includes(`_${name}_`);
}
