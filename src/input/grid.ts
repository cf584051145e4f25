/** The cells of a sheet or a text file before any header is found, and rectangles of them such as A2:E6. */
import { columnLetters, columnNumber } from "../base/cell-address.js";
import { fail, type Problem } from "../base/errors.js";
import { formOf } from "./cell.js";
import type { Row } from "./rows.js";

/** Lines count from 1 and columns from 0. Both ends are included. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface Grid {
  /** Without the blank ones. */
  readonly rows: readonly Row[];
  /** The part to read, where the user named one. */
  readonly area?: Area;
  readonly merged?: readonly Area[];
  /** By column, the digits that a number format such as `#,##0,` leaves off the screen. */
  readonly hiddenDigits?: readonly number[];
  readonly notes?: readonly Problem[];
  readonly warnings?: readonly Problem[];
}

const CORNER = /^([A-Z]{1,3})?([1-9]\d{0,6})?$/;

/** A2:E6, $A$2:$E$6, whole columns A:E, whole rows 2:6, or A2:E for all that is below. Undefined for a name. */
export function parseArea(text: string): Area | undefined {
  const corners = text.toUpperCase().replace(/[$\s]/g, "").split(":");
  const [from, to] = corners.map((corner) => (corner === "" ? null : CORNER.exec(corner)));
  if (corners.length !== 2 || !from || !to) return undefined;
  const lines = [Number(from[2] ?? 1), Number(to[2] ?? Infinity)];
  const columns = [columnNumber(from[1] ?? "A") - 1, to[1] ? columnNumber(to[1]) - 1 : Infinity];
  return {
    top: Math.min(...lines),
    bottom: Math.max(...lines),
    left: Math.min(...columns),
    right: Math.max(...columns),
  };
}

/** The range of a text file, which has no names. */
export function cellsOnly(range: string, file: string): Area {
  const message = `"${range}" is not a range of cells such as A2:E6, and only a workbook has named ranges`;
  return parseArea(range) ?? fail("input", message, { file });
}

export function describeArea({ top, bottom, left, right }: Area): string {
  return `${address(left, top)}:${address(right, bottom)}`;
}

/** The rows that have something in the area, each starting from its left edge. */
export function within(rows: readonly Row[], { top, bottom, left, right }: Area): Row[] {
  return rows.flatMap(({ line, cells }) => {
    const inside = line < top || line > bottom ? [] : cells.slice(left, right + 1);
    return inside.some(Boolean) ? [{ line, cells: inside }] : [];
  });
}

/** Where figures carry on just past the area's foot or right edge, as when a year is added and the range is not widened. */
export function cellPast(rows: readonly Row[], area: Area): { line: number; cell: string } | undefined {
  const [foot, next] = within(rows, { ...area, top: area.bottom, bottom: area.bottom + 1 });
  const [head] = within(rows, { ...area, bottom: area.top, left: area.right, right: area.right + 1 });
  const follows = (before = "", after = ""): boolean => /\d/.test(after) && formOf(after) === formOf(before);
  const column = foot?.cells.findIndex(Boolean) ?? 0;
  if (next && follows(foot?.cells[column], next.cells[column]))
    return { line: next.line, cell: address(area.left + column, next.line) };
  if (head && follows(head.cells[0], head.cells[1]))
    return { line: head.line, cell: address(area.right + 1, head.line) };
  return undefined;
}

function address(column: number, line: number): string {
  return `${columnLetters(column + 1)}${line}`;
}
