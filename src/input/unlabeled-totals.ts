/** Notices a first or last row that adds up the others, whatever it is called: "State", "Texas", "999" or nothing at all. */
import { at } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import { joinKeys } from "../figures/keys.js";
import { quoted } from "./cell.js";
import { type DecimalMark, optionHint } from "./options.js";
import { andMore, type Field, type Reading } from "./reading.js";
import type { Row } from "./rows.js";
import { compareWithSum, isTotalLabel } from "./totals.js";
import { triangleKeys } from "./triangle-keys.js";

/** A row can be the sum of the others by chance, as 30 is of 10 and 20. Then it is only `likely`, or not worth a word. */
type Certainty = "sure" | "likely" | undefined;

const WHOLE =
  /^(?:state|state.?wide|country.?wide|nation(?:al|wide)|company(?:.?wide)?|book|portfolio|aggregate|tot\.?|ttl)$/i;
/** A column is added up exactly only if a quick sum in floating point comes this near. */
const NEAR = 0.02;

export function setAsideUnlabeledTotals(
  reading: Reading,
  keys: readonly Field[],
  amounts: readonly Field[],
  mark: DecimalMark,
): void {
  const { options, settled } = reading.sheet;
  if (options.totals === "keep" || settled || amounts.length === 0 || triangleKeys(keys.map(({ name }) => name)))
    return;
  const key = keys.at(-1);
  const label = ({ cells }: Row): string => (key ? (cells[key.index] ?? "") : "");
  const groups = [
    ...groupBy(reading.rows, ({ cells }) => joinKeys(keys.slice(0, -1).map(({ index }) => cells[index]))).values(),
  ];
  for (const end of [-1, 0]) {
    // Under other keys, every group must have such a row, by the same name.
    const totals = groups.map((rows) => at(rows, end));
    const [first] = totals;
    if (!first || isTotalLabel(label(first)) || totals.some((row) => label(row) !== label(first))) continue;
    if (!groups.every((rows) => rows.length > 2)) continue;
    const certainties = groups.map((rows) => judge(reading, at(rows, end), rows.toSpliced(end, 1), keys, mark));
    if (certainties.includes(undefined)) continue;
    const what = `${label(first) ? `the ${quoted(label(first))} row` : "this row"}${andMore(totals.length)}`;
    const keep = optionHint("totals", "keep");
    // A level that recurs under the other keys may be one that a formula asks for, as total limits are.
    if ((certainties.includes("likely") || (totals.length > 1 && label(first))) && options.totals !== "drop") {
      const remedy = `If it is a total, remove it or give --totals drop; if it is data, give ${keep}`;
      reading.warn(reading.place(first, key), `${what} adds up the others, but is read as data. ${remedy}`);
    } else {
      const message = `set aside ${what}, which adds up the others. To keep it, give ${keep}`;
      reading.notes.push({ place: reading.place(first), message });
      const aside = new Set(totals);
      reading.rows = reading.rows.filter((row) => !aside.has(row));
    }
    return;
  }
}

function judge(
  reading: Reading,
  total: Row,
  parts: readonly Row[],
  keys: readonly Field[],
  mark: DecimalMark,
): Certainty {
  const columns = [...reading.sheet.headers.keys()].filter((index) => !keys.some((key) => key.index === index));
  const figure = (row: Row, index: number): number =>
    Number((row.cells[index] ?? "").replace(/[^-\d.,]|,(?=\d{3})/g, "").replace(",", "."));
  const near = (index: number): boolean =>
    mark === "comma" ||
    !(Math.abs(parts.reduce((sum, row) => sum + figure(row, index), 0) / figure(total, index) - 1) > NEAR);
  const sums = columns.filter(
    (index) =>
      parts.filter((row) => figure(row, index) !== 0).length > 1 &&
      near(index) &&
      compareWithSum(total, parts, { name: "", index }, mark) === "adds up",
  );
  if (sums.length === 0) return undefined;

  const place = keys.at(-1)?.index ?? columns.find((index) => !sums.includes(index) && at(parts, 0).cells[index]);
  const labelOf = ({ cells }: Row): string => cells[place ?? -1] ?? "";
  const label = labelOf(total);
  const amongNumbers = parts.every((row) => /\d/.test(labelOf(row)));
  const standsApart = label === "" || WHOLE.test(label) || (amongNumbers && !/\d/.test(label));
  if (place !== undefined && standsApart) return "sure";
  // One more year, date or band is no total, whatever it comes to.
  if (amongNumbers && keys.length > 0 && !/^(?:0+|9+)$/.test(label)) return undefined;
  const digits = Math.max(
    ...sums.map((index) => (total.cells[index] ?? "").replace(/\D/g, "").replace(/^0+|0+$/g, "").length),
  );
  const isAverage = (index: number): boolean => {
    const weight = at(sums, 0);
    const mean = parts.reduce((sum, row) => sum + figure(row, index) * figure(row, weight), 0) / figure(total, weight);
    const varies = parts.some((row) => figure(row, index) !== figure(total, index));
    return index !== weight && varies && Math.abs(mean / figure(total, index) - 1) < NEAR;
  };
  const evidence = sums.length + (columns.some(isAverage) ? 2 : 0) + (parts.length > 2 ? 1 : 0) + (digits > 2 ? 1 : 0);
  return evidence > 3 && parts.length > 2 ? "sure" : evidence > 1 ? "likely" : undefined;
}
