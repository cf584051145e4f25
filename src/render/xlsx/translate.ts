/** From figures' histories to terms. What the rows' keys alone decide is settled here; what the data decide stays live. */
import { at, RatemakeError } from "../../errors.js";
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal } from "../../figures/decimal.js";
import { Figure, ZERO } from "../../figures/figure.js";
import type { Argument, Origin } from "../../figures/origin.js";
import { Unknown, type Value, valueText } from "../../figures/value.js";
import { identifierOf } from "../../filing/definition.js";
import type { Filing } from "../../filing/filing.js";
import { Noise } from "./noise.js";
import {
  type Iteration,
  isAbsent,
  type List,
  type Operand,
  type Reference,
  type Term,
  TermPool,
  termsIn,
} from "./term.js";

type OriginOf<Kind> = Extract<Origin, { kind: Kind }>;

const COMPARISONS = new Set(["=", "<>", "<", "<=", ">", ">="]);
/** Of one figure, each of these is that figure. */
const REDUCTIONS = new Set(["SUM", "PRODUCT", "AVERAGE", "MIN", "MAX", "AND", "OR"]);

/** The most decimals of a constant that is written as its value, and not as the arithmetic that gives it. */
const SHORT = 6;

export class Translator {
  readonly pool = new TermPool();
  readonly noise = new Noise(this.pool, (cell) => this.formulaOf(cell));
  /** The exhibits' cells that have been met, in that order. A caller may iterate while it grows. */
  readonly cells = new Set<Reference>();
  /** Each with the cell that it was first met in. */
  readonly iterations = new Map<Iteration, Reference | undefined>();
  /** Arguments that a method read without computing with them, such as a word that chooses a convention. */
  readonly settings = new Set<Term>();
  private readonly made = new Map<Argument, Operand>();
  private readonly formulas = new Map<Reference, Term | undefined>();
  private at: { readonly cell?: Reference; readonly method?: string } = {};

  constructor(private readonly filing: Filing) {}

  term(figure: Figure): Term {
    const term = (this.made.get(figure) as Term | undefined) ?? this.translate(figure);
    this.made.set(figure, term);
    return term;
  }

  /** The cell that holds an exhibit's figure; none if it is blank whatever the data. */
  cellOf(figure: Figure): Reference | undefined {
    if (figure.origin?.kind !== "cell") return undefined;
    const cell = this.reference(figure.origin);
    const formula = figure.isKnown ? undefined : this.formulaOf(cell);
    if (formula && isAbsent(formula)) return undefined;
    this.cells.add(cell);
    return cell;
  }

  /** An exhibit cell's formula, with its rounding. */
  formulaOf(cell: Reference): Term | undefined {
    if (this.formulas.has(cell)) return this.formulas.get(cell);
    // A branch that is not taken may lead back to this cell.
    this.formulas.set(cell, undefined);
    const { origin } = cell.table.column(cell.column)(cell.row);
    if (origin?.kind !== "cell") return undefined;
    const result = origin.places === undefined ? origin.of : origin.of.round(origin.places);
    const formula = this.within({ cell }, () => this.term(result));
    this.formulas.set(cell, formula);
    return formula;
  }

  /** The term as a cell holds it: a condition reads yes or no, as it does in the CSV. */
  inWords(term: Term): Term {
    if (typeof term.value !== "boolean") return term;
    if (!term.live) return this.pool.constant(valueText(term.value));
    return this.pool.call("IF", [term, this.pool.constant("yes"), this.pool.constant("no")], valueText(term.value));
  }

  private translate({ origin, value }: Figure): Term {
    switch (origin?.kind) {
      case undefined:
      case "literal":
      case "key":
        return this.pool.constant(value, origin?.kind === "key");
      case "input":
      case "selection":
        return value instanceof Unknown ? this.pool.constant(value) : this.reference(origin);
      case "cell": {
        const cell = this.cellOf(new Figure(value, origin));
        if (!cell || typeof value !== "boolean") return cell ?? this.pool.constant(value);
        return this.pool.call("=", [cell, this.pool.constant("yes")], value);
      }
      case "operation":
        return this.operation(
          origin.name,
          origin.args.map((arg) => this.operand(arg)),
          value,
        );
      case "method":
        return this.result(origin);
      case "choice":
        return this.choice(origin, value);
      case "iteration": {
        const iteration = this.pool.iteration(value, origin.what, origin.check);
        this.iterations.set(iteration, this.at.cell);
        return iteration;
      }
    }
  }

  private reference({ kind, table, column, row }: OriginOf<"input" | "selection" | "cell">): Reference {
    const owner =
      kind === "selection" ? this.filing.selections.get(table) : this.filing.tables.get(identifierOf(table));
    if (!owner) throw new RangeError(`a figure comes from ${table}, which is not in the filing`);
    return this.pool.reference(owner, column, row);
  }

  private operand(argument: Argument): Operand {
    if (argument instanceof Figure) return this.term(argument);
    const list =
      (this.made.get(argument) as List | undefined) ?? this.pool.list(argument.map((item) => this.term(item)));
    this.made.set(argument, list);
    return list;
  }

  private result({ name, args, of }: OriginOf<"method">): Term {
    const result = this.within({ ...this.at, method: name }, () => this.term(of));
    for (const arg of args) {
      if (!(arg instanceof Figure) || !arg.isKnown) continue;
      // A computed argument is translated only if the method used it, and then it is no setting.
      const given = typeof arg.value === "string" || arg.origin?.kind === "selection" ? this.term(arg) : undefined;
      if (given?.live && !contains(result, given)) this.settings.add(given);
    }
    return result;
  }

  private within(inner: Translator["at"], make: () => Term): Term {
    const outer = this.at;
    this.at = inner;
    const term = make();
    this.at = outer;
    return term;
  }

  private choice({ condition, taken, other }: OriginOf<"choice">, value: Value): Term {
    const test = this.term(condition);
    if (!test.live) return this.term(taken);
    const branches = [this.term(taken), this.term(attempted(other))];
    if (condition.value === false) branches.reverse();
    if (branches.every((branch, i) => !branch.live && branch.value === (i === 0))) return test;
    return branches[0] === branches[1]
      ? at(branches, 0)
      : this.pool.call("IF", [test, ...branches], value, this.at.method);
  }

  private operation(name: string, given: readonly Operand[], value: Value): Term {
    const { pool } = this;
    const needed =
      name === "LOOKUP" || name === "MATCH" || name === "INDEX" ? given : [...given, ...unknownIn(given, value)];
    const absent = needed.find(isAbsent);
    if (absent) return absent;
    const settled = given.some(({ live }) => live) ? undefined : this.settled(name, given, value);
    if (settled) return settled;

    let args = given;
    if (name === "AND" || name === "OR") {
      const tests = termsIn(given);
      const decisive = tests.find((test) => !test.live && test.value === (name === "OR"));
      if (decisive) return decisive;
      args = [pool.list(tests.filter(({ live }) => live))];
    }
    const [only, second] = args;
    if (REDUCTIONS.has(name) && !second && only?.kind === "list" && only.items.length === 1) return at(only.items, 0);
    const addsNothing = (name === "+" || name === "-") && second === pool.constant(ZERO.value);
    if (addsNothing && this.at.method && only && only.kind !== "list") return only;
    return pool.call(name, this.prepared(name, args), value, this.at.method);
  }

  /** The result of an operation on constants, where writing it out would tell a reader nothing. */
  private settled(name: string, given: readonly Operand[], value: Value): Term | undefined {
    if (!isDecimal(value) && !(value instanceof CalendarDate)) return this.pool.constant(value);
    const terms = termsIn(given);
    const ofKeys = terms.some((term) => term.kind !== "constant" || term.isKey);
    if (name === "YEAR" || (given[0]?.kind === "list" && (name === "MIN" || name === "MAX")))
      return this.pool.constant(value, ofKeys);
    const short = isDecimal(value) && value.decimalPlaces() <= SHORT;
    return this.at.method && short && (!ofKeys || name === "MONTH" || name === "DAY")
      ? this.pool.constant(value)
      : undefined;
  }

  /** The arguments, changed where a spreadsheet would otherwise come to another result than the filing. */
  private prepared(name: string, args: readonly Operand[]): readonly Operand[] {
    const [first, second] = args;
    if (!first || first.kind === "list") return args;
    const places = second?.kind !== "list" && isDecimal(second?.value) ? second.value.toNumber() : 0;
    if (name === "ROUND") return args.with(0, this.noise.forRounding(first, places));
    if (["ROUNDDOWN", "ROUNDUP", "INT", "LOOKUP", "MATCH"].includes(name))
      return args.with(0, this.noise.forCutting(first, places));
    if (!second || second.kind === "list") return args;
    if (name === "&") return [this.asText(first), this.asText(second)];
    if (!COMPARISONS.has(name)) return args;
    return [this.comparable(first, second.value), this.comparable(second, first.value)];
  }

  private asText(term: Term): Term {
    if (!(term.value instanceof CalendarDate)) return this.inWords(term);
    if (!term.live) return this.pool.constant(valueText(term.value));
    return this.pool.call("TEXT", [term, this.pool.constant("yyyy-mm-dd")], valueText(term.value));
  }

  /** In a filing the code "05" equals the number 5, and the word "yes" a condition that holds. In a spreadsheet they do not. */
  private comparable(term: Term, other: Value): Term {
    if (typeof term.value === "string" && isDecimal(other) && /^-?\d+(\.\d+)?$/.test(term.value))
      return this.pool.call("VALUE", [term], Figure.of(term.value).value);
    return typeof other === "string" ? this.asText(term) : this.noise.forComparing(term);
  }
}

/** The items of the lists, if one of them may be why the result is unknown. */
function unknownIn(operands: readonly Operand[], result: Value): Term[] {
  return result instanceof Unknown ? termsIn(operands) : [];
}

/** A branch that the build never needed may be one that cannot be computed. */
export function attempted(compute: () => Figure): Figure {
  try {
    return compute();
  } catch (error) {
    if (error instanceof RatemakeError) return Figure.fault(error.message);
    throw error;
  }
}

function contains(whole: Term, part: Term): boolean {
  const reached = new Set<Operand>([whole]);
  for (const operand of reached) {
    if (operand === part) return true;
    const inner = operand.kind === "call" ? operand.args : operand.kind === "list" ? operand.items : [];
    for (const next of inner) if (next.id >= part.id) reached.add(next);
  }
  return false;
}
