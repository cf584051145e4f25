/** Finds, by their figures, the rows that are totals, subtotals or averages of other rows. */
import { at } from "../base/errors.js";
import { formOf } from "./cell.js";
import { isNumber } from "./number.js";
import type { DecimalMark } from "./options.js";
import type { Field, Reading } from "./reading.js";
import type { Row } from "./rows.js";
import { isSummed } from "./subjects.js";
import { compareWithSum, isAverageLabel } from "./totals.js";

export const WHOLE =
  /^(?:state|state.?wide|country.?wide|nation(?:al|wide)|company(?:.?wide)?|book|portfolio|aggregate|tot\.?|ttl)$/i;
const CATCH_ALL = /^(?:0+|9+)$/;
const YEAR = /^(?:19|20)\d\d$/;
/** A column is added up exactly only if a quick sum in floating point comes this near. */
const NEAR = 0.02;
/** An average of rounded parts is no nearer than this. */
const FINEST_AVERAGE = 0.001;
/** Where more rows than this stand apart, they are one more kind of row. */
const MOST_APART = 100;
/** A longer table comes from a system, and has no subtotals under names of their own. */
const MOST_WITH_SUBTOTALS = 5_000;
/** The odds against chance at which a sum is worth a warning, and at which it is set aside. */
const [DOUBTFUL, SURE] = [2_000, 300_000];
/** What a lesser sign does to the odds: a third or fourth part, a place at either end, or a figure that does not fit. */
const WEIGHT = 5;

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
  private readonly headers: readonly string[];
  private readonly columns: readonly number[];
  /** The last key; or with none, a first column that is not plain figures. */
  private readonly labels?: number;
  private readonly mayHaveSubtotals: boolean;

  constructor(
    { sheet, rows }: Reading,
    keys: readonly Field[],
    private readonly mark: DecimalMark,
  ) {
    this.headers = sheet.headers;
    this.labels = keys.at(-1)?.index ?? (sheet.headers.length > 1 && rows[0]?.cells[0] ? 0 : undefined);
    const isOther = (index: number): boolean => !keys.some((key) => key.index === index);
    this.columns = [...sheet.headers.keys()].filter(isOther);
    this.mayHaveSubtotals = rows.length <= MOST_WITH_SUBTOTALS;
  }

  label({ cells }: Row): string {
    return cells[this.labels ?? -1] ?? "";
  }

  /** Among rows that are all labeled with years, or all with other codes, `among` and `closingAverage` would find nothing. */
  arePlainlyNumbered(rows: readonly Row[]): boolean {
    const labels = [...new Set(rows.map((row) => this.label(row)))];
    const years = labels.filter((label) => YEAR.test(label));
    const areCodes = labels.every((label) => /^\d+$/.test(label) && !CATCH_ALL.test(label));
    return areCodes && (years.length === 0 || years.length === labels.length);
  }

  among(rows: readonly Row[]): Suspect[] {
    if (rows.length < 3) return [];
    const apart = this.standingApart(rows);
    const marked = apart.size > 0 && apart.size <= MOST_APART ? this.amongApart(rows, apart) : [];
    const isMarked = (row: Row): boolean => marked.some((one) => one.row === row);
    const subtotals = this.mayHaveSubtotals ? this.subtotals(rows).filter(({ row }) => !isMarked(row)) : [];
    if (subtotals.length === 0) return marked.length > 0 ? marked : this.atEitherEnd(rows);
    return [...subtotals, ...this.among(rows.filter((row) => !subtotals.some((one) => one.row === row)))];
  }

  /** A last row that is called an average, and is one. Elsewhere, Average may be a class between Good and Poor. */
  closingAverage(rows: readonly Row[]): Row | undefined {
    const row = rows.at(-1);
    const label = row ? this.label(row) : "";
    // In lower case it is an exhibit's own key.
    if (!row || rows.length < 4 || !isAverageLabel(label) || label === label.toLowerCase()) return undefined;
    const parts = rows.slice(0, -1);
    const averages = (index: number): boolean =>
      [undefined, ...this.columns].some(
        (weight) => weight !== index && Math.abs(this.mean(parts, index, weight) / this.roughly(row, index) - 1) < NEAR,
      );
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
      const parts = runs.find((run) => this.summed(row, run).length > 0);
      return parts ? [{ row, parts }] : [];
    });
    return found.map(({ row, parts }) => {
      const label = this.label(row);
      // One word among codes, such as Unlimited among limits, may be one more code.
      const isTelling = amongYears || found.length > 1 || label === "" || WHOLE.test(label);
      return { row, label, sure: isTelling || parts.length > 2 || this.odds({ row, parts }) >= DOUBTFUL };
    });
  }

  /** A row that is labeled like the rest needs more to bear it out. */
  private atEitherEnd(rows: readonly Row[]): Suspect[] {
    return [-1, 0].flatMap((end) => {
      const [row, parts] = [at(rows, end), rows.toSpliced(end, 1)];
      const label = this.label(row);
      // One more year, date or band is no total, whatever it comes to.
      const odds = /\d/.test(label) && !CATCH_ALL.test(label) ? 0 : this.odds({ row, parts });
      return this.judged(row, Math.max(odds * WEIGHT, odds >= 1 && parts.length > 2 ? DOUBTFUL : 0));
    });
  }

  /** Subtotals below their parts, or above them, perhaps after a grand total. Each bears out the others. */
  private subtotals(rows: readonly Row[]): Suspect[] {
    if (!rows.some((row) => /\p{L}/u.test(this.label(row)))) return [];
    return [rows, rows.toReversed()]
      .flatMap((order) => [this.chain(order), this.chain(order.slice(1))])
      .map((chain) => chain.filter(({ parts }) => parts.length < rows.length - 1))
      .map((chain) => {
        const odds = chain.reduce((product, subtotal) => product * this.odds(subtotal), 1);
        return chain.flatMap(({ row }) => this.judged(row, odds));
      })
      .reduce((longest, found) => (found.length > longest.length ? found : longest));
  }

  private judged(row: Row, odds: number): Suspect[] {
    return odds >= DOUBTFUL ? [{ row, label: this.label(row), sure: odds >= SURE }] : [];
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

  /**
   * Roughly the odds against chance: a sum of four digits is met once in some thousands of tries, and an average weighted by
   * it adds to that. They fall for an amount that does not add up, and for any other figure outside its parts' range.
   */
  private odds({ row, parts }: Subtotal): number {
    const summed = this.summed(row, parts);
    if (summed.length === 0) return 0;
    return this.columns.reduce(
      (odds, index) => {
        const own = this.roughly(row, index);
        const figures = parts.map((part) => this.roughly(part, index)).filter(Number.isFinite);
        if (!isNumber(row.cells[index] ?? "") || figures.length < 2) return odds;
        const step = this.step([row, ...parts], index);
        if (summed.includes(index)) return odds * Math.max(1, Math.abs(own) / step);
        const [least, most] = [Math.min, Math.max].map((pick) => figures.reduce((a, b) => pick(a, b))) as [
          number,
          number,
        ];
        if (own < least || own > most || (own !== 0 && isSummed(at(this.headers, index)))) return odds / WEIGHT;
        const places = (this.mark === "point" ? /\.(\d+)/ : /,(\d+)/).exec(at(row.cells, index))?.[1]?.length ?? 0;
        const ownStep = Math.max(10 ** -places, Math.abs(own) * FINEST_AVERAGE);
        const averaged = summed.some((weights) => Math.abs(this.mean(parts, index, weights) - own) <= ownStep);
        return averaged ? odds * Math.max(1, (most - least) / ownStep / 4) : odds;
      },
      WEIGHT ** Math.min(parts.length - 2, 2),
    );
  }

  /** The power of ten to which a column's figures are rounded: 100 for 1,500 and 2,300. */
  private step(rows: readonly Row[], index: number): number {
    const steps = rows.map((row) => {
      const [digits = "", power] = Math.abs(this.roughly(row, index)).toExponential().split("e");
      return Number(digits) ? 10 ** (Number(power) - Math.max(0, digits.length - 2)) : Infinity;
    });
    return steps.reduce((a, b) => Math.min(a, b));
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
  private mean(parts: readonly Row[], index: number, weights?: number): number {
    const weightOf = (row: Row): number => (weights === undefined ? 1 : this.roughly(row, weights));
    const sum = (term: (row: Row) => number): number => parts.reduce((all, row) => all + term(row), 0);
    return sum((row) => this.roughly(row, index) * weightOf(row)) / sum(weightOf);
  }

  private roughly({ cells }: Row, index: number): number {
    const written = cells[index] ?? "";
    const cell = this.mark === "comma" ? written.replaceAll(".", "").replace(",", ".") : written;
    return Number(cell) || Number(cell.replace("(", "-").replace(/[^-\d.]/g, ""));
  }
}
