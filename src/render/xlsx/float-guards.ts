/**
 * A spreadsheet computes in binary, so 81/80-1 is a hair under 0.0125 and would round down. This file tells from
 * a formula's shape where such noise can change a result, and there adds an inner ROUND that removes it.
 * Going by shape, not by value, keeps a column's formulas alike and keeps them right after an edit.
 */
import { at } from "../../base/errors.js";
import { Exhibit } from "../../engine/tables/exhibit.js";
import { Decimal, isDecimal, roundDecimal, settle } from "../../figures/decimal.js";
import { type Call, type Operand, type Reference, remembered, type Term, type TermPool } from "./term.js";

/** The double is the nearest to the exact value. */
const NONE = 0;
/** It is out in the last bit or two. ROUND allows for that, except in LibreOffice when it rounds to whole numbers. */
const SLIGHT = 1;
/** A subtraction has cancelled the leading digits, and so brought the noise forward. */
const MAGNIFIED = 2;

interface Accuracy {
  readonly noise: number;
  /** The most decimals that the exact value can have. */
  readonly decimals: number;
  /** It comes through a logarithm or a root, and so meets a tie only by accident. */
  readonly irrational: boolean;
  /** It may be negative, so adding it may cancel digits. */
  readonly signed: boolean;
  /** The largest number that was added or subtracted on the way, which sets the size of the noise. */
  readonly size: number;
}

const WHOLE: Accuracy = { noise: NONE, decimals: 0, irrational: false, signed: false, size: 0 };
const ANYTHING: Accuracy = { ...WHOLE, noise: MAGNIFIED, decimals: Infinity, signed: true };

const ROUNDINGS = new Set(["ROUND", "ROUNDDOWN", "ROUNDUP", "INT"]);
const COUNTS = new Set(["YEAR", "MONTH", "DAY", "DATEDIF", "MATCH"]);
const IRRATIONAL = new Set(["EXP", "LN", "SQRT", "CORREL"]);
/** Functions that give back one of their arguments, with the first argument that they may give. */
const PICKS = new Map(Object.entries({ IF: 1, LOOKUP: 2, INDEX: 0, MIN: 0, MAX: 0, ABS: 0, neg: 0 }));

/** The digits of a double that a short calculation leaves sound. */
const SOUND_DIGITS = 14;
/** Where noise is cut off: in an amount, in a ratio, and in a figure that is compared. */
const GUARD = { amount: 6, ratio: 10, compared: 12 };
/** What is left of an exact zero after 40-digit arithmetic. */
const DUST = 1e-25;
/** A ratio shown to more places than this is too seldom at a tie to be worth a guard. */
const MOST_SHOWN = 4;

export class Noise {
  private readonly known = new Map<Operand, Accuracy>();

  /** `formulaOf` gives nothing for an input or a selection, or for a cell whose formula is still being made. */
  constructor(
    private readonly pool: TermPool,
    private readonly formulaOf: (cell: Reference) => Term | undefined,
  ) {}

  /** The term, fit to be rounded to the nearest at `places`. */
  forRounding(term: Term, places: number): Term {
    const { noise, decimals, irrational } = this.of(term);
    const exposed = noise === MAGNIFIED || (noise === SLIGHT && places <= 0);
    if (!exposed || decimals <= places || (irrational && !isTie(term, places))) return term;
    return this.guarded(term, places, places < 2 ? GUARD.amount : GUARD.ratio);
  }

  /** The term, fit to be cut off at `places` or looked up in a table, which allow for no noise at all. */
  forCutting(term: Term, places = 0): Term {
    return this.of(term).noise === NONE ? term : this.guarded(term, places, GUARD.compared);
  }

  /** The term, fit to be compared. Spreadsheets compare to 15 digits. */
  forComparing(term: Term): Term {
    return this.of(term).noise === MAGNIFIED ? this.guarded(term, 0, GUARD.compared) : term;
  }

  /** An unrounded cell's formula, fit to be shown at `places`. One that is carried on loses no digits, unless it is at a tie. */
  forShowing(term: Term, places: number, carried: boolean): Term {
    const { noise, decimals, irrational } = this.of(term);
    const harmless = !carried || decimals <= GUARD.ratio;
    const likely = harmless && !irrational && places <= MOST_SHOWN && term.kind === "call";
    const exposed = noise === MAGNIFIED && decimals > places && (likely || isTie(term, places));
    return exposed ? this.guarded(term, places, GUARD.ratio) : term;
  }

  private guarded(term: Term, places: number, wanted: number): Term {
    const { value } = term;
    const wholeDigits = Math.floor(Math.log10(Math.max(this.of(term).size, 1))) + 1;
    const digits = Math.min(wanted, SOUND_DIGITS - wholeDigits);
    if (!term.live || digits <= places) return term;
    if (isDecimal(value)) {
      // A value within a hair of a tie or a step, but truly not at it, must not be moved onto it.
      const moved = roundDecimal(value, digits);
      if (moved.decimalPlaces() <= places + 1 && moved.minus(settle(value)).abs().gt(DUST)) return term;
    }
    return this.pool.call("ROUND", [term, this.pool.constant(new Decimal(digits))], value);
  }

  private of(operand: Operand): Accuracy {
    return remembered(this.known, operand, ANYTHING, () => this.assess(operand));
  }

  private assess(operand: Operand): Accuracy {
    if (operand.kind === "list") return operand.items.map((item) => this.of(item)).reduce(worst, WHOLE);
    const { value } = operand;
    if (typeof value === "string" || typeof value === "boolean") return WHOLE;
    const size = isDecimal(value) ? Math.abs(value.toNumber()) : 0;
    const signed = isDecimal(value) && value.lt(0);
    if (operand.kind === "call") return worst(this.ofCall(operand), { ...WHOLE, size, signed });
    const typed = { ...WHOLE, size, signed, decimals: isDecimal(value) ? value.decimalPlaces() : 0 };
    if (operand.kind !== "reference") return typed;
    const { table, column, row } = operand;
    if (table.kind !== "exhibit")
      return { ...typed, decimals: Math.max(table.format(column, row).places, typed.decimals) };
    const formula = this.formulaOf(operand);
    // A change may take either sign after an edit. Any other figure is trusted to keep the one it has.
    const isChange = table instanceof Exhibit && table.rule(column)?.definition.unit === "change";
    return formula ? { ...this.of(formula), signed: signed || isChange } : ANYTHING;
  }

  private ofCall({ name, args }: Call): Accuracy {
    if (COUNTS.has(name)) return WHOLE;
    const parts = args.slice(PICKS.get(name) ?? 0).map((arg) => this.of(arg));
    const all = parts.reduce(worst, WHOLE);
    const [first, second] = [at(args, 0), args[1]];
    const number = second?.kind !== "list" && isDecimal(second?.value) ? second.value.toNumber() : 0;
    if (PICKS.has(name)) return { ...all, signed: name === "neg" || (name !== "ABS" && all.signed) };
    if (ROUNDINGS.has(name)) return { ...WHOLE, decimals: Math.max(number, 0), signed: at(parts, 0).signed };

    const inexact = { ...all, noise: Math.max(all.noise, SLIGHT), decimals: Infinity, size: 0 };
    const exact = all.noise === NONE && all.decimals === 0;
    if (IRRATIONAL.has(name) || (name === "^" && !Number.isInteger(number))) return { ...inexact, irrational: true };
    if (name === "/") return exact ? { ...inexact, noise: NONE } : inexact;
    if (name === "SLOPE" || name === "INTERCEPT") return { ...inexact, noise: MAGNIFIED, signed: true };
    if (name === "^") return inexact;
    if (exact) return name === "AVERAGE" ? { ...inexact, noise: NONE } : { ...all, signed: all.signed || name === "-" };

    const product = parts.reduce((decimals, part) => decimals + part.decimals, 0);
    if (name === "*") return { ...inexact, decimals: product };
    if (name === "PRODUCT") return inexact;
    // 1 + change cancels little, whatever the sign of the change.
    const loaded = name === "+" && (first.kind === "constant" || second?.kind === "constant");
    const cancels = name === "-" || (all.signed && !loaded);
    return {
      ...all,
      noise: cancels ? MAGNIFIED : inexact.noise,
      signed: cancels,
      decimals: name === "AVERAGE" ? Infinity : name === "SUMPRODUCT" ? product : all.decimals,
    };
  }
}

function worst(a: Accuracy, b: Accuracy): Accuracy {
  return {
    noise: Math.max(a.noise, b.noise),
    decimals: Math.max(a.decimals, b.decimals),
    irrational: a.irrational || b.irrational,
    signed: a.signed || b.signed,
    size: Math.max(a.size, b.size),
  };
}

function isTie({ value }: Term, places: number): boolean {
  return (
    isDecimal(value) &&
    settle(value.times(new Decimal(10).pow(places)).abs())
      .mod(1)
      .eq(0.5)
  );
}
