/** What the reader found in each input, and what can be seen only from the filing as a whole. */
import type { Problem } from "../../base/errors.js";
import type { Input } from "../../engine/tables/input.js";
import { optionHint } from "../../input/options.js";
import { isMoney, subjectOf } from "../../input/subjects.js";
import type { Filing } from "../filing.js";
import { fallingAmounts } from "./increments.js";

export function inputWarnings({ inputs, definition }: Filing): Problem[] {
  return [
    ...inputs.flatMap(({ table }) => table.warnings),
    ...inputs.flatMap((input) => fallingAmounts(input, definition.exhibits)),
    ...mixedUnits(inputs),
  ];
}

/** Amounts left in thousands give results in thousands, which is wrong beside other money or once divided by a count. */
function mixedUnits(inputs: readonly Input[]): Problem[] {
  const columns = inputs.flatMap((input) =>
    [...input.table.columns]
      .filter(([, { type }]) => type === "number")
      .map(([name, column]) => ({ input, name, ...column })),
  );
  return inputs.flatMap((input) => {
    const scaled = columns.find((column) => column.input === input && column.scale);
    if (!scaled || input.definition.sheet.options.units) return [];
    const other = columns.find(
      ({ name, scale }) => scale !== scaled.scale && (isMoney(name) || subjectOf(name) === "count"),
    );
    if (!other) return [];
    const problem = `these amounts are in ${scaled.scale} and are read as written, but "${other.header}" in ${other.input.shownAs} is not marked so`;
    const remedy = `Give ${optionHint("units", "convert")} to read them in full, or --units as-written if that is meant`;
    return [{ place: { file: input.shownAs, column: scaled.header }, message: `${problem}. ${remedy}` }];
  });
}
