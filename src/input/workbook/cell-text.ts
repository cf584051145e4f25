/** A workbook's cell as the text that a CSV would hold: its stored value, not the rounded one on the screen. */
import type { CellObject } from "@e965/xlsx";
import { Decimal } from "../../figures/decimal.js";

/** Excel keeps 15 digits; any beyond them are the noise of binary arithmetic. */
const EXCEL_DIGITS = 15;
const ERRORS = new Map(
  Object.entries({ 0: "#NULL!", 7: "#DIV/0!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!", 42: "#N/A" }),
);
const DAY = 86_400_000;
/** Half a second, so that a time stored a hair before midnight is the next day, as the screen shows it. */
const HAIR = 0.5 / 86_400;
/** Excel counts a February 29, 1900, which never was. */
const FALSE_LEAP_DAY = 60;
const LAST_DAY = 2_958_465;

export interface CellConventions {
  /** Days count from 1904, as in workbooks from old Macs. */
  readonly from1904: boolean;
  readonly decimalComma: boolean;
}

/** What a number format says of meaning. */
interface Meaning {
  readonly date: boolean;
  /** The screen shows the number times 100, with a percent sign. */
  readonly percent: boolean;
  /** The screen shows the number as it is, with a percent sign that is only text. */
  readonly percentText: boolean;
  /** The digits of a code, such as 4 for `0000`. */
  readonly codeDigits: number;
  readonly places: number;
}

export function cellReader({ from1904, decimalComma }: CellConventions): (cell: CellObject) => string {
  const meanings = new Map<CellObject["z"], Meaning>();
  return ({ t: type, v: value, z: format }) => {
    if (type === "e") return ERRORS.get(String(value)) ?? "#VALUE!";
    if (typeof value === "boolean") return String(value).toUpperCase();
    if (typeof value !== "number") return String(value ?? "").trim();
    if (!Number.isFinite(value)) return "#NUM!";
    const meaning = meanings.get(format) ?? meaningOf(String(format ?? ""));
    meanings.set(format, meaning);
    if (meaning.date) return dateText(value, from1904);
    return decimalComma ? numberText(value, meaning).replace(".", ",") : numberText(value, meaning);
  };
}

/** Each comma after a format's last digit divides what is shown by a thousand. */
export function digitsHiddenBy({ t: type, z: format }: CellObject): number {
  if (type !== "n" || typeof format !== "string" || !/[0#],(?![0#])/.test(format)) return 0;
  return 3 * (/[0#](,+)[^0#]*$/.exec(partsOf(format).pattern)?.[1]?.length ?? 0);
}

/** The format for a positive number: all that it shows, and that without its literal text. */
function partsOf(format: string): { shown: string; pattern: string } {
  const shown = format.replace(/[_*].|\[[^\]]*\]/g, "").split(";")[0] ?? "";
  return { shown, pattern: shown.replace(/"[^"]*"|\\./g, "") };
}

function meaningOf(format: string): Meaning {
  const { shown, pattern } = partsOf(format);
  return {
    date: !/general|[0#?]/i.test(pattern.replace(/s\.0+/i, "")) && /[dy]|mmm|^[^hs]*m[^hs]*$/i.test(pattern),
    percent: pattern.includes("%"),
    percentText: !pattern.includes("%") && shown.includes("%"),
    codeDigits: /^00+$/.test(pattern) ? pattern.length : 0,
    places: /\.(0+)/.exec(pattern)?.[1]?.length ?? 0,
  };
}

function dateText(serial: number, from1904: boolean): string {
  const days = Math.floor(serial + HAIR);
  if (days < 0 || days > LAST_DAY) return "#VALUE!";
  const zero = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, days < FALSE_LEAP_DAY ? 31 : 30);
  return new Date(zero + days * DAY).toISOString().slice(0, 10);
}

/** Keeps a percent sign, a code's leading zeros, and zeros after the point. */
function numberText(value: number, { percent, percentText, codeDigits, places }: Meaning): string {
  const sign = percent || percentText ? "%" : "";
  if (Number.isSafeInteger(value) && !sign && places === 0)
    return String(value).padStart(value < 0 ? 0 : codeDigits, "0");
  const number = new Decimal(value.toPrecision(EXCEL_DIGITS));
  const shown = percent ? number.times(100) : number;
  return shown.toFixed(Math.max(shown.decimalPlaces(), places)) + sign;
}
