/** The changes in method between two filings: whatever in an exhibit's definition can move a figure. */

import {
  type ExhibitDefinition,
  type FilingDefinition,
  identifierOf,
  type RowsDefinition,
  type RuleDefinition,
} from "../../engine/definition.js";
import { printFormula } from "../../engine/formula/print.js";
import type { Formula } from "../../engine/formula/syntax.js";
import { describeKeys } from "../../figures/keys.js";

export interface FormulaChange {
  readonly exhibit: string;
  /** Absent for the exhibit's keys and rows, and for a whole exhibit. */
  readonly column?: string;
  /** `formula`, `rounding`, `condition`, `missing data`, `rows`, `keys` or `exhibit`, with the total row if it is one's. */
  readonly part: string;
  /** In one standard spelling. Absent on the side that lacks it. */
  readonly old?: string;
  readonly new?: string;
}

type Term = Pick<FormulaChange, "column" | "part"> & { readonly text: string };

export function formulaChanges(old: FilingDefinition, next: FilingDefinition): FormulaChange[] {
  return paired(old.exhibits, next.exhibits, ({ name }) => identifierOf(name)).flatMap(([was, now, { name }]) => {
    if (!was || !now) return { exhibit: name, part: "exhibit", old: was?.title, new: now?.title };
    const terms = paired(termsOf(was), termsOf(now), ({ column, part }) => `${column} ${part}`);
    return terms.flatMap(([before, after, { column, part }]) =>
      before?.text === after?.text ? [] : { exhibit: name, column, part, old: before?.text, new: after?.text },
    );
  });
}

/** For each id, the old item, the new item, and whichever of them there is. */
function paired<T>(
  old: readonly T[],
  next: readonly T[],
  idOf: (item: T) => string,
): [T | undefined, T | undefined, T][] {
  const [before, after] = [old, next].map((items) => new Map(items.map((item) => [idOf(item), item])));
  return [
    ...next.map((item): [T | undefined, T, T] => [before?.get(idOf(item)), item, item]),
    ...old.flatMap((item): [T, undefined, T][] => (after?.has(idOf(item)) ? [] : [[item, undefined, item]])),
  ];
}

function termsOf({ keys, rows, columns, totals }: ExhibitDefinition): Term[] {
  return [
    { part: "keys", text: keys.toSorted().join(", ") },
    { part: "rows", text: rows.map(rowsText).join("; and ") },
    ...columns.flatMap(({ name, rule }) => (rule ? ruleTerms(name, rule, "") : [])),
    ...totals.flatMap(({ row, where, rules }) => {
      const label = ` in the row ${describeKeys([...row.keys()], [...row.values()])}${where ? ` where ${spelt(where)}` : ""}`;
      return [...rules].flatMap(([name, rule]) => {
        const own = columns.find((column) => column.name === name)?.rule;
        if (rule === own) return { column: name, part: `formula${label}`, text: "the column's own" };
        // What a total takes from its column is told once, for the column.
        return ruleTerms(
          name,
          { ...rule, round: spelt(rule.round) === spelt(own?.round) ? undefined : rule.round },
          label,
        );
      });
    }),
  ];
}

function ruleTerms(column: string, { formula, when, round, optional }: RuleDefinition, label: string): Term[] {
  const parts = {
    formula: spelt(formula),
    condition: spelt(when),
    rounding: spelt(round)?.replace(/^(-?\d+)$/, "$1 places"),
    "missing data": optional ? "left blank" : undefined,
  };
  return Object.entries(parts).flatMap(([part, text]) =>
    text === undefined || (part === "rounding" && text === "none") ? [] : { column, part: `${part}${label}`, text },
  );
}

function rowsText({ from, each, where }: RowsDefinition): string {
  const crossed = [...each].map(
    ([key, values]) => `each ${key} in ${"expression" in values ? spelt(values) : values.join(", ")}`,
  );
  const source = from.length ? `from ${from.map(identifierOf).join(", ")}` : undefined;
  return [source, ...crossed, where && `where ${spelt(where)}`].filter(Boolean).join(", ");
}

function spelt(formula: Formula | undefined): string | undefined {
  return formula && printFormula(formula.expression);
}
