/** The experience that a model is fitted to or tested on: a table's rows, with the terms that its keys and columns make. */
import { at, fail } from "../../../base/errors.js";
import { groupBy } from "../../../base/group.js";
import { suggest } from "../../../base/suggest.js";
import type { Decimal } from "../../../figures/decimal.js";
import { Figure, ZERO } from "../../../figures/figure.js";
import { compareKeys, keyValue } from "../../../figures/keys.js";
import { all, choose } from "../../../figures/logic.js";
import { sum, sumProduct } from "../../../figures/statistics.js";
import { foldKey, valueText } from "../../../figures/value.js";
import { trusted } from "../../../methods/glm/model.js";
import {
  continuousTerm,
  type ExactAmounts,
  interaction,
  type Observations,
  type Term,
  totalsBy,
} from "../../../methods/glm/terms.js";
import { picked, products } from "../../../methods/numerics/vectors.js";
import { type Grounds, kept, resultOf } from "./handles.js";
import type { TableRows } from "./table-rows.js";

/** The names of the table's keys and columns, by the part that they play. */
export interface Layout {
  readonly variables: readonly string[];
  /** For each column that is cut into bands, each band's name and least value. */
  readonly bands: ReadonlyMap<string, readonly { readonly level: string; readonly start: Figure }[]>;
  readonly continuous: readonly string[];
  /** Each is two names with a colon between. */
  readonly interactions: readonly string[];
  readonly weight: string;
  readonly losses: string;
  readonly claims?: string;
  readonly offset?: string;
  /** The losses are given for each unit of weight. */
  readonly averages: boolean;
  /** The keys that chose these rows, as a message names them. */
  readonly segment: string;
}

/** How nearly a workbook's own arithmetic must give a control total. */
const CHECK_TOLERANCE = "1e-12";

export class Experience implements Grounds {
  readonly rows: TableRows;
  readonly terms: readonly Term[];
  readonly unchanged?: () => Figure;
  private readonly known = new Map<string, Term>();
  private readonly spellings = new Map<Term, ReadonlyMap<string, number>>();
  private readonly rowsByLevel = new Map<Term, ReadonlyMap<number | undefined, readonly number[]>>();
  private readonly totals = new Map<string, Float64Array>();
  private firsts?: readonly number[];

  /** `heldOut` are the rows that are kept for a test. Rows with no amounts at all are left out. */
  constructor(
    given: TableRows,
    readonly layout: Layout,
    readonly heldOut?: TableRows,
  ) {
    const { variables, bands, continuous, interactions, weight, losses, claims, averages } = layout;
    if (layout.offset === weight)
      fail("calculation", `${weight} is the weight, which the model allows for already. Take it out of the offset`);
    if (averages && given.areAddedUp)
      fail("calculation", "averages cannot be added up. Take add_up off the input", { file: given.table.shownAs });
    const names = [weight, averages ? weight : losses, claims ?? weight];
    const [a, b, c] = names.map((name) => given.numbers(name)) as [Float64Array, Float64Array, Float64Array];
    this.rows = given.where((row) => a[row] !== 0 || b[row] !== 0 || c[row] !== 0);
    const terms = [...variables, ...bands.keys(), ...continuous, ...interactions];
    const repeated = terms.find((name, i) => terms.indexOf(name) !== i);
    if (repeated) fail("method", `${repeated} is in the model twice. Name it once`);
    this.terms = terms.map((name) => this.term(name));
    if (this.rows.size > 0 && this.rows.figures(weight)(this.rows.cells[0] as number).origin) {
      let check: Figure | undefined;
      this.unchanged = () => (check ??= this.controlTotals());
    }
  }

  /** One of the model's terms, or any other key of the table. */
  term(name: string): Term {
    return kept(this.known, name, () => {
      const { variables, bands, continuous, interactions } = this.layout;
      if (bands.has(name)) return this.banded(name);
      if (continuous.includes(name)) return continuousTerm(name, this.rows.numbers(name));
      if (!interactions.includes(name)) return this.categorical(name);
      const [parts, main] = [name.split(":"), [...variables, ...bands.keys(), ...continuous]];
      if (parts.length !== 2) fail("method", `write the interaction ${name} as two variables with a colon between`);
      for (const part of parts)
        if (!main.includes(part))
          fail("method", `${part} is in an interaction, but not in the model. ${suggest(part, main)}`);
      return interaction(this.term(at(parts, 0)), this.term(at(parts, 1)));
    });
  }

  /** The index of a level, which a formula may spell as 1.5 where the file has 1.50. */
  levelOf(term: Term, level: Figure): number | undefined {
    const indexes = kept(this.spellings, term, () => {
      const values = term.levels.map((name) => valueText(keyValue(name)));
      const spelled = new Map(values.map((value, i) => [value, i]));
      const first = values.findIndex((value, i) => spelled.get(value) !== i);
      if (first >= 0) {
        const twin = spelled.get(at(values, first)) as number;
        const problem = `a model cannot tell the levels ${term.levels[first]} and ${term.levels[twin]} apart, since they are the same number`;
        const remedy = "If they are one level, spell them alike. If they are two, add a letter to one";
        this.rows.refuse(term.codes.indexOf(twin), term.name, `${problem}. ${remedy}`);
      }
      return new Map([...term.levels.map((name, i) => [foldKey(name), i] as const), ...spelled]);
    });
    const text = level.toString();
    return indexes.get(text) ?? indexes.get(foldKey(text));
  }

  /** A column for each row. Losses that are given as averages are multiplied out. */
  amounts(name: string): Float64Array {
    const { losses, weight, averages } = this.layout;
    if (!averages || name !== losses) return this.rows.numbers(name);
    return this.rows.numbers(weight).map((amount, row) => amount * (this.rows.numbers(name)[row] as number));
  }

  /** A column of factors or rates, which must be above zero. */
  factors(name: string): Float64Array {
    const values = this.rows.numbers(name);
    const row = values.findIndex((value) => value <= 0);
    if (row >= 0)
      this.rows.refuse(
        row,
        name,
        `${values[row]} is not above zero, as a factor must be. Give the factor itself, and not its logarithm`,
      );
    return values;
  }

  get offsets(): Float64Array | undefined {
    return this.layout.offset === undefined ? undefined : this.factors(this.layout.offset);
  }

  /** For a model of one column, weighted by another. */
  observations(losses: string, weight: string): Observations {
    const [lossesIn, weightIn] = [this.figures(losses), this.figures(weight)];
    const exact = (): ExactAmounts => {
      const rows = this.firstRows;
      const decimals = (figureOf: Column): Decimal[] => this.cellsOf(rows).map((cell) => figureOf(cell).decimal);
      return { rows: Int32Array.from(rows), losses: decimals(lossesIn), weights: decimals(weightIn) };
    };
    const { terms } = this;
    const isByCell = terms.every((term) => this.isByCell(term));
    return { terms, losses: this.amounts(losses), weights: this.amounts(weight), exact: isByCell ? exact : undefined };
  }

  /** The sum of a column over the rows of one level. */
  total(name: string, term: Term, level: number): Figure {
    if (this.isByCell(term)) {
      const rows = kept(this.rowsByLevel, term, () => groupBy(this.firstRows, (row) => term.codes[row]));
      const [{ cells }, figureOf] = [this.rows, this.figures(name)];
      return sum((rows.get(level) ?? []).map((row) => figureOf(cells[row] as number)));
    }
    const totals = kept(this.totals, `${name} ${term.name}`, () =>
      totalsBy(term.codes, term.levels.length, this.amounts(name)),
    );
    return resultOf(trusted(totals[level]), `the total of ${name} over the file's own rows`, this);
  }

  /** The mean of a column over the rows of one level, by their weight. */
  mean(name: string, term: Term, level: number): Figure {
    const means = kept(this.totals, `${name} by weight ${term.name}`, () => {
      const byLevel = (values: Float64Array): Float64Array => totalsBy(term.codes, term.levels.length, values);
      const weights = this.amounts(this.layout.weight);
      const sums = byLevel(products(this.amounts(name), weights));
      return byLevel(weights).map((weight, i) => (sums[i] as number) / weight);
    });
    return resultOf(trusted(means[level]), `the mean of ${name} over the level's rows`, this);
  }

  /** For each of the table's rows that is in use, the first of the rows that it holds. */
  private get firstRows(): readonly number[] {
    if (this.firsts) return this.firsts;
    const { cells, table } = this.rows;
    const met = new Uint8Array(table.rows.length);
    const found: number[] = [];
    for (let row = 0; row < cells.length; row++) {
      const cell = cells[row] as number;
      if (!met[cell]) found.push(row);
      met[cell] = 1;
    }
    this.firsts = found;
    return found;
  }

  private cellsOf(rows: readonly number[]): number[] {
    const { cells } = this.rows;
    return rows.map((row) => cells[row] as number);
  }

  /** All the rows that were added into one of the table's have the same level. */
  private isByCell({ name, parents }: Term): boolean {
    if (parents) return parents.every(({ term }) => this.isByCell(term));
    return !this.rows.areAddedUp || !this.layout.bands.has(name);
  }

  private figures(name: string): (cell: number) => Figure {
    const { losses, weight, averages } = this.layout;
    const own = this.rows.figures(name);
    return averages && name === losses ? multipliedOut(own, this.rows.figures(weight)) : own;
  }

  private categorical(name: string): Term {
    const { values, codes } = this.rows.key(name);
    if (!values.every((value) => /^-?\d/.test(value))) return { name, levels: values, codes };
    const levels = values.toSorted(compareKeys);
    const places = new Map(levels.map((level, i) => [level, i]));
    return {
      name,
      levels,
      codes: picked(
        Int32Array.from(values, (value) => places.get(value) as number),
        codes,
      ),
    };
  }

  private banded(name: string): Term {
    const bands = (this.layout.bands.get(name) ?? [])
      .map(({ level, start }) => ({ level, start: start.toNumber() }))
      .sort((a, b) => a.start - b.start);
    if (bands.length === 0) fail("method", `there are no bands for ${name}. Select the least value of each`);
    const values = this.rows.numbers(name);
    const starts = bands.map(({ start }) => start);
    const codes = new Int32Array(values.length).map((_, row) =>
      starts.findLastIndex((start) => start <= (values[row] as number)),
    );
    const below = codes.indexOf(-1);
    if (below >= 0)
      this.rows.refuse(
        below,
        name,
        `${values[below]} is below the first band, which starts at ${starts[0]}. Start it lower`,
      );
    const used = [...bands.keys()].filter((band) => codes.includes(band));
    const places = Int32Array.from(bands.keys(), (band) => used.indexOf(band));
    return { name, levels: used.map((band) => at(bands, band).level), codes: picked(places, codes) };
  }

  /** Nearly any edit changes a column's sum, or its sum weighted by another column. */
  private controlTotals(): Figure {
    const { weight, losses, claims, offset, continuous, bands } = this.layout;
    const names = [weight, losses, claims ?? [], offset ?? [], continuous, [...bands.keys()]].flat();
    const columns = names
      .filter((name) => !this.rows.table.keys.includes(name))
      .map((name) => this.rows.figures(name))
      .map((figureOf) => this.cellsOf(this.firstRows).map(figureOf));
    const totals = columns.flatMap((column) => [sum(column), sumProduct(column, at(columns, 0))]);
    const starts = [...bands.values()].flat().map(({ start }) => start);
    return all([...totals.map(isAsItWas), ...starts.map(isAsItWas)]);
  }
}

type Column = (row: number) => Figure;

/** Totals from averages. A row without weight may leave its average blank. */
export function multipliedOut(averages: Column, weights: Column): Column {
  return (row) => choose(weights(row).eq(0), ZERO, () => averages(row).times(weights(row)));
}

/** A condition that holds in a workbook for as long as the figure keeps its present value. */
export function isAsItWas(figure: Figure): Figure {
  const now = new Figure(figure.value);
  if (typeof figure.value === "string") return figure.eq(now);
  return figure
    .minus(now)
    .abs()
    .le(now.abs().times(Figure.of(CHECK_TOLERANCE)));
}
