/** Looks at the shape of any table that is keyed as a triangle, for what would develop wrongly without an error. */
import { at, type Place, type Problem } from "../base/errors.js";
import { firstAlike, groupBy } from "../base/group.js";
import { isDecimal } from "../figures/decimal.js";
import { describeKeys } from "../figures/keys.js";
import { firstLag } from "../figures/lags.js";
import { readPeriods } from "../figures/period-column.js";
import type { InputColumn } from "./column.js";
import { snakeCase } from "./headers.js";
import type { InputTable } from "./table.js";
import { triangleKeys, valuationMonth } from "./triangle-keys.js";

/** A row of the table, placed in time. Months count from the year 0. */
interface Cell {
  readonly row: number;
  readonly start: number;
  readonly age: number;
}

/** Segments, each of origins, each of cells from the youngest on. */
type Triangles = readonly (readonly (readonly Cell[])[])[];

/** One column of amounts, with the cells that have a figure in it. */
interface Amounts {
  readonly column: InputColumn;
  readonly segments: Triangles;
  readonly origins: readonly (readonly Cell[])[];
  /** Close enough to judge a shape by. */
  amount(cell: Cell): number;
  /** The latest valuation at which any figure is not zero. */
  readonly latest: number;
}

/** Figures that rightly fall as an origin ages, even to zero. */
const MAY_FALL =
  /reserve|outstanding|open|pending|unpaid|ibnr|bulk|ratio|factor|ldf|average|avg|severity|weight|exclu|^case$/;
/** Cumulative amounts seldom fall by a tenth; increments mostly do. */
const [FALL, USUAL_FALLS] = [0.9, 0.4];
/** A link ratio is out of line at this multiple of the others, where enough of them lie within a narrow spread. */
const OUT_OF_LINE = { multiple: 4, others: 3, spread: 1.5 };

export class TriangleChecks {
  private constructor(
    private readonly table: InputTable,
    private readonly columns: readonly Amounts[],
  ) {}

  /** Undefined unless the table's keys are an origin and an age or a valuation date. Origins that name no period are passed over. */
  static of(table: InputTable): TriangleChecks | undefined {
    const cells = cellsOf(table);
    const columns = [...table.columns.values()].filter(
      ({ type, header, percent }) => type === "number" && !percent && !MAY_FALL.test(snakeCase(header)),
    );
    return (
      cells &&
      new TriangleChecks(
        table,
        columns.map((column) => amountsOf(column, cells)),
      )
    );
  }

  /** Zeros in place of the future, origins that stop short of the latest diagonal, and a cell that has lost a digit. */
  shape(): Problem[] {
    const problems = this.columns.flatMap(
      (amounts) => this.zeroFilled(amounts) ?? this.stopsShort(amounts) ?? this.tooSmall(amounts) ?? [],
    );
    return problems.filter(({ message }, i) => problems.findIndex((other) => other.message === message) === i);
  }

  /** For a triangle that is taken as cumulative: amounts that fall as increments do, or that fall to nothing. */
  falling(): Problem[] {
    return this.columns.flatMap(({ column, origins, amount, latest }) => {
      const falls: Cell[] = [];
      let steps = 0;
      for (const origin of origins) {
        for (let i = 1; i < origin.length && valuedAt(at(origin, i)) <= latest; i++) {
          const before = amount(at(origin, i - 1));
          if (before > 0) steps++;
          if (before > 0 && amount(at(origin, i)) < before * FALL) falls.push(at(origin, i));
        }
      }
      const named = /increment/i.test(column.header);
      if (named || (falls.length > 1 && falls.length > steps * USUAL_FALLS)) {
        const sign = named ? "the header says" : `they fall in ${falls.length} of ${steps} steps, which suggests`;
        const remedy = "If so, give --incremental (in a filing, incremental: yes where the triangle is developed)";
        const message = `the amounts are taken as cumulative, but ${sign} that they are increments. ${remedy}`;
        return [{ place: { file: this.table.file, column: column.header }, message }];
      }
      const [first] = falls;
      if (first === undefined || falls.some((cell) => amount(cell) !== 0)) return [];
      const message = `the cumulative amount falls to zero at ${this.describe(first)}. If it is not known, leave it blank`;
      return [{ place: this.place(first, column), message }];
    });
  }

  /** They would develop every origin to nothing. */
  private zeroFilled({ column, origins, amount, latest }: Amounts): Problem | undefined {
    const origin = origins.find((cells) => valuedAt(at(cells, -1)) > latest && cells.some(amount));
    const first = origin?.find((cell) => valuedAt(cell) > latest);
    if (first === undefined) return undefined;
    const problem = `the triangle ends in zeros or dashes, which are read as zero, from ${this.describe(first)} on`;
    return { place: this.place(first, column), message: `${problem}. Leave blank what is not yet known` };
  }

  /** Such an origin would be developed as though it were younger. One that is as old as the oldest two get is simply done. */
  private stopsShort({ column, segments }: Amounts): Problem | undefined {
    const short = segments.flatMap((segment) => {
      const lasts = segment.map((origin) => at(origin, -1));
      const latest = Math.max(...lasts.map(valuedAt));
      if (lasts.every((last) => valuedAt(last) === latest)) return [];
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

  /** A late large claim also gives a high ratio, but there the later amount is out of line, and not the earlier. */
  private tooSmall({ column, segments, amount }: Amounts): Problem | undefined {
    const { multiple, others, spread } = OUT_OF_LINE;
    for (const segment of segments) {
      const links = segment.flatMap((origin) =>
        origin.slice(1).flatMap((next, i) => {
          const cell = at(origin, i);
          return amount(cell) > 0 ? { cell, next, ratio: amount(next) / amount(cell) } : [];
        }),
      );
      for (const atAge of groupBy(links, ({ cell }) => cell.age).values()) {
        if (atAge.length <= others) continue;
        const [top, ...rest] = atAge.sort((a, b) => b.ratio - a.ratio);
        const [high, low] = [at(rest, 0).ratio, at(rest, -1).ratio];
        if (!top || low < FALL || high > low * spread || top.ratio < high * multiple) continue;
        if (rest.some(({ cell }) => amount(cell) < amount(top.cell) * multiple)) continue;
        // The first year of a new book is small at every age.
        if (rest.every(({ next }) => amount(next) > amount(top.next) * spread)) continue;
        const problem = `the amount at ${this.describe(top.cell)} is far below the other origins'`;
        const ratios = `Its link ratio is ${top.ratio.toFixed(2)}, and theirs are at most ${high.toFixed(2)}`;
        return { place: this.place(top.cell, column), message: `${problem}. ${ratios}. Check it for a lost digit` };
      }
    }
    return undefined;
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

function cellsOf(table: InputTable): Triangles | undefined {
  const keys = triangleKeys(table.keys);
  if (!keys) return undefined;
  const columns = table.keys.map((_, position) => table.rows.map((row) => at(row.keys, position)));
  const [origins, ages] = [at(columns, keys.origin), at(columns, keys.development)];
  const periods = readPeriods([...new Set(origins)], at(table.keys, keys.origin));
  const starts = new Map([...new Set(origins)].map((origin) => [origin, periods.period(origin)?.firstMonth]));
  const written = origins
    .map((origin, row) => {
      const start = starts.get(origin) ?? Number.NaN;
      return { row, start, age: keys.valued ? valuationMonth(at(ages, row)) + 1 - start : Number(ages[row]) };
    })
    .filter((cell) => Number.isFinite(valuedAt(cell)));
  const lagged = !keys.valued && firstLag(written) !== undefined;
  const cells = lagged ? written.map((cell) => ({ ...cell, age: cell.age * periods.step })) : written;
  const others = columns.filter((_, i) => i !== keys.origin && i !== keys.development);
  const segmentOf = firstAlike(others, table.rows.length);
  const byOrigin = (segment: Cell[]): Cell[][] =>
    [...groupBy(segment, ({ start }) => start).values()].map((origin) => origin.sort((a, b) => a.age - b.age));
  return [...groupBy(cells, ({ row }) => segmentOf[row]).values()].map(byOrigin);
}

function amountsOf(column: InputColumn, cells: Triangles): Amounts {
  const numbers = Float64Array.from(column.values, (value) => (isDecimal(value) ? value.toNumber() : Number.NaN));
  const amount = ({ row }: Cell): number => numbers[row] ?? Number.NaN;
  const known = (origin: readonly Cell[]): Cell[] => origin.filter((cell) => !Number.isNaN(amount(cell)));
  const segments = numbers.includes(Number.NaN)
    ? cells.map((segment) => segment.map(known).filter((origin) => origin.length > 0))
    : cells;
  const origins = segments.flat();
  const latest = origins.reduce((most, origin) => {
    const last = origin.findLast(amount);
    return last ? Math.max(most, valuedAt(last)) : most;
  }, -Infinity);
  return { column, segments, origins, amount, latest };
}
