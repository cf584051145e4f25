/**
 * The cells in which picks are typed. A pick is a keyed selection that a formula reads with a fallback (engine/formula/pick.ts).
 * Each set of keys that is asked for gets a cell, whether or not the filing has an entry for it. Blank means the fallback.
 */
import { at, type Place } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import type { SelectionEntry } from "../../engine/definition.js";
import { withFallback } from "../../engine/formula/pick.js";
import { descendants } from "../../engine/formula/syntax.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { Selection } from "../../engine/tables/selection.js";
import { type Format, type Row, Table } from "../../engine/tables/table.js";
import { Figure } from "../../figures/figure.js";
import { joinKeys } from "../../figures/keys.js";
import { truthOf } from "../../figures/logic.js";
import { foldKey, type Value, valueText } from "../../figures/value.js";
import { kindOf, type ValueKind } from "../../review/pull/record.js";
import type { Reference } from "./term.js";

export const PICK = "pick";

export interface PickRow extends Row {
  /** The place among the selection's entries of the one with just these keys. */
  readonly entry?: number;
  readonly kind: ValueKind;
  /** The exhibits' cells whose formulas ask for it. */
  readonly readers: Reference[];
}

/** One selection's picks, as a table that gains a row for each set of keys that is asked for. */
export class Picks extends Table {
  readonly kind = "selection";
  readonly name: string;
  readonly title: string;
  readonly keys: readonly string[];
  readonly rows: PickRow[] = [];
  private readonly numbers = new Map<string, number>();
  /** The entries that leave some key open. */
  private readonly general: Selection;

  constructor(readonly selection: Selection) {
    super();
    ({ name: this.name, title: this.title, keys: this.keys } = selection);
    const entries = selection.definition.entries.filter(({ keys }) => keys.includes(undefined));
    this.general = new Selection({ ...selection.definition, entries }, false);
  }

  get shownAs(): string {
    return this.selection.shownAs;
  }

  /** The row for these keys. `values` are what is selected and what it falls back on, which tell what may be typed. */
  ask(keys: readonly string[], values: readonly Value[], reader?: Reference): number {
    const { id, entry } = this.identify(keys);
    const row = this.numbers.get(id) ?? this.rows.push({ keys, entry, kind: kindOf(values), readers: [] }) - 1;
    this.numbers.set(id, row);
    const { readers } = at(this.rows, row);
    if (reader && readers.at(-1) !== reader) readers.push(reader);
    return row;
  }

  override find(keys: readonly string[]): number | undefined {
    return this.numbers.get(this.identify(keys).id);
  }

  /** The entry with open keys that applies where these keys have none of their own. */
  generalFigure(keys: readonly string[]): Figure | undefined {
    const row = this.general.find(keys);
    if (row === undefined) return undefined;
    return this.selection.column()(this.selection.definition.entries.indexOf(at(this.general.definition.entries, row)));
  }

  entryOf(row: number): SelectionEntry | undefined {
    const { entry } = at(this.rows, row);
    return entry === undefined ? undefined : this.selection.definition.entries[entry];
  }

  columnNames(): readonly string[] {
    return [PICK];
  }

  /** A blank is empty text, and a mark is yes or no however the filing spells it. */
  column(): (row: number) => Figure {
    return (row) => {
      const value = this.entryOf(row)?.value ?? "";
      return new Figure(at(this.rows, row).kind === "mark" ? valueText(truthOf(value)) : value);
    };
  }

  /** As the selection's entries are written, or else as the figure that the pick would replace. */
  format(_column: string, row: number): Format {
    const { entry, readers } = at(this.rows, row);
    if (this.selection.rows.length > 0) return this.selection.format("value", entry ?? 0);
    const shown = readers.find(({ table, column }) => isPrinted(table, column));
    return shown?.table.format(shown.column, shown.row) ?? { places: 1, unit: "number" };
  }

  placeOf(): Place | undefined {
    return this.selection.definition.place;
  }

  private identify(keys: readonly string[]): { id: string; entry?: number } {
    const found = this.selection.find(keys);
    const isOwn = found !== undefined && at(this.selection.rows, found).open?.length === 0;
    return isOwn ? { id: `entry ${found}`, entry: found } : { id: joinKeys(keys.map(foldKey)) };
  }
}

export function isPrinted(table: Table, column: string): boolean {
  return (
    table instanceof Exhibit && table.definition.printed && table.printedColumns.some(({ name }) => name === column)
  );
}

/** The selections that some of these cells read with no fallback, and so would not follow to a new pick. A list of a selection's own entries does not count. */
export function readWithoutFallback(cells: Iterable<Reference>): Set<Table> {
  const rules = new Map<ReturnType<Exhibit["rule"]>, Exhibit>();
  for (const { table, column, row } of cells)
    if (table instanceof Exhibit) rules.set(table.rule(column, table.rows[row]?.total), table);
  const found = new Set<Table>();
  for (const [rule, { definition }] of rules) {
    if (!rule) continue;
    const { formula, when } = rule.definition;
    const guarded = [formula, when ?? []]
      .flat()
      .flatMap(({ expression }) => descendants(expression).flatMap(withFallback));
    const listed = definition.rows.flatMap(({ from }) => from);
    for (const [reference, { table }] of rule.targets)
      if (table instanceof Selection && !guarded.includes(reference) && !listed.includes(table.name)) found.add(table);
  }
  return found;
}

/** The figures that one pick decides: those that it marks, and those that have its keys and read no other. */
export function figuresDecided(picks: Picks, figures: Iterable<Reference>): Map<Reference, number> {
  const pickFor = ({ table, row }: Reference): number | undefined =>
    picks.find(picks.keys.map((key) => at(table.rows, row).keys[table.keys.indexOf(key)] ?? ""));
  const decided = new Map<Reference, number>();
  for (const figure of figures) {
    const pick = isMarkedBy(figure.table, figure.column, picks) ? pickFor(figure) : undefined;
    if (pick !== undefined) decided.set(figure, pick);
  }
  const readings = picks.rows.flatMap(({ readers }, pick) => readers.map((reader) => ({ reader, pick })));
  for (const [reader, own] of groupBy(readings, ({ reader }) => reader)) {
    const { pick } = at(own, 0);
    const isKeyed = picks.keys.every((key) => reader.table.keys.includes(key));
    if (isKeyed && own.every((other) => other.pick === pick)) decided.set(reader, pick);
  }
  return decided;
}

/** The column's `mark` asks for this selection. */
export function isMarkedBy(table: Table, column: string, { name }: Picks): boolean {
  const columns = table instanceof Exhibit ? table.definition.columns : [];
  const condition = columns
    .find((one) => one.name === column)
    ?.source?.get("mark")
    ?.textOf("where");
  return condition ? new RegExp(`first_known\\(\\s*(selections\\.)?${name}\\s*,`).test(condition) : false;
}
