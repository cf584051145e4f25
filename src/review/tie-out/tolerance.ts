/** How far a computed figure may lie from the printed one without failing the tie-out. */
import { fail } from "../../base/errors.js";
import { isDecimal } from "../../figures/decimal.js";
import { parseTyped } from "../../input/typed.js";
import type { Comparison } from "./comparison.js";

/** `0.05%` is a share of the printed figure, and `1` counts units of its last digit. Of several, with commas between, any will do. */
export function readTolerance(written = ""): (comparison: Comparison) => boolean {
  const bounds = written
    .split(",")
    .filter(Boolean)
    .map((text) => {
      const { value, percent } = parseTyped(text.replace(/\s*units?\s*$/, ""));
      if (isDecimal(value) && !value.isNegative() && (percent || value.isInteger())) return { value, percent };
      const remedy = "Give a percentage, as in 0.05%, or a whole number of units in the last printed digit, as in 1";
      return fail("usage", `"${text}" is not a tolerance. ${remedy}`, { file: "--tolerance" });
    });
  return ({ size }) => bounds.some(({ value, percent }) => (percent ? size?.share : size?.units)?.lte(value));
}
