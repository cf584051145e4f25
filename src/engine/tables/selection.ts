/** A selection as a table with the one column `value`. Of the entries that fit a key, the most specific applies. */
import { at, type Place } from "../../base/errors.js";
import { Figure } from "../../figures/figure.js";
import { foldKey } from "../../figures/value.js";
import type { SelectionDefinition, SelectionEntry } from "../definition.js";
import type { KeyMap, Keys } from "./key-map.js";
import { type Format, type Row, Table } from "./table.js";

/** Entries that give the same keys. */
interface Pattern {
  readonly positions: readonly number[];
  readonly entries: KeyMap<number>;
}

const MOST_ASKED = 12;

export class Selection extends Table {
  readonly kind = "selection";
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  readonly rows: readonly Row[];
  /** Some entry leaves a key open, so the entries are not a list of all that there is. */
  readonly hasDefault: boolean;
  private readonly figures: readonly Figure[];
  private readonly patterns: Pattern[] = [];
  /** The entries that fitted keys that a formula asked for, whether or not a more specific entry won. */
  private readonly matched = new Set<number>();
  private readonly asked: Set<string>[];

  constructor(
    readonly definition: SelectionDefinition,
    history: boolean,
  ) {
    super();
    ({ name: this.name, title: this.title, by: this.keys } = definition);
    const { entries } = definition;
    this.asked = this.keys.map(() => new Set());
    this.rows = entries.map(({ keys }) => ({
      keys: keys.map((key) => key ?? ""),
      open: keys.flatMap((key, position) => (key === undefined ? position : [])),
    }));
    this.hasDefault = entries.some(({ keys, overriding }) => !overriding && keys.includes(undefined));
    this.figures = entries.map(
      ({ value, place }, row) =>
        new Figure(value, history ? { kind: "selection", table: this.name, column: "value", row, place } : undefined),
    );
    const rank = (entry: SelectionEntry): number => (entry.overriding ? this.keys.length + 1 : given(entry).length);
    const strongestFirst = [...entries.entries()].sort(([i, a], [j, b]) => rank(b) - rank(a) || j - i);
    for (const [row, entry] of strongestFirst) this.addPattern(entry, row);
  }

  get shownAs(): string {
    return `the selection ${this.name}`;
  }

  columnNames(): readonly string[] {
    return ["value"];
  }

  column(): (row: number) => Figure {
    return (row) => at(this.figures, row);
  }

  format(_column: string, row: number): Format {
    const places = this.definition.entries.reduce((most, entry) => Math.max(most, entry.places), 0);
    return { places, unit: at(this.definition.entries, row).percent ? "percent" : "number" };
  }

  placeOf(row: number): Place {
    return at(this.definition.entries, row).place;
  }

  override find(keys: Keys): number | undefined {
    let strongest: number | undefined;
    for (const { positions, entries } of this.patterns) {
      const row = entries.get(positions.map((position) => keys[position]));
      if (row !== undefined) this.matched.add(row);
      strongest ??= row;
    }
    for (const [position, values] of this.asked.entries())
      if (values.size < MOST_ASKED) values.add(keys[position] ?? "");
    return strongest;
  }

  /** The entries for particular keys that no formula has asked for so far. */
  unmatched(): SelectionEntry[] {
    return this.definition.entries.filter((entry, row) => !this.matched.has(row) && given(entry).length > 0);
  }

  /** A closing sentence for a message: the keys that formulas did ask for. */
  askedFor(): string {
    const lists = this.asked.flatMap((values, i) =>
      values.size ? `${this.keys[i]} ${[...values].join(", ")}${values.size < MOST_ASKED ? "" : ", ..."}` : [],
    );
    return lists.length ? `The rows have ${lists.join(" and ")}` : "Correct its keys, or remove it";
  }

  override selector(positions: readonly number[]): (keys: Keys) => readonly Row[] {
    if (!this.hasDefault) return super.selector(positions);
    const named = this.rows.filter((row) => row.open?.every((position) => positions.includes(position)));
    const fits = (row: Row, position: number, key = ""): boolean =>
      row.open?.includes(position) || foldKey(at(row.keys, position)) === foldKey(key);
    return (keys) => named.filter((row) => positions.every((position, i) => fits(row, position, keys[i])));
  }

  private addPattern(entry: SelectionEntry, row: number): void {
    const positions = given(entry);
    let pattern = this.patterns.at(-1);
    if (pattern?.positions.join() !== positions.join()) {
      pattern = { positions, entries: this.keyMap<number>(positions) };
      this.patterns.push(pattern);
    }
    pattern.entries.ensure(
      positions.map((position) => entry.keys[position]),
      () => row,
    );
  }
}

function given({ keys }: SelectionEntry): number[] {
  return keys.flatMap((key, position) => (key === undefined ? [] : position));
}
