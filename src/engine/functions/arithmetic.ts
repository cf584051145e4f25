import { type Figure, ONE } from "../../figures/figure.js";
import { define, type FunctionDefinition } from "./define.js";

function ofOne(name: string, summary: string, compute: (x: Figure) => Figure): FunctionDefinition {
  return define({ name, summary, parameters: { x: "value" }, familiar: true, apply: ({ x }) => compute(x) });
}

function rounding(name: string, how: string, mode: "nearest" | "down" | "up"): FunctionDefinition {
  return define({
    name,
    summary: `x rounded ${how} to \`places\` decimals: none if left out, and -3 for thousands.`,
    parameters: { x: "value", places: "value?" },
    familiar: true,
    apply: ({ x, places }) => x.round(places, mode),
  });
}

export const ARITHMETIC = [
  rounding("round", "half away from zero", "nearest"),
  rounding("round_down", "toward zero", "down"),
  rounding("round_up", "away from zero", "up"),
  ofOne("floor", "The largest whole number that is not above x.", (x) => x.floor()),
  ofOne("abs", "x without its sign.", (x) => x.abs()),
  ofOne("sqrt", "The square root.", (x) => x.sqrt()),
  ofOne("ln", "The natural logarithm.", (x) => x.ln()),
  ofOne("exp", "e to the power x.", (x) => x.exp()),
  define({
    name: "mod",
    summary: "The remainder of x on division by the divisor.",
    parameters: { x: "value", divisor: "value" },
    familiar: true,
    apply: ({ x, divisor }) => x.minus(x.div(divisor).floor().times(divisor)),
  }),
  define({
    name: "compound",
    summary: "The combined effect of changes: (1 + a) × (1 + b) - 1.",
    parameters: { changes: "values" },
    apply: ({ changes }) =>
      changes
        .map((change) => ONE.plus(change))
        .reduce((a, b) => a.times(b))
        .minus(1),
  }),
];
