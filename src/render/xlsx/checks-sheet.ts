/** The live checks: each compares a figure now with what it was when the workbook was built. */
import { at } from "../../base/errors.js";
import { Decimal } from "../../figures/decimal.js";
import type { Check } from "./model.js";
import { addressOf, type Cell, type Content, type Sheet } from "./sheet.js";
import { isTooEarly } from "./syntax.js";
import { headerOf } from "./tables.js";
import { naturalFormat } from "./workings.js";

/** One line of the contents sheet: `formula` gives `OK`, or else a word of alarm. */
export interface Summary {
  readonly title: string;
  readonly formula: string;
  readonly value: string;
}

export const OK = "OK";

const REBUILD = "If not, make the change in the filing and build again";

const KINDS = {
  given: { title: "No input has been cleared or added", alarm: "CHANGED", advice: REBUILD },
  layout: { title: "What chose the rows, keys and decimal places is as built", alarm: "STALE", advice: REBUILD },
  iteration: { title: "The results of iterations are still right", alarm: "STALE", advice: REBUILD },
  assertion: { title: "The filing's own assertions hold", alarm: "FAILS", advice: "The Checks sheet lists them" },
} as const;

interface Row {
  readonly what: string;
  readonly expected: Content["value"];
  readonly now: Pick<Content, "value" | "term" | "formula">;
}

/** `given` are the sheets of inputs and selections. */
export function drawChecks(sheet: Sheet, checks: readonly Check[], given: readonly Sheet[]): Summary[] {
  sheet.add(headerOf(["Check", "Should be", "Is now", "Status"], 1));
  sheet.frozen = { rows: sheet.lines.length, columns: 0 };
  return Object.entries(KINDS).flatMap(([kind, { title, alarm, advice }]) => {
    const rows: Row[] =
      kind === "given" ? given.flatMap(countOf) : checks.filter((check) => check.kind === kind).map(rowOf);
    if (rows.length === 0) return [];
    sheet.section(title);
    const statuses = rows.map(({ what, expected, now }) => {
      const row = sheet.lines.length + 1;
      const format = expected === undefined ? undefined : naturalFormat(expected);
      const value = `${now.value}` === `${expected}` ? OK : alarm;
      const cells = sheet.add([
        { style: "label", value: what, wrapAt: 90 },
        { style: "figure", value: expected, format },
        { style: "figure", ...now, format },
        { style: "status", value, formula: `IF(IFERROR(C${row}=B${row},FALSE),"${OK}","${alarm}")` },
      ]);
      return cells[3] as Cell;
    });
    const failures = `COUNTIF(${addressOf(at(statuses, 0), at(statuses, -1), undefined)},"<>${OK}")`;

    const value = statuses.every((status) => status.value === OK) ? OK : alarm;
    return { title: `${title}. ${advice}.`, value, formula: `IF(${failures}=0,"${OK}","${alarm}")` };
  });
}

function rowOf({ kind, what, term }: Check): Row {
  return { what, expected: kind === "layout" ? term.value : true, now: { value: term.value, term } };
}

/** Counts the numbers and dates on a sheet, down to the row after its last. */
function countOf(sheet: Sheet): Row {
  const cells = [...sheet.cells()];
  const count = new Decimal(cells.filter(({ value }) => typeof value === "object" && !isTooEarly(value)).length);
  const last = {
    sheet,
    row: sheet.lines.length + 1,
    column: cells.reduce((most, { column }) => Math.max(most, column), 0) + 1,
  };
  const formula = `COUNT(${addressOf({ sheet, row: 1, column: 1 }, last, undefined)})`;
  return { what: `Numbers and dates on the sheet ${sheet.name}`, expected: count, now: { value: count, formula } };
}
