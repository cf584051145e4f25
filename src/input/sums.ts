/** Finds, by their figures, the rows that are totals, subtotals or averages of other rows. */
import { at } from "../base/errors.js";
import { formOf } from "./cell.js";
import type { DecimalMark } from "./options.js";
import type { Field, Reading } from "./reading.js";
import type { Row } from "./rows.js";
import { compareWithSum, isAverageLabel } from "./totals.js";

export const WHOLE =
  /^(?:state|state.?wide|country.?wide|nation(?:al|wide)|company(?:.?wide)?|book|portfolio|aggregate|tot\.?|ttl)$/i;
const YEAR = /^(?:19|20)\d\d$/;
/** A column is added up exactly only if a quick sum in floating point comes this near. */
const NEAR = 0.02;
/** Where more rows than this stand apart, they are one more kind of row. */
const MOST_APART = 100;
/** A longer table comes from a system, and has no subtotals under names of their own. */
const MOST_WITH_SUBTOTALS = 5_000;
/** The `evidence` that makes a total worth a warning, the same for a subtotal, which has more chances, and certain. */
const [DOUBTFUL_TOTAL, DOUBTFUL_SUBTOTAL, SURE] = [2, 3, 4];

/** A row can be the sum of the others by chance, as 30 is of 10 and 20. Then it is not `sure`. */
export interface Suspect {
  readonly row: Row;
  readonly label: string;
  readonly sure: boolean;
}

interface Subtotal {
  readonly row: Row;
  readonly parts: readonly Row[];
}

export class Sums {
  private readonly columns: readonly number[];
  /** The last key; or with none, a first column that is not plain figures. */
  private readonly labels?: number;
  private readonly mayHaveSubtotals: boolean;

  constructor(
    { sheet, rows }: Reading,
    keys: readonly Field[],
    private readonly mark: DecimalMark,
  ) {
    this.labels = keys.at(-1)?.index ?? (sheet.headers.length > 1 && rows[0]?.cells[0] ? 0 : undefined);
    const isOther = (index: number): boolean => !keys.some((key) => key.index === index);
    this.columns = [...sheet.headers.keys()].filter(isOther);
    this.mayHaveSubtotals = rows.length <= MOST_WITH_SUBTOTALS;
  }

  label({ cells }: Row): string {
    return cells[this.labels ?? -1] ?? "";
  }

  among(rows: readonly Row[]): Suspect[] {
    if (rows.length < 3) return [];
    const subtotals = this.mayHaveSubtotals ? this.subtotals(rows) : [];
    const rest = subtotals.length > 0 ? rows.filter((row) => !subtotals.some((one) => one.row === row)) : rows;
    const apart = this.standingApart(rest);
    const found = apart.size > 0 && apart.size <= MOST_APART ? this.amongApart(rest, apart) : [];
    return [...subtotals, ...(found.length > 0 ? found : this.atEitherEnd(rest))];
  }

  /** A last row that is called an average, and is one. Elsewhere, Average may be a class between Good and Poor. */
  closingAverage(rows: readonly Row[]): Row | undefined {
    const row = rows.at(-1);
    const label = row ? this.label(row) : "";
    // In lower case it is an exhibit's own key.
    if (!row || rows.length < 4 || !isAverageLabel(label) || label === label.toLowerCase()) return undefined;
    const parts = rows.slice(0, -1);
    const averages = (index: number): boolean =>
      [undefined, ...this.columns].some((weight) => weight !== index && this.isAverage(row, parts, index, weight));
    return this.columns.some(averages) ? row : undefined;
  }

  /** Rows with no label, with one such as State, with a word among codes, or with anything else among years. */
  private standingApart(rows: readonly Row[]): Set<Row> {
    if (this.labels === undefined) return new Set();
    const usual = [YEAR, /\d/].find((form) => this.mostly(rows, form)) ?? /./;
    return new Set(rows.filter((row) => !usual.test(this.label(row)) || WHOLE.test(this.label(row))));
  }

  private mostly(rows: readonly Row[], form: RegExp): boolean {
    return rows.filter((row) => form.test(this.label(row))).length > rows.length / 2;
  }

  /** Each may be the total of all the ordinary rows, or the subtotal of those just above or just below it. */
  private amongApart(rows: readonly Row[], apart: ReadonlySet<Row>): Suspect[] {
    const ordinary = rows.filter((row) => !apart.has(row));
    const positions = rows.flatMap((row, i) => (apart.has(row) ? [i] : []));
    const amongYears = this.mostly(rows, YEAR);
    const found = positions.flatMap((position, i) => {
      const row = at(rows, position);
      const runs = [
        ordinary,
        rows.slice((positions[i - 1] ?? -1) + 1, position),
        rows.slice(position + 1, positions[i + 1]),
      ];
      const evidence = Math.max(...runs.map((parts) => this.evidence({ row, parts })));
      return evidence > 0 ? [{ row, label: this.label(row), evidence }] : [];
    });
    // One word among codes, such as Unlimited among limits, may be one more code.
    const isTelling = (label: string): boolean => amongYears || found.length > 1 || label === "" || WHOLE.test(label);
    return found.map(({ row, label, evidence }) => ({
      row,
      label,
      sure: isTelling(label) || evidence >= DOUBTFUL_TOTAL,
    }));
  }

  /** A row that is labeled like the rest needs more to bear it out. */
  private atEitherEnd(rows: readonly Row[]): Suspect[] {
    return [-1, 0].flatMap((end) => {
      const [row, parts] = [at(rows, end), rows.toSpliced(end, 1)];
      const label = this.label(row);
      // One more year, date or band is no total, whatever it comes to.
      const evidence = /\d/.test(label) && !/^(?:0+|9+)$/.test(label) ? 0 : this.evidence({ row, parts });
      return evidence >= DOUBTFUL_TOTAL ? [{ row, label, sure: evidence >= SURE && parts.length > 2 }] : [];
    });
  }

  /** Subtotals below their parts, or above them, perhaps after a grand total. Each one more bears out the others. */
  private subtotals(rows: readonly Row[]): Suspect[] {
    if (!rows.some((row) => /\p{L}/u.test(this.label(row)))) return [];
    const chains = [rows, rows.toReversed()].flatMap((order) => [this.chain(order), this.chain(order.slice(1))]);
    const longest = at(
      chains
        .map((chain) => chain.filter(({ parts }) => parts.length < rows.length - 1))
        .toSorted((a, b) => b.length - a.length),
      0,
    );
    return longest.flatMap((subtotal) => {
      const evidence = this.evidence(subtotal) + 2 * (longest.length - 1);
      const { row, parts } = subtotal;
      const sure = evidence >= SURE && (parts.length > 2 || longest.length > 1);
      return evidence >= DOUBTFUL_SUBTOTAL ? [{ row, label: this.label(row), sure }] : [];
    });
  }

  /** Each row that adds up all those since the start, or since the last such row. */
  private chain(rows: readonly Row[]): Subtotal[] {
    const found: Subtotal[] = [];
    let parts: Row[] = [];
    const sums = this.columns.map(() => 0);
    for (const row of rows) {
      const figures = this.columns.map((index) => this.roughly(row, index));
      const isNear = figures.some((figure, i) => Math.abs(at(sums, i) / figure - 1) < NEAR);
      if (isNear && this.isOwnName(row, parts) && this.summed(row, parts).length > 0) {
        found.push({ row, parts });
        parts = [];
        sums.fill(0);
      } else {
        parts.push(row);
        for (const [i, figure] of figures.entries()) sums[i] = at(sums, i) + (figure || 0);
      }
    }
    return found;
  }

  /** Region 1 may add up some towns, but Zone 3 is only one more zone. */
  private isOwnName(row: Row, parts: readonly Row[]): boolean {
    const label = this.label(row);
    return /\p{L}/u.test(label) && !parts.some((part) => formOf(this.label(part)) === formOf(label));
  }

  /** How far the figures bear out a sum: by several columns, many parts or digits, or an average that is weighted by it. */
  private evidence({ row, parts }: Subtotal): number {
    const summed = this.summed(row, parts);
    const [weight] = summed;
    if (weight === undefined) return 0;
    const long = summed.some((index) => /[1-9]\d+[1-9]/.test((row.cells[index] ?? "").replace(/\D/g, "")));
    const averaged = this.columns.some((index) => index !== weight && this.isAverage(row, parts, index, weight));
    return summed.length + Number(parts.length > 2) + Number(long) + 2 * Number(averaged);
  }

  /** The columns in which the row is the sum of two or more parts. */
  private summed(total: Row, parts: readonly Row[]): number[] {
    return this.columns.filter((index) => {
      const own = this.roughly(total, index);
      if (!own) return false;
      const figures = parts.map((row) => this.roughly(row, index)).filter(Boolean);
      const far = Math.abs(figures.reduce((sum, figure) => sum + figure, 0) / own - 1) > NEAR;
      return figures.length > 1 && !far && compareWithSum(total, parts, { name: "", index }, this.mark) === "adds up";
    });
  }

  /** With no column of weights, a simple average. */
  private isAverage(total: Row, parts: readonly Row[], index: number, weights?: number): boolean {
    const weightOf = (row: Row): number => (weights === undefined ? 1 : this.roughly(row, weights));
    const sum = (term: (row: Row) => number): number => parts.reduce((all, row) => all + term(row), 0);
    const mean = sum((row) => this.roughly(row, index) * weightOf(row)) / sum(weightOf);
    const own = this.roughly(total, index);
    return parts.some((row) => this.roughly(row, index) !== own) && Math.abs(mean / own - 1) < NEAR;
  }

  private roughly({ cells }: Row, index: number): number {
    const written = cells[index] ?? "";
    const cell = this.mark === "comma" ? written.replaceAll(".", "").replace(",", ".") : written;
    return Number(cell) || Number(cell.replace("(", "-").replace(/[^-\d.]/g, ""));
  }
}
