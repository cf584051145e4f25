/** Advice for the mistakes that someone who comes from a spreadsheet makes in a formula. */
import { suggest } from "../../base/suggest.js";
import { identifierOf } from "../definition.js";
import { FUNCTIONS } from "../functions/index.js";

/** From a spreadsheet's function to what does its job here. */
const SPREADSHEET_FUNCTIONS: Readonly<Record<string, string>> = {
  average: "mean(values)",
  avg: "mean(values)",
  averageif: "mean(values, where = condition)",
  averageifs: "mean(values, where = condition)",
  sumif: "sum(values, where = condition)",
  sumifs: "sum(values, where = condition)",
  countif: "count(values, where = condition)",
  countifs: "count(values, where = condition)",
  sumproduct: "sum_product(a, b)",
  geomean: "geometric_mean(values)",
  stdev: "standard_deviation(values)",
  stdevp: 'standard_deviation(values, of = "population")',
  power: "a ^ b",
  and: "a and b",
  or: "a or b",
  ifs: "if(condition, a, condition, b, otherwise)",
  iferror: "first_known(a, b) for a missing figure, or if() to guard a division",
  ifna: "first_known(a, b)",
  isblank: "not(known(a))",
  roundup: "round_up(a, places)",
  rounddown: "round_down(a, places)",
  vlookup: "table.column[key = value]",
  hlookup: "table.column[key = value]",
  xlookup: "table.column[key = value]",
  index: "table.column[key = value]",
  concatenate: "a & b",
  edate: "add_months(date, months)",
  logest: "exponential_trend(values)",
  growth: "exponential_fit(values)",
};

export function adviceOnFunction(name: string): string {
  const own = SPREADSHEET_FUNCTIONS[name.toLowerCase()];
  return typeof own === "string" ? `Write ${own}` : suggest(name, FUNCTIONS.keys());
}

/** `unknown` may be one part of a name with hyphens, which a formula reads as minus signs. */
export function adviceOnHyphens(
  unknown: string,
  formula: string,
  isKnown: (name: string) => boolean,
): string | undefined {
  const meant = formula
    .match(/\w+(?:-\w+)+/g)
    ?.find((name) => name.split("-").includes(unknown) && isKnown(identifierOf(name)));
  return meant && `A hyphen is a minus sign in a formula, so write ${identifierOf(meant)} for ${meant}`;
}

/** `min(loss, 1,500)`: a comma between digits, in a formula whose other commas have a space after them. */
export function doubtfulComma(formula: string): string | undefined {
  const bare = formula.replace(/"[^"]*"|'[^']*'/g, "");
  return /, /.test(bare) ? /(?<![\w.])[1-9]\d{0,2}(?:,\d{3})+(?![\d%])/.exec(bare)?.[0] : undefined;
}
