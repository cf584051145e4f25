/** One figure for each risk of a batch, in typed arrays. */
import { at } from "../../base/errors.js";
import { CalendarDate } from "../../figures/calendar.js";
import { Decimal, decimalText, isDecimal, isSmallCount, TENS } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import { Unknown, type Value } from "../../figures/value.js";

/*
 * The kinds of cell. A kind of zero or more is an exact number with that many decimal places. Its value is the nearest
 * double, which no other number of 15 digits shares.
 */
/** A number that lies within the cell's error of its value. */
export const NEAR = -1;
/** Text, yes or no, or a date. Its value is its code among the symbols. */
export const SYMBOL = -2;
/** Known, but held only as a figure. */
export const OTHER = -3;
/** A kernel has left the cell to exact arithmetic. */
export const UNDONE = -4;
export const GAP = -5;
/** A fault, or something that columns cannot work out. A risk that needs it is rated by itself. */
export const FAULT = -6;

/** The most risks that are worked at once. */
export const MOST_RISKS = 2_048;
/** An exact number, times ten to its places, stays below this. */
export const MOST_UNITS = 1e15;
export const MOST_PLACES = 18;
/** A near number stays below this, which is far within the limit on figures. */
export const LARGEST = 1e30;
/** Twice the most that one operation on doubles is out by, as a share of its result. */
export const EPSILON = Number.EPSILON;

/** Codes are multiples of this, so that none is taken for an exact number. */
const CODE = 2 ** 60;
export const YES = CODE;
export const NO = 2 * CODE;
/** The value of a gap or a fault. */
const UNKNOWN = -CODE;
const MOST_SYMBOLS = 200_000;
/** Why a figure is unknown is left to the rater. */
export const BLANK = Figure.gap("it is blank");
export const UNWORKED = Figure.fault("it is not worked out");

/** Ten to the power n, exactly. NaN where a double cannot hold that. */
export function tenTo(n: number): number {
  return TENS[n] ?? Number.NaN;
}

/** An exact number's value, times ten to the power of its own places or more. `Math.round` is far slower. */
export function unitsOf(value: number, places: number): number {
  return Math.floor(value * (TENS[places] as number) + 0.5);
}

/** Gives a code to each value that is not a number. The columns of one book share them. */
export class Symbols {
  /** In the order of their codes. */
  readonly figures = [new Figure(true), new Figure(false)];
  private readonly codes = new Map<unknown, number>([
    [true, YES],
    [false, NO],
  ]);

  /** Undefined once there are too many. */
  codeOf(value: Value): number | undefined {
    const identity = value instanceof CalendarDate ? value.serial : value;
    let code = this.codes.get(identity);
    if (code === undefined && this.figures.length < MOST_SYMBOLS) {
      code = this.figures.push(new Figure(value)) * CODE;
      this.codes.set(identity, code);
    }
    return code;
  }

  figureOf(code: number): Figure {
    return at(this.figures, Symbols.indexOf(code));
  }

  static indexOf(code: number): number {
    return code / CODE - 1;
  }
}

export interface CellWriter {
  text(text: string): void;
  /** `units` over ten to the power `places`. It has no zeros at its end, except those that fill the places `shown`. */
  number(units: number, places: number, shown?: number): void;
}

export class Column {
  readonly kinds: Int8Array;
  readonly values: Float64Array;
  /** The values' bits, for hashing. */
  readonly words: Int32Array;
  /** Of near numbers only. */
  readonly errors: Float64Array;
  /** By row, the figures behind cells that do not hold theirs whole, as far as they have been worked out. */
  readonly figures = new Map<number, Figure>();

  constructor(
    readonly symbols: Symbols,
    size: number,
  ) {
    this.kinds = new Int8Array(size);
    this.values = new Float64Array(size);
    this.words = new Int32Array(this.values.buffer);
    this.errors = new Float64Array(size);
  }

  kind(row: number): number {
    return this.kinds[row] as number;
  }

  value(row: number): number {
    return this.values[row] as number;
  }

  /** Of a number: how far its value may be from the truth. */
  error(row: number): number {
    return this.kinds[row] === NEAR ? (this.errors[row] as number) : Math.abs(this.value(row)) * EPSILON;
  }

  /** Of an exact number: the whole number that it is, times ten to its places. */
  units(row: number): number {
    return unitsOf(this.value(row), this.kind(row));
  }

  put(row: number, kind: number, value: number): void {
    this.kinds[row] = kind;
    this.values[row] = value;
  }

  /** For a cell that a kernel does not work out. `least` is the lower of its arguments' kinds: an unknown passes through. */
  leave(row: number, least: number): void {
    this.put(row, Math.min(least, UNDONE), UNKNOWN);
  }

  /** Says whether the number is short enough to be held exactly. If it is not, the cell is unchanged. */
  putExact(row: number, units: number, places: number): boolean {
    if (!(Math.abs(units) < MOST_UNITS && places <= MOST_PLACES)) return false;
    // Adding zero turns a negative zero into zero.
    this.put(row, places, units / (TENS[places] as number) + 0);
    return true;
  }

  /** `error` is what the value inherits. That of its own rounding, or of an underflow, is added. */
  putNear(row: number, value: number, error: number): void {
    this.put(row, Math.abs(value) + error < LARGEST ? NEAR : UNDONE, value);
    this.errors[row] = error + Math.abs(value) * EPSILON + 1e-200;
  }

  /** Copies a cell, without the figure behind it. */
  copy(row: number, from: Column, source: number): void {
    const kind = from.kind(source);
    this.put(row, kind, from.value(source));
    if (kind === NEAR) this.errors[row] = from.error(source);
  }

  /** Copies a cell with the figure behind it. */
  adopt(row: number, from: Column, source: number): void {
    this.copy(row, from, source);
    const figure = isWhole(this.kind(row)) ? undefined : from.figures.get(source);
    if (figure) this.figures.set(row, figure);
  }

  /** Takes all the cells of a column that is no longer than this one, without the figures behind them. */
  copyAll(from: Column): void {
    this.kinds.set(from.kinds);
    this.values.set(from.values);
    if (from.holds(NEAR)) this.errors.set(from.errors);
  }

  /** The same, with the figures. */
  adoptAll(from: Column): void {
    this.copyAll(from);
    this.figures.clear();
    for (const [row, figure] of from.figures) this.figures.set(row, figure);
  }

  /** Whether one of its first cells is of this kind. A buffer is far quicker to search than a typed array. */
  holds(kind: number, size = this.kinds.length): boolean {
    return Buffer.from(this.kinds.buffer, 0, size).includes(kind & 0xff);
  }

  set(row: number, figure: Figure): void {
    const { value } = figure;
    if (value instanceof Unknown) this.put(row, value.kind === "gap" ? GAP : FAULT, UNKNOWN);
    else if (isDecimal(value)) this.setNumber(row, value);
    else {
      const code = this.symbols.codeOf(value);
      this.put(row, code === undefined ? OTHER : SYMBOL, code ?? Number.NaN);
    }
    if (!isWhole(this.kind(row))) this.figures.set(row, figure);
  }

  /** Undefined if the cell does not hold it whole, and it has not been worked out. An unknown has lost its reason. */
  figure(row: number): Figure | undefined {
    const kind = this.kind(row);
    if (kind >= 0) return new Figure(new Decimal(this.value(row)));
    if (kind === SYMBOL) return this.symbols.figureOf(this.value(row));
    return kind === GAP ? BLANK : kind === FAULT ? UNWORKED : this.figures.get(row);
  }

  decimal(row: number): Decimal {
    return (this.figure(row) ?? UNWORKED).decimal;
  }

  /** As a CSV file shows it. With `places`, a number must already be rounded to them. */
  text(row: number, places?: number): string {
    if (this.kind(row) >= 0) return numberText(this.value(row), places);
    const figure = this.figure(row) ?? UNWORKED;
    return isDecimal(figure.value) ? decimalText(figure.value, places) : figure.toString();
  }

  /** Gives the writer what `text` would. */
  write(row: number, writer: CellWriter, places?: number): void {
    if (this.kind(row) >= 0) writer.number(this.units(row), this.kind(row), places);
    else writer.text(this.text(row, places));
  }

  private setNumber(row: number, number: Decimal): void {
    if (isSmallCount(number) && this.putExact(row, number.d[0] ?? 0, 0)) return;
    const [value, places] = [number.toNumber(), number.decimalPlaces()];
    if (number.precision(true) <= 15 && this.putExact(row, unitsOf(value, places), places)) return;
    this.putNear(row, value, 0);
    if (this.kind(row) === UNDONE) this.kinds[row] = OTHER;
  }
}

/** The cell says all that there is to know. */
export function isWhole(kind: number): boolean {
  return kind !== NEAR && kind !== OTHER;
}

/** An exact number as `decimalText` gives it. It has no more places than are `shown`, if those are given. */
export function numberText(value: number, shown = 0): string {
  const text = String(value);
  if (text.includes("e")) return decimalText(new Decimal(value), shown > 0 ? shown : undefined);
  const point = text.indexOf(".");
  return shown <= 0 ? text : point < 0 ? `${text}.${"0".repeat(shown)}` : text.padEnd(point + 1 + shown, "0");
}
