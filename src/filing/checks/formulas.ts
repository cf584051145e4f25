/** Formulas that can be read, but probably not as they were meant. */
import type { Problem } from "../../base/errors.js";
import { type ExhibitDefinition, rulesOf } from "../../engine/definition.js";
import { doubtfulComma } from "../../engine/formula/advice.js";

export function formulaProblems(exhibits: readonly ExhibitDefinition[]): Problem[] {
  return [...new Set(exhibits.flatMap(rulesOf))].flatMap(({ formula: { text, place } }) => {
    const digits = /\d,\d/.test(text) && doubtfulComma(text);
    if (!digits) return [];
    const message = `${digits} is read as separate values. Write ${digits.replaceAll(",", "")} for one number, or else a space after the comma`;
    return { place, message };
  });
}
