/** A book is rated as it is written, since only its manual knows the unit that each input is meant in. */
import { type Problem, RatemakeError } from "../../base/errors.js";
import { writtenUnit } from "../../input/column-units.js";
import { optionHint } from "../../input/options.js";
import { type Field, Reading } from "../../input/reading.js";
import type { Sheet } from "../../input/sheet.js";

/** A warning for each column of numbers that the book gives a unit. To ask for converting them is an error. */
export function unitWarnings(sheet: Sheet, numbers: readonly Field[]): Problem[] {
  const { units: asked } = sheet.options;
  const reading = new Reading(sheet);
  const problems = numbers.flatMap((field) => {
    const unit = asked === "as-written" ? undefined : writtenUnit(reading, field);
    const remedy = `Write them as the manual takes ${field.name}, and then give ${optionHint("units", "as-written")} or remove the unit`;
    const message = `these numbers are in ${unit}, but a book's numbers are never converted. ${remedy}`;
    return unit ? { place: { ...reading.place(undefined, field), line: sheet.headerLine }, message } : [];
  });
  if (asked === "convert" && problems.length > 0) throw new RatemakeError("input", problems);
  return problems;
}
