/**
 * Numbers the combinations of cells that some columns hold. A book repeats itself, so a look-up can be made once for each.
 * They form a tree: a combination and the next column's cell lead to a longer combination.
 */
import { type Column, FAULT, GAP, NEAR, OTHER, SYMBOL } from "./column.js";

/** This bounds the memory. Past it, a new combination has no number. */
const MOST_COMBINATIONS = 1 << 17;
const FIRST_SLOTS = 64;

/* What a row has in place of a number. Where two apply, the lower does. */
export const UNNUMBERED = -1;
export const HAS_GAP = -2;
const HAS_FAULT = -3;
/** The caller has no need of the row. */
export const UNWANTED = -4;

export class Memo {
  /** The empty combination is 0. */
  count = 1;
  /** A hash table. Each slot has three words: the combination that it leads to, the one before, and the cell's hash. */
  private slots = new Int32Array(3 * FIRST_SLOTS);
  private cells = new Float64Array(FIRST_SLOTS);

  /** Lengthens each row's combination by its cell in the column. A gap is a cell like any other, unless it `passes`. */
  extend(combinations: Int32Array, size: number, { kinds, values, words }: Column, passes: boolean): void {
    let { slots, cells } = this;
    for (let row = 0; row < size; row++) {
      const before = combinations[row] as number;
      const kind = kinds[row] as number;
      if (before < 0 || (kind < 0 && kind !== SYMBOL && (passes || kind !== GAP))) {
        combinations[row] = Math.min(before, standIn(kind, passes));
        continue;
      }
      const cell = values[row] as number;
      const hash = hashOf(before, (words[2 * row] as number) ^ (words[2 * row + 1] as number));
      const last = cells.length - 1;
      let slot = hash & last;
      while (slots[3 * slot] !== 0 && (cells[slot] !== cell || slots[3 * slot + 1] !== before))
        slot = (slot + 1) & last;
      combinations[row] = slots[3 * slot] as number;
      if (slots[3 * slot] !== 0) continue;
      combinations[row] = this.add(before, hash, cell);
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

function hashOf(before: number, cell: number): number {
  const mixed = Math.imul(cell ^ (cell >>> 15), 0x85ebca6b) + before;
  return Math.imul(mixed ^ (mixed >>> 16), 0x9e3779b1) >>> 12;
}

function standIn(kind: number, passesGaps: boolean): number {
  if (kind === FAULT) return HAS_FAULT;
  if (kind === GAP && passesGaps) return HAS_GAP;
  return kind === NEAR || kind === OTHER ? UNNUMBERED : 0;
}
