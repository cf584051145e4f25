/** One value typed in YAML or after a flag. */
import { CalendarDate } from "../figures/calendar.js";
import type { Value } from "../figures/value.js";
import { isCode, parseNumber } from "./number.js";

/** A number (`5%`, `-0.05`, `$1,000`), an ISO date, or else text. Codes such as 0005 and 30/60 are text. */
export function parseTyped(text: string): { value: Value; places: number; percent: boolean } {
  const trimmed = text.trim();
  const number = /\d/.test(trimmed) && !isCode(trimmed) ? parseNumber(trimmed) : undefined;
  return number ?? { value: CalendarDate.fromIso(trimmed) ?? text, places: 0, percent: false };
}
