/** Reads a function's phrase, as src/engine/functions/phrase.ts describes it. */
import type { MatchedCall } from "../../engine/formula/arguments.js";
import { parseFormula } from "../../engine/formula/parse.js";
import type { Expression } from "../../engine/formula/syntax.js";
import type { FunctionDefinition } from "../../engine/functions/define.js";
import type { Given } from "../../engine/functions/phrase.js";
import { listed } from "./english.js";

const parsed = new Map<string, Expression>();

/** The wording for this call, without the parts whose arguments are left out. */
export function wordingOf({ definition: { says }, parameters }: MatchedCall, given: () => Given): string {
  const used = parameters.filter((parameter) => parameter.given.length > 0);
  if (!says) return `the result of the method below for ${listed(used.map(({ name }) => `{${name}}`))}`;
  const wording = typeof says === "object" ? says.words : says;
  const text = typeof wording === "string" ? wording : wording(given());
  const isLeftOut = (name: string): boolean => parameters.some((other) => other.name === name && !other.given.length);
  return text.replace(/\[([^\]]*)\]/g, (_, part: string) =>
    placeholders(part).some((inside, i) => i % 2 === 1 && inside.split(/\W+/).some(isLeftOut)) ? "" : part,
  );
}

/** What a page says once of a function that it uses. Without a phrase, that is its summary. */
export function methodOf({ says, summary }: FunctionDefinition): string | undefined {
  if (!says) return summary.replaceAll("`", "").replaceAll("_", " ");
  return typeof says === "object" ? says.method : undefined;
}

/** The text around the braces at even places, and what they hold at odd ones. */
export function placeholders(text: string): string[] {
  return text.split(/\{([^{}]+)\}/);
}

/** A formula in a function's parameters, with the call's arguments in their places. */
export function filledIn(formula: string, { parameters }: MatchedCall): Expression {
  const fill = (node: Expression): Expression => {
    switch (node.kind) {
      case "reference":
        return parameters.find(({ name }) => name === node.name)?.given[0] ?? parseFormula("none").expression;
      case "binary":
        return { ...node, left: fill(node.left), right: fill(node.right) };
      case "negation":
        return { ...node, operand: fill(node.operand) };
      case "call":
        return { ...node, args: node.args.map(({ name, value }) => ({ name, value: fill(value) })) };
      default:
        return node;
    }
  };
  const expression = parsed.get(formula) ?? parseFormula(formula).expression;
  parsed.set(formula, expression);
  return fill(expression);
}
