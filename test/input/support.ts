import { join } from "node:path";
import { utils, write } from "@e965/xlsx";
import { describeProblem, RatemakeError } from "../../src/base/errors.js";
import { Unknown, valueText } from "../../src/figures/value.js";
import { readSheet, sheetFromText } from "../../src/input/sheet.js";
import { readTable } from "../../src/input/table.js";
import { scratch } from "../support/cli.js";

export const BY_YEAR = { keys: ["year"], columns: { earned_premium: "number" } };

export function read(text, request = BY_YEAR, options = {}) {
  return readTable(sheetFromText(text, "in.csv", options), request);
}

export function fileOf(content, name = "in.csv") {
  return join(scratch({ [name]: content }), name);
}

export async function readBytes(content, request = BY_YEAR, options = {}) {
  return readTable(await readSheet(fileOf(content), options, "in.csv"), request);
}

/** Each row as `key|value|value`, with `?` for unknown. */
export function rowsOf(table) {
  const shown = (value) => (value instanceof Unknown ? "?" : valueText(value));
  const columns = [...table.columns.values()];
  return table.rows.map(({ keys }, i) => [...keys, ...columns.map(({ values }) => shown(values[i]))].join("|"));
}

export const said = (problems) => problems.map(describeProblem);

/** The lines of the error that `action` throws. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof RatemakeError) return said(error.problems);
    throw error;
  }
  throw new Error("nothing was refused");
}

/** With premium of 500, 540 and 580 and losses of 300, 350 and 390 from 2022, these indicate -10.45%. */
export const INDICATE = "--effective 2026-01-01 --loss-trend 4% --premium-trend 0% --variable-expense 18%".split(" ");

/** The total that a run of `develop` wrote, to the nearest unit. */
export function ultimate(run) {
  return Math.round(Number(run.column("ultimates", "ultimate").at(-1)));
}

/** An .xlsx of these sheets. A cell is a value, or one as the library has them; `layout` adds to the first sheet. */
export function workbook(sheets, layout = {}) {
  const book = utils.book_new();
  for (const [name, rows] of Object.entries(sheets))
    utils.book_append_sheet(book, utils.aoa_to_sheet(rows, { UTC: true }), name);
  Object.assign(book.Sheets[book.SheetNames[0]], layout);
  return write(book, { type: "buffer", bookSST: true });
}
