/** A part of a formula in English, and how such parts join by arithmetic. */
import type { Piece } from "../../engine/formula/print.js";
import { NEGATION_PRECEDENCE, PRECEDENCE } from "../../engine/formula/syntax.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Table } from "../../engine/tables/table.js";

/** Figures that a formula takes from outside its page's numbered lines. */
export interface Borrowing {
  /** What the footnote calls them. */
  readonly term: string;
  readonly table: Table;
  readonly column: string;
  /** Those of its rows that are used, if they are known. */
  readonly rows?: readonly number[];
  /** A series runs over them, so the footnote also gives what it comes to. */
  readonly gathered: boolean;
  /** The footnote says nothing but where they come from, so there is no more to tell. */
  readonly cited: boolean;
}

/** Words that stand for something elsewhere. A report links them. */
export interface Mention {
  readonly text: string;
  readonly exhibit?: Exhibit;
  readonly column?: string;
  readonly borrows?: Borrowing;
}

export type Pieces = readonly Piece<Mention>[];

export interface Words {
  readonly pieces: Pieces;
  /** How tightly they hold together, as an operator's precedence. */
  readonly rank: number;
  /** A title, which takes "the" in a sentence. */
  readonly noun?: boolean;
  /** They end in an aside, which a comma must close if the sentence goes on. */
  readonly aside?: boolean;
  /** Set if they stand for one of the two numbers that arithmetic can do without. */
  readonly constant?: 0 | 1;
}

export const ATOM = 10;
export const PHRASE = 0;
export type Arithmetic = "+" | "-" | "*" | "/" | "^";

const ZERO: Words = { pieces: ["0"], rank: ATOM, constant: 0 };
const ONE: Words = { pieces: ["1"], rank: ATOM, constant: 1 };

export function phrase(...pieces: readonly (Piece<Mention> | Pieces)[]): Words {
  return { pieces: pieces.flat(), rank: PHRASE };
}

export function textOf(pieces: Pieces): string {
  return pieces.reduce<string>((text, piece) => text + (typeof piece === "string" ? piece : piece.text), "");
}

export function isArithmetic({ rank }: Words): boolean {
  return rank > PHRASE && rank < ATOM;
}

/** As the subject or object of a sentence. */
export function withArticle({ pieces, noun }: Words): Pieces {
  return noun ? ["the ", ...pieces] : pieces;
}

export function within({ pieces, rank }: Words, least: number): Pieces {
  return rank < least ? ["(", ...pieces, ")"] : pieces;
}

export function negated(operand: Words): Words {
  return operand.constant === 0 ? operand : { pieces: ["-", ...within(operand, ATOM)], rank: NEGATION_PRECEDENCE };
}

/** Leaves out a term of zero and a factor of one, which is how an unused line drops out of the footnotes. */
export function joined(left: Words, operator: Arithmetic, right: Words): Words {
  const simpler = simplified(left, operator, right);
  if (simpler) return simpler;
  const rank = PRECEDENCE[operator];
  const regroups = operator === "+" || operator === "*";
  const sign = operator === "*" ? " × " : ` ${operator} `;
  return {
    pieces: [...within(left, operator === "^" ? ATOM : rank), sign, ...within(right, regroups ? rank : rank + 1)],
    rank,
  };
}

function simplified(left: Words, operator: Arithmetic, right: Words): Words | undefined {
  const [a, b] = [left.constant, right.constant];
  switch (operator) {
    case "+":
      return b === 0 ? left : a === 0 ? right : undefined;
    case "-":
      return b === 0 ? left : a === 0 ? negated(right) : a === 1 && b === 1 ? ZERO : undefined;
    case "*":
      return a === 0 || b === 0 ? ZERO : b === 1 ? left : a === 1 ? right : undefined;
    case "/":
      return a === 0 ? ZERO : b === 1 ? left : undefined;
    case "^":
      return a === 1 || b === 0 ? ONE : b === 1 ? left : undefined;
  }
}
