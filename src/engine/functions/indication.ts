import { Figure } from "../../figures/figure.js";
import { quoted } from "../../input/cell.js";
import { findColumn, snakeCase } from "../../input/headers.js";
import { parseNumber } from "../../input/number.js";
import { permissibleRatio, trendedPresentRates } from "../../methods/indication.js";
import { Input } from "../tables/input.js";
import { define } from "./define.js";

export const INDICATION = [
  define({
    name: "permissible_ratio",
    summary: "1 - loads, which must be above zero.",
    says: "= 1 - loads",
    parameters: { loads: "value" },
    apply: ({ loads }) => permissibleRatio(loads),
  }),
  define({
    name: "trended_present_rates",
    summary:
      "(1 + prior_indication) / (1 + prior_change) × ((1 + loss_trend) / (1 + premium_trend)) ^ years - 1: the change that the last review implies today.",
    says: "= (1 + prior_indication) / (1 + prior_change) * ((1 + loss_trend) / (1 + premium_trend)) ^ years - 1",
    parameters: {
      prior_indication: "value",
      prior_change: "value",
      loss_trend: "value",
      premium_trend: "value",
      years: "value",
    },
    apply: ({ prior_indication: indicated, prior_change: implemented, loss_trend, premium_trend, years }) =>
      trendedPresentRates({ indicated, implemented, years }, loss_trend, premium_trend),
  }),
  define({
    name: "header_of",
    summary: "The header that an input's column has in its file, for a check. Any other figure has the empty text.",
    says: "the heading of {column}",
    parameters: { column: "header" },
    apply: ({ column }) => column,
  }),
  define({
    name: "other_amounts",
    summary:
      "The headers of an input's columns of numbers, other than totals and those that `names` list, for a check. If there are none, the empty text.",
    says: "the columns of numbers other than {names}",
    parameters: { input: "table", names: "values" },
    apply: ({ input: { table }, names }) => {
      const listed = names.map(String).flatMap((text) => [text, ...text.split(", ")]);
      return new Figure(table instanceof Input ? otherAmounts(table, listed).map(quoted).join(", ") : "");
    },
  }),
  define({
    name: "mentions",
    summary:
      'Yes if the text has one of the words or phrases, whatever its case and punctuation: "On-Level EP" mentions "on level".',
    says: "{text} mentions {words}",
    parameters: { text: "value", words: "values" },
    apply: ({ text, words }) => {
      const whole = (figure: Figure): string => `_${snakeCase(figure.toString())}_`;
      return new Figure(words.some((word) => whole(text).includes(whole(word))));
    },
  }),
];

function otherAmounts({ keys, definition: { sheet } }: Input, names: readonly string[]): string[] {
  const listed = [...keys, ...names].map((name) => findColumn(sheet, name));
  const hasAmount = (index: number): boolean =>
    sheet.rows.some(({ cells }) => parseNumber(cells[index] ?? "")?.value.isZero() === false);
  return sheet.headers.filter(
    (header, index) => !listed.includes(index) && !names.includes(header) && !/total/i.test(header) && hasAmount(index),
  );
}
