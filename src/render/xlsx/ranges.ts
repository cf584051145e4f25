/** How a list of terms can be written: as a range, as constants, or as one expression over ranges. */
import { at } from "../../base/errors.js";
import { equalValues } from "../../figures/value.js";
import type { Cell, Position } from "./sheet.js";
import { isSingleLiteral, isTooEarly } from "./syntax.js";
import type { Call, List, Term, TermPool } from "./term.js";

export type Vector =
  | { readonly kind: "range"; readonly cells: readonly Cell[] }
  | { readonly kind: "constants"; readonly list: List }
  /** The same operation on each item, such as LN(C5:C16). */
  | { readonly kind: "each"; readonly name: string; readonly args: readonly (Vector | Term)[] }
  /** None of those: the items must be gathered in working cells. */
  | { readonly kind: "scattered"; readonly list: List };

export interface Area {
  readonly first: Position;
  readonly last: Position;
}

/** What every spreadsheet applies item by item to a range. */
const ITEMWISE = new Set("+ - * / ^ neg = <> < <= > >= LN EXP SQRT ABS INT ROUND ROUNDDOWN ROUNDUP IF NOT".split(" "));
/** More constants than this are easier to read in cells. */
const MOST_CONSTANTS = 12;
const DEEPEST = 8;
const MOST_OPERATIONS = 12;

export class Vectors {
  private readonly known = new Map<List, Vector>();
  /** Headings that have been found to spell a list of keys. */
  private readonly headings = new Map<List, readonly Cell[]>();

  constructor(
    private readonly pool: TermPool,
    private readonly cellOf: (term: Term) => Cell | undefined,
  ) {}

  /** The lists of one call. A list of keys is found in the headings beside another list's cells. */
  together(lists: readonly List[]): Vector[] {
    const vectors = lists.map((list) => this.of(list));
    const beside = vectors.flatMap(leavesOf).find((leaf) => leaf.kind === "range");
    return vectors.map((vector, i) => {
      const { items } = at(lists, i);
      if (!beside || vector.kind === "range" || items.length !== beside.cells.length) return vector;
      const cells = beside.cells.flatMap((cell, n) => keyCell(at(items, n), cell) ?? []);
      return cells.length === items.length && isLine(cells) ? { kind: "range", cells } : vector;
    });
  }

  /** Notes the headings beside these lists, so that the same keys are found there by a call that has no such neighbour. */
  learn(lists: readonly List[]): void {
    if (!lists.some(({ items: [first] }) => first?.kind === "constant" && first.isKey)) return;
    for (const [i, vector] of this.together(lists).entries()) {
      const list = at(lists, i);
      if (list.live || this.headings.has(list)) continue;
      if (vector.kind === "range") this.headings.set(list, vector.cells);
      this.known.delete(list);
    }
  }

  /** Lists that stand side by side in columns, parted only by rows that are empty there, as the tables of a split exhibit are. */
  spans(lists: readonly List[]): Area[] | undefined {
    const columns = lists.map(({ items }) => items.flatMap((item) => this.cellOf(item) ?? []));
    if (columns.some((cells, i) => cells.length < at(lists, i).items.length)) return undefined;
    const patterns = columns.map((cells) => cells.map(({ row }) => row - at(cells, 0).row).join());
    if (new Set(patterns).size > 1) return undefined;
    const areas = columns
      .flatMap((cells) => rectangle(cells) ?? [])
      .filter(({ first, last }) => first.column === last.column);
    return areas.length === lists.length ? areas : undefined;
  }

  of(list: List, depth = 0): Vector {
    const vector = this.known.get(list) ?? this.shape(list, depth);
    this.known.set(list, vector);
    return vector;
  }

  /** For a function that takes its items in any order: as few rectangles as cover the cells, and the other items. */
  areas({ items }: List): { areas: Area[]; others: Term[] } {
    const cells = items.flatMap((item) => this.cellOf(item) ?? []);
    const others = items.filter((item) => !this.cellOf(item));
    const whole = rectangle(cells);
    if (whole) return { areas: [whole], others };
    const runs: Cell[][] = [];
    for (const cell of cells) {
      const run = runs.at(-1);
      if (run && isLine([...run.slice(-2), cell])) run.push(cell);
      else runs.push([cell]);
    }
    return { areas: runs.map((run) => ({ first: at(run, 0), last: at(run, -1) })), others };
  }

  private shape(list: List, depth: number): Vector {
    const { items } = list;
    const cells = items.flatMap((item) => this.cellOf(item) ?? []);
    if (cells.length === items.length && isLine(cells)) return { kind: "range", cells };
    const heading = list.live ? undefined : this.amongHeadings(items);
    if (heading) return { kind: "range", cells: heading };
    const plain = items.every(({ kind, value }) => kind === "constant" && isSingleLiteral(value));
    if (plain && items.length <= MOST_CONSTANTS) return { kind: "constants", list };
    const each = depth < DEEPEST ? this.each(items, depth) : undefined;
    return each && scatteredIn(each) <= 1 && operationsIn(each).length <= MOST_OPERATIONS
      ? each
      : { kind: "scattered", list };
  }

  private amongHeadings(items: readonly Term[]): readonly Cell[] | undefined {
    for (const [known, cells] of this.headings) {
      const start = known.items.indexOf(at(items, 0));
      if (start >= 0 && items.every((item, i) => item === known.items[start + i]))
        return cells.slice(start, start + items.length);
    }
    return undefined;
  }

  private each(items: readonly Term[], depth: number): Vector | undefined {
    const [first] = items;
    if (first?.kind !== "call" || !ITEMWISE.has(first.name) || items.every((item) => item === first)) return undefined;
    const calls = items.filter((item): item is Call => item.kind === "call" && item.name === first.name);
    if (calls.length < items.length) return undefined;
    const args = first.args.map((arg, position) => {
      const column = calls.map((call) => at(call.args, position) as Term);
      return column.every((item) => item === arg) ? at(column, 0) : this.of(this.pool.list(column), depth + 1);
    });
    return { kind: "each", name: first.name, args };
  }
}

export function isVector(part: Vector | Term): part is Vector {
  return !("id" in part);
}

export function leavesOf(vector: Vector): Vector[] {
  return vector.kind === "each" ? vector.args.filter(isVector).flatMap(leavesOf) : [vector];
}

export function operationsIn(vector: Vector): string[] {
  return vector.kind === "each" ? [vector.name, ...vector.args.filter(isVector).flatMap(operationsIn)] : [];
}

export function scatteredIn(vector: Vector): number {
  return leavesOf(vector).filter(({ kind }) => kind === "scattered").length;
}

export function runsAcross(cells: readonly Cell[]): boolean {
  return at(cells, 0).column !== at(cells, -1).column;
}

/** The heading beside a cell that shows this key. */
export function keyCell(term: Term, beside: Cell): Cell | undefined {
  if (term.kind !== "constant" || !term.isKey) return undefined;
  return beside.keys?.find(
    ({ value }) => typeof value === "object" && !isTooEarly(value) && equalValues(value, term.value),
  );
}

/** The cells follow one another, down one column or along one row. */
function isLine(cells: readonly Cell[]): boolean {
  const [first] = cells;
  const follow = (down: number, across: number): boolean =>
    cells.every(
      ({ sheet, row, column }, i) =>
        sheet === first?.sheet && row === first.row + i * down && column === first.column + i * across,
    );
  return first !== undefined && (follow(1, 0) || follow(0, 1));
}

/** The rectangle that holds these cells and no others. */
function rectangle(cells: readonly Cell[]): Area | undefined {
  const sheet = cells[0]?.sheet;
  if (!sheet || cells.some((cell) => cell.sheet !== sheet) || new Set(cells).size < cells.length) return undefined;
  const corner = (pick: (a: number, b: number) => number): Position => ({
    sheet,
    row: cells.map(({ row }) => row).reduce((a, b) => pick(a, b)),
    column: cells.map(({ column }) => column).reduce((a, b) => pick(a, b)),
  });
  const [first, last] = [corner(Math.min), corner(Math.max)];
  let filled = 0;
  for (let row = first.row; row <= last.row && filled <= cells.length; row++)
    filled += at(sheet.lines, row - 1)
      .cells.slice(first.column - 1, last.column)
      .filter((cell) => cell?.value !== undefined).length;
  return filled === cells.length ? { first, last } : undefined;
}
