/** Sets aside, or warns of, a row that sums up the others, whatever it is called: "State", "Texas", "999" or nothing at all. */
import { at } from "../base/errors.js";
import { groupBy } from "../base/group.js";
import { joinKeys } from "../figures/keys.js";
import { quoted } from "./cell.js";
import { type DecimalMark, optionHint } from "./options.js";
import { andMore, type Field, type Reading } from "./reading.js";
import type { Row } from "./rows.js";
import { Sums, WHOLE } from "./sums.js";
import { isTotalLabel } from "./totals.js";
import { triangleKeys } from "./triangle-keys.js";

export function setAsideUnlabeledTotals(
  reading: Reading,
  keys: readonly Field[],
  amounts: readonly Field[],
  mark: DecimalMark,
): void {
  const { options, settled } = reading.sheet;
  if (options.totals === "keep" || settled || amounts.length === 0 || triangleKeys(keys.map(({ name }) => name)))
    return;
  const sums = new Sums(reading, keys, mark);
  if (sums.arePlainlyNumbered(reading.rows)) return;
  const groups = groupBy(reading.rows, ({ cells }) => joinKeys(keys.slice(0, -1).map(({ index }) => cells[index])));
  const byGroup = [...groups.values()].map((rows) => sums.among(rows));
  const inEveryGroup = byGroup.every((suspects) => suspects.some(({ sure }) => sure));
  const keep = optionHint("totals", "keep");
  const aside = new Set<Row>();
  for (const [label, alike] of groupBy(byGroup.flat(), (suspect) => suspect.label)) {
    // Under other keys, every group must have such a row.
    if ((alike.length < groups.size && !inEveryGroup) || isTotalLabel(label)) continue;
    const { row } = at(alike, 0);
    const what = `${label ? `the ${quoted(label)} row` : "this row"}${andMore(alike.length)}`;
    // A level that recurs under the other keys may be one that a formula asks for, as total limits are.
    const mayBeAskedFor = label !== "" && (options.literal || (groups.size > 1 && alike.length > 1));
    if ((alike.every(({ sure }) => sure) && !mayBeAskedFor) || options.totals === "drop") {
      const message = `set aside ${what}, which adds up the others. To keep it, give ${keep}`;
      reading.notes.push({ place: reading.place(row), message });
      for (const total of alike) aside.add(total.row);
    } else {
      const remedy = `If it is a total, remove it or give --totals drop; if it is data, give ${keep}`;
      reading.warn(reading.place(row, keys.at(-1)), `${what} adds up the others, but is read as data. ${remedy}`);
    }
  }
  if (aside.size > 0) reading.rows = reading.rows.filter((row) => !aside.has(row));
  const stray = aside.size > 0 ? reading.rows.find((row) => WHOLE.test(sums.label(row))) : undefined;
  const average = groups.size === 1 ? sums.closingAverage(reading.rows) : undefined;
  if (average) {
    const message = `the ${quoted(sums.label(average))} row averages the others, but is read as data. Remove it, or give ${keep}`;
    reading.warn(reading.place(average, keys.at(-1)), message);
  }
  if (stray) {
    const message = `the ${quoted(sums.label(stray))} row is read as data, though it looks like one more total. Remove it, or give ${keep}`;
    reading.warn(reading.place(stray, keys.at(-1)), message);
  }
}
