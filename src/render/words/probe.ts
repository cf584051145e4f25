/** Looks into a formula as the engine reads it: what its names mean, and what its parts come to in each row. */
import { RatemakeError } from "../../base/errors.js";
import type { TotalDefinition } from "../../engine/definition.js";
import { keysOf, type MatchedCall } from "../../engine/formula/arguments.js";
import { compile } from "../../engine/formula/compile.js";
import { type Bound, binding, Context, type Scope, type Surroundings } from "../../engine/formula/context.js";
import { compileMembers } from "../../engine/formula/members.js";
import { compileLocator } from "../../engine/formula/reference.js";
import type { Expression, Formula, Reference } from "../../engine/formula/syntax.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import { boundIn, sourcesOf } from "../../engine/tables/rows.js";
import type { Table } from "../../engine/tables/table.js";
import type { Value } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { hostAside } from "../../filing/scratch-exhibit.js";

const surroundings = new WeakMap<Exhibit, Surroundings>();

function surroundingsOf(filing: Filing, exhibit: Exhibit): Surroundings {
  const names = { catalog: hostAside(filing), aliases: exhibit.definition.aliases };
  const sources = [...new Set(exhibit.definition.rows.flatMap((block) => sourcesOf(block, names)))];
  return { ...names, exhibit, sources, slots: new Map(exhibit.keys.map((key, slot) => [key, slot])) };
}

interface Series {
  readonly outside: Probe;
  readonly keys: readonly string[];
  /** Its result is one of its members. */
  readonly picks: boolean;
}

export class Probe {
  private constructor(
    readonly filing: Filing,
    readonly exhibit: Exhibit,
    readonly context: Context,
    readonly bound: Bound,
    /** The rows in which this part of the formula is reached, if they are known. Inside a series they are not. */
    readonly rows: readonly Scope[] | undefined,
    private readonly series?: Series,
  ) {}

  get inSeries(): boolean {
    return this.series !== undefined;
  }

  /** Inside a series whose result rests on all its members, so that a reviewer needs them all. */
  get gathers(): boolean {
    return this.series?.picks === false;
  }

  /** `defines` is the column whose own formula this is. */
  static of(
    filing: Filing,
    exhibit: Exhibit,
    formula: Formula,
    { rows, total, defines }: { rows?: readonly Scope[]; total?: TotalDefinition; defines?: string },
  ): Probe {
    const around = surroundings.get(exhibit) ?? surroundingsOf(filing, exhibit);
    surroundings.set(exhibit, around);
    const context = new Context(formula, { ...around, defines });
    return new Probe(filing, exhibit, context, boundIn(exhibit.keys, total), rows);
  }

  /** The same formula, in only some of its rows. */
  narrowed(keep: (index: number) => boolean): Probe {
    const rows = this.rows?.filter((_, i) => keep(i));
    return new Probe(this.filing, this.exhibit, this.context, this.bound, rows, this.series);
  }

  /** The keys that a call runs over. */
  keysRunOver(call: MatchedCall): readonly string[] {
    if (call.over.length === 1 && this.bound.labels.size === 0 && call.options.over) return call.over;
    return quietly(this.filing, () => compileMembers(call, this.context, this.bound).keys) ?? call.over;
  }

  /** Inside a series over these keys. */
  across(keys: readonly string[], picks = false): Probe {
    const series = { outside: this, keys, picks };
    return new Probe(this.filing, this.exhibit, this.context, binding(this.bound, keys), undefined, series);
  }

  /** A condition that the user wrote, ready to be asked of any row. A mistake in it is an error. */
  compiled(node: Expression): (row: Scope) => Value {
    const read = compile(node, this.context, this.bound);
    return (row) => read(row).value;
  }

  /** What a part comes to in each row. Where the rows are not known, only a constant has a value. */
  values(node: Expression): readonly Value[] | undefined {
    return quietly(this.filing, () => {
      const rows = this.rows ?? (keysOf(node, this.context, "possible").length ? undefined : [[]]);
      return rows?.map(this.compiled(node));
    });
  }

  /** The rows of its table that a reference reaches. */
  reached(node: Reference, table: Table): number[] | undefined {
    if (table.keys.length === 0) return table.rows.length ? [0] : [];
    const { series } = this;
    // A figure that is the same for every member is found as it is outside the series.
    if (series && isFixed(node) && !table.keys.some((key) => series.keys.includes(key)))
      return series.outside.reached(node, table);
    const rows = node.pins.length === table.keys.length && isFixed(node) ? [[]] : this.rows;
    return quietly(this.filing, () => {
      if (!rows) return undefined;
      const locate = compileLocator(node, table, this.context, this.bound);
      return [...new Set(rows.map((row) => locate(row)))].filter((row) => typeof row === "number");
    });
  }
}

function isFixed({ pins }: Reference): boolean {
  return pins.every(({ value }) => value.kind === "literal");
}

/** A page may ask for a working figure that no result needed. If that cannot be computed, nothing is wrong. */
export function quietly<T>(filing: Filing, compute: () => T): T | undefined {
  const failures = filing.failures.length;
  try {
    return compute();
  } catch (error) {
    if (error instanceof RatemakeError) return undefined;
    throw error;
  } finally {
    filing.failures.length = failures;
  }
}
