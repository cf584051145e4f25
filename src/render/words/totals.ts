/** Total rows. The usual kinds are said once for a page, and only the others in a column's footnote. */
import { at } from "../../base/errors.js";
import { groupBy } from "../../base/group.js";
import type { ColumnDefinition, TotalDefinition } from "../../engine/definition.js";
import { bareName, type Expression } from "../../engine/formula/syntax.js";
import type { Exhibit } from "../../engine/tables/exhibit.js";
import type { Filing } from "../../filing/filing.js";
import { listed, plural } from "./english.js";
import { keyWords, pageKey } from "./spelling.js";
import { type Pieces, textOf } from "./words.js";

/** How one line is made in one kind of total row. */
export interface UsualTotal {
  readonly label: string;
  readonly scope: string;
  readonly number: string;
  /** `sums`, `weighted by (4)` */
  readonly how: Pieces;
}

export function totalLabel(filing: Filing, { row }: TotalDefinition): string {
  return [...new Set([...row].map(([key, label]) => pageKey(filing, key, label, true)))].join(", ");
}

/** ` over coverages`, where a line's totals differ by what they are over. One over further keys too goes without saying. */
export function totalScope(filing: Filing, exhibit: Exhibit, totals: readonly TotalDefinition[]): string {
  const keys = totals.map(({ row }) => [...row.keys()]);
  const fewest = keys.filter(
    (own) => !keys.some((other) => other.length < own.length && other.every((key) => own.includes(key))),
  );
  const scopes = fewest.map((own) => listed(own.map((key) => plural(keyWords(filing, exhibit, key)))));
  return ` over ${listed(scopes, "or")}`;
}

/** The words for a total that sums or averages its own column, or keeps its formula. */
export function usualTotal(
  column: ColumnDefinition,
  total: TotalDefinition,
  say: (weights: Expression) => Pieces,
): Pieces | undefined {
  const rule = total.rules.get(column.name);
  if (rule === column.rule) return ["worked out like the other rows"];
  const root = rule?.formula.expression;
  if (root?.kind !== "call" || rule?.when || root.args.some(({ name }) => name && name !== "over")) return undefined;
  const [values, weights] = root.args.flatMap(({ name, value }) => (name ? [] : value));
  const summed =
    values?.kind === "call" && values.name === "first_known" && root.name === "sum" ? values.args[0]?.value : values;
  if (!summed || bareName(summed) !== column.name) return undefined;
  if (root.name === "weighted_mean" && weights) return ["weighted by ", ...say(weights)];
  if (weights) return undefined;
  return root.name === "sum" ? ["sums"] : root.name === "mean" ? ["simple averages"] : undefined;
}

/** `Totals are weighted by (4).`, or line by line where they differ. `others` are the labels that footnotes also speak of. */
export function totalSentences(totals: readonly UsualTotal[], others: ReadonlySet<string>): Pieces[] {
  return [...groupBy(totals, ({ label, scope }) => label + scope).values()].map((members) => {
    const { label, scope } = at(members, 0);
    const subject = label === "Total" ? "Totals" : `Figures in the row "${label}"`;
    const kinds = [...groupBy(members, ({ how }) => textOf(how)).values()];
    const clauses = kinds.flatMap((kind, i) => {
      const numbers = listed([...new Set(kind.map(({ number }) => number))]);
      return [i ? "; " : "", ...(kind[0]?.how ?? []), kinds.length > 1 || others.has(label) ? ` in ${numbers}` : ""];
    });
    return [`${subject}${scope} are `, ...clauses, "."];
  });
}
