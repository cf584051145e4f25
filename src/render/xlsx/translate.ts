/** From figures' histories to terms. What the rows' keys alone decide is settled here; what the data decide stays live. */
import { at, RatemakeError } from "../../base/errors.js";
import { identifierOf } from "../../engine/definition.js";
import type { Selection } from "../../engine/tables/selection.js";
import { isDecimal } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import { all, truthOf } from "../../figures/logic.js";
import type { Argument, Origin } from "../../figures/origin.js";
import { Unknown, type Value } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";
import { nameOfStep } from "../../methods/step-names.js";
import { Calls } from "./calls.js";
import { Noise } from "./float-guards.js";
import { PICK, Picks } from "./picks.js";
import { isTooEarly } from "./syntax.js";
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

const SPELLINGS = ["yes no", "true false", "y n"].map((pair) => pair.split(" "));
const OF_DATES = new Set(["YEAR", "MONTH", "DAY", "EDATE", "EOMONTH", "DATEDIF"]);

export class Translator {
  readonly pool = new TermPool();
  readonly noise = new Noise(this.pool, (cell) => this.formulaOf(cell));
  readonly calls = new Calls(this.pool, this.noise);
  /** The exhibits' cells that have been met, in that order. A caller may iterate while it grows. */
  readonly cells = new Set<Reference>();
  /** Each with the cell that it was first met in. */
  readonly iterations = new Map<Iteration, Reference | undefined>();
  /** Arguments that a method read without computing with them, such as a word that chooses a convention. */
  readonly settings = new Set<Term>();
  readonly picks = new Map<Selection, Picks>();
  private readonly made = new Map<Argument, Operand>();
  private readonly formulas = new Map<Reference, Term | undefined>();
  private at: { readonly cell?: Reference; readonly method?: string } = {};

  constructor(private readonly filing: Filing) {}

  term(figure: Figure): Term {
    const term = (this.made.get(figure) as Term | undefined) ?? this.computable(this.translate(figure));
    this.made.set(figure, term);
    const name = term.kind === "call" && !term.step ? nameOfStep(figure) : undefined;
    if (name && term.kind === "call") term.step = { words: name.words, about: name.about && this.term(name.about) };
    return term;
  }

  /** What Excel's calendar cannot do is written as its result, and a check watches what went into it. */
  private computable(term: Term): Term {
    const early = (operand: Operand): boolean => operand.kind !== "list" && isTooEarly(operand.value);
    const takesApart = term.kind === "call" && OF_DATES.has(term.name) && term.args.some(early);
    if (!takesApart && !(early(term) && term.kind !== "constant")) return term;
    for (const part of term.kind === "call" ? termsIn(term.args) : [term]) if (part.live) this.settings.add(part);
    return this.pool.constant(term.value);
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
        return this.calls.of(
          origin.name,
          origin.args.map((arg) => this.operand(arg)),
          value,
          this.at.method,
        );
      case "method":
        return this.result(origin);
      case "choice":
        return this.choice(origin, value);
      case "pick":
        return this.pick(origin);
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
      const isWordOrCount = typeof arg.value === "string" || (isDecimal(arg.value) && arg.value.isInteger());
      const given = isWordOrCount || arg.origin?.kind === "selection" ? this.term(arg) : undefined;
      if (given?.live && !contains(result, given)) this.settings.add(given);
    }
    return result;
  }

  /** `IF(C9="",fallback,C9)`, where C9 is the cell that the pick is typed in. */
  private pick({ selection: name, keys, taken, fallback }: OriginOf<"pick">): Term {
    const { pool, calls } = this;
    const selection = this.filing.selections.get(name) as Selection;
    const picks = this.picks.get(selection) ?? new Picks(selection);
    this.picks.set(selection, picks);
    const otherwise = picks.generalFigure(keys) ?? attempted(fallback);
    const row = picks.ask(keys, [taken.value, otherwise.value], this.at.cell);
    const cell = pool.reference(picks, PICK, row);
    const isBlank = pool.call("=", [cell, pool.constant("")], cell.value === "");
    const { value } = taken;
    if (at(picks.rows, row).kind !== "mark")
      return calls.choice(isBlank, this.term(otherwise), cell, value, this.at.method);

    const [isMarked, byDefault] = [
      pool.call("=", [cell, pool.constant("yes")], cell.value === "yes"),
      this.term(all([otherwise])),
    ];
    const holds =
      byDefault === pool.constant(false) ? isMarked : calls.choice(isBlank, byDefault, isMarked, truthOf(value));
    if (typeof value !== "string") return holds;
    // What reads a word goes on to compare it with its own kind of yes.
    const [yes, no] = SPELLINGS.find((words) => words.includes(value.toLowerCase())) ?? [];
    return calls.choice(holds, pool.constant(yes ?? ""), pool.constant(no ?? ""), value);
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
    return this.calls.choice(test, at(branches, 0), at(branches, 1), value, this.at.method);
  }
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
