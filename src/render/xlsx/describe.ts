/** A term in words, to name a working cell or a check. */
import { at } from "../../base/errors.js";
import { titleOf } from "../../engine/definition.js";
import { isDecimal } from "../../figures/decimal.js";
import { Unknown, valueText } from "../../figures/value.js";
import { capitalized, lowered } from "../words/english.js";
import { columnTitle } from "../words/names.js";
import { applied, atom, type Spelt } from "./syntax.js";
import type { Call, Operand, Reference, Term } from "./term.js";

const LONGEST = 130;
const DEEPEST = 4;
/** A phrase is put in parentheses wherever it stands inside arithmetic. */
const LOOSE = 0;

/** `$1` is the first argument. */
const PHRASES: Readonly<Record<string, string>> = {
  IF: "$2 if $1, otherwise $3",
  NOT: "not $1",
  AND: "whether all hold: $*",
  OR: "whether any holds: $*",
  SUM: "sum of $*",
  PRODUCT: "product of $*",
  AVERAGE: "average of $*",
  MIN: "least of $*",
  MAX: "greatest of $*",
  SUMPRODUCT: "sum of $1 times $2",
  SLOPE: "slope of $1",
  INTERCEPT: "intercept of $1",
  CORREL: "correlation of $1 with $2",
  LN: "logarithm of $1",
  EXP: "e to the power of $1",
  SQRT: "square root of $1",
  ABS: "size of $1",
  INT: "whole part of $1",
  LOOKUP: "$3 at $1",
  MATCH: "position of $1",
  INDEX: "$1 at the $2",
  EDATE: "$2 months after $1",
  EOMONTH: "end of the month of $1",
  DATEDIF: "whole months from $1 to $2",
};
const SIGNS: Readonly<Record<string, string>> = { "*": "×", "<>": "≠", "<=": "≤", ">=": "≥" };

/** `Exponential fit: slope of logarithm of severity`. `steps` numbers the terms that have working cells of their own. */
export function describeTerm(term: Term, steps?: ReadonlyMap<Operand, number>): string {
  if (term.kind === "constant") return term.isKey ? "Key" : "Constant";
  if (term.kind === "iteration") return `Constant, found by iteration: ${term.what}`;
  if (term.kind === "reference") return describeCell(term);
  if (term.step)
    return capitalized(term.step.words) + (term.step.about?.kind === "reference" ? keysOf(term.step.about) : "");
  let text = "";
  for (let depth = DEEPEST; depth > 0 && (text === "" || text.length > LONGEST); depth--)
    text = callWords(term, depth, steps).text;
  return term.method ? `${titleOf(term.method)}: ${text}` : capitalized(text);
}

/** `Trended losses: Factor to ultimate (segment trucks, year 2016)` */
export function describeCell(cell: Reference): string {
  const { table, column } = cell;
  return (table.kind === "selection" ? table.title : `${table.title}: ${columnTitle(table, column)}`) + keysOf(cell);
}

function keysOf({ table, row }: Reference): string {
  const { keys } = at(table.rows, row);
  const named = table.keys.flatMap((key, i) => (keys[i] ? `${lowered(titleOf(key))} ${keys[i]}` : []));
  return named.length > 0 ? ` (${named.join(", ")})` : "";
}

function wordsOf(operand: Operand, depth: number, steps?: ReadonlyMap<Operand, number>): Spelt {
  const step = steps?.get(operand);
  if (step) return atom(`step ${step}`);
  if (operand.kind === "list") {
    const { items } = operand;
    const typical = items.findLast(({ live }) => live) ?? items[0];
    const [first, last] = [items[0], items.at(-1)].map((item) => item && steps?.get(item));
    if (first && last) return atom(`steps ${first} to ${last}`);
    return typical?.live ? wordsOf(typical, depth, steps) : atom("constants");
  }
  if (operand.kind === "reference") {
    const { table, column } = operand;
    return atom(lowered(table.kind === "selection" ? table.title : columnTitle(table, column)));
  }
  if (operand.kind === "call" && operand.step) return atom(operand.step.words);
  if (operand.kind === "call") return depth > 0 ? callWords(operand, depth, steps) : atom("…");
  const { value } = operand;
  if (value instanceof Unknown || value === "") return atom("blank");
  return atom(isDecimal(value) ? `${value.toSignificantDigits(6)}` : valueText(value));
}

function callWords({ name, args }: Call, depth: number, steps?: ReadonlyMap<Operand, number>): Spelt {
  // The formula beside the words shows the rounding.
  if (name.startsWith("ROUND")) return wordsOf(at(args, 0), depth, steps);
  const parts = args.map((arg) => wordsOf(arg, depth - 1, steps));
  if (!/^[A-Z]/.test(name)) return applied(name, parts, ` ${SIGNS[name] ?? name} `);
  const texts = parts.map(({ text }) => text);
  const isFilter = name === "IF" && ["0", "no", "blank"].includes(at(texts, 2));
  const phrase = (isFilter ? "$2 where $1" : PHRASES[name]) ?? `${name.toLowerCase()} of $*`;
  const text = phrase.replace(/\$([\d*])/g, (_, n) =>
    n === "*" ? [...new Set(texts)].join(" and ") : at(texts, n - 1),
  );
  return { text, binding: LOOSE };
}
