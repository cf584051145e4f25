/** The lines that head a table: a header of one line or several, with any units above, in or below it. */
import { at } from "../base/errors.js";
import { isCrossedOut, isMissing } from "./cell.js";
import type { Area } from "./grid.js";
import { snakeCase } from "./headers.js";
import { filled, isValue, numbersTheColumns, numbersYears } from "./layout.js";
import type { Row } from "./rows.js";
import { isUnit, unitIn, withoutUnit } from "./units.js";
import { isUsualName } from "./usual-names.js";

export interface Heading {
  readonly headers: readonly string[];
  /** The lines that were joined to make the headers. */
  readonly lines: readonly Row[];
  /** Lines of nothing but units, next to the header. */
  readonly unitLines: readonly Row[];
  /** The other lines above the header. */
  readonly titles: readonly Row[];
  /** How many of the rows below the header line belong to the heading. */
  readonly depth: number;
}

const MOST_LINES = 4;

/** `above` has the titles, and `below` all the rows under the line that was taken for the header. */
export function readHeading(
  above: readonly Row[],
  header: Row,
  below: readonly Row[],
  merged: readonly Area[],
): Heading {
  const lines = [header];
  const unitLines: Row[] = [];
  let depth = 0;
  for (const row of below.slice(0, MOST_LINES)) {
    if (isUnitLine(row)) unitLines.push(row);
    else if (continuesBelow(lines, row, below.slice(depth + 1, depth + 1 + MOST_LINES))) lines.push(row);
    else if (!numbersTheColumns(row)) break;
    depth++;
  }
  const titles = [...above];
  for (let top = header.line; titles.at(-1)?.line === top - 1; top--) {
    const row = spread(at(titles, -1), merged, lines);
    if (isUnitLine(row)) unitLines.push(row);
    else if (continuesAbove(row, lines)) lines.unshift(row);
    else if (!numbersTheColumns(row) && !numbersYears(row, header)) break;
    titles.pop();
  }
  const spreadLines = lines.map((row, i) => (i < lines.length - 1 ? spread(row, merged, lines.slice(i + 1)) : row));
  // What stands over a triangle's ages is a title to them all.
  const over = header.cells.some(isValue) ? [...titles, ...lines] : titles;
  return { headers: joined(spreadLines), lines, unitLines, titles: over, depth };
}

function isUnitLine({ cells }: Row): boolean {
  return cells.some(isUnit) && cells.every((cell) => cell === "" || isUnit(cell));
}

/** Words where the rows below have figures, and no figure of its own. */
function continuesBelow(lines: readonly Row[], row: Row, next: readonly Row[]): boolean {
  if (row.cells.some((cell) => isValue(cell) && !isUnit(cell))) return false;
  const overFigures = (index: number): boolean => next.some(({ cells }) => isValue(cells[index] ?? ""));
  const words = row.cells.filter((cell, i) => !isMissing(cell) && !isCrossedOut(cell) && overFigures(i));
  if (words.length === 0) return false;
  if (words.some(isUnit) || makesUsualName([...lines, row])) return true;
  // A first row of data may say "Refer to company" in place of its figures, but it has a key, and under a full header.
  const first = at(lines, 0).cells.findIndex(Boolean);
  const keyless = !row.cells[first] || (overFigures(first) && new Set(words).size > 1);
  return keyless && words.length > 1;
}

function continuesAbove(row: Row, lines: readonly Row[]): boolean {
  const { cells } = at(lines, 0);
  if (row.cells.some((cell) => isValue(cell) || cell.endsWith(":"))) return false;
  if (filled(row) === 1 && unitIn(row.cells[0] ?? "")) return false;
  if (makesUsualName([row, ...lines])) return true;
  if (cells.some(isValue)) return row.cells.some((cell, i) => !cells[i] && isUsualName(snakeCase(cell)));
  const named = cells.filter(Boolean);
  return filled(row) > 1 && (new Set(named).size < named.length || filled(row) > named.length / 2);
}

/** Whether the first line and those below it together give a column one of the names that actuaries use. */
function makesUsualName(lines: readonly Row[]): boolean {
  return at(lines, 0).cells.some((_, i) => {
    const words = wordsOf(lines, i);
    return words.length > 1 && at(lines, 0).cells[i] && at(lines, -1).cells[i] && isUsual(words.join(" "));
  });
}

/** A word over several columns stands for each: where its cell is merged, or where the names below it repeat. */
function spread(row: Row, merged: readonly Area[], below: readonly Row[]): Row {
  const under = at(below, 0).cells;
  const cells = under.map((name, i) => {
    const area = merged.find(({ top, left, right }) => top === row.line && left <= i && i <= right);
    if (area && name) return row.cells[area.left] ?? "";
    const repeated = name !== "" && filled(row) > 1 && under.indexOf(name) !== under.lastIndexOf(name);
    return row.cells[i] || (repeated && row.cells.slice(0, i).findLast(Boolean)) || "";
  });
  // What is merged over the whole table is a title.
  const title = under.length > 2 && filled(row) === 1 && under.every((name, i) => !name || cells[i]);
  return title ? row : { line: row.line, cells: [...cells, ...row.cells.slice(under.length)] };
}

/** Each column's words from the top down, unless its last lines say it all, as "Earned Premium" does under "Calendar Year". */
function joined(lines: readonly Row[]): string[] {
  const width = Math.max(...lines.map(({ cells }) => cells.length));
  const columns = Array.from({ length: width }, (_, i) => wordsOf(lines, i));
  if (lines.length === 1) return columns.map((words) => words.join());
  const wholes = columns.map((words) => words.join(" "));
  return columns.map((words, i) => {
    const [whole, last = ""] = [at(wholes, i), words.at(-1)];
    if (isValue(last) && !isUnit(last)) return last;
    const endings = unitIn(whole) ? [] : words.map((_, from) => words.slice(from).join(" "));
    const isUnique = (ending: string): boolean => wholes.filter((other) => other.endsWith(ending)).length === 1;
    return endings.find((ending) => ending.includes(" ") && isUsual(ending) && isUnique(ending)) ?? whole;
  });
}

function wordsOf(lines: readonly Row[], index: number): string[] {
  return lines.flatMap(({ cells }) => cells[index] || []);
}

function isUsual(header: string): boolean {
  return isUsualName(snakeCase(withoutUnit(header)));
}
