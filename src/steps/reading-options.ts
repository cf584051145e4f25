/** The options that settle what a file leaves in doubt. Every step has them. */
import type { ReadOptions } from "../input/options.js";
import { refuse } from "./option-values.js";
import { type Given, grouped, oneOf, option } from "./options.js";

export const READING_OPTIONS = grouped("Reading the file (needed only to settle a doubt):", {
  sheet: option("<name>", "the sheet of a workbook"),
  range: option("<cells>", "the cells to read, such as A2:E6, or a defined name or a table's name"),
  encoding: option("<name>", "such as utf-8, utf-16le or windows-1252"),
  delimiter: option("<character>", "one character, or comma, semicolon, tab or pipe"),
  decimal: oneOf("<mark>", "the decimal mark", ["point", "comma"]),
  dateOrder: oneOf("<order>", "month or day first in 1/2/2016", ["mdy", "dmy"]),
  headerLine: option("<n>", "the line that holds the column names", lineNumber),
  column: option("<name=header>", "read the file's HEADER as the column NAME (repeatable)", addMapping),
  totals: oneOf("<what>", "rows labeled Total; auto sets aside those that add up", ["auto", "keep", "drop"]),
  units: oneOf("<what>", "numbers under a unit such as ($000) or (%)", ["convert", "as-written"]),
});

export type ReadingFlags = Given<typeof READING_OPTIONS>;

export function readOptionsFrom(flags: ReadingFlags): ReadOptions {
  const names = Object.keys(READING_OPTIONS) as (keyof ReadingFlags)[];
  return Object.fromEntries(names.map((name) => [name === "column" ? "columns" : name, flags[name]]));
}

function lineNumber(text: string): number {
  return /^[1-9]\d{0,6}$/.test(text) ? Number(text) : refuse("Give a line number, counting from 1.");
}

function addMapping(text: string, earlier?: Readonly<Record<string, string>>): Readonly<Record<string, string>> {
  const [, name, header] = /^([^=]+)=(.+)$/s.exec(text)?.map((part) => part.trim()) ?? [];
  if (!name || !header) refuse('Write it as NAME=HEADER, as in "origin=Loss Yr".');
  if (earlier && Object.hasOwn(earlier, name)) refuse(`${name} is already read from "${earlier[name]}".`);
  return { ...earlier, [name]: header };
}
