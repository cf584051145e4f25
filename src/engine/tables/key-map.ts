/** A map whose keys are lists of text, one level for each. */

import { firstAlike, groupBy } from "../../base/group.js";
import { foldKey } from "../../figures/value.js";

type Level<T> = Map<string, Level<T> | T>;
export type Keys = readonly (string | undefined)[];

const ONLY = [""];

export class KeyMap<T> {
  private readonly root: Level<T> = new Map();
  private readonly spellings: Map<string, string[]>[] = [];

  /**
   * With `onAmbiguous`, a key that is absent also matches one that differs only by letter case or
   * leading zeros; if two do, `onAmbiguous` is called. Such a map must be filled before it is read.
   */
  constructor(
    private readonly onAmbiguous?: (position: number, key: string, candidates: readonly string[]) => never,
    private readonly fold: (key: string, position: number) => string = foldKey,
  ) {}

  get(keys: Keys): T | undefined {
    let found: Level<T> | T | undefined = this.root;
    const path = keys.length ? keys : ONLY;
    for (let i = 0; i < path.length && found !== undefined; i++) {
      const level = found as Level<T>;
      const key = path[i] ?? "";
      found = level.get(key) ?? (this.onAmbiguous && this.loosely(level, key, i));
    }
    return found as T | undefined;
  }

  /** The value at exactly these keys, made and stored if there is none. */
  ensure(keys: Keys, make: () => T): T {
    const path = keys.length ? keys : ONLY;
    let level = this.root;
    for (let i = 0; i < path.length - 1; i++) {
      const key = path[i] ?? "";
      let next = level.get(key) as Level<T> | undefined;
      if (!next) {
        next = new Map();
        level.set(key, next);
      }
      level = next;
    }
    const last = path[path.length - 1] ?? "";
    let value = level.get(last) as T | undefined;
    if (value === undefined) {
      value = make();
      level.set(last, value);
    }
    return value;
  }

  private loosely(level: Level<T>, key: string, position: number): Level<T> | T | undefined {
    this.spellings[position] ??= this.spellingsAt(position);
    const [only, ...others] =
      this.spellings[position].get(this.fold(key, position))?.filter((spelling) => level.has(spelling)) ?? [];
    if (only === undefined) return undefined;
    return others.length ? this.onAmbiguous?.(position, key, [only, ...others]) : level.get(only);
  }

  /** Every key at one position, by its folded spelling. */
  private spellingsAt(position: number): Map<string, string[]> {
    let levels = [this.root];
    for (let depth = 0; depth < position; depth++)
      levels = levels.flatMap((level) => [...level.values()] as Level<T>[]);
    const keys = new Set<string>();
    for (const level of levels) for (const key of level.keys()) keys.add(key);
    return groupBy([...keys], (key) => this.fold(key, position));
  }
}

/** The first of the items that share the keys at `positions`, in their order. */
export function distinctRows<T>(items: readonly T[], keysOf: (item: T) => Keys, positions: readonly number[]): T[] {
  const columns = positions.map((position) => items.map((item) => keysOf(item)[position] ?? ""));
  const firsts = firstAlike(columns, items.length);
  return items.filter((_, i) => firsts[i] === i);
}
