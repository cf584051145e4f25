import { fail } from "../../base/errors.js";
import { isDecimal } from "../../figures/decimal.js";
import { Figure } from "../../figures/figure.js";
import { parseTyped } from "../../input/typed.js";
import { balance, cap, tieredCeiling } from "../../methods/capping.js";
import { redistributionFactor } from "../../methods/redistribution.js";
import { define } from "./define.js";

/** A tier's start is a key, which may be written 30% or 0.30. A bare 30 would never be reached. */
function tierStart(key: Figure): Figure {
  const { value, percent } = parseTyped(key.toString());
  if (isDecimal(value) && (percent || value.abs().lt(2))) return new Figure(value);
  return fail("method", `a tier starts at a change, such as 30%, and not at "${key}"`);
}

export const CAPPING = [
  define({
    name: "tiered_ceiling",
    summary: "The ceiling of the highest tier whose start the change reaches, or `below` if it reaches none.",
    says: "the entry of {ceilings} for the highest tier that {change} reaches, or else {below}",
    parameters: { change: "value", starts: "series", ceilings: "series", below: "value" },
    apply: ({ change, starts, ceilings, below }) => tieredCeiling(change, starts.map(tierStart), ceilings, below),
  }),
  define({
    name: "cap",
    summary: "The value, raised to the floor if it is below it and lowered to the ceiling if it is above it.",
    says: ({ floor, ceiling }) =>
      floor && ceiling
        ? "{value}, held between {floor} and {ceiling}"
        : "{value}[, but not less than {floor}][, but not more than {ceiling}]",
    parameters: { value: "value", floor: "value?", ceiling: "value?" },
    apply: ({ value, floor, ceiling }) => cap(value, floor, ceiling),
  }),
  define({
    name: "balance",
    summary: "factor / average × target, so that factors with that average come to average the target.",
    says: "= factor / average * target",
    parameters: { factor: "value", average: "value", target: "value" },
    apply: ({ factor, average, target }) => balance(factor, average, target),
  }),
  define({
    name: "redistribution_factor",
    summary:
      "The one factor k for which the changes k × (1 + change) - 1, held between their floors and ceilings, have the same premium-weighted mean as the uncapped changes.",
    says: {
      words: ({ floors, ceilings }) =>
        `the factor that restores the average of {changes}, weighted by {premiums}, once each change is ${
          floors && ceilings ? "held between {floors} and {ceilings}" : "capped[ below at {floors}][ at {ceilings}]"
        }`,
      method:
        "The redistribution factor is the one number k for which the changes k × (1 + change) - 1, held within their caps, have the same premium-weighted average as the uncapped changes.",
    },
    parameters: { changes: "series", premiums: "series", floors: "series?", ceilings: "series?" },
    apply: redistributionFactor,
  }),
];
