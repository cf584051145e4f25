/**
 * Formula text to an expression. jsep arranges the operators; the operands (percentages, dates,
 * references with keys, calls with named arguments) are read by a hook.
 */
import jsep from "jsep";
import { fail, type Place } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { CalendarDate } from "../../figures/calendar.js";
import { Decimal } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import { Unknown, type Value } from "../../figures/value.js";
import { FUNCTIONS } from "../functions/index.js";
import { type Binding, children, type Expression, type Formula, type Operator, PRECEDENCE } from "./syntax.js";

type Scanner = jsep.HookScope;

interface Operand extends jsep.Expression {
  type: "Operand";
}

const SYNONYMS: Readonly<Record<string, Operator>> = { "==": "=", "!=": "<>" };
const WORDS = new Map<string, Value>([
  ["none", new Unknown("gap", () => "the formula gives none")],
  ["yes", true],
  ["no", false],
]);

const OUT_OF_PLACE: Readonly<Record<string, string>> = {
  $: ". Write amounts without it, and name a column instead of a cell",
  ";": ". Separate the arguments with commas",
  "×": ". Write * to multiply",
  "“": '. Write straight quotes, as in "BI"',
};

const NAME = /[A-Za-z_]\w*/y;
const COLUMN = /[A-Za-z_]\w*|\{[A-Za-z_]\w*\}/y;
const DATE = /\d{4}-\d\d-\d\d(?![\d.])/y;
const NUMBER = /(\d+\.?\d*|\.\d+)(e[+-]?\d+)?%?/iy;
const TEXT = /"[^"]*"|'[^']*'/y;
const ARGUMENT_NAME = /[A-Za-z_]\w*\s*=(?!=)/y;

const operands = new WeakMap<jsep.Expression, Expression>();
const parenthesized = new WeakSet<Expression>();
let nesting = 0;

jsep.removeAllBinaryOps();
jsep.removeAllUnaryOps();
for (const [operator, precedence] of Object.entries(PRECEDENCE)) jsep.addBinaryOp(operator, precedence);
for (const [synonym, operator] of Object.entries(SYNONYMS)) jsep.addBinaryOp(synonym, PRECEDENCE[operator]);
jsep.hooks.add("gobble-token", function (this: Scanner, env): void {
  if (++nesting > LIMITS.formulaDepth) tooDeep();
  const expression = readOperand(this);
  nesting--;
  if (!expression) {
    if (/[^\s),\]]/.test(this.char)) this.throwError(`"${this.char}" is out of place${OUT_OF_PLACE[this.char] ?? ""}`);
    return;
  }
  const node: Operand = { type: "Operand" };
  operands.set(node, expression);
  env.node = node;
});

export function parseFormula(text: string, place?: Place): Formula {
  // Most roundings are one digit.
  if (/^\d$/.test(text))
    return { text, place, expression: { kind: "literal", text, value: Figure.of(Number(text)).value } };
  if (text.length > LIMITS.formulaLength) {
    fail("limit", `a formula may have ${LIMITS.formulaLength} characters at most. Split it into columns`, place);
  }
  try {
    nesting = 0;
    if (text.trimStart().startsWith("=")) throw new Error('a formula here does not start with "=". Remove it');
    const expression = convert(jsep(text));
    checkDepth(expression, 0);
    return { text, expression, place };
  } catch (error) {
    const reason = (error as Error).message.replace(/^[A-Z]/, (letter) => letter.toLowerCase());
    const shown = text.length > 120 ? `${text.slice(0, 117)}...` : text;
    return fail("formula", `cannot read the formula "${shown.trim()}": ${reason}`, place);
  }
}

function tooDeep(): never {
  throw new Error(
    `it is more than ${LIMITS.formulaDepth} levels deep. Split it into columns, or put its terms in an input and use sum()`,
  );
}

function checkDepth(node: Expression, depth: number): void {
  if (depth > LIMITS.formulaDepth) tooDeep();
  for (const child of children(node)) checkDepth(child, depth + 1);
}

function convert(node: jsep.Expression | undefined, depth = 0): Expression {
  if (depth > LIMITS.formulaDepth) tooDeep();
  const operand = node && operands.get(node);
  if (operand) return operand;
  if (node?.type !== "BinaryExpression") {
    const empty = !node || (node as jsep.Compound).body?.length === 0;
    throw new Error(empty ? "a value is missing" : "an operator is missing, or a comma is out of place");
  }
  const binary = node as jsep.BinaryExpression;
  const [left, right] = [convert(binary.left, depth + 1), convert(binary.right, depth + 1)];
  const operator = SYNONYMS[binary.operator] ?? (binary.operator as Operator);
  if (operator === "^" && !parenthesized.has(left)) {
    // Spreadsheets and textbooks read these two differently.
    if (left.kind === "negation") throw new Error("-a ^ b is ambiguous. Write (-a) ^ b or -(a ^ b)");
    if (left.kind === "binary") throw new Error("a ^ b ^ c is ambiguous. Write (a ^ b) ^ c or a ^ (b ^ c)");
  }
  return { kind: "binary", operator, left, right };
}

function take(scanner: Scanner, pattern: RegExp | string): string | undefined {
  scanner.gobbleSpaces();
  let found: string | undefined;
  if (typeof pattern === "string") found = scanner.char === pattern ? pattern : undefined;
  else {
    pattern.lastIndex = scanner.index;
    found = pattern.exec(scanner.expr)?.[0];
  }
  scanner.index += found?.length ?? 0;
  return found;
}

function readOperand(scanner: Scanner): Expression | undefined {
  if (take(scanner, "-")) return { kind: "negation", operand: convert(scanner.gobbleToken() || undefined) };
  if (take(scanner, "+")) return convert(scanner.gobbleToken() || undefined);
  if (take(scanner, "[")) return { kind: "list", items: readBindings(scanner, "]", false).map(({ value }) => value) };
  if (take(scanner, "(")) {
    const inner = convert(scanner.gobbleExpression());
    if (!take(scanner, ")")) scanner.throwError('expected an operator or ")"');
    parenthesized.add(inner);
    return inner;
  }
  return readLiteral(scanner) ?? readNamed(scanner);
}

function readLiteral(scanner: Scanner): Expression | undefined {
  const quoted = take(scanner, TEXT);
  if (quoted) return { kind: "literal", text: quoted, value: quoted.slice(1, -1) };
  const date = take(scanner, DATE);
  if (date)
    return {
      kind: "literal",
      text: date,
      value: CalendarDate.fromIso(date) ?? scanner.throwError(`there is no date ${date}`),
    };
  const text = take(scanner, NUMBER);
  if (!text) return undefined;
  // No one writes the number 000, so these digits belong with those before the comma.
  if (/^0\d\d/.test(text) && /\d,$/.test(scanner.expr.slice(0, scanner.index - text.length)))
    throw new Error("a comma separates two values, so write numbers without thousands separators, as in 250000");
  const value = text.endsWith("%") ? new Decimal(text.slice(0, -1)).div(100) : new Decimal(text);
  if (!(Math.abs(value.e) <= LIMITS.exponent)) scanner.throwError(`${text} is beyond 1e${LIMITS.exponent}`);
  return { kind: "literal", text, value };
}

function readNamed(scanner: Scanner): Expression | undefined {
  const first = take(scanner, NAME);
  if (!first) return undefined;
  if (take(scanner, "("))
    return { kind: "call", name: first, args: readBindings(scanner, ")", !FUNCTIONS.get(first)?.takesConditions) };
  const word = WORDS.get(first);
  if (word !== undefined) return { kind: "literal", text: first, value: word };
  const second = take(scanner, ".") && (take(scanner, COLUMN) ?? scanner.throwError('expected a column after "."'));
  const pins = (take(scanner, "[") ? readBindings(scanner, "]", true) : []).map(({ name, value }) => ({
    name: name ?? scanner.throwError('name each key in brackets, as in [coverage = "BI"]'),
    value,
  }));
  return second ? { kind: "reference", table: first, name: second, pins } : { kind: "reference", name: first, pins };
}

function readBindings(scanner: Scanner, closer: string, named: boolean): Binding[] {
  const bindings: Binding[] = [];
  if (take(scanner, closer)) return bindings;
  do {
    const name = named ? take(scanner, ARGUMENT_NAME)?.replace(/\s*=$/, "") : undefined;
    if (name && bindings.some((binding) => binding.name === name)) scanner.throwError(`"${name}" is given twice`);
    bindings.push({ name, value: convert(scanner.gobbleExpression()) });
  } while (take(scanner, ","));
  if (!take(scanner, closer)) scanner.throwError(`expected an operator, "," or "${closer}"`);
  return bindings;
}
