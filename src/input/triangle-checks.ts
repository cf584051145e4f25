/** Looks at the shape of any table that is keyed as a triangle, for what would develop wrongly without an error. */
import { at, type Place, type Problem } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import { type Decimal, isDecimal } from "../figures/decimal.js";
import { describeKeys, joinKeys } from "../figures/keys.js";
import { readPeriods } from "../figures/period-column.js";
import type { InputColumn } from "./column.js";
import { snakeCase } from "./headers.js";
import { firstLag } from "./lags.js";
import type { InputTable } from "./table.js";
import { triangleKeys, valuationMonth } from "./triangle-keys.js";

/** A row of the table, placed in time. Months count from the year 0. */
interface Cell {
  readonly row: number;
  readonly start: number;
  readonly age: number;
}

/** A cell that has a figure in the column at hand. */
interface Known extends Cell {
  readonly value: Decimal;
}

/** Segments, each of origins, each of cells from the youngest on. */
type Triangles<T> = readonly (readonly (readonly T[])[])[];

/** Figures that rightly fall as an origin ages, even to zero. */
const MAY_FALL =
  /reserve|outstanding|open|pending|unpaid|ibnr|bulk|ratio|factor|ldf|average|avg|severity|weight|exclu|^case$/;
/** Cumulative amounts seldom fall by a tenth; increments mostly do. */
const [FALL, USUAL_FALLS] = [0.9, 0.4];

export class TriangleChecks {
  private constructor(
    private readonly table: InputTable,
    private readonly cells: Triangles<Cell>,
  ) {}

  /** Undefined unless the table's keys are an origin that names periods, and an age or a valuation date. */
  static of(table: InputTable): TriangleChecks | undefined {
    const keys = triangleKeys(table.keys);
    if (!keys) return undefined;
    const column = (position: number): string[] => table.rows.map((row) => at(row.keys, position));
    const [origins, ages] = [column(keys.origin), column(keys.development)];
    const periods = readPeriods([...new Set(origins)], at(table.keys, keys.origin));
    const written = origins.flatMap((origin, row) => {
      const start = periods.period(origin)?.firstMonth ?? Number.NaN;
      const age = keys.valued ? valuationMonth(at(ages, row)) + 1 - start : Number(ages[row]);
      return Number.isFinite(start + age) ? [{ row, start, age }] : [];
    });
    const lagged = !keys.valued && firstLag(written) !== undefined;
    const cells = lagged ? written.map((cell) => ({ ...cell, age: cell.age * periods.step })) : written;
    const segmentOf = ({ row }: Cell): string =>
      joinKeys(at(table.rows, row).keys.filter((_, i) => i !== keys.origin && i !== keys.development));
    const byOrigin = (segment: Cell[]): Cell[][] =>
      [...groupBy(segment, ({ start }) => start).values()].map((origin) => origin.sort((a, b) => a.age - b.age));
    return new TriangleChecks(table, [...groupBy(cells, segmentOf).values()].map(byOrigin));
  }

  /** Zeros in place of the future, and origins that stop short of the latest diagonal. */
  shape(): Problem[] {
    const problems = this.amounts().flatMap((column) => {
      const known = this.known(column);
      return this.zeroFilled(column, known) ?? this.stopsShort(column, known) ?? [];
    });
    return problems.filter(({ message }, i) => problems.findIndex((other) => other.message === message) === i);
  }

  /** For a triangle that is taken as cumulative. */
  increments(): Problem[] {
    return this.amounts().flatMap((column) => {
      const known = this.known(column);
      const latest = latestAmount(known);
      let [steps, falls] = [0, 0];
      for (const origin of known.flat()) {
        const amounts = origin.filter((cell) => valuedAt(cell) <= latest).map(({ value }) => value.toNumber());
        for (let i = 1; i < amounts.length; i++) {
          if (at(amounts, i - 1) <= 0) continue;
          steps++;
          if (at(amounts, i) < at(amounts, i - 1) * FALL) falls++;
        }
      }
      const named = /increment/i.test(column.header);
      if (!named && (falls < 2 || falls <= steps * USUAL_FALLS)) return [];
      const sign = named ? "the header says" : `they fall in ${falls} of ${steps} steps, which suggests`;
      const remedy = "If so, give --incremental (in a filing, incremental: yes where the triangle is developed)";
      const message = `the amounts are taken as cumulative, but ${sign} that they are increments. ${remedy}`;
      return [{ place: { file: this.table.file, column: column.header }, message }];
    });
  }

  private amounts(): InputColumn[] {
    const columns = [...this.table.columns.values()];
    return columns.filter(
      ({ type, header, percent }) => type === "number" && !percent && !MAY_FALL.test(snakeCase(header)),
    );
  }

  private known({ values }: InputColumn): Triangles<Known> {
    const known = (origin: readonly Cell[]): Known[] =>
      origin.flatMap((cell) => {
        const value = values[cell.row];
        return isDecimal(value) ? [{ row: cell.row, start: cell.start, age: cell.age, value }] : [];
      });
    return this.cells.map((segment) => segment.map(known).filter((origin) => origin.length > 0));
  }

  /** They would develop every origin to nothing. */
  private zeroFilled(column: InputColumn, known: Triangles<Known>): Problem | undefined {
    const latest = latestAmount(known);
    const origin = known.flat().find((cells) => valuedAt(at(cells, -1)) > latest && cells.some(isAmount));
    const first = origin?.find((cell) => valuedAt(cell) > latest);
    if (first === undefined) return undefined;
    const problem = `the triangle ends in zeros or dashes, which are read as zero, from ${this.describe(first)} on`;
    return { place: this.place(first, column), message: `${problem}. Leave blank what is not yet known` };
  }

  /** Such an origin would be developed as though it were younger. One that is as old as the oldest two get is simply done. */
  private stopsShort(column: InputColumn, known: Triangles<Known>): Problem | undefined {
    const short = known.flatMap((segment) => {
      const lasts = segment.map((origin) => at(origin, -1));
      const latest = Math.max(...lasts.map(valuedAt));
      const ages = [...new Set(segment.flatMap((origin) => origin.map(({ age }) => age)))].sort((a, b) => a - b);
      const [oldest, next] = lasts.toSorted((a, b) => a.start - b.start);
      const cutOff = oldest && oldest.age === next?.age ? oldest.age : Infinity;
      return lasts.filter(
        ({ start, age }) => age < cutOff && start + (ages[ages.indexOf(age) + 1] ?? Infinity) <= latest,
      );
    });
    const [first] = short;
    if (first === undefined) return undefined;
    const others = short.length > 1 ? ` (as do ${short.length - 1} more origins)` : "";
    const problem = `this origin stops short of the latest diagonal${others}: its last figure is for ${this.describe(first)}`;
    const remedy = "Fill in the later ones, even if nothing moved, or it is developed from that earlier age";
    return { place: this.place(first, column), message: `${problem}. ${remedy}` };
  }

  private describe({ row }: Cell): string {
    return describeKeys(this.table.keys, at(this.table.rows, row).keys);
  }

  private place({ row }: Cell, { header }: InputColumn): Place {
    return { file: this.table.file, line: at(this.table.rows, row).line, column: header };
  }
}

function valuedAt({ start, age }: Cell): number {
  return start + age;
}

function isAmount({ value }: Known): boolean {
  return !value.isZero();
}

/** The latest valuation at which any figure is not zero. */
function latestAmount(known: Triangles<Known>): number {
  const lasts = known.flat().flatMap((origin) => origin.findLast(isAmount) ?? []);
  return lasts.reduce((latest, cell) => Math.max(latest, valuedAt(cell)), -Infinity);
}
