import { type Figure, ONE } from "../../figures/figure.js";
import { define, type FunctionDefinition } from "./define.js";

function ofOne(name: string, summary: string, says: string, compute: (x: Figure) => Figure): FunctionDefinition {
  return define({ name, summary, says, parameters: { x: "value" }, familiar: true, apply: ({ x }) => compute(x) });
}

function precisionOf(places: string): string {
  if (places === "0") return "a whole number";
  if (places.startsWith("-")) return `a multiple of ${(10 ** -places).toLocaleString("en-US")}`;
  return places === "1" ? "1 decimal" : "{places} decimals";
}

function rounding(name: string, how: string, mode: "nearest" | "down" | "up"): FunctionDefinition {
  return define({
    name,
    summary: `x rounded ${how} to \`places\` decimals: none if left out, and -3 for thousands.`,
    says: ({ places = "0" }) => `{x}, rounded${mode === "nearest" ? "" : ` ${mode}`} to ${precisionOf(places)}`,
    parameters: { x: "value", places: "value?" },
    familiar: true,
    apply: ({ x, places }) => x.round(places, mode),
  });
}

export const ARITHMETIC = [
  rounding("round", "half away from zero", "nearest"),
  rounding("round_down", "toward zero", "down"),
  rounding("round_up", "away from zero", "up"),
  ofOne("floor", "The largest whole number that is not above x.", "the whole part of {x}", (x) => x.floor()),
  ofOne("abs", "x without its sign.", "{x} without its sign", (x) => x.abs()),
  ofOne("sqrt", "The square root.", "the square root of {x}", (x) => x.sqrt()),
  ofOne("ln", "The natural logarithm.", "the natural logarithm of {x}", (x) => x.ln()),
  ofOne("exp", "e to the power x.", "e to the power {x}", (x) => x.exp()),
  define({
    name: "mod",
    summary: "The remainder of x on division by the divisor.",
    says: "the remainder of {x} on division by {divisor}",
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
