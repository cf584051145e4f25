/** `header_of(experience.premium)`: what the user's file calls a column. A check reads it to learn what the figures are. */
import { at } from "../../base/errors.js";
import { Figure } from "../../figures/figure.js";
import { findColumn } from "../../input/headers.js";
import { Input } from "../tables/input.js";
import type { Compiled, Context } from "./context.js";
import type { Call } from "./syntax.js";

/** Nothing, unless the call is `header_of` and its argument is a column of an input. */
export function compileHeader({ name, args }: Call, context: Context): Compiled | undefined {
  const argument = name === "header_of" && args.length === 1 ? at(args, 0).value : undefined;
  const target = argument?.kind === "reference" ? context.resolve(argument) : undefined;
  if (target?.kind !== "column" || !(target.table instanceof Input)) return undefined;
  const { sheet } = target.table.definition;
  const header = new Figure(sheet.headers[findColumn(sheet, target.column) ?? -1] ?? "");
  return () => header;
}
