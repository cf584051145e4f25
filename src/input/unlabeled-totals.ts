/** Notices a row that adds up the others, whatever it is called: "State", "Texas", "999" or nothing at all. */
import { at } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import { joinKeys } from "../figures/keys.js";
import { quoted } from "./cell.js";
import { type DecimalMark, optionHint } from "./options.js";
import { andMore, type Field, type Reading } from "./reading.js";
import type { Row } from "./rows.js";
import { compareWithSum, isTotalLabel } from "./totals.js";
import { triangleKeys } from "./triangle-keys.js";

const WHOLE =
  /^(?:state|state.?wide|country.?wide|nation(?:al|wide)|company(?:.?wide)?|book|portfolio|aggregate|tot\.?|ttl)$/i;
const YEAR = /^(?:19|20)\d\d$/;
/** A column is added up exactly only if a quick sum in floating point comes this near. */
const NEAR = 0.02;
/** Where more rows than this stand apart, they are one more kind of row. */
const MOST_APART = 100;

/** A row can be the sum of the others by chance, as 30 is of 10 and 20. Then it is not `sure`. */
interface Suspect {
  readonly row: Row;
  readonly label: string;
  readonly sure: boolean;
}

export function setAsideUnlabeledTotals(
  reading: Reading,
  keys: readonly Field[],
  amounts: readonly Field[],
  mark: DecimalMark,
): void {
  const { options, settled } = reading.sheet;
  if (options.totals === "keep" || settled || amounts.length === 0 || triangleKeys(keys.map(({ name }) => name)))
    return;
  const groups = groupBy(reading.rows, ({ cells }) => joinKeys(keys.slice(0, -1).map(({ index }) => cells[index])));
  const sums = new Sums(reading, keys, mark);
  const suspects = [...groups.values()].flatMap((rows) => sums.among(rows));
  const keep = optionHint("totals", "keep");
  const aside = new Set<Row>();
  for (const [label, alike] of groupBy(suspects, (suspect) => suspect.label)) {
    // Under other keys, every group must have such a row.
    if (alike.length < groups.size || isTotalLabel(label)) continue;
    const { row } = at(alike, 0);
    const what = `${label ? `the ${quoted(label)} row` : "this row"}${andMore(alike.length)}`;
    // A level that recurs under the other keys may be one that a formula asks for, as total limits are.
    if ((alike.every(({ sure }) => sure) && (groups.size === 1 || !label)) || options.totals === "drop") {
      const message = `set aside ${what}, which adds up the others. To keep it, give ${keep}`;
      reading.notes.push({ place: reading.place(row), message });
      for (const total of alike) aside.add(total.row);
    } else {
      const remedy = `If it is a total, remove it or give --totals drop; if it is data, give ${keep}`;
      reading.warn(reading.place(row, keys.at(-1)), `${what} adds up the others, but is read as data. ${remedy}`);
    }
  }
  if (aside.size > 0) reading.rows = reading.rows.filter((row) => !aside.has(row));
  const stray = aside.size > 0 ? reading.rows.find((row) => WHOLE.test(sums.label(row))) : undefined;
  if (stray) {
    const message = `the ${quoted(sums.label(stray))} row is read as data, though it looks like one more total. Remove it, or give ${keep}`;
    reading.warn(reading.place(stray, keys.at(-1)), message);
  }
}

class Sums {
  private readonly columns: readonly number[];
  /** The last key; or with none, a first column that is not plain figures. */
  private readonly labels?: number;

  constructor(
    { sheet, rows }: Reading,
    keys: readonly Field[],
    private readonly mark: DecimalMark,
  ) {
    this.labels = keys.at(-1)?.index ?? (sheet.headers.length > 1 && rows[0]?.cells[0] ? 0 : undefined);
    const isOther = (index: number): boolean => !keys.some((key) => key.index === index);
    this.columns = [...sheet.headers.keys()].filter(isOther);
  }

  label({ cells }: Row): string {
    return cells[this.labels ?? -1] ?? "";
  }

  among(rows: readonly Row[]): Suspect[] {
    if (rows.length < 3) return [];
    const apart = this.standingApart(rows);
    const found = apart.size > 0 && apart.size <= MOST_APART ? this.amongApart(rows, apart) : [];
    return found.length > 0 ? found : this.atEitherEnd(rows);
  }

  /** Rows with no label, with one such as State, with a word among codes, or with anything else among years. */
  private standingApart(rows: readonly Row[]): Set<Row> {
    if (this.labels === undefined) return new Set();
    const mostly = (form: RegExp): boolean => rows.filter((row) => form.test(this.label(row))).length > rows.length / 2;
    const usual = [YEAR, /\d/].find(mostly) ?? /./;
    return new Set(rows.filter((row) => !usual.test(this.label(row)) || WHOLE.test(this.label(row))));
  }

  /** Each may be the total of all the ordinary rows, or the subtotal of those just above or just below it. */
  private amongApart(rows: readonly Row[], apart: ReadonlySet<Row>): Suspect[] {
    const ordinary = rows.filter((row) => !apart.has(row));
    const positions = rows.flatMap((row, i) => (apart.has(row) ? [i] : []));
    return positions.flatMap((position, i) => {
      const row = at(rows, position);
      const runs = [
        ordinary,
        rows.slice((positions[i - 1] ?? -1) + 1, position),
        rows.slice(position + 1, positions[i + 1]),
      ];
      return runs.some((parts) => this.summed(row, parts).length > 0)
        ? [{ row, label: this.label(row), sure: true }]
        : [];
    });
  }

  /** A row that is labeled like the rest needs more to bear it out: several sums, many parts or digits, or an average. */
  private atEitherEnd(rows: readonly Row[]): Suspect[] {
    return [-1, 0].flatMap((end) => {
      const [row, parts] = [at(rows, end), rows.toSpliced(end, 1)];
      const label = this.label(row);
      // One more year, date or band is no total, whatever it comes to.
      const summed = /\d/.test(label) && !/^(?:0+|9+)$/.test(label) ? [] : this.summed(row, parts);
      const [weight] = summed;
      if (weight === undefined) return [];
      const long = summed.some((index) => /[1-9]\d+[1-9]/.test((row.cells[index] ?? "").replace(/\D/g, "")));
      const averaged = this.columns.some((index) => index !== weight && isAverage(row, parts, index, weight));
      const evidence = summed.length + Number(parts.length > 2) + Number(long) + 2 * Number(averaged);
      return evidence > 1 ? [{ row, label, sure: evidence > 3 && parts.length > 2 }] : [];
    });
  }

  /** The columns in which the row is the sum of two or more parts. */
  private summed(total: Row, parts: readonly Row[]): number[] {
    return this.columns.filter((index) => {
      const own = roughly(total, index);
      if (!own) return false;
      const figures = parts.map((row) => roughly(row, index)).filter(Boolean);
      const far = this.mark === "point" && Math.abs(figures.reduce((sum, figure) => sum + figure, 0) / own - 1) > NEAR;
      return figures.length > 1 && !far && compareWithSum(total, parts, { name: "", index }, this.mark) === "adds up";
    });
  }
}

function isAverage(total: Row, parts: readonly Row[], index: number, weight: number): boolean {
  const mean = parts.reduce((sum, row) => sum + roughly(row, index) * roughly(row, weight), 0) / roughly(total, weight);
  return (
    parts.some((row) => roughly(row, index) !== roughly(total, index)) &&
    Math.abs(mean / roughly(total, index) - 1) < NEAR
  );
}

function roughly({ cells }: Row, index: number): number {
  const cell = cells[index] ?? "";
  return Number(cell) || Number(cell.replace("(", "-").replace(/[^-\d.]/g, ""));
}
