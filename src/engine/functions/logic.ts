import { at } from "../../base/errors.js";
import { Figure, operation } from "../../figures/figure.js";
import { all, any, choose, not } from "../../figures/logic.js";
import { Unknown } from "../../figures/value.js";
import { largestWhere } from "../../methods/numerics/search.js";
import { define } from "./define.js";
import { LOOKUPS } from "./lookups.js";

const isGap = ({ value }: Figure): boolean => value instanceof Unknown && value.kind === "gap";

/** Whether a figure is a gap. A missing row stays missing, but a look-up can fail or succeed as the data change. */
function absence(figure: Figure): Figure {
  const { origin } = figure;
  const lookedUp = origin?.kind === "method" && LOOKUPS.some(({ name }) => name === origin.name);
  return operation("ISNA", lookedUp ? [figure] : [], isGap(figure));
}

function firstKnown(values: readonly (() => Figure)[], from = 0): Figure {
  const figure = at(values, from)();
  return from === values.length - 1 ? figure : choose(absence(figure), () => firstKnown(values, from + 1), figure);
}

/** The branch after the first condition that holds, or else the last. */
function firstThatHolds(branches: readonly (() => Figure)[], from = 0): Figure {
  const test = branches[from];
  const then = branches[from + 1];
  if (!test) return Figure.gap("none of the conditions of if() holds. Add a last value for all other cases");
  return then ? choose(test(), then, () => firstThatHolds(branches, from + 2)) : test();
}

export const LOGIC = [
  define({
    name: "if",
    takesConditions: true,
    mayLack: (index) => index > 0,
    summary:
      "`if(condition, a, b)` is a where the condition holds, else b. Further pairs test further conditions: `if(c1, a, c2, b, otherwise)`.",
    parameters: { cases: "branches" },
    familiar: true,
    apply: ({ cases }) =>
      cases.length < 2 ? Figure.fault("write if(condition, value, otherwise)") : firstThatHolds(cases),
  }),
  define({
    name: "not",
    takesConditions: true,
    summary: "Yes where the condition is no.",
    parameters: { condition: "value" },
    familiar: true,
    apply: ({ condition }) => not(condition),
  }),
  define({
    name: "all",
    summary: "Yes if the condition holds in every row.",
    says: "{conditions} for every {over}",
    parameters: { conditions: "series" },
    familiar: true,
    apply: ({ conditions }) => all(conditions),
  }),
  define({
    name: "any",
    summary: "Yes if the condition holds in some row.",
    says: "{conditions} for some {over}",
    parameters: { conditions: "series" },
    familiar: true,
    apply: ({ conditions }) => any(conditions),
  }),
  define({
    name: "one_of",
    summary: "Yes if the value equals one of the choices.",
    parameters: { value: "value", choices: "values" },
    familiar: true,
    apply: ({ value, choices }) => any(choices.map((choice) => value.eq(choice))),
  }),
  define({
    name: "known",
    mayLack: () => true,
    summary: "Yes unless the value is a blank cell or a missing row.",
    parameters: { value: "value" },
    tolerant: true,
    familiar: true,
    apply: ({ value }) => (value.isKnown || isGap(value) ? not(absence(value)) : value),
  }),
  define({
    name: "first_known",
    fallsBack: true,
    mayLack: (index, count) => index < count - 1,
    summary: "The first of the values that is given. It lets a selection override a computed figure.",
    parameters: { values: "branches" },
    apply: ({ values }) => firstKnown(values),
  }),
  define({
    name: "refuse",
    summary: "Stops the calculation with this message.",
    says: "blank",
    parameters: { message: "value" },
    familiar: true,
    apply: ({ message }) =>
      Figure.fault(message.value instanceof Unknown ? message.value.reason() : message.toString()),
  }),
  define({
    name: "solve",
    summary: "The largest value of the unknown, from `low` to `high` in steps of `step`, at which the condition holds.",
    says: "the largest {unknown} from {low} to {high}, in steps of {step}, for which {condition}",
    parameters: { unknown: "variable", condition: "trial", low: "value", high: "value", step: "value" },
    apply: ({ condition, low, high, step }) => largestWhere(condition, low, high, step),
  }),
];
