/** A file of any length as a sheet with one row for each combination of its keys. The rows are added up as they stream. */
import { at, fail, type Problem } from "../../base/errors.js";
import { LIMITS } from "../../base/limits.js";
import { quoted } from "../cell.js";
import type { RowSearch } from "../fingerprints.js";
import { findRecordColumn } from "../headers.js";
import type { ReadOptions } from "../options.js";
import { type Field, Reading } from "../reading.js";
import type { Sheet } from "../sheet.js";
import { shownName } from "../source.js";
import { type Batch, streamBatches } from "../stream.js";
import { type Amount, amountOf, readAmounts } from "./amounts.js";
import { fieldOf, Join, type JoinRequest, withClaims } from "./join.js";
import { plainNumbers } from "./plain-numbers.js";
import { Tally } from "./tally.js";

const ROWS_PER_BATCH = 2_000;
/** Each row's figures are kept, in eight bytes apiece. */
const MOST_FIGURES = 60_000_000;

/** Stands in the other columns, so that a formula which reads one is refused and told why. */
const NOT_ADDED = "not under add_up";

/** Whether the rows have numbers of their own. Two policies may well be alike in everything else. */
export function areNamed(sheet: Sheet): boolean {
  return ["policy_id", "claim_id"].some((name) => findRecordColumn(sheet, name) !== undefined);
}

export class RowStream {
  /** The first rows, with every header that can be asked for. */
  readonly head: Sheet;

  private constructor(
    /** The same, with the file's own headers alone. */
    readonly first: Sheet,
    private readonly rest: AsyncGenerator<Batch>,
    private readonly joining?: JoinRequest,
  ) {
    // It stands for the whole file, whose columns are found and converted as a short file's are.
    this.head = { ...(joining ? withClaims(first, joining.claims) : first), settled: undefined };
  }

  static async open(
    path: string,
    options: ReadOptions,
    join?: JoinRequest,
    file = shownName(path),
  ): Promise<RowStream> {
    const batches = streamBatches(path, options, ROWS_PER_BATCH);
    const { sheet }: Batch = (await batches.next()).value;
    return new RowStream({ ...sheet, file }, batches, join);
  }

  /** The `searches` see every row. `head` may be this stream's own with more column names settled, and with remarks of its own. */
  async addUp(
    keyNames: readonly string[],
    columnNames: readonly string[],
    searches: readonly RowSearch[],
    head = this.head,
  ): Promise<Sheet> {
    const { first, joining } = this;
    const [keys, columns] = [keyNames, columnNames].map((names) => names.map((name) => fieldOf(head, name))) as [
      Field[],
      Field[],
    ];
    const isOwn = ({ index }: Field): boolean => index < first.headers.length;
    const stray = keys.find((key) => !isOwn(key) || columns.some(({ index }) => index === key.index));
    if (stray) {
      const why = isOwn(stray) ? "cannot also be added up" : "must be a column of the policies, and not of the claims";
      fail("input", `${quoted(stray.name)} is a key, so it ${why}`, { file: head.file, line: head.headerLine });
    }
    // A remark on a unit names the file that the column comes from.
    const { file, headerLine } = joining?.claims ?? head;
    const ofPolicies = new Reading({ ...head, notes: [], warnings: [] });
    const ofClaims = new Reading({ ...ofPolicies.sheet, file, headerLine, rows: [] });
    const distinct = columns
      .filter(({ index }, i) => columns.findIndex((other) => other.index === index) === i)
      .map((field) => amountOf(isOwn(field) ? ofPolicies : ofClaims, field));
    const join =
      joining &&
      new Join(
        first,
        joining,
        head,
        distinct.filter((field) => !isOwn(field)),
      );
    const tally = new Tally(
      keys.map(({ index }) => index),
      distinct.map(({ index }) => index),
    );
    const remarks = {
      notes: [...ofPolicies.notes, ...ofClaims.notes],
      warnings: [...ofPolicies.warnings, ...ofClaims.warnings],
    };
    const own = distinct.filter(isOwn);

    const add = ({ sheet, lines }: Batch): void => {
      const mark = sheet.options.decimal ?? sheet.settled?.decimal;
      const plain = lines
        ? own.flatMap(({ index, power }) => (power === 0 && plainNumbers(lines, index, mark)) || [])
        : [];
      if (lines && plain.length === own.length && own.length > 0) {
        for (const search of searches) search.add(lines);
        join?.meetLines(lines, tally.size);
        tally.addLines(lines, plain);
        return;
      }
      const reading = new Reading({ ...sheet, file: head.file, rows: lines?.rows() ?? sheet.rows });
      const amounts = readAmounts(reading, own, keys);
      for (const search of searches) search.add(reading.rows);
      for (const [i, row] of reading.rows.entries()) {
        const number = tally.addRow(row);
        for (const [k, { index }] of own.entries()) tally.addAmount(number, index, at(at(amounts, k), i));
        join?.meet(row, number);
      }
      for (const kind of ["notes", "warnings"] as const)
        remarks[kind].push(
          ...reading[kind].filter(({ message }) => !remarks[kind].some((old) => old.message === message)),
        );
    };
    add({ sheet: { ...first, notes: head.notes, warnings: head.warnings } });
    for await (const batch of this.rest) {
      add(batch);
      checkSize(tally, distinct.length, head.file);
    }
    if (tally.size === 0)
      fail("input", "there are no rows below the header", { file: head.file, line: head.headerLine });
    remarks.warnings.push(...searches.flatMap((search) => search.finish()));
    const joined = join?.finish(tally, keys);
    return sheetOfCells({ ...head, settled: first.settled }, tally, keys, distinct, {
      notes: [...remarks.notes, ...(joined?.notes ?? [])],
      warnings: [...remarks.warnings, ...(joined?.warnings ?? [])],
    });
  }
}

function checkSize({ size, cells }: Tally, columns: number, file: string): void {
  const [mostRows, mostCells] = [Math.floor(MOST_FIGURES / (columns + 1)), LIMITS.inputRows];
  if (size > mostRows)
    fail(
      "limit",
      `there are more than ${mostRows.toLocaleString("en-US")} rows. Add up those with the same keys first`,
      { file },
    );
  if (cells.length > mostCells)
    fail(
      "limit",
      `the keys have more than ${mostCells.toLocaleString("en-US")} combinations. Band a variable, or leave one out`,
      { file },
    );
}

/** Each cell stands on the line of its first row. */
function sheetOfCells(
  head: Sheet,
  tally: Tally,
  keys: readonly Field[],
  columns: readonly Amount[],
  remarks: { notes: Problem[]; warnings: Problem[] },
): Sheet {
  const decimal = head.options.decimal ?? head.settled?.decimal ?? "point";
  const rows = tally.cells.map((row, cell) => {
    // A row that lacks a key may be a total, and then its label is needed.
    const isWhole = keys.every(({ index }) => row.cells[index]);
    const cells = head.headers.map((header, index) => (isWhole && header ? NOT_ADDED : (row.cells[index] ?? "")));
    for (const { index } of keys) cells[index] = row.cells[index] ?? "";
    for (const { index } of columns)
      cells[index] = tally
        .sum(cell, index)
        .toFixed()
        .replace(".", decimal === "comma" ? "," : ".");
    return { line: row.line, cells };
  });
  const isSettled = columns.some(({ index, power }) => power !== 0 || head.units?.columns[index]);
  const counts = [tally.size, rows.length].map((count) => count.toLocaleString("en-US"));
  const message = `rows with the same keys are added together: ${counts[0]} rows make ${counts[1]}`;
  return {
    ...head,
    rows,
    records: tally.records,
    // The amounts are converted already, where a unit called for that.
    options: { ...head.options, decimal, units: isSettled ? "as-written" : head.options.units },
    settled: undefined,
    notes: [...remarks.notes, ...(rows.length < tally.size ? [{ place: { file: head.file }, message }] : [])],
    warnings: remarks.warnings,
  };
}
