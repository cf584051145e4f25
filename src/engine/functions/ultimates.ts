/** Functions that take an amount to ultimate, given its factors. */
import { caseOutstandingFactor } from "../../methods/case-outstanding.js";
import { benktander, bornhuetterFerguson, capeCodRates } from "../../methods/expected-losses.js";
import { INTERPOLATIONS, interpolatedFactor } from "../../methods/interpolated-factors.js";
import { choice, define } from "./define.js";

export const ULTIMATES = [
  define({
    name: "interpolated_factor",
    summary:
      "The factor to ultimate at any age. Between two ages the share emerged, 1 / factor, runs in a straight line (linear), or ln(factor - 1) does (exponential). Before the first age the share runs straight from zero at age zero, and after the last the last factor holds.",
    says: {
      words: ({ curve }) => `{factors}, interpolated${curve === "exponential" ? " exponentially" : ""} to {age}`,
      method:
        "The share emerged is 1 divided by the factor to ultimate. It is interpolated in a straight line between two ages, and from zero at age zero before the first. Exponential interpolation draws the line through ln(factor - 1) instead, where both factors are above 1. After the last age, the last factor holds.",
    },
    parameters: { age: "value", ages: "series", factors: "series", curve: "value?" },
    ordered: true,
    tolerant: true,
    apply: ({ age, ages, factors, curve }) => interpolatedFactor(age, ages, factors, choice(curve, INTERPOLATIONS)),
  }),
  define({
    name: "case_outstanding_factor",
    summary:
      "(1 - 1 / paid_ldf) / (1 / incurred_ldf - 1 / paid_ldf): what is still to be paid for each unit of case reserves. It is 1 where both factors are 1.",
    says: {
      words: "{(1 - 1 / paid_ldf) / (1 / incurred_ldf - 1 / paid_ldf)}, or 1 where both factors are 1",
      method:
        "The case outstanding factor is the share of ultimate losses that is unpaid, divided by the share that is in case reserves.",
    },
    parameters: { paid_ldf: "value", incurred_ldf: "value" },
    apply: ({ paid_ldf, incurred_ldf }) => caseOutstandingFactor(paid_ldf, incurred_ldf),
  }),
  define({
    name: "bornhuetter_ferguson",
    summary: "amount + expected × (1 - 1 / ldf).",
    says: "= amount + expected * (1 - 1 / ldf)",
    parameters: { amount: "value", expected: "value", ldf: "value" },
    apply: ({ amount, expected, ldf }) => bornhuetterFerguson(amount, expected, ldf),
  }),
  define({
    name: "benktander",
    summary: "Bornhuetter-Ferguson applied twice: its ultimate takes the place of the expected losses.",
    says: "= amount + (amount + expected * (1 - 1 / ldf)) * (1 - 1 / ldf)",
    parameters: { amount: "value", expected: "value", ldf: "value" },
    apply: ({ amount, expected, ldf }) => benktander(amount, expected, ldf),
  }),
  define({
    name: "cape_cod_rate",
    summary:
      "Σ losses / Σ used-up exposure over all origins. With `decay`, each origin is weighted by decay ^ (years between it and this one).",
    says: "the sum of {losses} divided by the sum of {used_up}[, each period weighted by {decay} to the power of its distance in years]",
    parameters: { losses: "series", used_up: "series", years: "series?", decay: "value?" },
    ordered: true,
    applyToEach: ({ losses, used_up, years, decay }) => capeCodRates(losses, used_up, years, decay),
  }),
];
