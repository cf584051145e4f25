/** Rating variables as flags name them. */
import { at, fail } from "../../base/errors.js";
import { suggest } from "../../base/suggest.js";
import { snakeCase } from "../../input/headers.js";

/** Names that a rating variable may well have, and that the exhibits give to keys or columns of their own. */
const NAMES_IN_USE = /^(?:level|variable|weight|cell)$/;

export function variableName(column: string): string {
  return snakeCase(column).replace(NAMES_IN_USE, "rating_$&");
}

/** A variable, or an interaction of two. */
export function termName(written: string): string {
  return written.split(/[:*]/).map(variableName).join(":");
}

/** `VARIABLE=VALUE` in its two parts. The value may itself hold an equals sign, as in `age=>=65`. */
export function assignment(text: string): { named?: string; value: string } {
  const [, named, value = text] = /^([\w :]+)=(.+)$/.exec(text) ?? [];
  return { named, value };
}

/** One of the variables, which need not be named if there is only one. */
export function variableIn(
  flag: string,
  text: string,
  variables: readonly string[],
): [variable: string, value: string] {
  const [{ named, value }, place] = [assignment(text), { file: flag }];
  if (!named && variables.length > 1) {
    const form = flag === "--base" ? "VARIABLE=LEVEL" : "VARIABLE=VALUE";
    fail("usage", `write it as ${form}, as in ${variables[0]}=${text}`, place);
  }
  const variable = named ? termName(named) : at(variables, 0);
  if (!variables.includes(variable))
    fail("usage", `"${named}" is not one of the variables. ${suggest(variable, variables)}`, place);
  return [variable, value];
}

/** From each variable to its value. One flag may give several, with commas between. */
export function byVariable(
  flag: string,
  typed: readonly string[],
  variables: readonly string[],
): Record<string, string> {
  const values: Record<string, string> = {};
  for (const item of typed.flatMap((text) => text.split(/,(?=[\w :]+=)/))) {
    const [variable, value] = variableIn(flag, item, variables);
    if (Object.hasOwn(values, variable)) fail("usage", `${variable} is given twice. Remove one`, { file: flag });
    values[variable] = value;
  }
  return values;
}
