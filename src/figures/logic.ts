/** Conditions, and the two ways in which a calculation can depend on its data: a choice and an iteration. */
import type { Decimal } from "./decimal.js";
import { Figure, firstUnknown, notA, type Operand, operation } from "./figure.js";
import type { Unknown, Value } from "./value.js";

type Branch = Operand | (() => Operand);

const TRUE_WORDS = new Set(["yes", "true", "y"]);
const FALSE_WORDS = new Set(["no", "false", "n"]);

/** A comparison's result, or the words yes and no. */
export function truthOf(value: Value): boolean | Unknown {
  if (typeof value === "boolean") return value;
  const word = typeof value === "string" ? value.toLowerCase() : "";
  if (TRUE_WORDS.has(word) || FALSE_WORDS.has(word)) return TRUE_WORDS.has(word);
  return notA("condition: compare it with something, or use yes or no", value);
}

/** The figure as a true condition, so that its history reads `x = "yes"` where it is a word. */
function asCondition(figure: Figure): Figure {
  const truth = truthOf(figure.value);
  if (typeof figure.value !== "string") return truth === figure.value ? figure : new Figure(truth, figure.origin);
  if (typeof truth !== "boolean") return new Figure(truth);
  const word = figure.value.toLowerCase();
  return figure.eq(new Figure(truth ? word : ([...TRUE_WORDS][[...FALSE_WORDS].indexOf(word)] ?? "yes")));
}

/** `if`. Use it wherever the data decide, so that a workbook decides the same way after an edit. */
export function choose(test: Figure, whenTrue: Branch, whenFalse: Branch): Figure {
  const condition = asCondition(test);
  if (typeof condition.value !== "boolean") return condition;
  const taken = take(condition.value ? whenTrue : whenFalse);
  if (!condition.origin) return taken;
  const other = condition.value ? whenFalse : whenTrue;
  return new Figure(taken.value, { kind: "choice", condition, taken, other: () => take(other) });
}

function take(branch: Branch): Figure {
  return Figure.of(typeof branch === "function" ? branch() : branch);
}

export function not(test: Figure): Figure {
  const condition = asCondition(test);
  return operation("NOT", [condition], typeof condition.value === "boolean" ? !condition.value : condition.value);
}

export function all(tests: readonly Figure[]): Figure {
  const conditions = tests.map(asCondition);
  return operation("AND", conditions, firstUnknown(conditions) ?? conditions.every(({ value }) => value === true));
}

export function any(tests: readonly Figure[]): Figure {
  const conditions = tests.map(asCondition);
  return operation("OR", conditions, firstUnknown(conditions) ?? conditions.some(({ value }) => value === true));
}

/**
 * The result of an iteration, which no spreadsheet formula can give. `stillRight` is a condition on the
 * result and the data; a workbook shows it, to say when an edit has made the result stale.
 */
export function iterated(value: Decimal, what: string, stillRight: (result: Figure) => Figure): Figure {
  const result: Figure = new Figure(value, { kind: "iteration", what, check: () => stillRight(result) });
  return result;
}

/** A result whose shape was decided by a figure. It holds only while that stays as it is, so a workbook cannot leave it stale. */
export function whileUnchanged(figure: Figure, result: Figure): Figure {
  if (!figure.origin || figure.origin.kind === "key" || figure.origin.kind === "literal") return result;
  return choose(figure.eq(new Figure(figure.value)), result, () =>
    Figure.fault("this has changed. Build the filing again"),
  );
}
