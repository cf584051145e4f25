/** A book is rated as it is written, since only its manual knows the unit that each input is meant in. */
import { type Problem, RatemakeError } from "../../base/errors.js";
import { writtenUnit } from "../../input/column-units.js";
import { optionHint } from "../../input/options.js";
import { type Field, Reading } from "../../input/reading.js";
import type { Sheet } from "../../input/sheet.js";

/** A warning for each column of numbers that the book gives a unit. To ask for converting them is an error. */
export function unitWarnings(sheet: Sheet, numbers: readonly Field[]): Problem[] {
  const { units: asked } = sheet.options;
  if (asked === "as-written") return [];
  const reading = new Reading(sheet);
  const problems: Problem[] = numbers.flatMap((field) => {
    const unit = writtenUnit(reading, field);
    const message = unconverted(`these numbers are in ${unit}`, field.name);
    return unit ? { place: { ...reading.place(undefined, field), line: sheet.headerLine }, message } : [];
  });
  // A title may speak of any amount, such as Coverage A, whatever the column is called.
  const unit = problems.length > 0 || numbers.length === 0 ? undefined : sheet.units?.table;
  if (unit)
    problems.push({ place: { file: sheet.file }, message: unconverted(`it says that amounts are in ${unit}`, "them") });
  if (asked === "convert" && problems.length > 0) throw new RatemakeError("input", problems);
  return problems;
}

function unconverted(said: string, inputs: string): string {
  const remedy = `Write the numbers as the manual takes ${inputs}, and then remove the unit or give ${optionHint("units", "as-written")}`;
  return `${said}, but a book's numbers are never converted. ${remedy}`;
}
