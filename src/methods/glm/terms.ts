/** The rows that a model is fitted to, held a column at a time so that a million of them take little room. */
import type { Decimal } from "../../figures/decimal.js";

/** The one level of a continuous term. */
const PER_UNIT = "per unit";

/** A rating variable, a continuous term, or the interaction of two. */
export interface Term {
  readonly name: string;
  readonly levels: readonly string[];
  /** Each row's level. */
  readonly codes: Int32Array;
  /** Of a continuous term: the power to which each row takes the relativity. */
  readonly values?: Float64Array;
  /** Of an interaction: its two terms, each with the level of its own that each of these levels has. */
  readonly parents?: readonly { readonly term: Term; readonly levels: readonly number[] }[];
}

export interface Observations {
  readonly terms: readonly Term[];
  /** Losses, or claims. */
  readonly losses: Float64Array;
  readonly weights: Float64Array;
  /** Fixed factors on the fitted values. */
  readonly offsets?: Float64Array;
  readonly exact?: () => ExactAmounts;
}

/** The amounts without rounding, each for some rows that agree in every term. */
export interface ExactAmounts {
  /** For each amount, one of its rows. */
  readonly rows: Int32Array;
  readonly losses: readonly Decimal[];
  readonly weights: readonly Decimal[];
}

/** Each row's class, numbered in the order of `firsts`, which has the first row of each. */
export interface Classes {
  readonly codes: Int32Array;
  readonly firsts: readonly number[];
}

const LARGEST_GRID = 1 << 22;

/** Splits `count` classes by the rows' codes, which are below `levels`. A row of class -1 stays out. */
function crossed(classes: Int32Array, count: number, codes: Int32Array, levels: number): Classes {
  const grid = count * levels <= LARGEST_GRID ? new Int32Array(count * levels).fill(-1) : undefined;
  const sparse = new Map<number, number>();
  const firsts: number[] = [];
  const found = new Int32Array(classes.length).fill(-1);
  for (let row = 0; row < classes.length; row++) {
    if ((classes[row] as number) < 0) continue;
    const pair = (classes[row] as number) * levels + (codes[row] as number);
    let code = (grid ? grid[pair] : sparse.get(pair)) ?? -1;
    if (code < 0) {
      code = firsts.push(row) - 1;
      if (grid) grid[pair] = code;
      else sparse.set(pair, code);
    }
    found[row] = code;
  }
  return { codes: found, firsts };
}

/** The classes of rows that agree in all these codes. `start` is 0 for each row, or -1 to leave it out. */
export function classesBy(
  start: Int32Array,
  columns: readonly { readonly codes: Int32Array; readonly levels: number }[],
): Classes {
  return columns.reduce((so: Classes, { codes, levels }) => crossed(so.codes, so.firsts.length, codes, levels), {
    codes: start,
    firsts: [start.indexOf(0)],
  });
}

export function continuousTerm(name: string, values: Float64Array): Term {
  return { name, levels: [PER_UNIT], codes: new Int32Array(values.length), values };
}

/** Its levels are the pairs that occur, in the order of the two terms' own. */
export function interaction(a: Term, b: Term): Term {
  const pairs = crossed(a.codes, a.levels.length, b.codes, b.levels.length);
  const own = ({ codes }: Term, row: number): number => codes[row] as number;
  const rows = pairs.firsts.toSorted((x, y) => own(a, x) - own(a, y) || own(b, x) - own(b, y));
  const positions = new Map(rows.map((row, i) => [pairs.codes[row], i]));
  return {
    name: `${a.name}:${b.name}`,
    levels: rows.map((row) => `${a.levels[own(a, row)]}:${b.levels[own(b, row)]}`),
    codes: pairs.codes.map((pair) => positions.get(pair) as number),
    values: a.values && b.values ? a.values.map((x, row) => x * (b.values?.[row] ?? 1)) : (a.values ?? b.values),
    parents: [a, b].map((term) => ({ term, levels: rows.map((row) => own(term, row)) })),
  };
}

/** Amounts that cancel leave less than this share of their size. */
const CANCELED = 1e-12;

/** The sum of the values in each of `count` classes. Rows of class -1 are left out. */
export function totalsBy(codes: Int32Array, count: number, values: Float64Array): Float64Array {
  const [totals, sizes] = [new Float64Array(count), new Float64Array(count)];
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row] as number;
    if (code < 0) continue;
    (totals[code] as number) += values[row] as number;
    (sizes[code] as number) += Math.abs(values[row] as number);
  }
  for (let code = 0; code < count; code++)
    if (Math.abs(totals[code] as number) < CANCELED * (sizes[code] as number)) totals[code] = 0;
  return totals;
}

/** `territory=3, use=business` */
export function describeRow(terms: readonly Term[], row: number): string {
  return terms
    .filter(({ parents }) => !parents)
    .map(({ name, levels, codes, values }) => `${name}=${values?.[row] ?? levels[codes[row] as number]}`)
    .join(", ");
}
