/** A manual's table of rates or factors. Beyond plain keys it has open keys, editions that borrow rows, bands and interpolation. */
import { at, describePlace, fail, type Place, type Problem } from "../../base/errors.js";
import { Input } from "../../engine/tables/input.js";
import type { KeyMap, Keys } from "../../engine/tables/key-map.js";
import { type Format, type Row, Table } from "../../engine/tables/table.js";
import { type Decimal, isDecimal } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import { keyValue } from "../../figures/keys.js";
import { compareValues, foldKey, Unknown, type Value } from "../../figures/value.js";
import { interpolate } from "../../methods/tables.js";
import { EDITION, type Edition, type RateTableDefinition } from "./definition.js";

/** A key that matches every value. A row that names the value is preferred. */
export const ANY = "any";

/** The rows that share their plain keys, in the order of the scale. */
type Run = { readonly row: number; readonly start: Value }[];

interface Index {
  readonly runs: KeyMap<Run>;
  /** Each way in which the rows leave keys open, the least open first. */
  readonly openings: readonly (readonly boolean[])[];
}

export class RateTable extends Table {
  readonly kind = "input";
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  readonly scale: RateTableDefinition["scale"];
  private readonly input: Input;
  private readonly plainKeys: number;
  private readonly editionAt: number;
  private readonly lenders = new Map<string, string>();
  private bandEnd?: (row: number) => Figure;
  private used = false;
  private indexed?: Index;
  /** Points between two rows that have been asked for. They are numbered on from the file's own rows. */
  private readonly between: { readonly point: Value; readonly around: Run }[] = [];

  constructor(
    definition: RateTableDefinition,
    private readonly editions: readonly Edition[],
    history: boolean,
  ) {
    super();
    this.input = new Input(definition.input, { history });
    ({ name: this.name, title: this.title } = this.input);
    ({ keys: this.keys, scale: this.scale } = definition);
    this.plainKeys = this.keys.length - (definition.scale ? 1 : 0);
    this.editionAt = this.keys.indexOf(EDITION);
  }

  get rows(): readonly Row[] {
    return this.input.rows;
  }

  /** Whether some formula names it. */
  get isUsed(): boolean {
    return this.used;
  }

  get shownAs(): string {
    return this.input.shownAs;
  }

  columnNames(): readonly string[] {
    return this.input.columnNames();
  }

  override has(column: string): boolean {
    return this.input.has(column);
  }

  /** Reads the columns that formulas use, so that a mistake in the file is found before any risk is rated. */
  check(): readonly Problem[] {
    if (!this.used) return [];
    this.indexed ??= this.buildIndex();
    return this.input.table.warnings;
  }

  /** Drops the points between rows, once the figures of a risk have been read. */
  forget(): void {
    if (this.between.length > 0) this.between.length = 0;
  }

  column(name: string): (row: number) => Figure {
    this.used = true;
    const read = this.input.column(name);
    if (this.scale !== "interpolate") return read;
    return (row) => {
      if (row < this.rows.length) return read(row);
      const { point, around } = at(this.between, row - this.rows.length);
      const [points, results] = [around.map(({ start }) => new Figure(start)), around.map((end) => read(end.row))];
      return interpolate(new Figure(point), points, results);
    };
  }

  /** The numbers on the scale at which a look-up may pass from one row to another, in order. */
  edges(): Decimal[] {
    this.indexed ??= this.buildIndex();
    const all = this.rows.flatMap((_, row) => [this.startOf(row).value, this.bandEnd?.(row).value]).filter(isDecimal);
    return [...new Map(all.map((edge) => [String(edge), edge])).values()].sort((a, b) => a.cmp(b));
  }

  /** Where one of the file's own rows stands on the scale. */
  startOf(row: number): Figure {
    return new Figure(keyValue(at(at(this.rows, row).keys, -1)));
  }

  /** For a point between two rows, the lower (side 0) or the upper (side 1). Any other row is itself. */
  rowBeside(row: number, side: number): number {
    return this.between[row - this.rows.length]?.around[side]?.row ?? row;
  }

  format(column: string): Format {
    return this.input.format(column);
  }

  placeOf(row: number): Place {
    return this.input.placeOf(this.rowBeside(row, 0));
  }

  override find(keys: Keys): number | undefined {
    this.indexed ??= this.buildIndex();
    const asked = this.withLender(keys, this.editionAt);
    for (const open of this.indexed.openings) {
      const run = this.indexed.runs.get(open.map((isOpen, i) => (isOpen ? ANY : asked[i])));
      if (!run) continue;
      const row = this.scale ? this.onScale(run, keyValue(keys[this.plainKeys] ?? "")) : run[0]?.row;
      if (row !== undefined) return row;
    }
    return undefined;
  }

  override selector(positions: readonly number[]): (keys: Keys) => readonly Row[] {
    this.used = true;
    const select = super.selector(positions);
    return (keys) => select(this.withLender(keys, positions.indexOf(this.editionAt)));
  }

  override missing(keys: Keys): string {
    return super.missing(this.withLender(keys, this.editionAt)).replace(/\. Did you mean \w+=any\?$/, "");
  }

  /** The keys, with the edition changed to the one that lends its rows if the table has none of its own. */
  private withLender(keys: Keys, position: number): Keys {
    const edition = keys[position];
    if (edition === undefined) return keys;
    let lender = this.lenders.get(edition);
    if (lender === undefined) {
      lender = this.lenderOf(edition);
      this.lenders.set(edition, lender);
    }
    return lender === edition ? keys : keys.with(position, lender);
  }

  private lenderOf(edition: string): string {
    const base = this.editions.find(({ name }) => name === edition)?.basedOn;
    const hasOwn = this.rows.some(({ keys }) => foldKey(at(keys, this.editionAt)) === foldKey(edition));
    return hasOwn || base === undefined ? edition : this.lenderOf(base);
  }

  private onScale(run: Run, point: Value): number | undefined {
    let [low, high] = [0, run.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((compareValues(at(run, middle).start, point) ?? 1) <= 0) low = middle + 1;
      else high = middle;
    }
    const reached = run[low - 1];
    if (!reached) return undefined;
    if (this.bandEnd) return this.reaches(reached.row, point) ? reached.row : undefined;
    if (compareValues(reached.start, point) === 0) return reached.row;
    if (low === run.length) return undefined;
    return this.rows.length + this.between.push({ point, around: run.slice(low - 1, low + 1) }) - 1;
  }

  /** A band includes its end, and one without an end goes on for ever. */
  private reaches(row: number, point: Value): boolean {
    const end = this.bandEnd?.(row).value;
    return end instanceof Unknown || (end !== undefined && (compareValues(point, end) ?? 1) <= 0);
  }

  private buildIndex(): Index {
    const { scale } = this;
    if (scale === "band") this.bandEnd = this.endColumn();
    const runs = this.keyMap<Run>(this.keys.map((_, position) => position));
    const [all, openings] = [new Set<Run>(), new Map<string, boolean[]>()];
    for (const [row, { keys }] of this.rows.entries()) {
      const plain = keys.slice(0, this.plainKeys).map((key) => (foldKey(key) === ANY ? ANY : key));
      const open = plain.map((key) => key === ANY);
      openings.set(open.join(), open);
      const start = scale ? keyValue(at(keys, -1)) : "";
      if (scale && typeof start === "string") fail("input", `"${start}" is not a number or a date`, this.placeOf(row));
      const run = runs.ensure(plain, () => []);
      run.push({ row, start });
      all.add(run);
    }
    for (const run of all) this.putInOrder(run);
    const count = (open: readonly boolean[]): number => open.filter(Boolean).length;
    return { runs, openings: [...openings.values()].sort((a, b) => count(a) - count(b)) };
  }

  private endColumn(): (row: number) => Figure {
    const name = `${this.keys.at(-1)}_to`;
    if (this.input.has(name)) return this.input.column(name);
    return fail("input", `there is no column "${name}" for the ends of the bands. Add it`, { file: this.shownAs });
  }

  private putInOrder(run: Run): void {
    run.sort((a, b) => compareValues(a.start, b.start) ?? 0);
    for (const [i, { row, start }] of run.entries()) {
      const before = run[i - 1];
      if (!before || !this.reaches(before.row, start)) continue;
      const other = describePlace(this.placeOf(before.row));
      fail("input", `this band overlaps the one at ${other}. End that one before this starts`, this.placeOf(row));
    }
  }
}
