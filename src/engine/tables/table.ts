/** What inputs, selections and exhibits have in common: named keys, rows, and columns of figures. */
import { fail, type Place } from "../../base/errors.js";
import { firstAlike } from "../../base/group.js";
import { nearest } from "../../base/suggest.js";
import type { Figure } from "../../figures/figure.js";
import { describeKeys } from "../../figures/keys.js";
import { foldKey } from "../../figures/value.js";
import { withoutSpan } from "./age-span.js";
import { KeyMap, type Keys } from "./key-map.js";

export const UNITS = ["number", "plain", "dollars", "percent", "change"] as const;
/** `plain` has no thousands separators; `change` is a percentage with its sign. */
export type Unit = (typeof UNITS)[number];

export function isPercent(unit: string | undefined): boolean {
  return unit === "percent" || unit === "change";
}

/** How a number is shown. Places count on the fraction: 3 shows 16.8%. */
export interface Format {
  readonly places: number;
  readonly unit: Unit;
}

export interface Row {
  readonly keys: readonly string[];
  /** Positions of keys that name no one member: the label of a total row, or a selection's "any". */
  readonly open?: readonly number[];
}

export abstract class Table {
  abstract readonly kind: "input" | "selection" | "exhibit";
  abstract readonly name: string;
  abstract readonly title: string;
  abstract readonly keys: readonly string[];
  abstract get rows(): readonly Row[];
  /** What a message calls the table. */
  abstract get shownAs(): string;
  abstract columnNames(): readonly string[];
  /** A reader of the column's figures by row. Asking for it is what makes an input read that column. */
  abstract column(name: string): (row: number) => Figure;
  abstract format(column: string, row: number): Format;
  abstract placeOf(row: number): Place | undefined;

  private index?: KeyMap<number>;
  private lastFound = 0;
  private readonly groups = new Map<string, KeyMap<Row[]>>();

  has(column: string): boolean {
    return this.columnNames().includes(column);
  }

  /** Whether the format that it has given for one row is known to be that of all the column's rows. */
  hasOneFormat(_column: string): boolean {
    return false;
  }

  /** The row with these keys, in the order of `this.keys`. */
  find(keys: Keys): number | undefined {
    // Tables are mostly read down their rows, so most need no index.
    const { rows, lastFound } = this;
    const next = lastFound + 1 < rows.length ? lastFound + 1 : 0;
    if (rows[lastFound]?.keys === keys) return lastFound;
    const found = hasKeys(rows[next], keys)
      ? next
      : hasKeys(rows[lastFound], keys)
        ? lastFound
        : (this.index ?? this.makeIndex()).get(keys);
    this.lastFound = found ?? lastFound;
    return found;
  }

  /** Finds the rows that have given keys at `positions`. A total row counts only where its label is asked for. */
  selector(positions: readonly number[]): (keys: Keys) => readonly Row[] {
    let groups: KeyMap<Row[]> | undefined;
    return (keys) => {
      groups ??= this.groupedBy(positions);
      return groups.get(keys) ?? [];
    };
  }

  /** Why there is no row with these keys, and what was perhaps meant. */
  missing(keys: Keys): string {
    const asked = describeKeys(this.keys, keys);
    const lack = `${this.shownAs} has no ${this.kind === "selection" ? "value" : "row"}${asked && ` for ${asked}`}`;
    for (const [position, key] of keys.entries()) {
      if (key === undefined || /^[\d.-]+$/.test(key)) continue;
      const present = new Set(this.rows.map((row) => row.keys[position] ?? ""));
      if ([...present].some((other) => foldKey(other) === foldKey(key))) continue;
      const meant = nearest(key, present);
      if (meant) return `${lack}. Did you mean ${this.keys[position]}=${meant}?`;
    }
    return lack;
  }

  protected keyMap<T>(positions: readonly number[]): KeyMap<T> {
    const refuse = (level: number, key: string, candidates: readonly string[]): never => {
      const position = positions[level] ?? 0;
      const name = this.keys[position];
      const place = this.placeOf(this.rows.findIndex((row) => row.keys[position] === candidates[0]));
      const choices = candidates.map((candidate) => `"${candidate}"`).join(" or ");
      const message = `the ${name} "${key}" could mean ${choices} in ${this.shownAs}. Spell it the same way everywhere`;
      return fail("input", message, place && { ...place, column: name });
    };
    return new KeyMap<T>(refuse, (key, level) => foldKey(withoutSpan(this.keys[positions[level] ?? 0], key)));
  }

  private makeIndex(): KeyMap<number> {
    const index = this.keyMap<number>([...this.keys.keys()]);
    this.rows.forEach((row, i) => {
      index.ensure(row.keys, () => i);
    });
    this.index = index;
    return index;
  }

  private groupedBy(positions: readonly number[]): KeyMap<Row[]> {
    const known = this.groups.get(positions.join());
    if (known) return known;
    const groups = this.keyMap<Row[]>(positions);
    const isFree = (position: number): boolean => !positions.includes(position);
    const rows = this.rows.filter(({ open }) => !open?.some(isFree));
    if (positions.length === 0) groups.ensure([], () => rows);
    else gather(rows, positions, groups);
    this.groups.set(positions.join(), groups);
    return groups;
  }
}

function gather(rows: readonly Row[], positions: readonly number[], groups: KeyMap<Row[]>): void {
  const firsts = firstAlike(
    positions.map((position) => rows.map((row) => row.keys[position] ?? "")),
    rows.length,
  );
  const groupOf = new Array<Row[]>(rows.length);
  rows.forEach((row, i) => {
    const first = firsts[i] ?? i;
    if (first === i)
      groupOf[i] = groups.ensure(
        positions.map((position) => row.keys[position]),
        () => [row],
      );
    else groupOf[first]?.push(row);
  });
}

function hasKeys(row: Row | undefined, keys: Keys): boolean {
  if (row?.keys === keys) return true;
  if (row?.keys.length !== keys.length) return false;
  for (let i = keys.length - 1; i >= 0; i--) if (keys[i] !== row.keys[i]) return false;
  return true;
}
