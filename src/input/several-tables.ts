/** Notices a sheet that holds several tables, stacked or side by side, which must not be read as one. */
import { at, fail } from "../base/errors.js";
import { isMissing, quoted } from "./cell.js";
import { type Area, describeArea, within } from "./grid.js";
import { extent, filled, isValue, readsAsHeader } from "./layout.js";
import { partHint, type ReadOptions } from "./options.js";
import type { Row } from "./rows.js";
import { isSummaryLabel } from "./summary-rows.js";

interface Table {
  readonly title?: string;
  readonly area: Area;
}

const MOST_LISTED = 12;

/**
 * Refuses what is surely several tables. Blocks with a blank column between them may be one table, so for those it returns
 * the list, to be shown if the reading fails. `start` is the header's place among `rows`, and `shift` the columns cut from their left.
 */
export function checkOneTable(
  rows: readonly Row[],
  start: number,
  file: string,
  options: ReadOptions,
  shift: number,
): string | undefined {
  const listed = (tables: readonly Table[]): string | undefined => {
    if (tables.length < 2) return undefined;
    const ranges = tables.map(({ area }) =>
      describeArea({ ...area, left: area.left + shift, right: area.right + shift }),
    );
    const named = tables.map(({ title }, i) => `${title ? `${quoted(title)} in ` : ""}${ranges[i]}`);
    const list = named.slice(0, MOST_LISTED).join(", ") + (named.length > MOST_LISTED ? ", ..." : "");
    return `${tables.length} tables here: ${list}. Choose one with ${partHint("range", at(ranges, 0), file, options)}`;
  };
  const starts = stackedHeaders(rows, start);
  const sure = listed(findTables(rows, starts, leftEdges));
  if (sure) fail("input", `there are ${sure}`, { file });
  const possible = listed(findTables(rows, starts, blockEdges));
  return possible && `there seem to be ${possible}`;
}

function findTables(rows: readonly Row[], starts: readonly number[], edges: (header: Row) => number[]): Table[] {
  const lefts = starts.map((first) => edges(at(rows, first)));
  if (lefts.flat().length < 2) return [];
  return starts.flatMap((first, i) =>
    at(lefts, i).flatMap((left, j, all) => {
      const bottom = (rows[starts[i + 1] ?? rows.length]?.line ?? Infinity) - 1;
      const band = { top: 1, bottom, left, right: (all[j + 1] ?? extent(at(rows, first))) - 1 };
      return outline(within(rows.slice(Math.max(0, first - 3), starts[i + 1]), band), at(rows, first).line, left);
    }),
  );
}

/** The table whose header is on the line `top`, down to its last row of figures. */
function outline(rows: readonly Row[], top: number, left: number): Table[] {
  const position = rows.findIndex(({ line }) => line === top);
  const last = rows.findLast((row) => row.line > top && isData(row));
  if (position < 0 || last === undefined) return [];
  const right = left + extent(at(rows, position)) - 1;
  return [{ title: titleAbove(rows, position), area: { top, bottom: last.line, left, right } }];
}

/** The first header, and each later one that starts a table of its own and not merely a new page. */
function stackedHeaders(rows: readonly Row[], start: number): number[] {
  const starts = [start];
  let dataSeen = false;
  for (let i = start + 1; i < rows.length - 1; i++) {
    const above = at(rows, i - 1);
    const row = at(rows, i);
    const setApart = row.line > above.line + 1 || filled(above) === 1 || sameCells(row, at(rows, start));
    if (dataSeen && setApart && isHeader(rows, i, at(rows, start)) && !continues(rows, at(starts, -1), i)) {
      starts.push(i);
      dataSeen = false;
    } else dataSeen ||= isData(row);
  }
  return starts;
}

/** Names or ages, over rows of figures that are not just averages or selections. */
function isHeader(rows: readonly Row[], position: number, first: Row): boolean {
  const [row, next] = [at(rows, position), at(rows, position + 1)];
  if (filled(row) < 2 || !isData(next) || isSummaryLabel(firstCell(next))) return false;
  if (sameCells(row, first)) return true;
  if (!readsAsHeader(row)) return false;
  // Small whole numbers are ages only under a first header that has them too.
  if (row.cells.some(isValue)) return row.cells.some((cell, i) => isValue(cell) && cell === first.cells[i]);
  const over = row.cells.filter((cell, i) => !isMissing(cell) && isValue(next.cells[i] ?? ""));
  return over.length > 1 ? new Set(over).size > 1 : over.length === 1 && titleAbove(rows, position) !== undefined;
}

/** A header that is repeated under the same title, over other rows, is the top of a printed page. */
function continues(rows: readonly Row[], earlier: number, later: number): boolean {
  if (!sameCells(at(rows, earlier), at(rows, later))) return false;
  const title = titleAbove(rows, later)?.replace(/\W*(?:page \d.*|\(?cont(?:inued|'d)?\W*)$/i, "");
  if (title) return rows.slice(0, earlier).some((row) => firstCell(row).startsWith(title));
  const [first, second] = [1, 2].map((down) => [earlier, later].map((top) => firstCell(rows[top + down])));
  return first?.[0] === second?.[0] || first?.[0] !== first?.[1] || second?.[0] !== second?.[1];
}

/** A table begins where the header begins again: with its first name, or after a blank with a second triangle's ages. */
function leftEdges({ cells }: Row): number[] {
  const first = cells.findIndex(Boolean);
  const corner = (index: number): number => (isValue(at(cells, index)) ? Math.max(0, index - 1) : index);
  const firstAge = cells.findIndex(isValue);
  const again = cells.flatMap((cell, i) => {
    if (i <= first + 1 || !cells[i + 1]) return [];
    // A query that joins two tables repeats their shared column, and is still one table.
    if (cell === cells[first] && (!cells[i - 1] || cells[i + 1] === cells[first + 1])) return [corner(i)];
    const newTriangle = i > firstAge + 1 && cell === cells[firstAge] && cells[i + 1] === cells[firstAge + 1];
    return newTriangle ? [isValue(at(cells, i - 1)) ? i : i - 1] : [];
  });
  return [...new Set([corner(first), ...again])];
}

/** Where each run of two or more headers begins, or the first header comes again. */
function blockEdges({ cells }: Row): number[] {
  const first = cells.find(Boolean);
  return cells.flatMap((cell, i) => (cell && cells[i + 1] && (!cells[i - 1] || cell === first) ? [i] : []));
}

/** The line of one cell above a header, or above its line of units. */
function titleAbove(rows: readonly Row[], header: number): string | undefined {
  const isTitle = (row?: Row): boolean => row !== undefined && filled(row) === 1 && !isValue(firstCell(row));
  if (!isTitle(rows[header - 1])) return undefined;
  const onlyUnits = /^\(.*\)$/.test(firstCell(rows[header - 1])) && isTitle(rows[header - 2]);
  return firstCell(rows[header - (onlyUnits ? 2 : 1)]);
}

function isData(row: Row): boolean {
  return filled(row) > 1 && row.cells.some(isValue);
}

function sameCells(row: Row, header: Row): boolean {
  for (let i = 0; i < header.cells.length; i++) if (header.cells[i] !== (row.cells[i] ?? "")) return false;
  return true;
}

function firstCell(row?: Row): string {
  return row?.cells.find(Boolean) ?? "";
}
