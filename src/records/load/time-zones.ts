/** The day of an instant. Text is taken as written unless a zone is given; Parquet keeps no written day. */
import type { Reading } from "../../input/reading.js";
import type { Field } from "../fields.js";

/** As ISO 8601 and DuckDB write one. */
export const INSTANT = String.raw`(\d{4}-\d\d-\d\d)[T ]((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d(?:\.\d+)?)?) ?(?:Z|UTC|GMT|([-+][01]\d):?([0-5]\d)?)`;
const WHOLE_INSTANT = new RegExp(`^${INSTANT}$`, "i");

/** Rewrites each instant in a column as its day in the zone. */
export function moveToZone(reading: Reading, { index }: Field, timeZone: string): void {
  const format = new Intl.DateTimeFormat("en-US", { timeZone, year: "numeric", month: "short", day: "numeric" });
  reading.rows = reading.rows.map((row) => {
    const [, day, time, hours = "+00", minutes = "00"] = WHOLE_INSTANT.exec(row.cells[index] ?? "") ?? [];
    const instant = Date.parse(`${day}T${time}${hours}:${minutes}`);
    // JavaScript would take February 30 for a day in March.
    if (Number.isNaN(instant) || new Date(`${day}`).toISOString().slice(0, 10) !== day) return row;
    return { ...row, cells: row.cells.with(index, format.format(instant)) };
  });
}

/** A column of nothing but midnights in UTC holds plain dates. Any other instant needs a zone. */
export function refuseInstants(reading: Reading, field: Field): void {
  const row = reading.rows.find(({ cells }) => / (?!00:00:00\+00$)/.test(cells[field.index] ?? ""));
  if (!row) return;
  const doubt = `${row.cells[field.index]} is an instant, and Parquet does not keep the zone that would give its day`;
  reading.refuse(reading.place(row, field), `${doubt}. Give --time-zone, as in America/New_York or UTC`);
  reading.stopIfRefused();
}
