/** Remembers a result for each combination of cells. A book repeats itself, so a look-up is made only a few times. */
import { Column, type Symbols } from "./column.js";

/** This bounds the memory. Past it, a new combination is worked each time. */
const MOST_ENTRIES = 1 << 16;
const FIRST_ENTRIES = 16;
const SLOTS_PER_ENTRY = 4;

export class Memo {
  /** By entry. */
  results: Column;
  /** The combination at hand, which the caller fills in: the value of each cell. */
  readonly key: Float64Array;
  private readonly words: Int32Array;
  private keys: Float64Array;
  /** A hash table of entries, counted from 1. */
  private slots = new Int32Array(FIRST_ENTRIES * SLOTS_PER_ENTRY);
  private count = 0;

  constructor(symbols: Symbols, width: number) {
    this.results = new Column(symbols, FIRST_ENTRIES);
    this.key = new Float64Array(width);
    this.words = new Int32Array(this.key.buffer);
    this.keys = new Float64Array(width * FIRST_ENTRIES);
  }

  /** The entry of the combination at hand, or -1. */
  find(): number {
    return (this.slots[this.slot()] as number) - 1;
  }

  /** Keeps a cell as the result of the combination at hand. */
  add(from: Column, row: number): void {
    if (this.count === MOST_ENTRIES) return;
    this.slots[this.slot()] = this.count + 1;
    this.keys.set(this.key, this.count * this.key.length);
    this.results.adopt(this.count++, from, row);
    if (this.count === this.results.kinds.length && this.count < MOST_ENTRIES) this.grow();
  }

  private slot(): number {
    const { key, keys, words, slots } = this;
    let hash = 0;
    for (let i = 0; i < words.length; i++) {
      hash = Math.imul(hash ^ (words[i] as number), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    hash = Math.imul(hash, 0x85ebca6b) >>> 12;
    for (; ; hash++) {
      const slot = hash & (slots.length - 1);
      const start = ((slots[slot] as number) - 1) * key.length;
      if (start < 0) return slot;
      let same = 0;
      while (same < key.length && keys[start + same] === key[same]) same++;
      if (same === key.length) return slot;
    }
  }

  private grow(): void {
    const { key, keys, results, count } = this;
    this.results = new Column(results.symbols, 2 * count);
    this.keys = new Float64Array(2 * keys.length);
    this.slots = new Int32Array(2 * count * SLOTS_PER_ENTRY);
    this.count = 0;
    for (let entry = 0; entry < count; entry++) {
      key.set(keys.subarray(entry * key.length, (entry + 1) * key.length));
      this.add(results, entry);
    }
  }
}
