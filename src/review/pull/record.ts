/**
 * What a workbook records of how it was built. It stands on a hidden sheet, packed into column A. Column B has an anchor
 * for each cell that matters: a formula that refers to it, which a spreadsheet keeps right when rows are inserted or sheets renamed.
 */
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import type { SelectionEntry } from "../../engine/definition.js";
import type { Format } from "../../engine/tables/table.js";
import { CalendarDate } from "../../figures/calendar.js";
import { isDecimal } from "../../figures/decimal.js";
import { truthOf } from "../../figures/logic.js";
import { Unknown, type Value } from "../../figures/value.js";
import type { Filing } from "../../filing/filing.js";

export const RECORD_SHEET = "ratemake-record";
/** Starts each piece. Its number changes when the record does. */
const HEAD = "ratemake1:";
const PIECE = 30_000;
const SAMPLE_SIZE = 100;
/** A spreadsheet keeps this many digits of a number. */
export const DIGITS = 15;
const PRINTED_DIGITS = 10;

/** What a cell holds. A blank is empty text, and a date is a number. */
export type Stored = string | number | boolean;
export type Keys = SelectionEntry["keys"];
/** A mark is yes or no. */
export type ValueKind = "number" | "date" | "mark" | "text";

/** A cell as it was built: a print of its label or its formula, an input's value in a list, or null if it need not be compared. */
export type CellPrint = string | readonly [Stored] | null;

/** Where a cell was built. Rows, columns and anchors count from 1. */
export interface Spot {
  readonly sheet: string;
  readonly row: number;
  readonly column: number;
  readonly anchor: number;
  /** Prints of the labels in its row, which show that it is still the same row. */
  readonly labels: readonly string[];
}

/** A cell that holds one value of a selection. */
export interface Selects {
  readonly selection: string;
  readonly by: readonly string[];
  readonly keys: Keys;
  readonly kind: ValueKind;
  /** It may be blank. */
  readonly isPick: boolean;
  /** As the filing had it, if it had one. */
  readonly text?: string;
  readonly format: Format;
}

/** A cell that holds the reason for some entries, or without any for the whole selection. */
export interface Explains {
  readonly selection: string;
  readonly by: readonly string[];
  readonly entries?: readonly Keys[];
  /** As the filing had them, one for each entry. */
  readonly reasons: readonly string[];
}

export interface BuiltSheet {
  /** Its last row and column. */
  readonly corner: Spot;
  /** Of an input's sheet, the file that it shows. */
  readonly file?: string;
  readonly rows: readonly (readonly CellPrint[])[];
}

export interface BuildRecord {
  readonly title: string;
  /** Prints of some rows of the inputs, to tell two filings of one title apart. */
  readonly sample: readonly string[];
  readonly sheets: readonly BuiltSheet[];
  readonly values: readonly (Selects & { readonly built: Stored; readonly spot: Spot })[];
  readonly reasons: readonly (Explains & { readonly built: string; readonly spot: Spot })[];
}

/** In pieces that each fit in a cell. */
export function packed(record: BuildRecord): string[] {
  const text = Buffer.from(deflateSync(strToU8(JSON.stringify(record)))).toString("base64");
  return Array.from(
    { length: Math.ceil(text.length / PIECE) },
    (_, i) => HEAD + text.slice(i * PIECE, (i + 1) * PIECE),
  );
}

/** Nothing, if the pieces are not a whole record. */
export function unpacked(pieces: readonly string[]): BuildRecord | undefined {
  if (!pieces.every((piece) => piece.startsWith(HEAD))) return undefined;
  try {
    const text = strFromU8(
      inflateSync(Buffer.from(pieces.map((piece) => piece.slice(HEAD.length)).join(""), "base64")),
    );
    const record: BuildRecord = JSON.parse(text);
    // JSON writes an open key as null.
    const opened = (keys: Keys): Keys => keys.map((key) => key ?? undefined);
    const values = record.values.map((cell) => ({ ...cell, keys: opened(cell.keys) }));
    return {
      ...record,
      values,
      reasons: record.reasons.map((cell) => ({ ...cell, entries: cell.entries?.map(opened) })),
    };
  } catch {
    return undefined;
  }
}

/** The kind of the values that are known. */
export function kindOf(values: readonly Value[]): ValueKind {
  const known = values.filter((value) => !(value instanceof Unknown));
  if (known.every(isDecimal)) return "number";
  if (known.every((value) => value instanceof CalendarDate)) return "date";
  return known.every((value) => typeof truthOf(value) === "boolean") ? "mark" : "text";
}

/** On one line, so that reasons compare by their words. */
export function tidyReason(reason: Stored = ""): string {
  return `${reason}`.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

/** The same text for what a spreadsheet holds to be the same value. */
export function spelling(value: Stored, digits = DIGITS): string {
  return typeof value === "number" ? `${Number(value.toPrecision(digits))}` : tidyReason(value);
}

/** Saving a number may change its last digit. */
export function isSame(a: Stored, b: Stored): boolean {
  if (typeof a !== "number" || typeof b !== "number") return spelling(a) === spelling(b);
  return Math.abs(a - b) <= Math.abs(a) * 10 ** (2 - DIGITS);
}

export function labelPrint(value: Stored): string {
  return value === "" ? "" : `#${hashOf(spelling(value, PRINTED_DIGITS), 3)}`;
}

export function isLabel(print: CellPrint | undefined): print is string {
  return typeof print === "string" && print.startsWith("#");
}

/** Without what spreadsheets spell in their own ways: quotes, blanks, letter case, TRUE() and the form of a number. */
export function formulaPrint(formula: string): string {
  const plain = formula
    .toUpperCase()
    .replace(/['\s$]|\(\)/g, "")
    .replace(/(?<![\w.])[\d.]+(E[+-]?\d+)?/g, (number) => spelling(Number(number), PRINTED_DIGITS));
  return `=${hashOf(plain, 3)}`;
}

/** Prints of the inputs' rows: of all of them, or of a few from each input. */
export function sampleOf({ inputs }: Filing, size = SAMPLE_SIZE): string[] {
  return inputs.flatMap((input) => {
    const columns = [...input.table.columns.keys()].map((name) => input.column(name));
    const step = Math.max(1, Math.ceil((input.rows.length * inputs.length) / size));
    return input.rows.flatMap(({ keys }, row) =>
      row % step === 0 ? columns.map((read) => hashOf(`${input.name} ${keys} ${read(row)}`, 6)) : [],
    );
  });
}

/** FNV-1a, cut to a few characters. It tells of a change, and is no guard against forgery. */
function hashOf(text: string, length: number): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(36).slice(-length);
}
