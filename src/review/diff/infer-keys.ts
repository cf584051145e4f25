/** Tells which columns of a plain CSV file name its rows. */
import { at, fail } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import { joinKeys } from "../../figures/keys.js";
import { foldKey } from "../../figures/value.js";
import { holdsDates } from "../../input/column-type.js";
import { columnNames } from "../../input/headers.js";
import { isCode, isNumber } from "../../input/number.js";
import type { Row } from "../../input/rows.js";
import type { Sheet } from "../../input/sheet.js";

/** Under these names numbers are labels, not figures. */
const LABEL_NAME =
  /(?:^|_)(?:years?|yr|ay|py|origin|age|age_months|quarter|month|territory|terr|zone|region|state|segment|coverage|class|code|id|group|tier|layer|band|step|period|limit|deductible|points|line|row|no)$/;

interface Candidate {
  readonly name: string;
  /** Its cells in each sheet, in the spelling by which rows are matched. */
  readonly cells: readonly (readonly string[])[];
}

/**
 * The fewest columns of labels (words, dates, codes, years), from the left, that tell the rows of every sheet apart.
 * If labels are far from enough, as in a table of bands, the first columns of numbers join them.
 */
export function inferKeys(sheets: readonly Sheet[]): string[] {
  const rows = sheets.map(dataRows);
  const names = sheets.map(columnNames);
  const candidates = at(names, -1)
    .filter((name) => name !== "" && names.every((own) => own.includes(name)))
    .map((name) => ({
      name,
      cells: rows.map((own, i) => own.map(({ cells }) => foldKey(cells[at(names, i).indexOf(name)] ?? ""))),
    }));
  const plain = candidates.filter(isLabel);
  // Whole numbers that lead a file may be its codes or its amounts, so they give way to a column with a label's name.
  const leading = candidates.slice(0, 1).filter((first) => !plain.includes(first) && isWhole(first));
  const labels = plain.some(({ name }) => LABEL_NAME.test(name)) ? [...plain, ...leading] : [...leading, ...plain];
  const numbers = candidates.filter((candidate) => !labels.includes(candidate)).slice(0, -1);
  const usable = rows.some((own, i) => mostlyShared(own, labels, i)) ? [...labels, ...numbers] : labels;

  const single = rows.every(({ length }) => length <= 1);
  if (single) return plain.slice(0, 1).map(({ name }) => name);
  for (let count = 1; count <= usable.length; count++) {
    const keys = usable.slice(0, count);
    if (rows.every((own, i) => repeatIn(own, keys, i) === undefined)) return keys.map(({ name }) => name);
  }
  const worst = rows.findIndex((own, i) => repeatIn(own, labels, i));
  const [first, second] = repeatIn(at(rows, worst), labels, worst) ?? [];
  const why = labels.length
    ? `this row and line ${first?.line} have the same ${labels.map(({ name }) => name).join(", ")}. Remove the duplicate, or name`
    : "no column of labels is in both versions of this file. Name";
  return fail("input", `${why} the columns that tell rows apart with --key COLUMN,...`, {
    file: at(sheets, worst).file,
    line: second?.line,
  });
}

/** Without notes below the table, which fill one cell, and repeats of the header. */
function dataRows({ rows, headers }: Sheet): Row[] {
  const filled = (cells: readonly string[]): number => cells.filter(Boolean).length;
  const last = headers.length > 1 ? rows.findLastIndex(({ cells }) => filled(cells) > 1) : rows.length;
  return rows.filter(({ cells }, i) => i <= last && headers.some((header, column) => header !== cells[column]));
}

function isLabel({ name, cells }: Candidate): boolean {
  const all = cells.flat();
  const written = all.filter(Boolean);
  if (written.length * 2 <= all.length) return false;
  const numbers = written.filter((cell) => isNumber(cell) && !isCode(cell));
  return numbers.length * 2 < written.length || holdsDates(name, written) || LABEL_NAME.test(name);
}

function isWhole({ cells }: Candidate): boolean {
  return cells.flat().every((cell) => /^\d+$/.test(cell) || !isNumber(cell));
}

/** A few rows with the same labels are duplicates; when most rows share theirs, a key is missing. */
function mostlyShared(rows: readonly Row[], labels: readonly Candidate[], sheet: number): boolean {
  const groups = groupBy([...rows.keys()], (row) => idOf(labels, sheet, row));
  const alone = [...groups.values()].filter(({ length }) => length === 1).length;
  return alone * 2 < rows.length && (labels.length === 0 || rows.length > 3);
}

function idOf(keys: readonly Candidate[], sheet: number, row: number): string {
  return joinKeys(keys.map(({ cells }) => cells[sheet]?.[row]));
}

/** The first two rows of a sheet that these columns do not tell apart. */
function repeatIn(rows: readonly Row[], keys: readonly Candidate[], sheet: number): [Row, Row] | undefined {
  const seen = new Map<string, Row>();
  for (const [i, row] of rows.entries()) {
    const id = idOf(keys, sheet, i);
    const earlier = seen.get(id);
    if (earlier) return [earlier, row];
    seen.set(id, row);
  }
  return undefined;
}
