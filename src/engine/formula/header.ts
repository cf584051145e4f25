/** What the user's file calls a column. A check reads it to learn what the figures are. */
import { Figure } from "../../figures/figure.js";
import { findColumn } from "../../input/headers.js";
import { Input } from "../tables/input.js";
import type { Compiled, Context } from "./context.js";
import type { Expression } from "./syntax.js";

/** The empty text, unless the argument is a column of an input. */
export function compileHeader(argument: Expression, context: Context): Compiled {
  const target = argument.kind === "reference" ? context.resolve(argument) : undefined;
  const sheet = target?.table instanceof Input ? target.table.definition.sheet : undefined;
  const index = sheet && target?.kind === "column" ? findColumn(sheet, target.column) : undefined;
  const header = new Figure(sheet?.headers[index ?? -1] ?? "");
  return () => header;
}
