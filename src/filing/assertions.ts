/** A filing's own assertions: conditions that must hold in every row. */
import type { Problem } from "../base/errors.js";
import { decimalText, isDecimal } from "../figures/decimal.js";
import { describeKeys } from "../figures/keys.js";
import { truthOf } from "../figures/logic.js";
import type { Filing } from "./filing.js";

/** One problem for each row in which an assertion does not hold. */
export function failedAssertions(filing: Filing): Problem[] {
  return filing.assertions.flatMap((exhibit) =>
    exhibit.rows.flatMap(({ keys }, row) => {
      if (truthOf(exhibit.cell("holds", row).value) === true) return [];
      const shown = (side: string): string => {
        const figure = exhibit.cell(side, row);
        return isDecimal(figure.value) && figure.value.decimalPlaces() > 8
          ? decimalText(figure.value, 8)
          : figure.toString();
      };
      const sides = exhibit.has("left") ? `: it compares ${shown("left")} with ${shown("right")}` : "";
      const where = keys.length ? ` for ${describeKeys(exhibit.keys, keys)}` : "";
      return { place: exhibit.definition.place, message: `"${exhibit.title}" does not hold${where}${sides}` };
    }),
  );
}
