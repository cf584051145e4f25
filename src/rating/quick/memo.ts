/**
 * Numbers the combinations of cells that some columns hold. A book repeats itself, so a look-up can be made once for each.
 * They form a tree: a combination and the next column's cell lead to a longer combination.
 */
import { type Column, FAULT, MOST_RISKS, NEAR, OTHER } from "./column.js";

/** This bounds the memory. Past it, a new combination has no number. */
const MOST_COMBINATIONS = 1 << 17;
const FIRST_SLOTS = 64;

/* What a row has in place of a number. Where two apply, the lower does. */
const UNNUMBERED = -1;
export const HAS_FAULT = -2;
/** The caller has no need of the row. */
export const UNWANTED = -3;

export class Memo {
  /** The empty combination is 0. */
  count = 1;
  /** A hash table. Each slot has three words: the combination that it leads to, the one before, and the cell's hash. */
  private slots = new Int32Array(3 * FIRST_SLOTS);
  private cells = new Float64Array(FIRST_SLOTS);

  /** Lengthens each row's combination by its cell in the column. `to` may be `from`. */
  extend(from: Int32Array, to: Int32Array, size: number, { kinds, values, words }: Column): void {
    let { slots, cells } = this;
    for (let row = 0; row < size; row++) {
      const before = from[row] as number;
      const kind = kinds[row] as number;
      if (before < 0 || kind === NEAR || kind === OTHER || kind === FAULT) {
        to[row] = Math.min(before, kind === FAULT ? HAS_FAULT : UNNUMBERED);
        continue;
      }
      const cell = values[row] as number;
      const hash = hashOf(before, (words[2 * row] as number) ^ (words[2 * row + 1] as number));
      const last = cells.length - 1;
      let slot = hash & last;
      while (slots[3 * slot] !== 0 && (cells[slot] !== cell || slots[3 * slot + 1] !== before))
        slot = (slot + 1) & last;
      to[row] = slots[3 * slot] as number;
      if (slots[3 * slot] !== 0) continue;
      to[row] = this.add(before, hash, cell);
      ({ slots, cells } = this);
    }
  }

  private add(before: number, hash: number, cell: number): number {
    if (this.count === MOST_COMBINATIONS) return UNNUMBERED;
    const { slots, cells } = this;
    // A table that is mostly empty is the quicker to search.
    if (4 * this.count > cells.length && cells.length < 2 * MOST_COMBINATIONS) {
      [this.slots, this.cells] = [new Int32Array(4 * slots.length), new Float64Array(4 * cells.length)];
      for (const [slot, kept] of cells.entries())
        if (slots[3 * slot] !== 0) this.put(slots.subarray(3 * slot, 3 * slot + 3), kept);
    }
    this.put([this.count, before, hash], cell);
    return this.count++;
  }

  private put(words: ArrayLike<number>, cell: number): void {
    const last = this.cells.length - 1;
    let slot = (words[2] as number) & last;
    while (this.slots[3 * slot] !== 0) slot = (slot + 1) & last;
    this.slots.set(words, 3 * slot);
    this.cells[slot] = cell;
  }
}

const EMPTY = new Int32Array(MOST_RISKS);

/** The combinations of some columns, which all the look-ups by those columns share. */
export class Keys {
  readonly memo = new Memo();
  /** By row. */
  readonly combinations = new Int32Array(MOST_RISKS);

  constructor(
    readonly others: Keys | undefined,
    private readonly last: { readonly column: Column },
  ) {}

  /** The other columns' keys must have run. */
  run(size: number): void {
    this.memo.extend(this.others?.combinations ?? EMPTY, this.combinations, size, this.last.column);
  }
}

function hashOf(before: number, cell: number): number {
  const mixed = Math.imul(cell ^ (cell >>> 15), 0x85ebca6b) + before;
  return Math.imul(mixed ^ (mixed >>> 16), 0x9e3779b1) >>> 12;
}
