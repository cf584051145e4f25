/** A spreadsheet formula as a graph. Equal terms are one object, so what a filing computes twice is seen to be shared. */

import type { Table } from "../../engine/tables/table.js";
import type { Figure } from "../../figures/figure.js";
import { Unknown, type Value, valueText } from "../../figures/value.js";
import { checkTermCount } from "./size.js";

interface Common {
  /** Its place in the order of making, so a term's arguments have smaller ids than it has. */
  readonly id: number;
  /** The exact value as the filing was built. */
  readonly value: Value;
  /** Some cell of the workbook goes into it. */
  readonly live: boolean;
  /** How many other terms have it as an argument. */
  uses: number;
}

export interface Constant extends Common {
  readonly kind: "constant";
  /** It is a row's key, and so may stand in a heading beside the formula. */
  readonly isKey: boolean;
}

/** One cell of an input, a selection or an exhibit. */
export interface Reference extends Common {
  readonly kind: "reference";
  readonly table: Table;
  readonly column: string;
  readonly row: number;
}

export interface Call extends Common {
  readonly kind: "call";
  /** An infix operator, `neg`, or a spreadsheet function. */
  readonly name: string;
  readonly args: readonly Operand[];
  /** The method that it was first met in, to label a working cell. */
  readonly method?: string;
  /** What the method calls it, and a cell whose keys say which one it is. */
  step?: { readonly words: string; readonly about?: Term };
}

export interface Iteration extends Common {
  readonly kind: "iteration";
  readonly what: string;
  readonly check: () => Figure;
}

export type Term = Constant | Reference | Call | Iteration;

export interface List {
  readonly kind: "list";
  readonly id: number;
  readonly items: readonly Term[];
  readonly live: boolean;
}

export type Operand = Term | List;

/** The terms among some operands, with lists opened. */
export function termsIn(operands: readonly Operand[]): Term[] {
  return operands.flatMap((operand) => (operand.kind === "list" ? operand.items : operand));
}

/** A blank cell, a missing row or a refusal, which no edit can turn into a figure. */
export function isAbsent(operand: Operand): operand is Constant & { value: Unknown } {
  return operand.kind === "constant" && operand.value instanceof Unknown;
}

/** `meanwhile` answers for a cell that a branch not taken leads back to. */
export function remembered<T>(results: Map<Operand, T>, operand: Operand, meanwhile: T, compute: () => T): T {
  if (!results.has(operand)) results.set(operand, meanwhile).set(operand, compute());
  return results.get(operand) ?? meanwhile;
}

export class TermPool {
  private readonly known = new Map<string, Operand>();

  /** Every term and list, arguments before the calls that use them. */
  all(): Iterable<Operand> {
    return this.known.values();
  }

  constant(value: Value, isKey = false): Constant {
    const spelling = value instanceof Unknown ? value.kind : valueText(value);

    return this.once(`${typeof value} ${isKey} ${spelling}`, (id) => ({
      kind: "constant",
      id,
      value,
      isKey,
      ...unused(false),
    }));
  }

  reference(table: Table, column: string, row: number): Reference {
    return this.once(spellingOf(table, column, row), (id) => {
      const { value } = table.column(column)(row);
      return { kind: "reference", id, value, table, column, row, ...unused(true) };
    });
  }

  /** The reference, if any term has asked for it. */
  knownReference(table: Table, column: string, row: number): Reference | undefined {
    return this.known.get(spellingOf(table, column, row)) as Reference | undefined;
  }

  call(name: string, args: readonly Operand[], value: Value, method?: string): Call {
    return this.once(`${name}(${args.map(({ id }) => id)})`, (id) => {
      for (const arg of args) if (arg.kind !== "list") arg.uses++;
      return { kind: "call", id, value, name, args, method, ...unused(args.some(({ live }) => live)) };
    });
  }

  list(items: readonly Term[]): List {
    return this.once(`[${items.map(({ id }) => id)}]`, (id) => {
      for (const item of items) item.uses++;
      return { kind: "list", id, items, live: items.some(({ live }) => live) };
    });
  }

  iteration(value: Value, what: string, check: () => Figure): Iteration {
    return this.once(`#${this.known.size}`, (id) => ({ kind: "iteration", id, value, what, check, ...unused(true) }));
  }

  private once<T extends Operand>(spelling: string, make: (id: number) => T): T {
    const operand = (this.known.get(spelling) as T | undefined) ?? make(this.known.size);
    this.known.set(spelling, operand);
    checkTermCount(this.known.size);
    return operand;
  }
}

function unused(live: boolean): { live: boolean; uses: number } {
  return { live, uses: 0 };
}

function spellingOf({ kind, name }: Table, column: string, row: number): string {
  return `${kind} ${name} ${column} ${row}`;
}
