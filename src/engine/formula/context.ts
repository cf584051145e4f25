/** What is known about a formula's surroundings when it is compiled, and how its names are resolved. */
import { fail } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import type { Figure } from "../../figures/figure.js";
import { identifierOf, type SegmentedUse } from "../definition.js";
import { FUNCTIONS } from "../functions/index.js";
import type { Table } from "../tables/table.js";
import { adviceOnHyphens } from "./advice.js";
import { bareName, descendants, type Formula, namingKey, type Reference } from "./syntax.js";

/** The value of each key in force, by slot. It is copied when a key changes, never altered. */
export type Scope = readonly (string | undefined)[];
export type Compiled = (scope: Scope) => Figure;

/** What a name stands for. A key may come with the table that lists its values: `experience.year`. */
export type Target =
  | { readonly kind: "column"; readonly table: Table; readonly column: string }
  | { readonly kind: "key"; readonly table?: Table; readonly key: string };

/** The filing, as formulas see it. */
export interface Catalog {
  readonly history: boolean;
  /** The tables' figures change between one question and the next, so nothing that is worked out from them may be kept. */
  readonly changing?: boolean;
  /** Inputs and exhibits, by identifier. */
  readonly tables: ReadonlyMap<string, Table>;
  readonly selections: ReadonlyMap<string, Table>;
  readonly keyNames: ReadonlySet<string>;
  /** Told of each figure that picks rows, rather than entering a sum, and of each selection that is used. */
  noteShaping(figure: Figure): void;
  noteUse(selection: Table): void;
}

/** Where a formula stands. */
export interface Surroundings {
  readonly catalog: Catalog;
  readonly exhibit: Table;
  readonly aliases: ReadonlyMap<string, string>;
  readonly use?: SegmentedUse;
  /** The tables that the exhibit's rows come from, whose columns need no prefix. */
  readonly sources: readonly Table[];
  /** One numbering of keys for all the exhibit's formulas; its own keys come first. */
  readonly slots: Map<string, number>;
  /** The formula chooses the exhibit's rows, so the exhibit's columns do not exist yet. */
  readonly choosingRows?: boolean;
  /** The column that the formula defines, whose bare name means a source's column or a selection first. */
  readonly defines?: string;
}

/** The keys that have a value at one point in a formula. */
export interface Bound {
  readonly keys: ReadonlySet<string>;
  /** Keys that a total row sums up. They hold its label, until a reduction runs over them. */
  readonly labels: ReadonlySet<string>;
}

export function binding(bound: Bound, keys: readonly string[]): Bound {
  return {
    keys: new Set([...bound.keys, ...keys]),
    labels: new Set([...bound.labels].filter((key) => !keys.includes(key))),
  };
}

export function hasKey(bound: Bound, key: string): boolean {
  return bound.keys.has(key) || bound.labels.has(key);
}

export function withKey(scope: Scope, slot: number, key: string): Scope {
  const copy = scope.slice();
  copy[slot] = key;
  return copy;
}

/** The keys in these slots: the scope itself, if they are all of it. */
export function keysAt(scope: Scope, slots: readonly number[]): Scope {
  let same = 0;
  while (same < slots.length && slots[same] === same) same++;
  if (same === slots.length && same === scope.length) return scope;
  const keys = new Array<string | undefined>(slots.length);
  for (let i = 0; i < keys.length; i++) keys[i] = scope[slots[i] as number];
  return keys;
}

export function slotOf({ slots }: Surroundings, key: string): number {
  if (!slots.has(key)) slots.set(key, slots.size);
  return slots.get(key) ?? 0;
}

/** An input, exhibit or selection by the name that a formula or `rows` gives it. */
export function findTable(
  { catalog, aliases }: Pick<Surroundings, "catalog" | "aliases">,
  name: string,
): Table | undefined {
  const identifier = identifierOf(name);
  const table =
    catalog.tables.get(aliases.get(identifier) ?? identifier) ??
    catalog.selections.get(identifier.replace(/^selections\./, ""));
  if (table?.kind === "selection") catalog.noteUse(table);
  return table;
}

export function noSuchTable(catalog: Catalog, name: string): string {
  return `there is no input or exhibit "${name}". ${suggest(name, catalog.tables.keys())}`;
}

/** The functions whose first argument is a new name. */
const NAMES_A_VARIABLE = [...FUNCTIONS.values()].flatMap(({ name, parameters }) =>
  Object.values(parameters)[0] === "variable" ? name : [],
);

/** One formula in its surroundings. */
export class Context {
  /** What each reference in the formula stands for, once it is compiled. */
  readonly targets = new Map<Reference, Target>();
  /** The figures that `solve` is trying, by their text in the scope. */
  readonly trials = new Map<string, Figure>();
  private readonly variables: readonly (string | undefined)[];

  constructor(
    readonly formula: Formula,
    readonly around: Surroundings,
  ) {
    const calls = NAMES_A_VARIABLE.some((name) => formula.text.includes(name)) ? descendants(formula.expression) : [];
    this.variables = calls.flatMap((node) =>
      node.kind === "call" && NAMES_A_VARIABLE.includes(node.name) && node.args[0] ? bareName(node.args[0].value) : [],
    );
  }

  fail(message: string): never {
    const { exhibit, defines } = this.around;
    return fail("formula", `${message} (in ${exhibit.name}${defines ? `.${defines}` : ""})`, this.formula.place);
  }

  /** Fails for want of a key. In a template that takes segments, the remedy is the same for all its formulas. */
  lacksKey(key: string, message: string): never {
    const { use } = this.around;
    if (!use?.place || use.keys.includes(key)) return this.fail(message);
    const remedy = `Add "by: [${[...use.by, key].join(", ")}]" under with, or choose one ${key} in brackets`;
    return fail("formula", `the figures given to ${use.template} differ by ${key}. ${remedy}`, use.place);
  }

  table(name: string): Table {
    return findTable(this.around, name) ?? this.fail(this.hyphenated(name) ?? noSuchTable(this.around.catalog, name));
  }

  isVariable(name: string): boolean {
    return this.variables.includes(name);
  }

  resolve(reference: Reference): Target {
    let target = this.targets.get(reference);
    if (target) return target;
    target =
      reference.table === undefined
        ? this.resolveBare(reference.name)
        : this.resolveIn(reference.table, reference.name);
    const keys = target.table?.keys ?? [];
    for (const { name } of reference.pins) {
      if (!keys.includes(name))
        this.fail(`${target.table?.name ?? reference.name} has no key "${name}". ${suggest(name, keys)}`);
    }
    if (target.table?.kind === "selection") this.around.catalog.noteUse(target.table);
    this.targets.set(reference, target);
    return target;
  }

  private resolveIn(tableName: string, name: string): Target {
    const { selections } = this.around.catalog;
    if (tableName === "selections") {
      const table =
        selections.get(name) ?? this.fail(`there is no selection "${name}". ${suggest(name, selections.keys())}`);
      return { kind: "column", table, column: "value" };
    }
    const table = this.table(tableName);
    if (table.keys.includes(name)) return { kind: "key", table, key: name };
    if (namingKey(name) || table.has(name)) return { kind: "column", table, column: name };
    const shown = table.kind === "input" ? `${tableName} (${table.shownAs})` : tableName;
    return this.fail(`${shown} has no column "${name}". ${suggest(name, [...table.columnNames(), ...table.keys])}`);
  }

  /** In order: the exhibit's column, its key, a source's column or a selection, any other key. */
  private resolveBare(name: string): Target {
    const { catalog, exhibit, sources, choosingRows, defines } = this.around;
    const own: Target | undefined =
      !choosingRows && exhibit.has(name) ? { kind: "column", table: exhibit, column: name } : undefined;
    if (exhibit.keys.includes(name) || this.isVariable(name)) return { kind: "key", key: name };
    if (own && name !== defines) return own;
    const selection = catalog.selections.get(name);
    const [holder, rival] = [
      ...sources.filter((table) => table !== selection && table.has(name)),
      ...(selection ? [selection] : []),
    ];
    if (holder && rival) {
      const spelt = (table: Table): string =>
        table === selection ? `selections.${name}` : `${identifierOf(table.name)}.${name}`;
      this.fail(`"${name}" could mean ${spelt(holder)} or ${spelt(rival)}. Write the one you mean`);
    }
    if (holder) return { kind: "column", table: holder, column: holder === selection ? "value" : name };
    if (catalog.keyNames.has(name)) return { kind: "key", key: name };
    return own ?? this.fail(this.hyphenated(name) ?? `unknown name "${name}". ${this.suggestion(name)}`);
  }

  private hyphenated(part: string): string | undefined {
    const { catalog, exhibit, sources } = this.around;
    const isKnown = (name: string): boolean =>
      catalog.tables.has(name) ||
      catalog.selections.has(name) ||
      [exhibit, ...sources].some((table) => table.has(name));
    return adviceOnHyphens(part, this.formula.text, isKnown);
  }

  private suggestion(name: string): string {
    const { catalog, exhibit, sources } = this.around;
    const holder = [...catalog.tables].find(([, table]) => table !== exhibit && table.columnNames().includes(name));
    if (holder) return `Did you mean "${holder[0]}.${name}"?`;
    const columns = [exhibit, ...sources].flatMap((table) => table.columnNames());
    return suggest(name, [...columns, ...exhibit.keys, ...catalog.selections.keys()]);
  }
}
