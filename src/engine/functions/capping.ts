import { balance, cap } from "../../methods/capping.js";
import { redistributionFactor } from "../../methods/redistribution.js";
import { define } from "./define.js";

export const CAPPING = [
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
      words:
        "the factor that restores the average of {changes}, weighted by {premiums}, after capping[ below at {floors}][ above at {ceilings}]",
      method:
        "The redistribution factor is the one number k for which the changes k × (1 + change) - 1, held within their caps, have the same premium-weighted average as the uncapped changes.",
    },
    parameters: { changes: "series", premiums: "series", floors: "series?", ceilings: "series?" },
    apply: redistributionFactor,
  }),
];
