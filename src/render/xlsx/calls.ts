/** Makes a call as a person would write it, and so that a spreadsheet comes to the same result as the filing. */
import { at } from "../../base/errors.js";
import { CalendarDate } from "../../figures/calendar.js";
import { Decimal, isDecimal } from "../../figures/decimal.js";
import { equalValues, Unknown, type Value, valueText } from "../../figures/value.js";
import type { Noise } from "./float-guards.js";
import { isTooEarly } from "./syntax.js";
import { type Call, isAbsent, type Operand, type Term, type TermPool, termsIn } from "./term.js";

const COMPARISONS = new Set(["=", "<>", "<", "<=", ">", ">="]);
/** Of one figure, each of these is that figure. */
const REDUCTIONS = new Set(["SUM", "PRODUCT", "AVERAGE", "MIN", "MAX", "AND", "OR"]);
/** A blank in their tables matters only to the values that fall on it. */
const LOOKUPS = new Set(["LOOKUP", "MATCH", "INDEX"]);
const CUTS = new Set(["ROUNDDOWN", "ROUNDUP", "INT", "LOOKUP"]);
/** The most decimals of a constant that is written as its value, and not as the arithmetic that gives it. */
const SHORT = 6;

export class Calls {
  private readonly zero: Term;
  private readonly nothing: Term;

  constructor(
    private readonly pool: TermPool,
    private readonly noise: Noise,
  ) {
    [this.zero, this.nothing] = [pool.constant(new Decimal(0)), pool.constant("")];
  }

  /** What a filing's author wrote is kept as written. Inside a `method`, steps that do nothing are dropped. */
  of(name: string, given: readonly Operand[], value: Value, method?: string): Term {
    const needed = value instanceof Unknown && !LOOKUPS.has(name) ? termsIn(given) : given;
    const absent = needed.find(isAbsent);
    if (absent) return absent;
    const settled = given.some(({ live }) => live) ? undefined : this.settled(name, given, value, method);
    if (settled) return settled;

    let args = given;
    if (name === "AND" || name === "OR") {
      const tests = termsIn(given);
      const decisive = tests.find((test) => !test.live && test.value === (name === "OR"));
      if (decisive) return decisive;
      args = [this.pool.list(tests.filter(({ live }) => live))];
    } else if ((name === "SUM" || name === "SUMPRODUCT") && method) args = this.withoutZeros(given);
    const [first, second] = args;
    if (REDUCTIONS.has(name) && !second && first?.kind === "list" && first.items.length === 1)
      return at(first.items, 0);
    if (method && first && first.kind !== "list" && second && second.kind !== "list") {
      if ((name === "+" || name === "-") && second === this.zero) return first;
      if (name === "+" && first === this.zero) return second;
      if (name === "&" && first === this.nothing && typeof second.value === "string") return second;
    }
    const plainer = first?.kind === "call" ? this.plainer(name, first, second, value) : undefined;
    if (plainer) return plainer;
    const call = this.pool.call(name, this.prepared(name, args), value, method);
    return name === "^" ? this.power(call, first as Term, second as Term) : call;
  }

  choice(test: Term, whenTrue: Term, whenFalse: Term, value: Value, method?: string): Term {
    // A branch need not ask again what has just been answered.
    const given = (branch: Term, position: number): Term =>
      branch.kind === "call" && branch.name === "IF" && branch.args[0] === test
        ? (at(branch.args, position) as Term)
        : branch;
    const [yes, no] = [given(whenTrue, 1), given(whenFalse, 2)];
    if (yes === no) return yes;
    if ((yes === test || yes === this.pool.constant(true)) && no === this.pool.constant(false)) return test;
    return this.pool.call("IF", [test, yes, no], value, method);
  }

  /** The term as a cell holds it: a condition reads yes or no, as it does in the CSV, and a date that is too early is text. */
  inWords(term: Term): Term {
    const { pool } = this;
    if (isTooEarly(term.value)) return pool.constant(valueText(term.value));
    if (typeof term.value !== "boolean") return term;
    if (!term.live) return pool.constant(valueText(term.value));
    return pool.call("IF", [term, pool.constant("yes"), pool.constant("no")], valueText(term.value));
  }

  /** The term with empty text in each outer branch that has no figure. */
  withBlanks(term: Term): Term {
    if (isAbsent(term) && term.value.kind === "gap") return this.nothing;
    if (term.kind !== "call" || term.name !== "IF") return term;
    const branches = term.args.map((arg, i) => (i === 0 ? arg : this.withBlanks(arg as Term)));
    if (branches.every((branch, i) => branch === term.args[i])) return term;
    return this.pool.call("IF", branches, term.value instanceof Unknown ? "" : term.value, term.method);
  }

  /** `NOT(a=b)` is `a<>b`, and `IF(test,"yes","no")="yes"` is the test. */
  private plainer(name: string, first: Call, second: Operand | undefined, value: Value): Term | undefined {
    if (name === "NOT" && first.name === "=") return this.pool.call("<>", first.args, value);
    if (name !== "=" || first.name !== "IF") return undefined;
    const [test, yes, no] = termsIn(first.args);
    const areWords = [yes, no].every((word) => word?.kind === "constant" && typeof word.value === "string");
    return areWords && yes && no && second === yes && !equalValues(yes.value, no.value) ? test : undefined;
  }

  /** In a filing 0^0 is 1, and in Excel an error. */
  private power(call: Term, base: Term, exponent: Term): Term {
    const isZero = ({ value }: Term): boolean => isDecimal(value) && value.isZero();
    const isTyped = base.kind === "reference" && base.table.kind !== "exhibit";
    const atRisk = isZero(base) ? exponent.live || isZero(exponent) : isTyped && isZero(exponent);
    if (!atRisk) return call;
    const one = this.pool.constant(new Decimal(1));
    return exponent.live
      ? this.choice(this.of("=", [exponent, this.zero], isZero(exponent)), one, call, call.value)
      : one;
  }

  /** MATCH reads *, ? and ~ in the text that it seeks as wildcards, unless a ~ comes before each. */
  private withoutWildcards(sought: Term, among: readonly Term[]): Term {
    const { pool } = this;
    const hasWildcard = ({ value }: Term): boolean => typeof value === "string" && /[~*?]/.test(value);
    if (typeof sought.value !== "string" || !(hasWildcard(sought) || among.some(hasWildcard))) return sought;
    return [..."~*?"].reduce((text: Term, mark) => {
      const value = valueText(text.value).replaceAll(mark, `~${mark}`);
      const args = [text, pool.constant(mark), pool.constant(`~${mark}`)];
      return text.live ? pool.call("SUBSTITUTE", args, value) : pool.constant(value);
    }, sought);
  }

  /** Lists side by side, without the places at which one of them is zero whatever the data. */
  private withoutZeros(operands: readonly Operand[]): readonly Operand[] {
    const lists = operands.map((operand) => termsIn([operand]));
    const kept = at(lists, 0).map((_, i) => lists.every((items) => items[i] !== this.zero));
    if (!kept.includes(true) || !kept.includes(false)) return operands;
    return lists.map((items) => this.pool.list(items.filter((_, i) => kept[i])));
  }

  /** The result of an operation on constants, where writing it out would tell a reader nothing. */
  private settled(name: string, given: readonly Operand[], value: Value, method?: string): Term | undefined {
    if (!isDecimal(value) && !(value instanceof CalendarDate)) return this.pool.constant(value);
    const ofKeys = termsIn(given).some((term) => term.kind !== "constant" || term.isKey);
    if (name === "YEAR" || (given[0]?.kind === "list" && (name === "MIN" || name === "MAX")))
      return this.pool.constant(value, ofKeys);
    const short = isDecimal(value) && value.decimalPlaces() <= SHORT;
    return method && short && (!ofKeys || name === "MONTH" || name === "DAY") ? this.pool.constant(value) : undefined;
  }

  private prepared(name: string, args: readonly Operand[]): readonly Operand[] {
    const [first, second] = args;
    if (!first || first.kind === "list") return args;
    const places = second?.kind !== "list" && isDecimal(second?.value) ? second.value.toNumber() : 0;
    if (name === "ROUND") return args.with(0, this.noise.forRounding(first, places));
    if (CUTS.has(name)) return args.with(0, this.noise.forCutting(first, places));
    if (name === "MATCH" && second?.kind === "list") {
      const sought = this.noise.forCutting(this.alike(first, second.items[0]?.value ?? first.value));
      const among = this.pool.list(second.items.map((item) => this.alike(item, sought.value)));
      return [this.withoutWildcards(sought, among.items), among, ...args.slice(2)];
    }
    if (!second || second.kind === "list") return args;
    if (name === "&") return [this.asText(first), this.asText(second)];
    if (!COMPARISONS.has(name)) return args;
    return [this.alike(first, second.value), this.alike(second, first.value)].map((side) =>
      this.noise.forComparing(side),
    );
  }

  private asText(term: Term): Term {
    const { pool } = this;
    const { value } = term;
    if (!(value instanceof CalendarDate)) return this.inWords(term);
    if (!term.live) return pool.constant(valueText(value));
    // The letters of a date's format differ with Excel's language, and those of a number's do not.
    const part = (name: string, number: number): Term => pool.call(name, [term], new Decimal(number));
    return [part("MONTH", value.month), part("DAY", value.day)].reduce(
      (text, number) => {
        const digits = pool.call("TEXT", [number, pool.constant("00")], valueText(number.value).padStart(2, "0"));
        const dashed = pool.call("&", [text, pool.constant("-")], `${valueText(text.value)}-`);
        return pool.call("&", [dashed, digits], `${dashed.value}${digits.value}`);
      },
      part("YEAR", value.year),
    );
  }

  /** In a filing the code "05" equals the number 5, and the word "yes" a condition that holds. In a spreadsheet they do not. */
  private alike(term: Term, other: Value): Term {
    if (typeof other === "string") return this.asText(term);
    if (typeof term.value !== "string" || !isDecimal(other) || !/^-?\d+(\.\d+)?$/.test(term.value)) return term;
    const number = new Decimal(term.value);
    return term.live ? this.pool.call("VALUE", [term], number) : this.pool.constant(number);
  }
}
